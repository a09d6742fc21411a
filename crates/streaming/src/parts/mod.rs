//! Pieces of memory that several algorithms share, each with its encoding.

mod amounts;
mod columns;
mod partition;
mod patterns;
mod store;

use lowbound_graph::limits::check;
use lowbound_graph::{Graph, Solution, Value};
use lowbound_protocol::{Error, Next, Public, limits};

pub(crate) use amounts::Amounts;
pub(crate) use columns::{Column, sizes};
pub(crate) use lowbound_protocol::representatives::{Representatives, are_disjoint};
pub(crate) use partition::Partition;
pub(crate) use patterns::{
    copy_among, copy_found, is_induced, is_triangle, path, pattern, plain_pattern, sought_pattern,
};
pub(crate) use store::Store;

/// An answer without a witness.
pub(crate) fn answer(value: impl Into<Value>) -> Result<Next, Error> {
    Ok(Next::Answer(Solution::new(value, None)))
}

/// The exact answer on `graph`. It fails only if the problem is a user's program, and that does.
pub(crate) fn answer_on(public: &Public, graph: &Graph) -> Result<Next, Error> {
    match public.problem.solve_within(graph, None) {
        Ok(solution) => Ok(Next::Answer(solution)),
        Err(why) => Err(Error::Program(format!("has no answer: {why}"))),
    }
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
