//! Copies of a pattern in the union of all edges, as clauses.

use lowbound_logic::{GATES, GaveUp, Solver, Sum, Wire};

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
    let copies = within_allowance(solver, |go_on| host.list(shape, go_on))?;
    solver.reserve(copies.len())?;
    let copies: Vec<Wire> = copies.into_iter().map(|wires| solver.circuit.all(wires)).collect();
    solver.require(copies);
    Ok(())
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
