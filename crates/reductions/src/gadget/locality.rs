//! Reading the guards as syntax: can each player emit their part of the stream alone?

use std::cell::RefCell;
use std::collections::HashMap;

use lowbound_graph::Model;
use lowbound_graph::text::excerpt;

use super::{Gadget, GuardedEdge};
use crate::{Guard, Player};

/// Up to this many guarded edges, edges to images are spelled out in full, which also finds two
/// players who declare the same pair. Above it, a few members of each owner stand for a family.
const SPELLED_OUT: u64 = 100_000;

/// An edge, mark or list that would need two players' inputs.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct NotLocal {
    /// The vertices concerned.
    pub vertices: Vec<usize>,
    /// The player who must emit it, and the one whose input it depends on.
    pub players: [Player; 2],
    reason: String,
}

impl Gadget {
    /// Checks that every guard names one player at most, and in the vertex-arrival and
    /// adjacency-list models the player who must emit the edge.
    pub fn check_locality(&self) -> Result<(), NotLocal> {
        self.locality.get_or_init(|| self.check_locality_in(self.model())).clone()
    }

    /// [`Gadget::check_locality`] in any model.
    pub fn check_locality_in(&self, model: Model) -> Result<(), NotLocal> {
        for (mark, v, guard) in &self.marks {
            let what = || format!("the mark {mark} on {}", self.label(*v));
            self.check_one_player(guard, &[*v], what)?;
        }
        if !self.edges.images.is_empty()
            && self.guarded_edge_count() <= SPELLED_OUT
            && let Ok(edges) = self.guarded_edges()
        {
            return edges.iter().try_for_each(|edge| self.check_edge(edge, model));
        }
        let chosen = RefCell::new(HashMap::new());
        let few = |family: &[u32]| {
            let mut chosen = chosen.borrow_mut();
            chosen.entry(family.as_ptr()).or_insert_with(|| self.representatives(family)).clone()
        };
        let guarded = self
            .edges
            .list
            .iter()
            .filter(|&&([u, v], code)| code != 0 || self.edges.image(u.max(v)).is_some());
        guarded
            .flat_map(|&edge| self.spell_out(edge, few))
            .try_for_each(|edge| self.check_edge(&edge, model))
    }

    /// The places in `family` of two members of each owner; two, since a pair of images may need
    /// them to differ.
    fn representatives(&self, family: &[u32]) -> Vec<usize> {
        let mut taken = vec![0; self.game().player_count()];
        let is_early = |&k: &usize| {
            let count = &mut taken[self.owner(family[k] as usize).index()];
            *count += 1;
            *count <= 2
        };
        (0..family.len()).filter(is_early).collect()
    }

    fn check_edge(&self, edge: &GuardedEdge, model: Model) -> Result<(), NotLocal> {
        let (u, v) = edge.ends;
        let what = || format!("the edge {}–{}", self.label(u), self.label(v));
        let Some(knower) = self.check_one_player(&edge.guard, &[u, v], what)? else {
            return Ok(());
        };
        let listers: &[usize] = match model {
            Model::EdgeArrival => &[],
            Model::VertexArrival => &[u.max(v)],
            _ => &[u, v],
        };
        let Some(&lister) = listers.iter().find(|&&w| self.owner(w) != knower) else {
            return Ok(());
        };
        let players = [self.owner(lister), knower];
        let [owner, knower] = players.map(|player| self.game().name_of(player));
        let reason = format!(
            "in the {model} model {owner} must list the edges at {}, but {} depends on {knower}'s input ({})",
            self.label(lister),
            what(),
            excerpt(&edge.guard.to_string())
        );
        Err(NotLocal { vertices: vec![u, v], players, reason })
    }

    /// The one player whom `guard` names, if it names any.
    fn check_one_player(
        &self,
        guard: &Guard,
        vertices: &[usize],
        what: impl Fn() -> String,
    ) -> Result<Option<Player>, NotLocal> {
        let Some(first) = guard.player() else { return Ok(None) };
        let Some(atom) = guard.find_atom(&|atom| atom.player() != first) else {
            return Ok(Some(first));
        };
        let players = [first, atom.player()];
        let [one, other] = players.map(|player| self.game().name_of(player));
        let guard = excerpt(&guard.to_string());
        let reason =
            format!("{} depends on the inputs of both {one} and {other} ({guard})", what());
        Err(NotLocal { vertices: vertices.to_vec(), players, reason })
    }
}
