//! Whether all of a graph's cycles have one length.

use crate::Graph;
use crate::traversal::degeneracy_order;

/// Walks every simple path from a vertex of highest degree, deletes that vertex, and repeats until
/// no cycle is left. It is quick when a few vertices meet all cycles, and exponential at worst.
pub(super) fn all_have_length(graph: &Graph, length: usize) -> bool {
    let mut graph = graph.clone();
    loop {
        let core = degeneracy_order(&graph).1;
        graph = graph.induced(&graph.vertices().filter(|&v| core[v] >= 2).collect::<Vec<_>>());
        let Some(start) = graph.vertices().max_by_key(|&v| graph.degree(v)) else { return true };
        let mut on_path = vec![false; graph.vertex_count()];
        let mut path = vec![(start, graph.neighbours(start))];
        while let Some((v, untried)) = path.last_mut() {
            let v = *v;
            on_path[v] = true;
            match untried.next() {
                Some(w) if w == start && path.len() > 2 && path.len() != length => return false,
                Some(w) if on_path[w] => {}
                Some(w) => path.push((w, graph.neighbours(w))),
                None => {
                    on_path[v] = false;
                    path.pop();
                }
            }
        }
        drop(path);
        graph = graph.without(&[start]);
    }
}

#[cfg(test)]
mod tests {
    use crate::{Pattern, all_graphs};

    #[test]
    fn it_agrees_with_searching_for_each_cycle() {
        let cycles = [3, 4, 5, 6].map(|k| (k, format!("C{k}").parse::<Pattern>().unwrap()));
        for graph in all_graphs(6) {
            for length in 3..=6 {
                let none_other =
                    cycles.iter().all(|(k, c)| *k == length || c.find_in(&graph, false).is_none());
                assert_eq!(super::all_have_length(&graph, length), none_other, "{graph:?}");
            }
        }
    }
}
