//! Where Chakrabarti and Ghosh's schemes do not work as printed. Each entry evaluates the printed
//! formula, written out here, and runs the repaired scheme.

use lowbound_graph::{Graph, Mark, Pattern, seed};
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use crate::design::Design;
use crate::field::Field;
use crate::memory::{Layout, Memory, sketch_arc, sketch_vertex};
use crate::proof::{Draft, Reading, Registers, grid_sum};
use crate::public::Public;
use crate::schemes::copies::{Copies, Matrix};
use crate::schemes::matching::Certificate;
use crate::schemes::pieces::Pieces;
use crate::schemes::{cross_edges, walks};
use crate::{Accepted, Form, Options, Scheme, Setup, UpdateStream, limits};

/// The discrepancies in the paper's schemes.
pub fn errata() -> Vec<Erratum> {
    let entry = |id, result, kind, finding, run| {
        Erratum::new(id, Paper::Chakrabarti.at(result), kind, finding, Replay::Run(run))
    };
    vec![
        entry(
            "field-size",
            "footnote 3",
            Kind::MissingPrecondition,
            "The conditions on the field keep the entries apart and the error below 1/n, but the \
             count itself can still wrap around.",
            wrapped_count,
        )
        .repair("Take a prime above the largest count that is possible. lowbound refuses any other."),
        entry(
            "subgraph-degree",
            "Theorem 5",
            Kind::Typo,
            "With a factor of B for every ordered pair, the polynomial's degree in one variable can \
             exceed the stated 2(k − 1)(t − 1).",
            subgraph_degree,
        )
        .repair(
            "Take the pairs i < j. Leaving B out on the pattern's edges lowers the degree further, \
             to (k − 1)(t − 1).",
        ),
        entry(
            "matching-complement",
            "Theorem 6",
            Kind::MissingPrecondition,
            "Equation 11 uses the adjacency matrix of G without U*, but the verifier sketches G \
             before it learns U*. With the matrix of G and the plain complement of L, the edges into \
             U* count as edges between components.",
            plain_complement,
        )
        .repair("Replace the complement of L(c, v) by [v ∉ U*] − L(c, v)."),
        entry(
            "uniq-factor-two",
            "Theorem 7",
            Kind::FalseClaim,
            "Equation 19 counts each edge inside both sets twice, so γ − γ' leaves those edges out \
             altogether. By that route Corollary 11 would find every set independent.",
            unique_edges,
        )
        .repair("Output γ − γ'/2."),
        entry(
            "walk-lengths",
            "Theorem 10",
            Kind::FalseClaim,
            "Equation 24 counts only the walks of k − 1 or k edges, not all those of at most k. In a \
             directed graph it can miss a short path.",
            walk_lengths,
        )
        .repair(
            "Add a vertex t' with a loop and a copy of every arc into t, and count the walks of \
             exactly k edges from s to t'.",
        )
        .survives("In an undirected graph the answer yes or no is right, by parity."),
        entry(
            "multipass-indices",
            "Section 6.2",
            Kind::Typo,
            "The forward step has y and y' exchanged, so the verifier rejects an honest prover even \
             on an undirected graph. The final product also pairs the wrong vectors, and equation 26 \
             sums over two of the k − 1 columns.",
            exchanged_indices,
        )
        .repair(
            "Go forward by Σ f(y')·ã(r, y', r', y) over y', and multiply the forward and backward \
             vectors at the same point.",
        ),
        entry(
            "three-walk-count",
            "Corollary 11",
            Kind::FalseClaim,
            "The edges between the closed neighbourhoods of s and t are not the walks of at most \
             three edges: a walk of two edges is counted twice.",
            three_walk_count,
        )
        .repair("Use the open neighbourhoods, and count the paths of one and of two edges apart.")
        .survives("The count is zero exactly when there is no such path, so ST-3PATH is decided."),
        entry(
            "one-pass-3path",
            "Corollary 12",
            Kind::MissingPrecondition,
            "In one pass the edges at s and t build the two sets, and so cannot also be counted as \
             edges between them. Paths of one or two edges are missed.",
            one_pass_path,
        )
        .repair("Add a counter for the edge s–t, and the inner product of N(s) and N(t)."),
    ]
}

fn named(pattern: &str) -> Graph {
    Graph::clone(&pattern.parse::<Pattern>().expect("a valid pattern"))
}

fn between(graph: Graph, s: usize, t: usize) -> Graph {
    graph.with_marks([(Mark::Source, s), (Mark::Target, t)])
}

/// The graph in two rows, over the field of `prime`.
fn shaped(graph: &Graph, prime: u64) -> (Public, UpdateStream) {
    let (n, directed) = (graph.vertex_count(), graph.is_directed());
    let public = Public { n, directed, field: Field { prime }, t: 2, s: n.div_ceil(2) };
    (public, UpdateStream::of_graph(graph))
}

/// What the repaired scheme accepts from an honest prover, with t = 2.
fn repaired(scheme: &Scheme, graph: &Graph, form: Form) -> Option<Accepted> {
    let stream = UpdateStream::of_graph(graph);
    let options = Options::default().with_t(2);
    let setup = Setup::new(scheme, &stream, &options.with_form(form)).ok()?;
    setup.listen(seed::DEFAULT).check(&setup.prove().ok()?).verdict.ok()
}

/// The count behind its answer, or else its value; `u64::MAX` if it rejects.
fn repaired_count(scheme: &Scheme, graph: &Graph, form: Form) -> u64 {
    let count =
        |accepted: Accepted| accepted.count.map_or(accepted.solution.value.level(), |c| c.1);
    repaired(scheme, graph, form).map_or(u64::MAX, count)
}

/// The matrix of `graph` between two sets.
fn pieces(graph: &Graph, left: &[usize], right: &[usize]) -> (Public, Pieces) {
    let (public, stream) = shaped(graph, limits::FIELD);
    let [left, right] = [left, right].map(|set| set.iter().map(|&v| (v, 1)).collect());
    (public, Pieces { left, right, middle: stream.left.arcs(&public), direct: 0 })
}

/// γ of equation 13, or γ' of equation 19.
fn gamma(graph: &Graph, left: &[usize], right: &[usize], inside_both: bool) -> u64 {
    let (public, mut pieces) = pieces(graph, left, right);
    let polynomial = cross_edges::polynomial(&public, &mut pieces, inside_both);
    grid_sum(&public, &[public.degree(2 + usize::from(inside_both)); 2], &polynomial)
}

/// A count that should be `truth`, as printed and repaired.
fn compared(input: &str, truth: u64, printed: u64, repaired: u64) -> Evidence {
    let text = format!(
        "{input}: the count is {truth}; the printed text gives {printed}, and the repair {repaired}"
    );
    Evidence::new(text, printed != truth, repaired == truth)
}

fn honest_polynomial(design: &Copies, public: &Public, stream: &UpdateStream) -> Vec<u64> {
    design.prove(public, &stream.left, false).map_or(Vec::new(), |draft| draft.coefficients)
}

fn wrapped_count() -> Evidence {
    let graph = named("K12");
    let (public, stream) = shaped(&graph, 149);
    let design = Copies::new(&named("K3")).expect("a small pattern");
    let sum = grid_sum(&public, &[2; 3], &honest_polynomial(&design, &public, &stream));
    let printed = public.field.mul(sum, public.field.inverse(6));
    let repaired = repaired_count(&Scheme::Triangles, &graph, Form::TwoPasses);
    let input = "Triangles of K12 with t = 2, where 149 elements make 6t/|F| less than 1/n";
    compared(input, 12 * 11 * 10 / 6, printed, repaired)
}

fn subgraph_degree() -> Evidence {
    let (pattern, graph) = (named("P3"), named("1-2,2-3,3-1,3-4"));
    let (public, stream) = shaped(&graph, limits::FIELD);
    let design = Copies::new(&pattern).expect("a small pattern");
    let edges = pattern.edges().map(|(i, j)| (i, j, Matrix::Adjacent));
    let pairs =
        [(0, 1), (0, 2), (1, 2)].into_iter().flat_map(|(i, j)| [(i, j, Matrix::Distinct); 2]);
    let literal = design.with_factors(edges.chain(pairs).collect());
    // The middle vertex is in six factors and each end in five, so the grid is 6 × 7 × 6.
    let values = honest_polynomial(&literal, &public, &stream);
    let lines = values.chunks(7 * 6).flat_map(|plane| {
        (0..6).map(move |last| plane.iter().copied().skip(last).step_by(6).collect())
    });
    let printed = lines.map(|line| degree_of(public.field, line)).max().unwrap_or(0);
    let scheme = Scheme::SubgraphCount("P3".parse().expect("a valid pattern"));
    let copies = repaired_count(&scheme, &graph, Form::TwoPasses);
    let text = format!(
        "P3 in a triangle with a pendant edge, with t = 2: the bound is 4, and the printed polynomial \
         has degree {printed} in the middle vertex; repaired, a proof of degree 2 shows {copies} of \
         the 5 copies"
    );
    Evidence::new(text, printed > 4, copies == 5)
}

/// The degree of the polynomial with these values at 0, 1, …, by taking differences.
fn degree_of(field: Field, mut values: Vec<u64>) -> usize {
    let mut degree = 0;
    while values.windows(2).any(|pair| pair[0] != pair[1]) {
        values = values.windows(2).map(|pair| field.sub(pair[1], pair[0])).collect();
        degree += 1;
    }
    degree
}

fn plain_complement() -> Evidence {
    let graph = named("K1,3");
    let (public, stream) = shaped(&graph, limits::FIELD);
    let everything: Vec<usize> = graph.vertices().collect();
    let crossing =
        Certificate::of(&graph).crossing(&public, &stream.left.arcs(&public), &everything);
    let printed = grid_sum(&public, &[2; 3], &crossing);
    let size = repaired_count(&Scheme::Matching, &graph, Form::TwoPasses);
    let text = format!(
        "The star K1,3 with U* its centre: the printed sum is {printed} where it must be 0; repaired, \
         the verifier accepts a matching of size {size}"
    );
    Evidence::new(text, printed != 0, size == 1)
}

fn unique_edges() -> Evidence {
    let graph =
        named("K2").with_marks([Mark::U, Mark::W].into_iter().flat_map(|m| [(m, 0), (m, 1)]));
    let [all, twice] =
        [false, true].map(|inside_both| gamma(&graph, &[0, 1], &[0, 1], inside_both));
    let repaired = repaired_count(&Scheme::CrossEdgesUniq, &graph, Form::TwoPasses);
    compared("One edge with both ends in U and in W", 1, all - twice, repaired)
}

fn walk_lengths() -> Evidence {
    let graph = between(named("1>2"), 0, 1);
    // Both neighbourhoods are closed, as in pass 1. Equation 24's open one fails at k = 3 already.
    let (public, pieces) = pieces(&graph, &[0, 1], &[0, 1]);
    let printed = grid_sum(&public, &[2; 3], &walks::polynomial(&public, 3, &pieces));
    let repaired = repaired_count(&Scheme::KPathMultipass(4), &graph, Form::TwoPasses);
    compared("Walks of at most 4 edges along a single arc from s to t", 1, printed, repaired)
}

fn exchanged_indices() -> Evidence {
    let graph = between(Graph::undirected(4, [(0, 3)]), 0, 3);
    let (public, pieces) = pieces(&graph, &[0, 3], &[0]);
    let layout = Layout { points: 2, arrays: vec![2, 2, 4] };
    let Memory { points, bases, mut arrays } =
        Memory::new(&public, &layout, &mut seed::random(1, 0));
    for (side, entries) in [&pieces.left, &pieces.right].into_iter().enumerate() {
        for &(v, one) in entries {
            sketch_vertex(&public, &mut arrays[side], &bases[side], v, one);
        }
    }
    for &arc in &pieces.middle {
        sketch_arc(&public, &mut arrays[2], [&bases[0], &bases[1]], arc);
    }
    let forward: Vec<u64> =
        arrays[2].chunks(2).map(|row| public.field.dot(row, &arrays[0])).collect();
    let expected = public.field.dot(&forward, &arrays[1]);
    let proof = Draft::of(walks::polynomial(&public, 2, &pieces)).encode(public.field);
    let printed = proof.decode(|bits| {
        Reading::new(bits, &public, &mut Registers::default()).sum("", &[2; 2], &points, expected)
    });
    let repaired = repaired(&Scheme::KPathMultipass(3), &graph, Form::TwoPasses);
    let verdict = |accepts| if accepts { "accepts" } else { "rejects" };
    let text = format!(
        "Four vertices and the one edge from the first to the last, with k = 3: the printed verifier \
         {} the honest proof, and the repaired one {} it",
        verdict(printed.is_ok()),
        verdict(repaired.is_some())
    );
    Evidence::new(
        text,
        printed.is_err(),
        repaired.is_some_and(|it| it.solution.value == true.into()),
    )
}

fn three_walk_count() -> Evidence {
    let graph = between(named("P3"), 0, 2);
    let repaired = repaired_count(&Scheme::ThreePath, &graph, Form::TwoPasses);
    compared("Walks between the ends of P3", 1, gamma(&graph, &[0, 1], &[1, 2], false), repaired)
}

fn one_pass_path() -> Evidence {
    let graph = between(named("K2"), 0, 1);
    let later = Graph::undirected(2, graph.edges().filter(|&(u, v)| u.min(v) > 1));
    let repaired = repaired_count(&Scheme::ThreePath, &graph, Form::Ordered);
    compared("Paths along the lone edge s–t", 1, gamma(&later, &[0, 1], &[0, 1], false), repaired)
}
