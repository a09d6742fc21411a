//! A gadget as a circuit: the union of all its edges, each with the wire that says when it is there.

use lowbound_graph::limits::{TooLarge, check};
use lowbound_graph::symbolic::Union;
use lowbound_logic::{Circuit, Sum, Wire};
use lowbound_reductions::{Change, Gadget, Guard, Wiring};

use crate::limits;

/// A gadget's guards as gates.
#[derive(Clone)]
pub struct Wired<'g> {
    gadget: &'g Gadget,
    /// The gates so far.
    pub circuit: Circuit,
    wiring: Wiring,
    /// The declared edges, and then those of the padding.
    edges: Vec<((usize, usize), Wire)>,
    declared: usize,
}

impl<'g> Wired<'g> {
    /// The gates for its edges.
    pub fn new(gadget: &'g Gadget) -> Result<Self, TooLarge> {
        let variables = gadget.game().variables();
        check("input bits", variables.count() as u64, limits::GATES, "choose a smaller --n")?;
        let circuit = Circuit::new(variables.count());
        let wiring = Wiring::new(variables);
        let mut wired = Wired { gadget, circuit, wiring, edges: Vec::new(), declared: 0 };
        for edge in gadget.guarded_edges()? {
            let is_present = wired.guard(&edge.guard);
            wired.edges.push((edge.ends, is_present));
        }
        wired.declared = wired.edges.len();
        if let Some(total) = gadget.padded_to() {
            let wires = wired.declared_edges();
            let most = total.min(wires.len());
            let gates = (2 * most * wires.len()) as u64;
            check("gates to count edges", gates, limits::GATES, "pad less")?;
            let at_least = wired.circuit.count(&wires, most);
            // The padding's edge j is needed unless the others already number total − j.
            let needed = |j: usize| !at_least.get(total - j).copied().unwrap_or(Wire::FALSE);
            wired.edges.extend(gadget.padding(0).enumerate().map(|(j, ends)| (ends, needed(j))));
        }
        Ok(wired)
    }

    pub(crate) fn guard(&mut self, guard: &Guard) -> Wire {
        self.wiring.guard(&mut self.circuit, guard)
    }

    /// When each edge is present, padding aside.
    pub(crate) fn declared_edges(&self) -> Vec<Wire> {
        self.edges[..self.declared].iter().map(|edge| edge.1).collect()
    }

    /// The total of these changes, counting none unless `only_if` is true.
    pub(crate) fn total(&mut self, changes: &[Change], only_if: Wire) -> Sum {
        let mut terms = Vec::new();
        for change in changes {
            let is_made = self.guard(&change.guard);
            terms.push((self.circuit.all([is_made, only_if]), change.amount));
        }
        Sum::new(terms)
    }

    /// How far the gap moves.
    pub(crate) fn shift(&mut self) -> Sum {
        let once = [(Guard::ALWAYS, 1)];
        let mut terms = Vec::new();
        for step in self.gadget.moves() {
            let number = step.number.map(|number| &self.gadget.announcements()[number].terms[..]);
            for (guard, amount) in number.unwrap_or(&once) {
                let both = [self.guard(&step.when), self.guard(guard)];
                terms.push((self.circuit.all(both), step.times * *amount as i64));
            }
        }
        Sum::new(terms)
    }

    /// The union as the gadget's problem reads it: with marks and weights, and with directions
    /// only if it minds them.
    pub fn union(&mut self) -> Union {
        let gadget = self.gadget;
        let mut union =
            self.without(&[], gadget.is_directed() && gadget.problem().minds_directions());
        for (mark, v, guard) in gadget.marks() {
            let when = self.guard(guard);
            union.add_mark(*mark, *v, when, &mut self.circuit);
        }
        let reads_weights = gadget.problem().weighting() != lowbound_graph::Weighting::Ignored;
        if reads_weights && gadget.has_weighted_instances() {
            for changes in gadget.changes() {
                let (u, v) = changes[0].ends;
                // A faulty deletion could leave a total below 0, which must weigh nothing.
                let deletes = changes.iter().any(|change| change.amount < 0);
                let weight =
                    self.total(changes, if deletes { union.wire(u, v) } else { Wire::TRUE });
                union.set_weight(u, v, weight);
            }
        }
        union
    }

    /// The bare union once some vertices are deleted. The others keep their order.
    pub fn without(&mut self, deleted: &[usize], directed: bool) -> Union {
        let mut places = vec![Some(0); self.gadget.vertex_count()];
        for &v in deleted {
            places[v] = None;
        }
        let mut count = 0;
        for place in places.iter_mut().flatten() {
            *place = count;
            count += 1;
        }
        let left =
            self.edges.iter().filter_map(|&((u, v), wire)| Some((places[u].zip(places[v])?, wire)));
        Union::new(count, directed, &Vec::from_iter(left), &mut self.circuit)
    }
}
