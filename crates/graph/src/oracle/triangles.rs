//! Triangle counting along a degree order, in O(m^(3/2)) time.

use crate::solution::Clock;
use crate::{Graph, Solution, Unsolved, Witness};

/// The number of triangles, with one of them as the witness.
pub(crate) fn triangles(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let rank = |v| (graph.degree(v), v);
    let upwards = graph.edges().map(|(u, v)| if rank(u) < rank(v) { (u, v) } else { (v, u) });
    let up = Graph::directed(graph.vertex_count(), upwards);
    let mut above = vec![usize::MAX; graph.vertex_count()];
    let mut count = 0usize;
    let mut example = None;
    for u in up.vertices() {
        for v in up.neighbours(u) {
            above[v] = u;
        }
        for v in up.neighbours(u) {
            clock.spend(up.neighbours(v).len())?;
            let mut apexes = up.neighbours(v).filter(|&w| above[w] == u);
            count += apexes.clone().count();
            if example.is_none() && count > 0 {
                example = apexes.next().map(|w| Witness::Clique(vec![u, v, w]));
            }
        }
    }
    Ok(Solution::new(count, example))
}
