//! Copies of a pattern in the union of all edges, as clauses.

use lowbound_logic::{Circuit, GATES, GaveUp, Solver, Sum, Wire};

use super::Union;
use super::copies::{Host, Shape};
use crate::Pattern;

/// Steps of the search between two looks at the allowance.
const STRIDE: u64 = 1024;

/// Demands a copy of `shape`.
pub(crate) fn require_copy(
    solver: &mut Solver,
    union: &Union,
    shape: &Shape,
) -> Result<(), GaveUp> {
    let host = Host::new(union)?;
    let mut copies = within_allowance(solver, |go_on| host.list(shape, go_on))?;
    solver.reserve(copies.len())?;
    copies.sort_unstable();
    let is_there = any_copy(&mut solver.circuit, &copies, 0);
    solver.require([is_there]);
    Ok(())
}

/// One of the sorted `copies`, which agree on their first `shared` wires, has all its other wires.
/// Copies that begin alike share a gate, so one conflict rules all of them out.
fn any_copy(circuit: &mut Circuit, copies: &[Vec<Wire>], shared: usize) -> Wire {
    let mut branches = Vec::new();
    for alike in copies.chunk_by(|a, b| a.get(shared) == b.get(shared)) {
        branches.push(match alike {
            [first, ..] if first.len() == shared => return Wire::TRUE,
            [only] => circuit.all(only[shared..].iter().copied()),
            _ => {
                let rest = any_copy(circuit, alike, shared + 1);
                circuit.all([alike[0][shared], rest])
            }
        });
    }
    circuit.any(branches)
}

/// The number of subgraphs that are isomorphic to `pattern`.
pub(crate) fn count_copies(
    solver: &mut Solver,
    union: &Union,
    pattern: &Pattern,
) -> Result<Sum, GaveUp> {
    let host = Host::new(union)?;
    let copies = within_allowance(solver, |go_on| host.count(&Shape::whole(pattern), go_on))?;
    solver.reserve(copies.len())?;
    Ok(Sum::new(copies.into_iter().map(|(wires, count)| (solver.circuit.all(wires), count))))
}

/// Runs a search that asks at each step whether to go on, telling how many wires it has listed.
fn within_allowance<T>(
    solver: &mut Solver,
    search: impl FnOnce(&mut dyn FnMut(usize) -> bool) -> Option<T>,
) -> Result<T, GaveUp> {
    let mut steps = 0u64;
    let mut spent = Ok(());
    let listing = search(&mut |wires| {
        steps += 1;
        if steps.is_multiple_of(STRIDE) {
            spent = solver.allowance().spend(STRIDE);
        }
        spent.is_ok() && wires as u64 <= 4 * GATES
    });
    spent?;
    listing.ok_or_else(|| {
        GaveUp::Because("the pattern has too many possible copies to list; lower --n".into())
    })
}
