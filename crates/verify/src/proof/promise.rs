//! The inputs that meet a game's promise and have a given answer, as clauses.

use lowbound_logic::{Solver, Wire};
use lowbound_reductions::{Answer, GameKind};

use crate::variables::Variables;

pub(super) fn require_answer(solver: &mut Solver, variables: Variables, answer: Answer) {
    let game = variables.game;
    let (n, sets) = (game.universe(), game.set_count());
    let holders = |element| (0..sets).map(|row| variables.bit(row, element)).collect::<Vec<_>>();
    let indices: Vec<Wire> = (0..game.index_count()).map(|index| variables.index(index)).collect();
    if game.is_one_way() {
        solver.exactly_one(&indices);
    }
    // The input is a hit exactly when one of these is true.
    let mut hits = Vec::new();
    if game.kind() == GameKind::Perm {
        for i in 0..n {
            solver.exactly_one(&(0..n).map(|image| variables.bit(i, image)).collect::<Vec<_>>());
            solver.exactly_one(&(0..n).map(|row| variables.bit(row, i)).collect::<Vec<_>>());
        }
        for (&asked, index) in indices.iter().zip(1..) {
            let (psi, gamma) = game.cell(index);
            let images = (1..=n).filter(|&image| game.bit_of(image, gamma));
            let is_set = solver.circuit.any(images.map(|image| variables.bit(psi - 1, image - 1)));
            hits.push(solver.circuit.all([asked, is_set]));
        }
    } else {
        hits.extend(
            (0..n)
                .map(|k| solver.circuit.all(holders(k).into_iter().chain(indices.get(k).copied()))),
        );
    }
    if game.kind() == GameKind::MultiDisj {
        for (element, &common) in hits.iter().enumerate() {
            let shared = solver.circuit.count(&holders(element), 2)[2];
            solver.require([!shared, common]);
        }
        solver.at_most_one(&hits);
    }
    if game.needs_non_empty_sets() {
        (0..sets).for_each(|row| solver.require((0..n).map(|element| variables.bit(row, element))));
    }
    match answer {
        Answer::Hit => solver.require(hits),
        Answer::Miss => hits.into_iter().for_each(|hit| solver.require([!hit])),
    }
}
