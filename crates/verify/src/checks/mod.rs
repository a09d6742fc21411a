//! Every check of one gadget, put together as a report.

mod board;
mod claims;
mod gap;
mod structure;

use std::time::Instant;

use lowbound_reductions::Gadget;

pub(crate) use self::board::Board;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::proof::Prover;
use crate::{Coverage, Error, Method, Options, Report};

/// Checks the vertex count, locality in the declared model, both sides of the gap, the side claims
/// and the declared bound. If no gap is declared, it checks that the values on the two sides lie
/// apart.
pub fn verify(gadget: &Gadget, options: &Options) -> Result<Report, Error> {
    verify_on(&Board::new(gadget, options)?, gadget, options)
}

/// [`verify`], which posts each ruling on `board` as soon as it has it.
pub(crate) fn verify_on(
    board: &Board,
    gadget: &Gadget,
    options: &Options,
) -> Result<Report, Error> {
    let job = Job::new(gadget, options);
    let inputs = Inputs::choose(gadget, options)?;
    let is_proving = options.method == Method::Prove;
    board.post(structure::rulings(&job));
    board.post_what_follows(&job);
    // The inputs before a proof must leave it most of the time.
    let early =
        options.timeout.filter(|_| is_proving).and_then(|all| Instant::now().checked_add(all / 4));
    let mut values = job.values(&inputs, gadget.gap(), early.or(job.deadline))?;
    board.post_values(&values.seen, (!is_proving).then_some(values.checked));

    let mut claims = claims::Claims::scan(&job, &inputs, board);
    let wants_proofs = is_proving || inputs.coverage() == Coverage::Exhaustive && claims.are_open();
    let prover = wants_proofs.then(|| Prover::new(&job));
    board.post(gap::rulings(&job, &inputs, &mut values, prover.as_ref().filter(|_| is_proving)));
    board.post_values(&values.seen, (!is_proving).then_some(values.checked));
    if let Some(prover) = &prover {
        claims.prove(prover, board);
    }
    job.check_oracle()?;
    let certificates = prover.map_or(Vec::new(), Prover::into_certificates);
    Ok(Report { certificates, ..board.report(gadget) })
}
