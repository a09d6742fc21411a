//! Gadgets whose permutation moves several edges at once. All its n! wirings together are a tangle,
//! so the whole gadget is drawn for the identity, and an instance with its blocks in the
//! permutation's order. Both then have the shape that the proof speaks of.

use std::collections::HashMap;

use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{Gadget, Guard, GuardedEdge};

/// The permutations that have an edge, in a figure that is drawn for the identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    /// It does not depend on the permutation, or the figure shows them all.
    Any,
    Identity,
    /// Only other permutations have it.
    Other,
}

fn mapping(atom: Atom) -> Option<(usize, usize)> {
    match atom {
        Atom::Maps(i, image) | Atom::Places(i, image) => Some((i as usize, image as usize)),
        _ => None,
    }
}

pub(super) fn is_mentioned(guard: &Guard) -> bool {
    guard.find_atom(&|atom| mapping(atom).is_some()).is_some()
}

/// Whether the permutation does more than to choose one matching.
pub(super) fn is_tangled(gadget: &Gadget, edges: &[GuardedEdge]) -> bool {
    let guards = edges.iter().map(|edge| &edge.guard).filter(|guard| is_mentioned(guard));
    let is_matching = guards.clone().count() <= gadget.game().universe().saturating_pow(2)
        && guards.clone().all(|guard| guard.parts().is_empty());
    !is_matching && !gadget.extras().any()
}

/// What is left of `guard` once the permutation is the identity.
pub(super) fn under_identity(guard: &Guard) -> Guard {
    let parts = guard.parts().iter().map(under_identity);
    let (formula, negated) = guard.shape();
    let plain = match formula {
        Formula::True => Guard::ALWAYS,
        Formula::Atom(atom) => mapping(*atom).map_or((*atom).into(), |(i, j)| (i == j).into()),
        Formula::All(_) => Guard::all(parts),
        Formula::Any(_) => Guard::any(parts),
        Formula::Odd(_) => parts.fold(Guard::NEVER, |sum, part| sum ^ part),
    };
    if negated { !plain } else { plain }
}

/// For each vertex, the vertex whose place it takes: block π(i) stands where block i would. `None`
/// if nothing moves, or if the blocks are not alike.
pub(super) fn places(gadget: &Gadget, edges: &[GuardedEdge], perm: &[usize]) -> Option<Vec<usize>> {
    let moves = moving(gadget, edges);
    let key = |v: usize| (gadget.label(v).name(), gadget.label(v).subscripts().to_vec());
    let named: HashMap<_, usize> = (0..moves.len()).map(|v| (key(v), v)).collect();
    let place = |v: usize| {
        if !moves[v] {
            return Some(v);
        }
        let (name, mut subscripts) = key(v);
        subscripts[0] = 1 + perm.iter().position(|&image| image == subscripts[0])?;
        named.get(&(name, subscripts)).copied().filter(|&other| moves[other])
    };
    let places: Vec<usize> = (0..moves.len()).map(place).collect::<Option<_>>()?;
    let has_moved = places.iter().enumerate().any(|(v, &place)| v != place);
    (has_moved && named.len() == moves.len()).then_some(places)
}

/// Whether each vertex is in a block that the permutation picks. Such a block has the vertices with
/// first subscript j whose edges ask which i has π(i) = j, and all that hangs on them inside it.
fn moving(gadget: &Gadget, edges: &[GuardedEdge]) -> Vec<bool> {
    let block = |v: usize| gadget.label(v).subscripts().first().copied();
    let (permuted, others): (Vec<_>, Vec<_>) = edges.iter().partition(|e| is_mentioned(&e.guard));
    let mut is_picked: Vec<Option<bool>> = vec![None; gadget.vertex_count()];
    for edge in permuted {
        for v in [edge.ends.0, edge.ends.1] {
            let picks = |atom| mapping(atom).is_some_and(|(_, image)| Some(image) == block(v));
            *is_picked[v].get_or_insert(true) &= edge.guard.find_atom(&picks).is_some();
        }
    }
    let mut reached = Vec::from_iter((0..is_picked.len()).filter(|&v| is_picked[v] == Some(true)));
    while let Some(v) = reached.pop() {
        for (a, b) in others.iter().map(|edge| edge.ends).filter(|&(a, b)| a == v || b == v) {
            let next = a + b - v;
            if is_picked[next].is_none() && block(next) == block(v) {
                is_picked[next] = Some(true);
                reached.push(next);
            }
        }
    }
    is_picked.into_iter().map(|is_picked| is_picked == Some(true)).collect()
}
