//! The graph that the three reductions of Appendix A.1 share: Alice's bits as a bipartite graph.

use crate::Side;
use crate::catalogue::prelude::*;

pub(super) const BOUND: &str = "Ω(n²), one pass; Ω(n) with a prover";

/// Each vertex of L or of R, with the guard that Bob's index is in its row or column.
type Asked = Vec<(Vertex, Guard)>;

/// The graph on L and R, with room for `terminals` more vertices.
pub(super) fn matrix(
    n: usize,
    problem: Problem,
    [hit, miss]: [Side; 2],
    terminals: usize,
) -> Result<(Builder, [Asked; 2]), Error> {
    let spec = Spec::new(Game::index_grid(n, n), Model::EdgeArrival, problem).gap(hit, miss);
    let mut g =
        Builder::new(spec.vertices(2 * n + terminals).edges_at_most(n * n + terminals * n))?;
    let (left, right) = (g.row(ALICE, "l", 1..=n), g.row(ALICE, "r", 1..=n));
    for (i, j, element) in grid(n) {
        g.edge_if(x(element), left[i - 1], right[j - 1]);
    }
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("l", &[i]) => (-3.2, 2.0 * level(i, n)),
        ("r", &[j]) => (3.2, 2.0 * level(j, n)),
        _ => (if name == "s" { -7.6 } else { 7.6 }, 0.0),
    });
    let rows = left.into_iter().zip((1..).map(asks_row)).collect();
    Ok((g, [rows, right.into_iter().zip((1..).map(asks_column)).collect()]))
}
