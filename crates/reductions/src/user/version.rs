//! Which version of the JSON format a gadget needs.

use lowbound_graph::Model;

use crate::guard::Formula;
use crate::{Error, Gadget, GameKind, Guard};

/// What format 1 has. These lists are history, and never grow.
const FIRST_GAMES: [GameKind; 4] =
    [GameKind::Disj, GameKind::MultiDisj, GameKind::Index, GameKind::Perm];
const FIRST_PROBLEMS: &str = "diameter connectivity clique triangles matching bipartite subgraph \
                              cross-edges independent-set short-path vertex-cover";

/// The oldest format that can hold `gadget`, so that an older lowbound reads whatever it can.
pub(super) fn needed_by(gadget: &Gadget) -> Result<u64, Error> {
    let is_new = !FIRST_GAMES.contains(&gadget.game().kind())
        || !FIRST_PROBLEMS.split(' ').any(|kind| kind == gadget.problem().kind())
        || gadget.model() == Model::Congest
        || gadget.extras().any()
        || !gadget.moves().is_empty()
        || gadget.marks().iter().any(|mark| has_exclusive_or(&mark.2))
        || gadget.guarded_edges()?.iter().any(|edge| has_exclusive_or(&edge.guard));
    Ok(if is_new { 2 } else { 1 })
}

fn has_exclusive_or(guard: &Guard) -> bool {
    matches!(guard.shape().0, Formula::Odd(_)) || guard.parts().iter().any(has_exclusive_or)
}
