//! A streaming algorithm on a plain graph, with no players.

use std::borrow::Cow;

use lowbound_graph::{Extras, Graph, Model, Problem, Solution, Stream, Witness};

use crate::meter::Meter;
use crate::turn::{Reply, Task, next_pass};
use crate::{Declaration, Error, Next, Options, Public};

/// What a streaming algorithm found on a graph, and what it used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solved {
    /// The value, with a witness if the algorithm gives one that is true of the graph.
    pub solution: Solution,
    /// The model in which the graph was streamed.
    pub model: Model,
    /// The number of passes made.
    pub passes: usize,
    /// The largest size of the memory that was measured.
    pub peak_state_bits: u64,
    /// The vertices of the algorithm's [`Hint`](crate::Hint), which were public and not counted.
    pub hint: Vec<usize>,
    /// The output of an algorithm that makes a kernel. The value then comes from an exact search of
    /// the kernel, which is no part of the streaming algorithm.
    pub kernel: Option<Kernel>,
    /// Whether the memory was measured after every item. If not, the true peak may be higher.
    pub peak_exact: bool,
    /// The length of the hint, written as a set.
    pub hint_bits: u64,
}

/// A smaller instance of vertex cover with the same answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Kernel {
    /// Its edges, between the original vertices.
    pub graph: Graph,
    /// The size of the cover that is asked of it.
    pub k: usize,
    /// The vertices that complete a cover of the kernel to one of the original graph.
    pub taken: Vec<usize>,
}

/// Streams `graph` to `algorithm`. The memory is encoded, dropped and decoded in the middle of
/// each pass, after its last item and between passes, so whatever `encode` leaves out is lost.
pub fn solve(
    graph: &Graph,
    problem: &Problem,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Solved, Error> {
    let graph = as_read_by(problem, graph);
    let about = |error: Error| error.about(&algorithm.name);
    let public = public_for(&graph, problem, algorithm, options).map_err(about)?;
    algorithm.check_promise(&public, || &*graph)?;
    let mut solved = stream(&graph, public, algorithm, options).map_err(about)?;
    if algorithm.may_err() && problem.confirm(&graph, &solved.solution).is_err() {
        solved.solution.witness = None;
    }
    Ok(solved)
}

/// `graph` with arcs exactly if the problem tells the two directions apart.
fn as_read_by<'g>(problem: &Problem, graph: &'g Graph) -> Cow<'g, Graph> {
    match problem.pattern() {
        _ if !problem.minds_directions() => graph.underlying(),
        None => Cow::Borrowed(graph),
        _ if graph.is_directed() => Cow::Borrowed(graph),
        _ => {
            let arcs = graph.edges().flat_map(|(u, v)| [(u, v), (v, u)]);
            Cow::Owned(Graph::directed(graph.vertex_count(), arcs))
        }
    }
}

fn public_for(
    graph: &Graph,
    problem: &Problem,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Public, Error> {
    options.check()?;
    let (offered, by) = match graph.is_directed() {
        true => (Model::EdgeArrival, "a directed graph"),
        false => (options.model.map_or(Model::AdjacencyList, Model::streamed), "--model"),
    };
    let mut extras = Extras::default();
    extras.weights = graph.is_weighted();
    let model = algorithm.admit(problem, extras, offered, by)?;
    let n = graph.vertex_count();
    let mut public = Public::new(n, problem, model, &algorithm.params, options);
    public.directed = graph.is_directed();
    public.extras = extras;
    public.hint = algorithm.hinted(n, || Ok((graph.clone(), Graph::undirected(n, []))))?;
    algorithm.play.admit(&public)?;
    Ok(public)
}

fn stream(
    graph: &Graph,
    mut public: Public,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Solved, Error> {
    let whole = Stream::of_graph(graph, public.model, options.shuffle);
    let mut meter = Meter { cuts: true, ..Meter::new(options) };
    let mut memory = None;
    let stop = loop {
        let task = Task {
            public: &public,
            received: memory.as_ref(),
            streams: &[&whole],
            ends_pass: true,
        };
        match algorithm.play.turn(task, &mut meter)? {
            Reply::Send(bits) => memory = Some(bits),
            Reply::Stop(stop) => break stop,
        }
        next_pass(&mut public)?;
    };
    let (solution, kernel) = finish(stop, &public, meter.output)?;
    Ok(Solved {
        solution,
        model: public.model,
        passes: public.pass,
        peak_state_bits: meter.peak,
        peak_exact: meter.exact,
        hint_bits: algorithm.hint_bits(&public),
        hint: public.hint,
        kernel,
    })
}

/// The solution that an algorithm's last word amounts to.
pub(crate) fn finish(
    stop: Next,
    public: &Public,
    output: Vec<(usize, usize)>,
) -> Result<(Solution, Option<Kernel>), Error> {
    match (stop, &public.problem) {
        (Next::Answer(solution), _) => Ok((solution, None)),
        (Next::Kernel(taken), &Problem::VertexCover(k)) if taken.len() <= k => {
            let graph = Graph::undirected(public.vertices, output);
            let k = k - taken.len();
            let mut solution = Problem::VertexCover(k).solve(&graph);
            if let Some(Witness::Cover(cover)) = &mut solution.witness {
                cover.extend(&taken);
                cover.sort_unstable();
            }
            Ok((solution, Some(Kernel { graph, k, taken })))
        }
        (_, problem) => {
            Err(Error::NotApplicable(format!("made a kernel that is none for {problem}")))
        }
    }
}
