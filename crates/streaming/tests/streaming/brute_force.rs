//! Answers by trying everything, sharing no code with the algorithms or the oracles.

use lowbound_graph::{Graph, Problem, Value};

pub(crate) fn value(problem: &Problem, graph: &Graph) -> Value {
    let sets = || 0u32..1 << graph.vertex_count();
    let holds = |set: u32, v: usize| set >> v & 1 == 1;
    match problem {
        Problem::Diameter => diameter(graph),
        Problem::Connectivity => Value::Bool(diameter(graph) != Value::Infinite),
        Problem::Subgraph(h) | Problem::InducedSubgraph(h) => {
            Value::Bool(embeds(h, graph, problem.is_induced(), &mut Vec::new()))
        }
        Problem::VertexCover(k) => Value::Bool(sets().any(|set| {
            set.count_ones() as usize <= *k
                && graph.edges().all(|(u, v)| holds(set, u) || holds(set, v))
        })),
        Problem::Clique => {
            let apart = graph.complement();
            let cliques =
                sets().filter(|&set| !apart.edges().any(|(u, v)| holds(set, u) && holds(set, v)));
            Value::Number(cliques.map(u32::count_ones).max().unwrap().into())
        }
        _ => unimplemented!("{problem}"),
    }
}

fn diameter(graph: &Graph) -> Value {
    let n = graph.vertex_count();
    let direct = |u, v| if graph.has_edge(u, v) { 1 } else { n * usize::from(u != v) };
    let mut distance: Vec<usize> = (0..n * n).map(|pair| direct(pair / n, pair % n)).collect();
    for (via, pair) in (0..n).flat_map(|via| (0..n * n).map(move |pair| (via, pair))) {
        distance[pair] =
            distance[pair].min(distance[pair / n * n + via] + distance[via * n + pair % n]);
    }
    match distance.into_iter().max().unwrap_or(0) {
        most if most >= n.max(1) => Value::Infinite,
        most => most.into(),
    }
}

fn embeds(h: &Graph, graph: &Graph, induced: bool, image: &mut Vec<usize>) -> bool {
    let next = image.len();
    let agrees = |wanted: bool, present: bool| wanted == present || present && !induced;
    next == h.vertex_count()
        || graph.vertices().any(|v| {
            let fits = image.iter().enumerate().all(|(a, &u)| {
                u != v
                    && agrees(h.has_edge(a, next), graph.has_edge(u, v))
                    && agrees(h.has_edge(next, a), graph.has_edge(v, u))
            });
            image.push(v);
            let found = fits && embeds(h, graph, induced, image);
            image.pop();
            found
        })
}
