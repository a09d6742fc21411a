//! A gadget: one construction at one size, as a graph with guarded edges.

mod announcement;
mod builder;
mod edges;
mod instance;
mod knowledge;
mod label;
mod ledger;
mod locality;
mod overlap;
mod spec;
mod stream;
mod symbolic;
mod vertex;

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use lowbound_graph::text::joined;
use lowbound_graph::{Extras, Mark, Model, Problem};

pub use announcement::{Announcement, Move};
pub use builder::{Announced, Builder, End, Family};
pub use label::Label;
pub use ledger::{AbsentEdge, Change};
pub use locality::NotLocal;
pub use spec::Spec;
pub use symbolic::GuardedEdge;
pub use vertex::Vertex;

use crate::{Claim, Construction, Game, Gap, Guard, Player, Settings};

/// A position in a figure: x to the right, y up.
pub type Point = (f64, f64);

type Place = dyn Fn(&str, &[usize]) -> Point + Send + Sync;

#[derive(Clone)]
struct Layout(Arc<Place>);

impl fmt::Debug for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Layout")
    }
}

#[derive(Clone, Debug)]
struct Padding {
    total: usize,
    sides: [Vec<usize>; 2],
}

/// A graph whose edges and marks depend on the players' inputs, with its declarations. Its vertices
/// are numbered from 0 in order of arrival, so each player owns a range of them.
#[derive(Clone, Debug)]
pub struct Gadget {
    name: String,
    command: Vec<String>,
    settings: Settings,
    construction: Option<Arc<Construction>>,
    spec: Spec,
    labels: label::Labels,
    /// Each vertex's place among the labels.
    declared: Vec<u32>,
    /// Each player's first vertex, and then the number of vertices.
    first_vertex: Vec<usize>,
    edges: edges::Edges,
    extras: Extras,
    /// By pair, if there are extras.
    ledger: Vec<Change>,
    announcements: Vec<Announcement>,
    moves: Vec<Move>,
    marks: Vec<(Mark, usize, Guard)>,
    claims: Vec<Claim>,
    cliques: Vec<Vec<usize>>,
    notes: Vec<String>,
    padding: Option<Padding>,
    layout: Option<Layout>,
    locality: OnceLock<Result<(), NotLocal>>,
}

impl Gadget {
    pub(crate) fn built_by(self, construction: &Construction, settings: Settings) -> Self {
        let size =
            (!construction.has_fixed_size()).then(|| ["--n".to_owned(), settings.n.to_string()]);
        let command = [construction.id.clone()].into_iter().chain(size.into_iter().flatten());
        let oracle = self.problem().oracle().and_then(|oracle| oracle.argument());
        let oracle = oracle.into_iter().flat_map(|program| ["--oracle".to_owned(), program]);
        let command = command.chain(settings.flags()).chain(oracle).collect();
        let name = construction.id.clone();
        let construction = Some(Arc::new(construction.clone()));
        Gadget { name, command, settings, construction, ..self }
    }

    /// The same with another problem.
    pub(crate) fn asking(mut self, problem: Problem) -> Self {
        self.spec.problem = problem;
        self
    }

    /// The construction that built it, unless it came straight from a [`Builder`].
    pub fn construction(&self) -> Option<&Construction> {
        self.construction.as_deref()
    }

    /// The id of its construction.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The settings that it was built with, defaults included.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The words that name it on the command line, quoted for a shell: `windmill --n 4`.
    pub fn arguments(&self) -> String {
        joined(self.command.iter().map(|word| lowbound_graph::text::shell_word(word)), " ")
    }

    /// The game whose inputs it takes.
    pub fn game(&self) -> &Game {
        &self.spec.game
    }

    /// The strongest stream model in which it is declared to be local.
    pub fn model(&self) -> Model {
        self.spec.model
    }

    /// The problem whose value gives away the answer.
    pub fn problem(&self) -> &Problem {
        &self.spec.problem
    }

    /// The declared gap, if there is one. If it [moves](Gadget::moves), this is where it starts.
    pub fn gap(&self) -> Option<Gap> {
        self.spec.sides.and_then(|(hit, miss)| Gap::new(hit, miss))
    }

    /// Whether its stream has weights, deletions or parallel edges.
    pub fn extras(&self) -> Extras {
        self.extras
    }

    /// Whether its edges are arcs.
    pub fn is_directed(&self) -> bool {
        self.spec.directed
    }

    /// The number of vertices that it has.
    pub fn vertex_count(&self) -> usize {
        self.declared.len()
    }

    /// The number of vertices that it was declared to have.
    pub fn declared_vertex_count(&self) -> Option<usize> {
        self.spec.vertices
    }

    /// The number of pairs that have a fixed or guarded edge, an edge to an image counting once.
    pub fn edge_count(&self) -> usize {
        self.edges.list.len()
    }

    /// The ends of every declared edge that has no image for an end.
    pub(crate) fn plain_pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.edges.plain_pairs()
    }

    /// The bound on [`Gadget::edge_count`] that was declared.
    pub fn declared_edge_bound(&self) -> Option<usize> {
        self.spec.edges
    }

    /// The label of vertex `v`.
    pub fn label(&self, v: usize) -> Label<'_> {
        self.labels.get(self.declared[v] as usize)
    }

    /// A label that two vertices share, if there is one.
    pub fn repeated_label(&self) -> Option<String> {
        let mut seen = HashSet::new();
        (0..self.vertex_count())
            .map(|v| self.label(v).to_string())
            .find(|label| !seen.insert(label.clone()))
    }

    /// The player in whose turn vertex `v` arrives.
    #[inline]
    pub fn owner(&self, v: usize) -> Player {
        Player::new(self.first_vertex.partition_point(|&first| first <= v))
    }

    /// The vertices of `player`.
    pub fn vertices_of(&self, player: Player) -> Range<usize> {
        self.first_vertex[player.index()]..self.first_vertex[player.number()]
    }

    /// Each mark with its vertex and guard.
    pub fn marks(&self) -> &[(Mark, usize, Guard)] {
        &self.marks
    }

    /// The side claims.
    pub fn claims(&self) -> &[Claim] {
        &self.claims
    }

    /// The vertex sets that were declared as fixed cliques.
    pub fn cliques(&self) -> &[Vec<usize>] {
        &self.cliques
    }

    /// Facts about this size, for people.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Where a figure should put each vertex, if the construction says.
    pub fn positions(&self) -> Option<Vec<Point>> {
        let Layout(place) = self.layout.as_ref()?;
        let labels = (0..self.vertex_count()).map(|v| self.label(v));
        Some(labels.map(|label| place(label.name(), label.subscripts())).collect())
    }

    /// The number of edges that the last player pads every instance to, if there is padding.
    pub fn padded_to(&self) -> Option<usize> {
        self.padding.as_ref().map(|padding| padding.total)
    }

    /// The two sets of vertices that the padding joins.
    pub(crate) fn padding_sides(&self) -> Option<[&[usize]; 2]> {
        self.padding.as_ref().map(|padding| padding.sides.each_ref().map(Vec::as_slice))
    }

    /// The edges that the last player adds once told that the graph has `edges` without them.
    pub fn padding(&self, edges: usize) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.padding.iter().flat_map(move |Padding { total, sides: [left, right] }| {
            let pairs = left.iter().flat_map(move |&u| right.iter().map(move |&v| (u, v)));
            pairs.take(total.saturating_sub(edges))
        })
    }
}
