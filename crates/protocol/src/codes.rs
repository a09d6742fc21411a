//! Codes for lists, optional values and sets, built on the bit codec.

use crate::{BitReader, BitWriter, DecodeError, width};

impl BitWriter {
    /// The number of items, then each as `write` has it.
    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        let items = items.into_iter();
        self.number(items.len());
        for item in items {
            write(self, item);
        }
    }

    /// Whether there is a value, then the value as `write` has it.
    #[inline]
    pub fn option<T>(&mut self, value: Option<T>, write: impl FnOnce(&mut Self, T)) {
        self.bit(value.is_some());
        if let Some(value) = value {
            write(self, value);
        }
    }

    /// A list of numbers below `count`, in order.
    #[inline]
    pub fn list_below(&mut self, values: &[usize], count: usize) {
        self.block(list_bits(values.len(), count), |out| {
            out.list(values, |out, &value| out.below(value, count));
        });
    }

    /// Distinct members of `0..universe`, as the shorter of a list and a bitmap. Their order may be
    /// lost.
    #[inline]
    pub fn set(&mut self, members: &[usize], universe: usize) {
        self.block(Self::set_bits(members.len(), universe), |out| {
            let as_bitmap = list_bits(members.len(), universe) > universe as u64;
            out.bit(as_bitmap);
            if !as_bitmap {
                return out.list_below(members, universe);
            }
            let mut words = vec![0u64; universe.div_ceil(64)];
            for member in members {
                words[member / 64] |= 1 << (member % 64);
            }
            out.bitmap(&words, universe);
        });
    }

    /// The length of what [`BitWriter::set`] writes for this many members.
    #[inline]
    pub fn set_bits(members: usize, universe: usize) -> u64 {
        1 + list_bits(members, universe).min(universe as u64)
    }

    /// The first `count` bits of `words`, which holds no others.
    #[inline]
    pub fn bitmap(&mut self, words: &[u64], count: usize) {
        self.block(count.min(64 * words.len()) as u64, |out| {
            for (&word, first) in words.iter().zip((0..count).step_by(64)) {
                out.fixed(word, (count - first).min(64) as u32);
            }
        });
    }

    /// The most members that [`BitWriter::set`] writes within `budget` bits, if even none fit.
    pub fn set_capacity(universe: usize, budget: u64) -> Option<usize> {
        let room = budget.checked_sub(1)?;
        if room >= universe as u64 {
            return Some(universe);
        }
        let most = room / u64::from(width(universe as u64).max(1));
        (0..=most as usize).rev().find(|&count| list_bits(count, universe) <= room)
    }
}

/// The length of a list of `count` members of `0..universe`, which chooses between two codes.
#[inline]
fn list_bits(count: usize, universe: usize) -> u64 {
    BitWriter::number_bits(count) + count as u64 * u64::from(width(universe as u64))
}

impl BitReader<'_> {
    /// What [`BitWriter::list`] wrote.
    pub fn list<T>(
        &mut self,
        mut read: impl FnMut(&mut Self) -> Result<T, DecodeError>,
    ) -> Result<Vec<T>, DecodeError> {
        (0..self.number()?).map(|_| read(self)).collect()
    }

    /// What [`BitWriter::option`] wrote.
    #[inline]
    pub fn option<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, DecodeError>,
    ) -> Result<Option<T>, DecodeError> {
        self.bit()?.then(|| read(self)).transpose()
    }

    /// What [`BitWriter::list_below`] wrote.
    pub fn list_below(&mut self, count: usize) -> Result<Vec<usize>, DecodeError> {
        self.list(|message| message.below(count))
    }

    /// What [`BitWriter::set`] wrote.
    pub fn set(&mut self, universe: usize) -> Result<Vec<usize>, DecodeError> {
        if !self.bit()? {
            return self.list_below(universe);
        }
        let mut members = Vec::new();
        for (mut word, first) in self.bitmap(universe)?.into_iter().zip((0..).step_by(64)) {
            while word != 0 {
                members.push(first + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
        Ok(members)
    }

    /// What [`BitWriter::bitmap`] wrote.
    pub fn bitmap(&mut self, count: usize) -> Result<Vec<u64>, DecodeError> {
        (0..count).step_by(64).map(|first| self.fixed((count - first).min(64) as u32)).collect()
    }
}
