//! The shape of Propositions 39 and 40: Alice's bits are the arcs between n copies of u and n copies
//! of v, and Bob attaches the rest of the pattern to the pair that his index names.

use lowbound_graph::traversal::{Search, UNREACHED};

use crate::catalogue::prelude::*;
use crate::guard::asks;

pub(super) struct QueriedArc<'a> {
    /// The pattern that is looked for.
    pub(super) h: &'a Pattern,
    /// The vertices of it that are built, u and v among them.
    pub(super) built: Vec<usize>,
    /// Two adjacent vertices; the arc may run either way.
    pub(super) ends: (usize, usize),
    /// Whether Bob reads his index as t(n − 1) + s instead of (t − 1)n + s.
    pub(super) misread_index: bool,
    /// Whether Alice swaps i and j.
    pub(super) transposed: bool,
}

impl QueriedArc<'_> {
    pub(super) fn build(&self, n: usize) -> Result<Builder, Error> {
        let h = self.h;
        let (u, v) = self.ends;
        let spec =
            Spec::new(Game::index_grid(n, n), Model::EdgeArrival, Problem::Subgraph(h.clone()));
        let spec = spec.gap(true, false).vertices(2 * n + self.built.len() - 2);
        let mut g = Builder::new(spec.edges_at_most(n * n + n * h.edge_count()))?;
        let (us, vs) = (g.row(ALICE, "u", 1..=n), g.row(ALICE, "v", 1..=n));
        for (j, i, element) in grid(n) {
            let (i, j) = if self.transposed { (j, i) } else { (i, j) };
            let (from, to) =
                if h.has_edge(u, v) { (us[i - 1], vs[j - 1]) } else { (vs[j - 1], us[i - 1]) };
            g.edge_if(x(element), from, to);
        }
        // What stands for each vertex of the pattern, and when.
        let mut images = vec![Vec::new(); h.vertex_count()];
        for &w in self.built.iter().filter(|&&w| w != u && w != v) {
            images[w] = vec![(g.vertex(BOB, ("h", w + 1)), Guard::ALWAYS)];
        }
        let [columns, rows] = self.choices(n);
        images[u] = us.into_iter().zip(columns).collect();
        images[v] = vs.into_iter().zip(rows).collect();
        for (from, to) in h.edges().filter(|&arc| arc != (u, v) && arc != (v, u)) {
            for (a, if_a) in &images[from] {
                for (b, if_b) in images[to].iter() {
                    g.edge_if(if_a.clone() & if_b, *a, *b);
                }
            }
        }
        g.note(format!(
            "u and v are the pattern's vertices {} and {}, and h_x is its vertex x.",
            u + 1,
            v + 1
        ));
        g.layout(self.layout(n));
        Ok(g)
    }

    /// When Bob picks each copy s of u, and each copy t of v.
    fn choices(&self, n: usize) -> [Vec<Guard>; 2] {
        if !self.misread_index {
            return [(1..=n).map(asks_column).collect(), (1..=n).map(asks_row).collect()];
        }
        // An index with two readings gets the first, and one with none attaches nothing.
        let (mut columns, mut rows) = (vec![Vec::new(); n], vec![Vec::new(); n]);
        for (t, s, _) in grid(n).filter(|&(t, s, _)| t == 1 || s > 1) {
            columns[s - 1].push(asks(t * (n - 1) + s));
            rows[t - 1].push(asks(t * (n - 1) + s));
        }
        [columns, rows].map(|guards| guards.into_iter().map(Guard::any).collect())
    }

    /// The two columns in the middle, and each other vertex as far out as it is from u or from v.
    /// They are raised if an edge must pass over the columns. Other components go below.
    fn layout(&self, n: usize) -> impl Fn(&str, &[usize]) -> Point + Send + Sync + use<> {
        let h = self.h.underlying();
        let (u, v) = self.ends;
        let [from_u, from_v] = [u, v].map(|end| Search::from_source(&h, end).distance);
        let column = |w: usize| match from_u[w].min(from_v[w]) {
            UNREACHED => 0,
            steps if from_u[w] < from_v[w] => -i64::from(steps),
            steps => i64::from(steps),
        };
        let raised = h.edges().any(|(a, b)| column(a) * column(b) < 0);
        let place = |w: usize| {
            let peers: Vec<usize> =
                h.vertices().filter(|&z| z != u && z != v && column(z) == column(w)).collect();
            let k = peers.partition_point(|&z| z < w) + 1;
            let count = peers.len();
            let x = column(w).signum() as f64 * 4.0 + 1.6 * column(w) as f64;
            match column(w) {
                0 => shifted(on_circle(k, count, 1.4), 0.0, -1.2 * n as f64 - 0.5 * count as f64),
                _ if raised => (x, 1.1 * n as f64 + 1.4 * k as f64 - 0.2),
                _ => (x, 1.4 * level(k, count)),
            }
        };
        let places: Vec<Point> = h.vertices().map(place).collect();
        move |name, subscripts| match name {
            "u" => (-2.2, 2.4 * level(subscripts[0], n)),
            "v" => (2.2, 2.4 * level(subscripts[0], n)),
            _ => places[subscripts[0] - 1],
        }
    }
}
