//! The union of all a gadget's edges, each with the wire that says when it is present.

use lowbound_graph::limits::{TooLarge, check};
use lowbound_graph::symbolic::Union;
use lowbound_logic::{Circuit, Wire};
use lowbound_reductions::Gadget;

use crate::limits;
use crate::variables::Variables;

/// It is directed only where the gadget's problem minds directions.
pub(crate) fn union_of(gadget: &Gadget) -> Result<(Union, Circuit), TooLarge> {
    let variables = Variables { game: *gadget.game() };
    let mut circuit = Circuit::new(variables.count() - 1);
    check("input bits", circuit.node_count() as u64, limits::GATES, "choose a smaller --n")?;
    let mut edges: Vec<((usize, usize), Wire)> = gadget
        .guarded_edges()?
        .iter()
        .map(|edge| (edge.ends, variables.guard(&mut circuit, &edge.guard)))
        .collect();
    if let Some(total) = gadget.padded_to() {
        let wires: Vec<Wire> = edges.iter().map(|edge| edge.1).collect();
        let most = total.min(wires.len());
        check("gates to count edges", (2 * most * wires.len()) as u64, limits::GATES, "pad less")?;
        let at_least = circuit.count(&wires, most);
        // The padding's edge j is needed unless the others already number total − j.
        let needed = |j: usize| !at_least.get(total - j).copied().unwrap_or(Wire::FALSE);
        edges.extend(gadget.padding(0).enumerate().map(|(j, ends)| (ends, needed(j))));
    }
    let directed = gadget.is_directed() && gadget.problem().minds_directions();
    let mut union = Union::new(gadget.vertex_count(), directed, &edges, &mut circuit);
    for (mark, v, guard) in gadget.marks() {
        let when = variables.guard(&mut circuit, guard);
        union.add_mark(*mark, *v, when, &mut circuit);
    }
    Ok((union, circuit))
}
