//! Shih et al.'s algorithms that colour the vertices. The printed texts are given every colouring,
//! which includes those of the paper's Lemma 14.

use lowbound_graph::{Graph, Problem, Value};
use lowbound_protocol::Options;
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use super::{pattern, solved, value};

pub(super) fn errata() -> Vec<Erratum> {
    vec![
        Erratum::new(
            "odd-cycle-passes",
            Paper::Shih.at("Proposition 15"),
            Kind::Typo,
            "A block of anchors costs 2ℓ + 1 passes, where the count allows for 2ℓ, so more than p \
             passes are made. The asymptotic bound is not affected.",
            Replay::Run(overspent_passes),
        )
        .repair("Use fewer blocks. lowbound closes two paths of ℓ edges, in ℓ + 1 passes a block."),
        Erratum::new(
            "forest-leaves",
            Paper::Shih.at("Proposition 36"),
            Kind::Typo,
            "Step 3 also reaches a leaf above the deepest level. Its condition is then empty, and \
             grants the leaf every colour at every vertex.",
            Replay::Run(shallow_leaf),
        )
        .repair("Apply step 3 only to vertices that have children."),
        Erratum::new(
            "oriented-path-pointer",
            Paper::Shih.at("Proposition 54"),
            Kind::FalseClaim,
            "Only the second member of a list LN gets its pointer ON, so a copy is missed whenever \
             v2→v3 arrives before v4→v3.",
            Replay::Run(missing_pointer),
        )
        .repair(
            "When the list reaches two members, set ON for both, and for every later in-neighbour \
             of colour 2 or 4.",
        ),
    ]
}

/// Every colouring of `n` vertices with the colours 1 to `colours`.
fn colourings(n: usize, colours: usize) -> impl Iterator<Item = Vec<usize>> {
    let digits = move |code: usize| (0..n as u32).map(move |v| 1 + code / colours.pow(v) % colours);
    (0..colours.pow(n as u32)).map(move |code| digits(code).collect())
}

/// The passes that Proposition 15 makes for ℓ = 1. Some colouring makes any three vertices
/// colourful, so its tables amount to the paths themselves.
fn printed_triangle_passes(graph: &Graph, allowed: usize) -> usize {
    let anchors: Vec<usize> = graph.vertices().collect();
    let mut passes = 0;
    let mut pass = || {
        passes += 1;
        graph.edges().flat_map(|(u, v)| [(u, v), (v, u)])
    };
    for block in anchors.chunks(anchors.len().div_ceil(allowed / 2 - 1)) {
        let near: Vec<_> = pass().filter(|(anchor, _)| block.contains(anchor)).collect();
        let extend =
            |(y, x)| near.iter().filter(move |p| p.1 == y && p.0 != x).map(move |p| (p.0, x));
        let two_away: Vec<_> = pass().flat_map(extend).collect();
        if let Some((anchor, w)) = pass().find(|closing| two_away.contains(closing)) {
            pass().find(|&(end, y)| end == w && near.contains(&(anchor, y)));
            break;
        }
    }
    passes
}

fn overspent_passes() -> Evidence {
    let graph = Graph::undirected(9, [(6, 7), (7, 8), (6, 8)]);
    let allowed = 8;
    let printed = printed_triangle_passes(&graph, allowed);
    let options = Options::default().with_passes(allowed);
    let repaired = solved("odd-cycle", &graph, &Problem::Subgraph(pattern("K3")), &options);
    let text = format!(
        "A triangle on the last 3 of 9 vertices, with p = {allowed}: the printed text makes {printed} \
         passes, and the repair {}",
        repaired.passes
    );
    let found = repaired.solution.value == Value::Bool(true);
    Evidence::new(text, printed > allowed, found && repaired.passes <= allowed)
}

/// Proposition 36 on the path a→b→c→d rooted at b, whose leaf a is one level above the leaf d. Sets
/// of colours are bit masks.
fn printed_directed_path(graph: &Graph, colour: &[usize]) -> bool {
    let own = |v: usize| 1usize << colour[v];
    // Step 1 gives a leaf its own colour, and step 3 then gives a all four.
    let at_a = || (1..=4).map(|s| 1usize << s);
    let at_c = |v: usize| {
        graph.neighbours(v).filter(move |&d| own(d) != own(v)).map(move |d| own(v) | own(d))
    };
    graph.vertices().any(|b| {
        let mut left = graph.predecessors(b).flat_map(|_| at_a()).filter(|set| set & own(b) == 0);
        left.any(|left| {
            graph.neighbours(b).flat_map(at_c).any(|right| right & (left | own(b)) == 0)
        })
    })
}

fn evidence(input: &str, graph: &Graph, h: &str, printed: bool, algorithm: &str) -> Evidence {
    let problem = Problem::Subgraph(pattern(h));
    let truth = problem.solve(graph).value;
    let repaired = value(algorithm, graph, &problem);
    let printed = Value::Bool(printed);
    let text = format!(
        "{input}, with H = {h}: the printed text answers {printed} and the repair {repaired}; the \
         truth is {truth}"
    );
    Evidence::new(text, printed != truth, repaired == truth)
}

fn shallow_leaf() -> Evidence {
    let graph = pattern("1>2,2>3,3>1,4");
    let printed = colourings(4, 4).any(|colour| printed_directed_path(&graph, &colour));
    evidence(
        "A directed triangle beside a vertex",
        &graph,
        "1>2,2>3,3>4",
        printed,
        "oriented-forest",
    )
}

/// Proposition 54 under one colouring.
fn printed_oriented_path(graph: &Graph, colour: &[usize]) -> bool {
    let n = graph.vertex_count();
    let (mut has_in, mut has_on, mut listed) = (vec![false; n], vec![false; n], vec![0; n]);
    for (u, v) in graph.edges() {
        match (colour[u], colour[v]) {
            (1, 2) => has_in[v] = true,
            (2 | 4, 3) if listed[v] <= 1 => {
                listed[v] += 1;
                has_on[u] |= listed[v] == 2;
            }
            _ => {}
        }
    }
    graph.vertices().any(|w| has_in[w] && has_on[w])
}

fn missing_pointer() -> Evidence {
    let h = "1>2,2>3,4>3";
    let graph = pattern(h);
    let printed = colourings(4, 4).any(|colour| printed_oriented_path(&graph, &colour));
    evidence("The pattern's own arcs in the order written", &graph, h, printed, "oriented-path")
}
