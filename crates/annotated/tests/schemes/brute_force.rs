//! Random streams, and every scheme's answer by its definition on the adjacency matrix.

use lowbound_annotated::{Form, Scheme, UpdateStream};
use lowbound_graph::format::Update;
use lowbound_graph::{Graph, Mark, Value, seed};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::pattern;

#[derive(Debug)]
pub(crate) struct Case {
    pub(crate) matrix: Vec<Vec<u64>>,
    directed: bool,
    u: Vec<usize>,
    w: Vec<usize>,
    pub(crate) s: usize,
    pub(crate) t: usize,
    updates: Vec<Update>,
}

impl Case {
    /// Up to 8 vertices, with parallel edges, and edges that are deleted before or after they come.
    pub(crate) fn random(number: u64) -> Case {
        let random = &mut seed::random(number, 9);
        let (n, directed) = (random.random_range(1..=8usize), random.random_bool(0.4));
        let (density, most) = (random.random_range(0.1..0.9), random.random_range(1..=3));
        let (mut matrix, mut updates) = (vec![vec![0; n]; n], Vec::new());
        for (a, b) in (0..n * n).map(|pair| (pair / n, pair % n)) {
            if a < b || directed && a > b {
                let copies =
                    if random.random_bool(density) { random.random_range(1..=most) } else { 0 };
                let (extra, (c, d)) =
                    (random.random_range(0..3), if directed { (a, b) } else { (b, a) });
                (matrix[a][b], matrix[c][d]) = (copies as u64, copies as u64);
                updates.extend([Update::Edge(a, b, copies + extra), Update::Edge(c, d, -extra)]);
            }
        }
        let [u, w] =
            [(); 2].map(|()| (0..n).filter(|_| random.random_bool(0.5)).collect::<Vec<_>>());
        let [s, t] = [(); 2].map(|()| random.random_range(0..n));
        for (mark, set) in
            [(Mark::U, &u[..]), (Mark::W, &w), (Mark::Source, &[s]), (Mark::Target, &[t])]
        {
            updates.extend(set.iter().map(|&v| Update::Mark(mark, v)));
        }
        updates.shuffle(random);
        Case { matrix, directed, u, w, s, t, updates }
    }

    /// The stream, sorted only if the form needs that.
    pub(crate) fn stream(&self, scheme: &Scheme, form: Form) -> UpdateStream {
        let terminals = [self.s, if *scheme == Scheme::ThreePath { self.t } else { self.s }];
        let mut updates = self.updates.clone();
        updates.sort_by_key(|update| match update {
            Update::Edge(a, b, _) if form == Form::Ordered => {
                2 - u8::from(terminals.contains(a) || terminals.contains(b))
            }
            _ => 0,
        });
        UpdateStream::new(self.matrix.len(), self.directed, updates).unwrap()
    }

    /// Each scheme that takes this stream, in each of its forms.
    pub(crate) fn schemes(&self) -> Vec<(Scheme, Form)> {
        use Scheme::*;
        let mut all = vec![Triangles, Matching, CrossEdges, CrossEdgesUniq, ShortestPath];
        all.extend([InducedEdges, IndependentSet, ThreePath, RootedTriangles]);
        all.extend((0..4).map(KPath).chain((2..6).map(KPathMultipass)));
        let patterns = match self.directed {
            true => ["1>2,2>3,3>1", "1>2,3>2", "1>2,2>1,3"].as_slice(),
            false => &["K2", "P3", "K2+P1", "C4"],
        };
        all.extend(patterns.iter().map(|text| SubgraphCount(pattern(text))));
        all.retain(|scheme| scheme.takes_arcs() || !self.directed);
        let forms = [Form::TwoPasses, Form::Ordered, Form::OnePass];
        let with_forms = |scheme: Scheme| {
            forms
                .into_iter()
                .take(if scheme.has_forms() { 3 } else { 1 })
                .map(move |form| (scheme.clone(), form))
        };
        all.into_iter().flat_map(with_forms).collect()
    }

    pub(crate) fn value(&self, scheme: &Scheme) -> Value {
        let (a, n) = (&self.matrix, self.matrix.len());
        let edges = |keep: &dyn Fn(usize, usize) -> u64| {
            let pairs = (0..n * n).map(|pair| (pair / n, pair % n));
            pairs
                .filter(|(x, y)| self.directed || x < y)
                .map(|(x, y)| a[x][y] * keep(x, y))
                .sum::<u64>()
        };
        let crosses = |x, y| self.u.contains(&x) && self.w.contains(&y);
        let inside = edges(&|x, y| (self.u.contains(&x) && self.u.contains(&y)).into());
        let distance = (0..n).find(|&length| self.walks(length) > 0);
        match scheme {
            Scheme::Triangles => Value::Number(self.copies(&pattern("K3"))),
            Scheme::SubgraphCount(pattern) => Value::Number(self.copies(pattern)),
            Scheme::Matching => self.matching((1 << n) - 1).into(),
            Scheme::CrossEdges => Value::Number(
                self.u.iter().flat_map(|&x| self.w.iter().map(move |&y| a[x][y])).sum(),
            ),
            Scheme::CrossEdgesUniq => {
                Value::Number(edges(&|x, y| (crosses(x, y) || crosses(y, x)).into()))
            }
            Scheme::InducedEdges => Value::Number(inside),
            Scheme::IndependentSet => (inside == 0).into(),
            Scheme::RootedTriangles => Value::Number(edges(&|x, y| a[self.s][x] * a[y][self.s])),
            Scheme::ShortestPath => distance.map_or(Value::Infinite, Value::from),
            Scheme::KPath(k) | Scheme::KPathMultipass(k) => {
                distance.is_some_and(|d| d <= *k).into()
            }
            _ => distance.is_some_and(|d| d <= 3).into(),
        }
    }

    /// The walks of exactly this length from s to t.
    pub(crate) fn walks(&self, length: usize) -> u64 {
        let vertices = 0..self.matrix.len();
        let start: Vec<u64> = vertices.clone().map(|v| (v == self.s).into()).collect();
        let step = |counts: Vec<u64>, _| {
            vertices
                .clone()
                .map(|v| vertices.clone().map(|u| counts[u] * self.matrix[u][v]).sum())
                .collect()
        };
        (0..length).fold(start, step)[self.t]
    }

    fn matching(&self, free: u32) -> usize {
        if free == 0 {
            return 0;
        }
        let (u, rest) = (free.trailing_zeros() as usize, free & (free - 1));
        let partners =
            (0..self.matrix.len()).filter(|&v| rest >> v & 1 == 1 && self.matrix[u][v] > 0);
        partners.map(|v| 1 + self.matching(rest ^ 1 << v)).fold(self.matching(rest), usize::max)
    }

    fn copies(&self, pattern: &Graph) -> u64 {
        let (k, mut own) = (pattern.vertex_count(), Vec::new());
        own.extend(
            (0..k).map(|u| (0..k).map(|v| pattern.has_edge(u, v).into()).collect::<Vec<u64>>()),
        );
        maps(pattern, &self.matrix, &[]) / maps(pattern, &own, &[])
    }
}

/// The injective maps that extend `images`, each weighted by the multiplicities of its edges.
fn maps(pattern: &Graph, matrix: &[Vec<u64>], images: &[usize]) -> u64 {
    if images.len() == pattern.vertex_count() {
        return pattern.edges().map(|(u, v)| matrix[images[u]][images[v]]).product();
    }
    let unused = (0..matrix.len()).filter(|v| !images.contains(v));
    unused.map(|v| maps(pattern, matrix, &[images, &[v]].concat())).sum()
}
