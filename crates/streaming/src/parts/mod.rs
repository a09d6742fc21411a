//! Pieces of memory that several algorithms share, each with its encoding.

mod partition;
mod store;

use lowbound_graph::limits::check;
use lowbound_graph::{Pattern, Problem, Solution, Value, Witness};
use lowbound_protocol::{Error, Next, Public, limits};

pub(crate) use partition::Partition;
pub(crate) use store::Store;

/// An answer without a witness.
pub(crate) fn answer(value: impl Into<Value>) -> Result<Next, Error> {
    Ok(Next::Answer(Solution::new(value, None)))
}

/// The answer to a subgraph problem: yes with this copy, or no.
pub(crate) fn copy_found(copy: Option<Vec<usize>>) -> Result<Next, Error> {
    Ok(Next::Answer(Solution::new(copy.is_some(), copy.map(Witness::Copy))))
}

/// Whether `problem` asks for a triangle, induced or not.
pub(crate) fn is_triangle(problem: &Problem) -> bool {
    let shape = |h: &Pattern| (h.is_directed(), h.vertex_count(), h.edge_count());
    problem.pattern().is_some_and(|h| shape(h) == (false, 3, 3))
}

/// Refuses a table of `rows` times `columns` bits that is past the limit.
pub(crate) fn check_table(rows: usize, columns: usize, advice: &str) -> Result<(), Error> {
    let bits = (rows as u64).saturating_mul(columns as u64);
    Ok(check("bits in the algorithm's table", bits, limits::TABLE_BITS, advice)?)
}

/// The budget of an algorithm that has no meaning without one.
pub(crate) fn budget(public: &Public) -> Result<u64, Error> {
    public.budget.ok_or_else(|| Error::NotApplicable("needs a budget; give --budget BITS".into()))
}
