//! Quick reasons why a host holds no copy of a pattern, where a search would take for ever.

use super::clique::clique;
use super::cycles::acyclic;
use super::matching::matching;
use crate::solution::Clock;
use crate::traversal::{degeneracy_order, two_colouring};
use crate::{Graph, Unsolved};

/// Whether the pattern has more of something than the host, so that it cannot be a subgraph.
pub(super) fn cannot_hold(host: &Graph, pattern: &Graph, clock: &Clock) -> Result<bool, Unsolved> {
    if pattern.vertex_count() > host.vertex_count() {
        return Ok(true);
    }
    let has_cycle = |graph| Ok(acyclic(graph, clock)?.value.level() == 0);
    if host.is_directed() && has_cycle(pattern)? && !has_cycle(host)? {
        return Ok(true);
    }
    let host = &*host.underlying();
    let pattern = &*pattern.underlying();
    let degeneracy = |graph| degeneracy_order(graph).1.into_iter().max();
    let pairs = matching(pattern).len();
    Ok(two_colouring(host).is_some() && two_colouring(pattern).is_none()
        || degeneracy(pattern) > degeneracy(host)
        || clique(pattern, clock)?.len() > super::colouring::greedy(host).len()
        || greedy_pairs(host) < pairs && matching(host).len() < pairs)
}

/// The size of some maximal matching.
fn greedy_pairs(graph: &Graph) -> usize {
    let mut is_free = vec![true; graph.vertex_count()];
    let mut pairs = 0;
    for (u, v) in graph.edges() {
        if is_free[u] && is_free[v] {
            is_free[u] = false;
            is_free[v] = false;
            pairs += 1;
        }
    }
    pairs
}

/// The vertices of each block that has a cycle, ignoring directions. No single vertex cuts a block
/// apart, so a copy of a block of the pattern lies within one block of the host.
pub(super) fn blocks(graph: &Graph) -> Vec<Vec<usize>> {
    let graph = &*graph.underlying();
    // Each vertex's place on `open`, from 1, and the least place that its subtree has an edge to.
    let mut place = vec![0; graph.vertex_count()];
    let mut low = place.clone();
    let mut blocks = Vec::new();
    for root in graph.vertices() {
        if place[root] > 0 {
            continue;
        }
        place[root] = 1;
        let mut open = vec![root];
        let mut stack = vec![(root, graph.neighbours(root))];
        while let Some((v, rest)) = stack.last_mut() {
            let v = *v;
            match rest.next() {
                Some(w) if place[w] == 0 => {
                    open.push(w);
                    place[w] = open.len();
                    low[w] = place[v];
                    stack.push((w, graph.neighbours(w)));
                }
                Some(w) if place[w] < place[v] => low[v] = low[v].min(place[w]),
                Some(_) => {}
                None => {
                    stack.pop();
                    let Some(&(parent, _)) = stack.last() else { break };
                    low[parent] = low[parent].min(low[v]);
                    if low[v] >= place[parent] {
                        let mut block = open.split_off(place[v] - 1);
                        block.push(parent);
                        blocks.extend((block.len() > 2).then_some(block));
                    }
                }
            }
        }
    }
    blocks
}
