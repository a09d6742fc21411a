//! Adjacency lists in two flat arrays, and two ways to build them.

/// About this many entries, and as many again of scratch space, fit in a core's cache.
const BLOCK_ENTRIES: usize = 1 << 16;

/// One sorted list of vertices per vertex.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lists {
    pub(crate) starts: Vec<u32>,
    pub(crate) entries: Vec<u32>,
}

impl Lists {
    pub(crate) fn new(n: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0u32; n + 1];
        // The pairs are often a chain, which `for_each` runs through faster than a loop does.
        pairs.clone().for_each(|(u, _)| starts[u as usize] += 1);
        for v in 0..n {
            starts[v + 1] += starts[v];
        }
        let mut entries = vec![0; starts[n] as usize];
        pairs.for_each(|(u, v)| {
            starts[u as usize] -= 1;
            entries[starts[u as usize] as usize] = v;
        });
        let mut kept = 0;
        for v in 0..n {
            let range = starts[v] as usize..starts[v + 1] as usize;
            entries[range.clone()].sort_unstable();
            starts[v] = kept as u32;
            let mut previous = None;
            for i in range {
                if previous.replace(entries[i]) != Some(entries[i]) {
                    entries[kept] = entries[i];
                    kept += 1;
                }
            }
        }
        starts[n] = kept as u32;
        entries.truncate(kept);
        Lists { starts, entries }
    }

    /// [`Lists::new`] for many pairs in no useful order, where putting each straight into its list
    /// would miss the cache every time. They are first dealt to blocks of consecutive vertices,
    /// and each block is then sorted within the cache.
    pub(crate) fn by_blocks(n: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let count = pairs.size_hint().0;
        // A pair becomes one key: its vertex's place in the block, above the bits of the entry.
        let entry_bits = n.next_power_of_two().ilog2();
        let block_vertices = (BLOCK_ENTRIES * n / count.max(1)).clamp(1, n.max(1));
        let place_bits = block_vertices.ilog2().min(32 - entry_bits);
        let mut ends = vec![0; (n >> place_bits) + 2];
        pairs.clone().for_each(|(u, _)| ends[(u >> place_bits) as usize + 1] += 1);
        for block in 1..ends.len() {
            ends[block] += ends[block - 1];
        }
        let mut entries = vec![0; ends[ends.len() - 1]];
        pairs.for_each(|(u, v)| {
            let end = &mut ends[(u >> place_bits) as usize];
            entries[*end] = (u & ((1 << place_bits) - 1)) << entry_bits | v;
            *end += 1;
        });
        let mut starts = vec![0u32; n + 1];
        let mut scratch = Vec::new();
        let mut begin = 0;
        let mut kept = 0;
        for (block, &end) in ends.iter().enumerate() {
            sort(&mut entries[begin..end], &mut scratch);
            let mut previous = None;
            for i in begin..end {
                let key = entries[i];
                if previous.replace(key) != Some(key) {
                    entries[kept] = key & ((1 << entry_bits) - 1);
                    kept += 1;
                    starts[(block << place_bits) + (key >> entry_bits) as usize + 1] = kept as u32;
                }
            }
            begin = end;
        }
        // An empty list ends where the one before it does.
        for v in 0..n {
            starts[v + 1] = starts[v + 1].max(starts[v]);
        }
        entries.truncate(kept);
        Lists { starts, entries }
    }

    #[inline]
    pub(crate) fn of(&self, v: usize) -> &[u32] {
        &self.entries[self.starts[v] as usize..self.starts[v + 1] as usize]
    }

    /// Where `v` stands among the entries, as a member of the list of `u`.
    pub(crate) fn place(&self, u: usize, v: usize) -> Option<usize> {
        let within = self.of(u).binary_search(&(v as u32)).ok()?;
        Some(self.starts[u] as usize + within)
    }
}

/// A radix sort in three passes, unless the keys are too few to pay for it or too many to copy.
fn sort(keys: &mut [u32], scratch: &mut Vec<u32>) {
    const BITS: usize = 11;
    if !(1 << BITS..16 * BLOCK_ENTRIES).contains(&keys.len()) {
        return keys.sort_unstable();
    }
    let digit = |key: u32, pass: usize| (key >> (pass * BITS)) as usize % (1 << BITS);
    let mut places = [[0u32; 1 << BITS]; 3];
    for &key in &*keys {
        for (pass, counts) in places.iter_mut().enumerate() {
            counts[digit(key, pass)] += 1;
        }
    }
    scratch.clear();
    scratch.extend_from_slice(keys);
    let (mut from, mut to) = (&mut scratch[..], keys);
    for (pass, places) in places.iter_mut().enumerate() {
        let mut total = 0;
        for place in &mut *places {
            total += std::mem::replace(place, total);
        }
        for &key in &*from {
            let place = &mut places[digit(key, pass)];
            to[*place as usize] = key;
            *place += 1;
        }
        std::mem::swap(&mut from, &mut to);
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;

    #[test]
    fn both_ways_of_building_give_the_same_lists() {
        let random = &mut crate::seed::random(1, 0);
        for (n, count) in
            [(1, 0), (2, 9), (64, 5_000), (1_000, 300_000), (1 << 21, 9_000), (300_001, 200_000)]
        {
            let mut end = || random.random_range(0..n as u32);
            let pairs: Vec<(u32, u32)> = (0..count).map(|_| (end(), end())).collect();
            let pairs = pairs.iter().copied();
            assert!(Lists::by_blocks(n, pairs.clone()) == Lists::new(n, pairs), "{n} vertices");
        }
    }
}
