//! Seeded random graphs for the easy cases, which have no gadget. `sweep` takes them by name.

use std::sync::LazyLock;

use lowbound_graph::limits::{EDGES, check};
use lowbound_graph::seed::{self, Random};
use lowbound_graph::text::excerpt;
use lowbound_graph::traversal::two_colouring;
use lowbound_graph::{Graph, Pattern, Problem};
use lowbound_protocol::Error;
use lowbound_protocol::sweep::{Drawn, Family};
use lowbound_reductions::Settings;
use rand::Rng;
use rand::seq::SliceRandom;

use crate::limits::HUBS;

type Edges = Vec<(usize, usize)>;

static ALL: LazyLock<Vec<Family>> = LazyLock::new(|| {
    vec![
        Family::new("random-cover", "k vertices cover every edge", small_cover)
            .parameter("k", 4)
            .parameter("problem", "diameter"),
        Family::new("random-hubs", "A few hubs beside a small sparse graph", hubs)
            .parameter("k", 4),
        Family::new("random-cliques", "k vertices beside a few cliques", near_cliques)
            .parameter("k", 3)
            .parameter("cliques", 3)
            .parameter("problem", "diameter"),
        Family::new("random-forest", "A tree, or a tree less one edge", forest),
        Family::new("random-cluster", "A union of cliques, or one with an induced P3", cluster),
        Family::new(
            "random-multipartite",
            "Complete multipartite, or with an induced co-P3",
            multipartite,
        ),
        Family::new("random-cograph", "A cograph, or one with an induced P4", cograph),
        Family::new(
            "random-threshold",
            "The deepest cograph, or one with an induced P4",
            threshold,
        ),
        Family::new(
            "random-bipartite",
            "Dense, bipartite and well-oriented, or with a copy of H",
            bipartite,
        )
        .pattern(named("C5")),
        Family::new("random-triangles", "Bipartite, or with about n³/27 triangles", triangles),
    ]
});

/// Every random family.
pub fn families() -> &'static [Family] {
    &ALL
}

/// The random family with this name.
pub fn family(name: &str) -> Option<&'static Family> {
    families().iter().find(|family| family.name == name)
}

fn named(pattern: &str) -> Pattern {
    pattern.parse().expect("a valid pattern")
}

/// The edges chosen so far, on vertices that are renamed at random in the end.
struct Draft {
    n: usize,
    random: Random,
    edges: Edges,
}

impl Draft {
    fn new(settings: &Settings, least: usize, seed: u64) -> Result<Self, Error> {
        if settings.n < least {
            return Err(Error::NotApplicable(format!("needs n ≥ {least}, not {}", settings.n)));
        }
        Ok(Draft { n: settings.n, random: seed::random(seed, 1), edges: Vec::new() })
    }

    /// Joins the pairs u < v that `joined` picks.
    fn join(
        mut self,
        mut joined: impl FnMut(&mut Random, usize, usize) -> bool,
    ) -> Result<Self, Error> {
        check(
            "pairs of vertices",
            (self.n * (self.n - 1) / 2) as u64,
            EDGES,
            "choose a smaller --n",
        )?;
        for v in 0..self.n {
            self.edges.extend((0..v).filter(|&u| joined(&mut self.random, u, v)).map(|u| (u, v)));
        }
        Ok(self)
    }

    /// Makes random vertices induce `h`.
    fn plant(&mut self, h: &Graph) {
        let image = rand::seq::index::sample(&mut self.random, self.n, h.vertex_count()).into_vec();
        self.edges.retain(|(u, v)| !(image.contains(u) && image.contains(v)));
        self.edges.extend(h.edges().map(|(a, b)| (image[a], image[b])));
    }

    fn finish(mut self, problem: Problem, known: Option<bool>) -> Result<Drawn, Error> {
        let mut name: Vec<usize> = (0..self.n).collect();
        name.shuffle(&mut self.random);
        let directed = problem.pattern().is_some_and(|h| h.is_directed());
        let graph =
            Graph::new(self.n, directed, self.edges.iter().map(|&(u, v)| (name[u], name[v])));
        Ok(Drawn::new(graph, problem, known.map(Into::into)))
    }

    /// Asks for an induced `pattern`, which the edges so far do not have, after planting it or not.
    fn finish_induced(mut self, pattern: &str, planted: bool) -> Result<Drawn, Error> {
        let h = named(pattern);
        if planted {
            self.plant(&h);
        }
        self.finish(Problem::InducedSubgraph(h), Some(planted))
    }
}

fn unknown_problem(settings: &Settings, known: &str) -> Result<Drawn, Error> {
    let given = excerpt(settings.text("problem")?);
    Err(Error::NotApplicable(format!("takes problem={known}, not `{given}`")))
}

/// The cover is a path. Every other vertex has one to three neighbours on it, and each vertex of the
/// path a leaf, so that no smaller cover exists.
fn small_cover(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?.max(1);
    let mut draft = Draft::new(settings, 2 * k + 1, seed)?;
    draft.edges.extend((1..k).map(|x| (x - 1, x)).chain((0..k).map(|x| (x, k + x))));
    for v in 2 * k..draft.n {
        for _ in 0..draft.random.random_range(1..=3) {
            draft.edges.push((draft.random.random_range(0..k), v));
        }
    }
    let problem = match settings.text("problem")? {
        "diameter" => Problem::Diameter,
        "connectivity" => {
            draft.edges.retain(|edge| side || edge.1 + 1 < draft.n);
            Problem::Connectivity
        }
        "vertex-cover" => Problem::VertexCover(k - usize::from(!side)),
        "matching" => {
            let matching = format!("{}K2", k + usize::from(!side)).parse();
            let problem = Problem::Subgraph(matching.map_err(lowbound_reductions::Error::from)?);
            return draft.finish(problem, Some(side));
        }
        _ => return unknown_problem(settings, "diameter, connectivity, vertex-cover or matching"),
    };
    draft.finish(problem, None)
}

/// Buss's rule takes the k hubs, and leaves about 5k random edges on 4k vertices to the later rules.
fn hubs(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?.max(1);
    check("hubs", k as u64, HUBS, "choose a smaller k")?;
    let mut draft = Draft::new(settings, 6 * k, seed)?;
    draft.edges = (1..4 * k).map(|v| (draft.random.random_range(0..v), v)).collect();
    draft.edges.extend((0..k).map(|v| (v, draft.random.random_range(k..4 * k))));
    let small = Graph::undirected(4 * k, draft.edges.iter().copied());
    let least = (0..).find(|&size| Problem::VertexCover(size).solve(&small).value.level() > 0);
    draft.edges.extend((5 * k..draft.n).map(|v| (4 * k + v % k, v)));
    draft.finish(Problem::VertexCover(k + least.unwrap_or(0) - usize::from(!side)), Some(side))
}

/// The k vertices are a path, and each is joined to a quarter of the others.
fn near_cliques(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let (k, cliques) = (settings.number("k")?, settings.number("cliques")?.max(1));
    let problem = match settings.text("problem")? {
        "diameter" => Problem::Diameter,
        "connectivity" => Problem::Connectivity,
        _ => return unknown_problem(settings, "diameter or connectivity"),
    };
    let cut_off = |v: usize| !side && problem == Problem::Connectivity && v.is_multiple_of(cliques);
    let draft =
        Draft::new(settings, k + cliques, seed)?.join(|random, u, v| match (u < k, v < k) {
            (true, true) => u + 1 == v,
            (true, false) => {
                !cut_off(v) && (v < k + cliques && u == v % k || random.random_ratio(1, 4))
            }
            _ => u % cliques == v % cliques,
        })?;
    draft.finish(problem, None)
}

fn forest(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let mut draft = Draft::new(settings, 2, seed)?;
    draft.edges = (1..draft.n).map(|v| (draft.random.random_range(0..v), v)).collect();
    if !side {
        draft.edges.swap_remove(draft.random.random_range(0..draft.n - 1));
    }
    draft.finish(Problem::Connectivity, None)
}

/// Joins the pairs inside about √n random parts, or those between them.
fn parts(settings: &Settings, inside: bool, seed: u64) -> Result<Draft, Error> {
    let mut draft = Draft::new(settings, 3, seed)?;
    let part: Vec<usize> =
        (0..draft.n).map(|_| draft.random.random_range(0..=draft.n.isqrt())).collect();
    draft.join(|_, u, v| (part[u] == part[v]) == inside)
}

fn cluster(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    parts(settings, true, seed)?.finish_induced("P3", side)
}

fn multipartite(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    parts(settings, false, seed)?.finish_induced("co-P3", side)
}

/// Each gap between consecutive vertices has a random rank. The highest gap between two vertices is
/// their common node in the cotree, and its parity says whether that node is a join.
fn cograph(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let mut draft = Draft::new(settings, 4, seed)?;
    let mut rank: Vec<usize> = (0..draft.n).collect();
    rank.shuffle(&mut draft.random);
    let mut highest = vec![0; draft.n];
    let draft = draft.join(|_, u, v| {
        highest[u] = highest[u].max(rank[v]);
        highest[u] % 2 == 1
    })?;
    draft.finish_induced("P4", side)
}

/// Isolated and dominating vertices are added in turn.
fn threshold(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    Draft::new(settings, 4, seed)?.join(|_, _, v| v % 2 == 1)?.finish_induced("P4", side)
}

/// Half of the pairs between two halves are joined, from the first half to the second.
fn bipartite(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let (h, half) = (settings.pattern()?, settings.n / 2);
    let draft = Draft::new(settings, h.vertex_count(), seed)?;
    let mut draft = draft.join(|random, u, v| u < half && half <= v && random.random())?;
    if side {
        draft.plant(h);
    }
    let passes_through = h.is_directed() && h.edges().any(|(_, head)| h.neighbours(head).len() > 0);
    let cannot_occur = passes_through || two_colouring(h).is_none();
    draft.finish(Problem::Subgraph(h.clone()), (side || cannot_occur).then_some(side))
}

/// Complete tripartite or complete bipartite, less one edge in a hundred.
fn triangles(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let parts = 2 + usize::from(side);
    let draft = Draft::new(settings, 32, seed)?
        .join(|random, u, v| u % parts != v % parts && !random.random_ratio(1, 100))?;
    draft.finish(Problem::Subgraph(named("K3")), (!side).then_some(false))
}
