//! Reading the guards as syntax: can each player emit their part of the stream alone?

use std::collections::{HashMap, HashSet};

use lowbound_graph::Model;
use lowbound_graph::text::excerpt;

use super::Gadget;
use super::edges::{Code, FIXED, IMAGE};
use super::ledger::guarded_part;
use super::overlap::Overlaps;
use crate::{Guard, Player};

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
    /// Checks that for every guard some player can tell whether it holds, and in the models with
    /// lists that the players who must emit the edge can.
    pub fn check_locality(&self) -> Result<(), NotLocal> {
        self.locality.get_or_init(|| self.check_locality_in(self.model())).clone()
    }

    /// [`Gadget::check_locality`] in any model.
    pub fn check_locality_in(&self, model: Model) -> Result<(), NotLocal> {
        self.check_marks(model)?;
        self.check_announcements()?;
        if self.extras.any() {
            self.check_ledger(model)?;
        } else {
            self.check_plain_edges(model)?;
        }
        self.check_opposite_arcs()
    }

    fn check_marks(&self, model: Model) -> Result<(), NotLocal> {
        for (mark, v, guard) in &self.marks {
            let what = || format!("the mark {mark} on {}", self.label(*v));
            self.check_somebody_knows(guard, &[*v], what)?;
            if model == Model::Congest {
                let duty = || format!("in the {model} model {} must know it", self.label(*v));
                self.check_knows(self.owner(*v), guard, &[*v], duty, what)?;
            }
        }
        Ok(())
    }

    fn check_announcements(&self) -> Result<(), NotLocal> {
        for announcement in &self.announcements {
            let what = || format!("the announced number {}", announcement.name);
            self.check_somebody_knows(&announcement.guards(), &[], what)?;
        }
        let last = self.game().last_player();
        let duty = || format!("{} must work out where the gap lies", self.game().name_of(last));
        let what = || "a move of the gap".to_owned();
        self.moves.iter().try_for_each(|step| self.check_knows(last, &step.when, &[], duty, what))
    }

    fn check_ledger(&self, model: Model) -> Result<(), NotLocal> {
        for changes in self.changes() {
            let ends = changes[0].ends;
            for change in changes {
                self.check_edge(ends, &change.guard, model)?;
            }
            if !self.extras.parallel_edges {
                let inserted = guarded_part(changes.iter().filter(|change| change.amount > 0));
                self.check_edge(ends, &inserted, model)?;
            }
        }
        Ok(())
    }

    /// Each pair is judged by all that may land on it, whatever the size of the gadget.
    fn check_plain_edges(&self, model: Model) -> Result<(), NotLocal> {
        if self.edges.images.is_empty() {
            return self.check_lone_edges(model);
        }
        let overlaps = Overlaps::new(self);
        let check = |ends| self.check_edge(ends, &overlaps.guard(ends), model);
        let mut delegates = HashMap::new();
        for &(ends, code) in self.edges.list.iter() {
            if ends[0].max(ends[1]) < IMAGE {
                if code != FIXED {
                    check((ends[0] as usize, ends[1] as usize))?;
                }
                continue;
            }
            // An edge to an image is at fault only if it is so between some two owners. It may
            // still be excused where it lands on a fixed edge, so then all its landings are tried.
            let shape = self.edges.shape(ends);
            let places = delegates.entry(shape).or_insert_with(|| self.delegates((ends, code)));
            let mut landings = places.iter().filter_map(|&at| self.landing((ends, code), at));
            if landings.any(|edge| self.check_edge(edge.ends, &edge.guard, model).is_err()) {
                self.spell_out((ends, code)).try_for_each(|edge| check(edge.ends))?;
            }
        }
        Ok(())
    }

    /// Without images, a pair has its own guard and no other.
    fn check_lone_edges(&self, model: Model) -> Result<(), NotLocal> {
        // A set is seen whole or not at all. So once an edge that reads one bit has passed, so
        // does any other that reads the same set and whose ends have the same owners.
        let mut passed_codes = 0..0;
        let mut passed_ends = [0..0, 0..0];
        for &([u, v], code) in &self.edges.list {
            if code == FIXED {
                continue;
            }
            let (u, v) = (u as usize, v as usize);
            let has_same_owners = passed_ends[0].contains(&u) && passed_ends[1].contains(&v);
            if !passed_codes.contains(&code) || !has_same_owners {
                self.check_edge((u, v), &self.edges.decode(code), model)?;
                passed_codes = self.edges.codes_like(code);
                passed_ends = [u, v].map(|end| self.vertices_of(self.owner(end)));
            }
        }
        Ok(())
    }

    /// Places for the ends of an edge to an image that bring about every possible two owners. They
    /// serve for any edge of the same [shape](super::edges::Edges::shape).
    fn delegates(&self, (ends, _): ([u32; 2], Code)) -> Vec<[usize; 2]> {
        let owner = |v: u32| self.owner(v as usize);
        if let [Some((tails, i)), Some((heads, j))] = ends.map(|end| self.edges.image(end))
            && i == j
        {
            let mut met = HashSet::new();
            let is_new =
                |&k: &usize| tails[k] != heads[k] && met.insert((owner(tails[k]), owner(heads[k])));
            return (0..tails.len()).filter(is_new).map(|k| [k, k]).collect();
        }
        // Of three vertices to an owner and two places to a vertex, some avoid any other end.
        let [tails, heads] = ends.map(|end| {
            let Some((family, _)) = self.edges.image(end) else { return vec![0] };
            let mut chosen: HashMap<Player, HashMap<u32, usize>> = HashMap::new();
            let is_needed = |&k: &usize| {
                let vertices = chosen.entry(owner(family[k])).or_default();
                (vertices.len() < 3 || vertices.contains_key(&family[k]))
                    && *vertices.entry(family[k]).and_modify(|count| *count += 1).or_insert(1) <= 2
            };
            (0..family.len()).filter(is_needed).collect()
        });
        tails.iter().flat_map(|&i| heads.iter().map(move |&j| [i, j])).collect()
    }

    /// Where the problem ignores directions, two opposite arcs are one edge.
    fn check_opposite_arcs(&self) -> Result<(), NotLocal> {
        if !self.is_directed() || self.problem().minds_directions() || self.extras.parallel_edges {
            return Ok(());
        }
        let overlaps = Overlaps::new(self);
        let inserted = |ends| match self.extras.any() {
            true => guarded_part(self.changes_of(ends).iter().filter(|change| change.amount > 0)),
            false => overlaps.guard(ends),
        };
        // Two edges to images are both the permuter's, so one of the two arcs is a plain edge.
        for (u, v) in self.edges.plain_pairs() {
            let what = || {
                let [u, v] = [u, v].map(|end| self.label(end));
                format!("{} ignores directions, and so the edge {u}–{v}", self.problem())
            };
            self.check_somebody_knows(&(inserted((u, v)) | inserted((v, u))), &[u, v], what)?;
        }
        Ok(())
    }

    fn check_edge(
        &self,
        (u, v): (usize, usize),
        guard: &Guard,
        model: Model,
    ) -> Result<(), NotLocal> {
        let what = || self.edge_name((u, v));
        self.check_somebody_knows(guard, &[u, v], what)?;
        let listers: &[usize] = match model.streamed() {
            Model::EdgeArrival => &[],
            Model::VertexArrival => &[u.max(v)],
            _ => &[u, v],
        };
        for &lister in listers {
            let (owner, label) = (self.owner(lister), self.label(lister));
            let duty = || {
                let owner = self.game().name_of(owner);
                format!("in the {model} model {owner} must list the edges at {label}")
            };
            self.check_knows(owner, guard, &[u, v], duty, what)?;
        }
        Ok(())
    }

    /// Checks that `player`, who has this `duty`, can tell whether the guard of `what` holds.
    fn check_knows(
        &self,
        player: Player,
        guard: &Guard,
        vertices: &[usize],
        duty: impl Fn() -> String,
        what: impl Fn() -> String,
    ) -> Result<(), NotLocal> {
        let Some(atom) = self.unknown_to(player, guard) else { return Ok(()) };
        let whose = match atom.player() == player {
            true => "the set on that player's own forehead".to_owned(),
            false => format!("{}'s input", self.game().name_of(atom.player())),
        };
        let guard = excerpt(&guard.to_string());
        let reason = format!("{}, but {} depends on {whose} ({guard})", duty(), what());
        Err(NotLocal { vertices: vertices.to_vec(), players: [player, atom.player()], reason })
    }

    fn check_somebody_knows(
        &self,
        guard: &Guard,
        vertices: &[usize],
        what: impl Fn() -> String,
    ) -> Result<(), NotLocal> {
        let Some(first) = guard.player().filter(|_| self.knower(guard).is_none()) else {
            return Ok(());
        };
        let other = guard.find_atom(&|atom| atom.player() != first);
        let players = [first, other.map_or(first, |atom| atom.player())];
        let [one, other] = players.map(|player| self.game().name_of(player));
        let guard = excerpt(&guard.to_string());
        let reason = match self.game().player_count() {
            2 => format!("{} depends on the inputs of both {one} and {other} ({guard})", what()),
            _ => format!(
                "{} depends on the inputs of both {one} and {other}, and no player sees all that \
                 it needs ({guard})",
                what()
            ),
        };
        Err(NotLocal { vertices: vertices.to_vec(), players, reason })
    }

    pub(super) fn edge_name(&self, (u, v): (usize, usize)) -> String {
        format!("the edge {}–{}", self.label(u), self.label(v))
    }
}
