//! The variables of a space, and the clauses that keep every choice local.

use lowbound_graph::Model;
use lowbound_logic::{Allowance, Circuit, Solver, Wire};
use lowbound_reductions::{Game, Player};
use lowbound_rules::blueprint::{Condition, Kind};

use super::slot::Choice;
use super::space::Space;

pub(crate) struct Puzzle {
    pub(crate) solver: Solver,
    /// For each slot and each of its guards, that it has that guard.
    pub(crate) guards: Vec<Vec<Wire>>,
    /// For each statement about vertices and each player, that they are that player's.
    pub(crate) owners: Vec<Vec<Wire>>,
}

impl Puzzle {
    pub(crate) fn new(space: &Space, allowance: Allowance) -> Puzzle {
        let mut solver = Solver::new(Circuit::new(0), allowance);
        let game = space.base.game.at(space.base.roomy_n());
        let mut one_of = |count: usize| {
            let wires: Vec<Wire> = (0..count).map(|_| solver.circuit.free()).collect();
            for (k, &wire) in wires.iter().enumerate() {
                for &earlier in &wires[..k] {
                    solver.require([!earlier, !wire]);
                }
            }
            wires
        };
        let guards = space.slots.iter().map(|slot| one_of(slot.guards.len())).collect();
        let mut owners: Vec<Vec<Wire>> = Vec::new();
        for (place, vertex) in space.base.vertices.iter().enumerate() {
            let is_owner = |player| Wire::TRUE.is(vertex.fact.kind == Kind::Vertex(player));
            owners.push(match place < space.first_unowned {
                true => game.players().map(is_owner).collect(),
                false => one_of(game.player_count()),
            });
        }
        for wires in &owners {
            solver.require(wires.iter().copied());
        }
        let mut puzzle = Puzzle { solver, guards, owners };
        puzzle.require_locality(space, &game);
        puzzle
    }

    /// Whoever must stream an edge can tell whether it is there.
    fn require_locality(&mut self, space: &Space, game: &Game) {
        let knowers = |guard: &Condition| knowers(guard, game, space.base.roomy_n());
        let knowers: Vec<Vec<Vec<Player>>> =
            space.slots.iter().map(|slot| slot.guards.iter().map(knowers).collect()).collect();
        for &(slot, [tail, head]) in &space.makers {
            for (&wire, knowers) in self.guards[slot].iter().zip(&knowers[slot]) {
                for (p, q) in game.players().flat_map(|p| game.players().map(move |q| (p, q))) {
                    let is_local = match space.base.model.streamed() {
                        Model::EdgeArrival => !knowers.is_empty(),
                        Model::VertexArrival => knowers.contains(&p.max(q)),
                        _ => knowers.contains(&p) && knowers.contains(&q),
                    };
                    if !is_local {
                        let owned = [self.owners[tail][p.index()], self.owners[head][q.index()]];
                        self.solver.require([!wire, !owned[0], !owned[1]]);
                    }
                }
            }
        }
        for &[a, b] in &space.overlaps {
            for (&one, ours) in self.guards[a].iter().zip(&knowers[a]) {
                for (&other, theirs) in self.guards[b].iter().zip(&knowers[b]) {
                    if !ours.iter().any(|player| theirs.contains(player)) {
                        self.solver.require([!one, !other]);
                    }
                }
            }
        }
    }

    /// That `slot` has this guard, or none.
    pub(crate) fn has(&mut self, slot: usize, guard: Option<usize>) -> Wire {
        match guard {
            Some(place) => self.guards[slot][place],
            None => !self.solver.circuit.any(self.guards[slot].iter().copied()),
        }
    }

    /// The solver's last solution.
    pub(super) fn choice(&self) -> Choice {
        let set = |wires: &Vec<Wire>| wires.iter().position(|&wire| self.solver.value(wire));
        let owner = |wires| Player::new(1 + set(wires).unwrap_or(0));
        Choice {
            guards: self.guards.iter().map(set).collect(),
            owners: self.owners.iter().map(owner).collect(),
        }
    }

    /// Rules out the edges of `choice`.
    pub(super) fn exclude(&mut self, choice: &Choice) {
        let slots = choice.guards.iter().enumerate();
        let differences: Vec<Wire> = slots.map(|(slot, &guard)| !self.has(slot, guard)).collect();
        self.solver.require(differences);
    }
}

/// The players who can tell whether `guard` holds.
fn knowers(guard: &Condition, game: &Game, n: usize) -> Vec<Player> {
    let some_values = [1, 2, 3, 4, 5, 6];
    let spelled = guard.map(&|index| index.with(&some_values, n as i32));
    let knows = |&player: &Player| {
        spelled.bits().into_iter().all(|(bit, at)| game.knows(player, bit.atom(at, n)))
    };
    game.players().filter(knows).collect()
}
