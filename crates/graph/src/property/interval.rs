//! Recognising interval graphs, after Fulkerson and Gross: a graph is one exactly when it is chordal
//! and its maximal cliques can be lined up so that those at each vertex are consecutive.

use std::collections::{BTreeSet, BinaryHeap};

use crate::Graph;

type Cliques = BTreeSet<usize>;

pub(super) fn is_interval(graph: &Graph) -> bool {
    let Some(at) = maximal_cliques(graph) else { return false };
    let overlap = |u: usize, v: usize| !at[u].is_subset(&at[v]) && !at[v].is_subset(&at[u]);
    // Sets that overlap force each other's order, and different groups of them never conflict.
    let mut seen = vec![false; graph.vertex_count()];
    graph.vertices().all(|first| {
        let mut line = Vec::new();
        let mut pending = vec![first];
        while let Some(v) = pending.pop() {
            if !std::mem::replace(&mut seen[v], true) {
                if !make_consecutive(&mut line, &at[v]) {
                    return false;
                }
                pending.extend(graph.neighbours(v).filter(|&w| overlap(v, w)));
            }
        }
        true
    })
}

/// The maximal cliques at each vertex of a chordal graph, by maximum cardinality search.
fn maximal_cliques(graph: &Graph) -> Option<Vec<Cliques>> {
    let n = graph.vertex_count();
    let mut earlier = vec![Vec::new(); n];
    let mut at = vec![Cliques::new(); n];
    let mut queue: BinaryHeap<(usize, usize)> = graph.vertices().map(|v| (0, v)).collect();
    let mut clique = 0;
    let mut size = 0;
    while let Some((count, v)) = queue.pop() {
        if !at[v].is_empty() {
            continue;
        }
        if let [others @ .., last] = &earlier[v][..]
            && !others.iter().all(|&u| graph.has_edge(u, *last))
        {
            return None;
        }
        clique += usize::from(count < size);
        size = count + 1;
        for &u in earlier[v].iter().chain([&v]) {
            at[u].insert(clique);
        }
        for w in graph.neighbours(v).filter(|&w| at[w].is_empty()) {
            earlier[w].push(v);
            queue.push((earlier[w].len(), w));
        }
    }
    Some(at)
}

/// Refines `line`, classes of cliques in their forced order, so that `set` is consecutive. Unless
/// it is the first, `set` overlaps an earlier one.
fn make_consecutive(line: &mut Vec<Cliques>, set: &Cliques) -> bool {
    let touched: Vec<usize> = (0..line.len()).filter(|&i| !line[i].is_disjoint(set)).collect();
    let (Some(&first), Some(&last)) = (touched.first(), touched.last()) else {
        line.push(set.clone());
        return true;
    };
    let fresh: Cliques =
        set.iter().copied().filter(|c| !touched.iter().any(|&i| line[i].contains(c))).collect();
    let full = |mut classes: std::ops::Range<usize>| classes.all(|i| line[i].is_subset(set));
    let extends_right = last + 1 == line.len() && full(first + 1..line.len());
    let extends_left = first == 0 && full(0..last);
    if !full(first + 1..last) || !(fresh.is_empty() || extends_right || extends_left) {
        return false;
    }
    let (before, after) = (&line[first] - set, &line[last] - set);
    let inside = line[first..=last].iter().map(|class| class & set);
    let middle: Vec<Cliques> = match extends_right {
        _ if fresh.is_empty() => [before].into_iter().chain(inside).chain([after]).collect(),
        true => [before].into_iter().chain(inside).chain([fresh]).collect(),
        false => [fresh].into_iter().chain(inside).chain([after]).collect(),
    };
    line.splice(first..=last, middle.into_iter().filter(|class| !class.is_empty()));
    true
}

#[cfg(test)]
mod tests {
    use crate::all_graphs;

    #[test]
    fn interval_graphs_are_as_many_as_the_known_counts() {
        let count = |n| all_graphs(n).iter().filter(|graph| super::is_interval(graph)).count();
        assert_eq!([1, 2, 3, 4, 5, 6, 7, 8].map(count), [1, 2, 4, 10, 27, 92, 369, 1807]);
    }
}
