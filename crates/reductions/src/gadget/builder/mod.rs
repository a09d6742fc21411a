//! The one builder that every construction and every user's gadget is written against.

mod arrival;
mod extras;
mod shapes;

use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

use lowbound_graph::limits::{self, check};
use lowbound_graph::{Extras, Mark, Model};

use super::edges::{Amount, Edges, FIXED, IMAGE};
use super::label::Labels;
use super::{Gadget, Label, Layout, Padding, Point, Spec, Vertex};
use crate::guard::{Atom, Formula};
use crate::{Claim, Error, Game, Guard, Player, Settings};

/// An end of an edge: a [`Vertex`], or one that the permutation picks ([`Builder::image`]).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct End(u32);

impl From<Vertex> for End {
    fn from(vertex: Vertex) -> Self {
        End(vertex.0)
    }
}

/// One vertex for each value of the permutation; see [`Builder::family`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family(usize);

/// A number that a player announces; see [`Builder::announce`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Announced(usize);

/// Declares a gadget's vertices and guarded edges, in any order.
///
/// The first mistake, such as a guard on an element that the game does not have, is kept and
/// reported by [`Builder::finish`], so that a construction reads without error handling.
///
/// ```
/// use lowbound_graph::{Model, Problem};
/// use lowbound_reductions::guard::{x, y};
/// use lowbound_reductions::{ALICE, BOB, Builder, Game, Spec};
///
/// let spec = Spec::new(Game::disj(1), Model::VertexArrival, Problem::Connectivity);
/// let mut g = Builder::new(spec.gap(false, true))?;
/// let (v, a, b) = (g.vertex(ALICE, "v"), g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
/// g.edge(a, b);
/// g.edge_if(!x(1), a, v);
/// g.edge_if(!y(1), b, v);
/// assert!(g.finish()?.check_locality().is_ok());
/// # Ok::<(), lowbound_reductions::Error>(())
/// ```
#[derive(Debug)]
pub struct Builder {
    /// Its vertices are numbered in order of declaration until [`Builder::finish`].
    gadget: Gadget,
    owners: Vec<Player>,
    /// What an edge without a weight of its own counts.
    weight: u64,
    fault: Option<Error>,
}

impl Builder {
    /// Starts a gadget, or refuses it at once if its declared size is past a limit.
    pub fn new(spec: Spec) -> Result<Self, Error> {
        spec.check()?;
        let mut extras = Extras::default();
        extras.parallel_edges = spec.multigraph;
        let gadget = Gadget {
            name: "gadget".to_owned(),
            command: vec!["gadget".to_owned()],
            settings: Settings::new(spec.game.universe()),
            edges: Edges::new(&spec.game),
            spec,
            construction: None,
            extras,
            ledger: Vec::new(),
            announcements: Vec::new(),
            moves: Vec::new(),
            labels: Labels::default(),
            declared: Vec::new(),
            first_vertex: Vec::new(),
            marks: Vec::new(),
            claims: Vec::new(),
            cliques: Vec::new(),
            notes: Vec::new(),
            padding: None,
            layout: None,
            locality: OnceLock::new(),
        };
        Ok(Builder { gadget, owners: Vec::new(), weight: 1, fault: None })
    }

    /// The game that the guards speak of.
    pub fn game(&self) -> Game {
        self.gadget.spec.game
    }

    /// A new vertex. Each player's vertices arrive in that player's turn, in this order.
    #[inline]
    pub fn vertex<'a>(&mut self, owner: Player, label: impl Into<Label<'a>>) -> Vertex {
        let label = label.into();
        let count = self.owners.len();
        if owner.index() >= self.gadget.game().player_count() {
            self.refuse_owner(owner, label);
        }
        if !self.fits("vertices", count + 1, limits::VERTICES) {
            return Vertex(0);
        }
        self.gadget.labels.push(label);
        self.owners.push(owner);
        Vertex(count as u32)
    }

    /// The vertices `name`_{i,k} for each k in `seconds`.
    pub fn vertices<const K: usize>(
        &mut self,
        owner: Player,
        name: &str,
        i: usize,
        seconds: [usize; K],
    ) -> [Vertex; K] {
        seconds.map(|k| self.vertex(owner, (name, i, k)))
    }

    /// The vertices `name`_i for each i in `subscripts`.
    pub fn row(
        &mut self,
        owner: Player,
        name: &str,
        subscripts: impl IntoIterator<Item = usize>,
    ) -> Vec<Vertex> {
        subscripts.into_iter().map(|i| self.vertex(owner, (name, i))).collect()
    }

    /// The player who owns `vertex`.
    #[inline]
    pub fn owner(&self, vertex: Vertex) -> Player {
        self.owners[vertex.index()]
    }

    /// The label of `vertex`.
    pub fn label(&self, vertex: Vertex) -> Label<'_> {
        self.gadget.labels.get(vertex.index())
    }

    /// An edge that is always present; in a directed gadget, the arc from `u` to `v`.
    #[inline]
    pub fn edge(&mut self, u: impl Into<End>, v: impl Into<End>) {
        self.edge_if(Guard::ALWAYS, u, v);
    }

    /// An edge that is present when `guard` holds. An edge declared twice is present when either
    /// guard holds; among weights or parallel edges, each declaration counts 1.
    #[inline]
    pub fn edge_if(&mut self, guard: impl Into<Guard>, u: impl Into<End>, v: impl Into<End>) {
        self.declare(guard.into(), [u.into().0, v.into().0], Amount::Insert(self.weight));
    }

    /// Nearly every edge is plain, and is fixed or reads one bit. Those need no call.
    #[inline(always)]
    fn declare(&mut self, guard: Guard, ends: [u32; 2], amount: Amount) {
        let Gadget { edges, spec, .. } = &mut self.gadget;
        let code = match guard.shape() {
            (Formula::True, false) => Some(FIXED),
            (&Formula::Atom(atom @ Atom::Holds(holder, element)), negated) => {
                spec.game.has(atom).then(|| edges.bit_code(holder, element, negated))
            }
            _ => None,
        };
        let has_room = ((edges.list.len() + edges.counted.len()) as u64) < limits::EDGES;
        match code {
            Some(code) if has_room && ends[0] != ends[1] && amount == Amount::Insert(1) => {
                edges.list.push((ends, code));
            }
            _ => self.declare_any(guard, ends, amount),
        }
    }

    fn declare_any(&mut self, guard: Guard, ends: [u32; 2], amount: Amount) {
        if ends[0] == ends[1] && ends[0] < IMAGE {
            self.refuse_loop(Vertex(ends[0]));
        }
        let count = self.gadget.edges.list.len() + self.gadget.edges.counted.len() + 1;
        if self.admits(&guard)
            && self.fits("edges", count, limits::EDGES)
            && guard.constant() != Some(false)
        {
            let code = self.gadget.edges.encode(guard);
            match amount {
                Amount::Insert(1) => self.gadget.edges.list.push((ends, code)),
                _ => self.gadget.edges.counted.push((ends, code, amount)),
            }
        }
    }

    /// Lets the permutation pick among `members`, one for each of its values.
    pub fn family(&mut self, members: impl IntoIterator<Item = Vertex>) -> Family {
        let members: Vec<u32> = members.into_iter().map(|v| v.0).collect();
        let count = members.len();
        let n = self.game().universe();
        if count != n {
            self.malformed(format!(
                "a family needs one vertex for each of the {n} images, not {count}"
            ));
        }
        self.gadget.edges.families.push(members);
        Family(self.gadget.edges.families.len() - 1)
    }

    /// Member π(`i`) of `family`. An edge to it is n guarded edges when read symbolically, and costs
    /// one edge in an instance.
    pub fn image(&mut self, family: Family, i: usize) -> End {
        self.admits(&self.game().maps(i, 1));
        self.gadget.edges.images.push((family.0, i));
        End(IMAGE + self.gadget.edges.images.len() as u32 - 1)
    }

    /// Gives `vertex` the mark when `guard` holds.
    pub fn mark_if(&mut self, guard: impl Into<Guard>, mark: Mark, vertex: Vertex) {
        let guard = guard.into();
        if self.admits(&guard) {
            self.gadget.marks.push((mark, vertex.index(), guard));
        }
    }

    /// Has the last player add edges between `left` and `right`, which have no others, until the
    /// graph has `total` edges. The players pay for forwarding their count of edges.
    pub fn pad(&mut self, total: usize, left: &[Vertex], right: &[Vertex]) {
        if self.gadget.spec.model != Model::EdgeArrival {
            self.malformed("padding needs the edge-arrival model, EA".to_owned());
        }
        self.fits("edges", total, limits::EDGES);
        let mut named = HashSet::new();
        let is_shared = !left.iter().chain(right).all(|v| named.insert(v.0));
        let mut ends = self.gadget.edges.list.iter().flat_map(|edge| edge.0);
        if is_shared || ends.any(|end| named.contains(&end)) {
            self.malformed(
                "the padding needs distinct vertices that have no other edges".to_owned(),
            );
        }
        let sides = [left, right].map(|side| side.iter().map(|v| v.index()).collect());
        self.gadget.padding = Some(Padding { total, sides });
    }

    /// Declares a side claim, which verification checks.
    pub fn claim(&mut self, claim: impl Into<Claim>) {
        self.gadget.claims.push(claim.into());
    }

    /// Records a fact about this size for people, such as a choice that the proof left open.
    pub fn note(&mut self, note: impl Into<String>) {
        self.gadget.notes.push(note.into());
    }

    /// Says where a figure puts the vertex with each name and subscripts. Neighbouring vertices
    /// should be about 1 apart, and y points up.
    pub fn layout(&mut self, place: impl Fn(&str, &[usize]) -> Point + Send + Sync + 'static) {
        self.gadget.layout = Some(Layout(Arc::new(place)));
    }

    /// The first mistake so far.
    pub fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }

    /// The gadget, with its vertices numbered in order of arrival.
    pub fn finish(mut self) -> Result<Gadget, Error> {
        self.settle_extras();
        let Builder { mut gadget, owners, fault, .. } = self;
        if let Some(fault) = fault {
            return Err(fault);
        }
        gadget.number_by_arrival(owners);
        if gadget.extras.any() {
            gadget.open_ledger()?;
        } else {
            gadget.edges.merge(gadget.vertex_count());
        }
        Ok(gadget)
    }

    fn malformed(&mut self, why: String) {
        self.fault.get_or_insert(Error::Malformed(why));
    }

    #[cold]
    fn refuse_owner(&mut self, owner: Player, label: Label<'_>) {
        let number = owner.number();
        let players = self.game().player_count();
        self.malformed(format!(
            "{label} belongs to player {number}, but the players are 1 to {players}"
        ));
    }

    #[cold]
    fn refuse_loop(&mut self, vertex: Vertex) {
        self.malformed(format!("the edge at {} is a loop", self.label(vertex)));
    }

    #[inline]
    fn fits(&mut self, what: &str, count: usize, limit: u64) -> bool {
        let refusal = check(what, count as u64, limit, "choose a smaller --n");
        refusal.map_err(|refusal| self.fault.get_or_insert(refusal.into())).is_ok()
    }

    fn admits(&mut self, guard: &Guard) -> bool {
        let game = &self.gadget.spec.game;
        if let Err(error) = guard.check_extent() {
            self.fault.get_or_insert(error);
        } else if let Some(atom) = guard.find_atom(&|atom| !game.has(atom)) {
            let why = format!("{atom} is not part of an input to {game}");
            self.malformed(why);
        }
        self.fault.is_none()
    }
}
