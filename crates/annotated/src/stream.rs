//! Streams that may delete edges, and the multigraphs that they leave.

use std::collections::HashSet;

use lowbound_graph::format::Update;
use lowbound_graph::limits::{COPIES, check};
use lowbound_graph::{Graph, Mark, Model};
use lowbound_reductions::{Gadget, Input};

use crate::error::{Error, refuse};
use crate::public::{Arc, Public};

/// A stream of marks and of changes to the multiplicities of edges, in one part or in a part for
/// each player of a gadget.
#[derive(Clone, Debug)]
pub struct UpdateStream {
    pub(crate) parts: Vec<Vec<Update>>,
    pub(crate) left: Multigraph,
    /// Whether the parts belong to a game in which only Alice speaks.
    pub(crate) is_one_way: bool,
    /// Whether the terminals s and t are known before the stream.
    pub(crate) has_public_terminals: bool,
}

/// What a stream leaves. Only the prover and the checks beforehand see it.
#[derive(Clone, Debug)]
pub(crate) struct Multigraph {
    /// The marks, and the edges without their multiplicities.
    pub(crate) simple: Graph,
    /// Each edge once, with its positive multiplicity.
    pub(crate) edges: Vec<(usize, usize, i64)>,
    /// The largest multiplicity, and at least 1.
    pub(crate) multiplicity: f64,
    /// The most edges that leave or enter one vertex, with their multiplicities.
    pub(crate) degree: f64,
}

impl UpdateStream {
    /// These updates, to a graph on `n` vertices. A multiplicity may be negative on the way, but not
    /// in the end. Loops and repeated marks are dropped.
    pub fn new(n: usize, directed: bool, mut updates: Vec<Update>) -> Result<Self, Error> {
        let mut marked = HashSet::new();
        for &update in &updates {
            let (last, change) = match update {
                Update::Edge(u, v, change) => (u.max(v), change),
                Update::Mark(_, v) => (v, 0),
                _ => continue,
            };
            check("copies in one update", change.unsigned_abs(), COPIES, "use fewer")?;
            if last >= n {
                return refuse(format!("an update names vertex {last}, and all must be below {n}"));
            }
        }
        updates.retain(|&update| match update {
            Update::Edge(u, v, _) => u != v,
            Update::Mark(mark, v) => marked.insert((mark, v)),
            _ => false,
        });
        let stream = Self::of_parts(n, directed, vec![updates]);
        match stream.left.edges.iter().find(|edge| edge.2 < 0) {
            Some((u, v, _)) => refuse(format!("the edge {u} {v} is deleted more than inserted")),
            None => Ok(stream),
        }
    }

    /// The marks of `graph`, then the edges at its terminals, then the others: the order that the
    /// one-pass forms ask for.
    pub fn of_graph(graph: &Graph) -> Self {
        let is_terminal = |v| graph.has_mark(Mark::Source, v) || graph.has_mark(Mark::Target, v);
        let (early, late): (Vec<_>, Vec<_>) =
            graph.edges().partition(|&(u, v)| is_terminal(u) || is_terminal(v));
        let marks = graph.marks().iter().map(|&(mark, v)| Update::Mark(mark, v));
        let edges = early.into_iter().chain(late).map(|(u, v)| Update::Edge(u, v, 1));
        Self::of_parts(
            graph.vertex_count(),
            graph.is_directed(),
            vec![marks.chain(edges).collect()],
        )
    }

    /// The players' streams in turn, each made from that player's share of `input` alone.
    pub fn of_gadget(gadget: &Gadget, input: &Input) -> Result<Self, Error> {
        if gadget.padded_to().is_some() {
            return refuse(format!(
                "the last player of {} must be told the number of edges, which no scheme sends; \
                 run the scheme on the file that `lowbound build` writes",
                gadget.name()
            ));
        }
        let extras = gadget.extras();
        if extras.weights || extras.parallel_edges || !gadget.moves().is_empty() {
            let name = gadget.name();
            return refuse(format!(
                "{name} has weights, parallel edges or an announced number, which no scheme reads"
            ));
        }
        gadget
            .check_deletions(input)
            .or_else(|absent| refuse(format!("on this input {absent}")))?;
        let mut parts = Vec::new();
        for share in input.shares() {
            parts.push(gadget.stream(share, Model::EdgeArrival)?.updates());
        }
        let mut terminals =
            gadget.marks().iter().filter(|mark| matches!(mark.0, Mark::Source | Mark::Target));
        Ok(UpdateStream {
            is_one_way: gadget.game().is_one_way(),
            has_public_terminals: terminals.all(|mark| mark.2.constant().is_some()),
            ..Self::of_parts(gadget.vertex_count(), gadget.is_directed(), parts)
        })
    }

    fn of_parts(n: usize, directed: bool, parts: Vec<Vec<Update>>) -> Self {
        let left = Multigraph::new(n, directed, &parts);
        UpdateStream { parts, left, is_one_way: false, has_public_terminals: true }
    }

    /// The marks, and the edges that are left in the end without their multiplicities.
    pub fn graph(&self) -> &Graph {
        &self.left.simple
    }

    /// The number of edges that are left in the end, with their multiplicities.
    pub fn edge_count(&self) -> u64 {
        self.left.edges.iter().map(|edge| edge.2 as u64).sum()
    }

    /// The number of updates, marks included.
    pub fn update_count(&self) -> usize {
        self.parts.iter().map(Vec::len).sum()
    }
}

impl Multigraph {
    fn new(n: usize, directed: bool, parts: &[Vec<Update>]) -> Self {
        let (mut edges, mut marks) = (Vec::new(), Vec::new());
        for &update in parts.iter().flatten() {
            match update {
                Update::Edge(u, v, change) if directed || u < v => edges.push((u, v, change)),
                Update::Edge(u, v, change) => edges.push((v, u, change)),
                Update::Mark(mark, v) => marks.push((mark, v)),
                _ => {}
            }
        }
        edges.sort_unstable();
        edges.dedup_by(|next, kept| {
            let is_same = (next.0, next.1) == (kept.0, kept.1);
            kept.2 += if is_same { next.2 } else { 0 };
            is_same
        });
        edges.retain(|edge| edge.2 != 0);
        let mut degrees = vec![[0; 2]; n];
        for &(u, v, copies) in &edges {
            degrees[u][0] += copies;
            degrees[v][usize::from(directed)] += copies;
        }
        Multigraph {
            simple: Graph::new(n, directed, edges.iter().map(|edge| (edge.0, edge.1)))
                .with_marks(marks),
            multiplicity: edges.iter().map(|edge| edge.2).max().unwrap_or(1) as f64,
            degree: degrees.into_iter().flatten().max().unwrap_or(0) as f64,
            edges,
        }
    }

    /// The shortest stream that leaves this graph.
    pub(crate) fn updates(&self) -> impl Iterator<Item = Update> + '_ {
        let marks = self.simple.marks().iter().map(|&(mark, v)| Update::Mark(mark, v));
        marks.chain(self.edges.iter().map(|&(u, v, copies)| Update::Edge(u, v, copies)))
    }

    /// The entries of the adjacency matrix that are not zero.
    pub(crate) fn arcs(&self, public: &Public) -> Vec<Arc> {
        let mut arcs = Vec::new();
        for update in self.updates() {
            public.arcs(update, |arc| arcs.push(arc));
        }
        arcs
    }

    /// At least the number of [`Multigraph::arcs`].
    pub(crate) fn arc_count(&self) -> f64 {
        2.0 * self.edges.len() as f64
    }
}
