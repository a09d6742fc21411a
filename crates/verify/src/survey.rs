//! Many gadgets verified in one run: several sizes, the whole catalogue, or every small pattern.

use std::sync::{Arc, mpsc};
use std::time::Duration;

use lowbound_reductions::{Construction, Gadget, Settings};
use rayon::prelude::*;

use crate::checks::{Board, verify_on};
use crate::{Error, Method, Options, Report, verify};

/// Gadgets that each thread takes between two deliveries.
const BATCH: usize = 8;
/// The time after a timeout in which a verification may still shrink and report what it found.
const GRACE: Duration = Duration::from_secs(2);

/// An ordered list of gadgets to verify.
#[derive(Debug, Default)]
pub struct Survey<'c> {
    jobs: Vec<(&'c Construction, Settings)>,
}

impl<'c> Survey<'c> {
    /// Adds a gadget for each of `sizes`. Of several, each is built first, the largest first, so that
    /// none ends the run midway.
    pub fn add(
        &mut self,
        construction: &'c Construction,
        sizes: Vec<Settings>,
    ) -> Result<(), Error> {
        let mut rehearsed: Vec<&Settings> = sizes.iter().filter(|_| sizes.len() > 1).collect();
        rehearsed.sort_by_key(|settings| std::cmp::Reverse(settings.n));
        rehearsed.into_iter().try_for_each(|settings| construction.build(settings).map(drop))?;
        self.jobs.extend(sizes.into_iter().map(|settings| (construction, settings)));
        Ok(())
    }

    /// Adds a gadget unless the construction does not apply at that size, and then says why.
    pub fn add_or_skip(
        &mut self,
        construction: &'c Construction,
        settings: Settings,
    ) -> Result<Option<String>, Error> {
        match construction.build(&settings) {
            Ok(_) => self.add(construction, vec![settings]).map(|()| None),
            Err(lowbound_reductions::Error::NotApplicable(why)) => Ok(Some(why)),
            Err(error) => Err(error.into()),
        }
    }

    /// Adds every qualifying pattern of up to `k` vertices, under the parameters of `settings`.
    /// Unless `keep_n`, each gets the size at which a stray copy of it has room to appear.
    pub fn add_patterns(
        &mut self,
        construction: &'c Construction,
        settings: &Settings,
        k: usize,
        keep_n: bool,
    ) -> Result<(), Error> {
        for pattern in construction.patterns_under(k, settings)? {
            let n = if keep_n { settings.n } else { construction.settings_for(&pattern).n };
            self.jobs.push((construction, settings.clone().with_n(n).with_pattern(pattern)));
        }
        Ok(())
    }

    /// Each gadget's construction and settings.
    pub fn jobs(&self) -> &[(&'c Construction, Settings)] {
        &self.jobs
    }

    /// Verifies the chosen jobs, and delivers their reports in the order given.
    pub fn run<E: From<Error>>(
        &self,
        jobs: impl IntoIterator<Item = usize>,
        options: &Options,
        mut deliver: impl FnMut(usize, Report) -> Result<(), E>,
    ) -> Result<(), E> {
        let build = |job: usize| self.jobs[job].0.build(&self.jobs[job].1).map_err(Error::from);
        let jobs: Vec<usize> = jobs.into_iter().collect();
        // A gadget on the clock, or with much to do, gets all the threads to itself.
        if options.timeout.is_some() || options.method != Method::Auto {
            return jobs
                .into_iter()
                .try_for_each(|job| deliver(job, verify_on_time(build(job)?, options)?));
        }
        for batch in jobs.chunks(BATCH * rayon::current_num_threads()) {
            let reports: Vec<_> =
                batch.par_iter().map(|&job| verify(&build(job)?, options)).collect();
            batch.iter().zip(reports).try_for_each(|(&job, report)| deliver(job, report?))?;
        }
        Ok(())
    }
}

/// Not every step of [`verify`] looks at the clock, so it runs on a thread that is left behind if it
/// overstays.
fn verify_on_time(gadget: Gadget, options: &Options) -> Result<Report, Error> {
    let Some(timeout) = options.timeout else { return verify(&gadget, options) };
    let gadget = Arc::new(gadget);
    let board = Arc::new(Board::new(&gadget, options)?);
    let (sender, receiver) = mpsc::channel();
    let worker = std::thread::spawn({
        let board = Arc::clone(&board);
        let gadget = Arc::clone(&gadget);
        let options = options.clone();
        move || sender.send(verify_on(&board, &gadget, &options)).is_ok()
    });
    match receiver.recv_timeout(timeout.saturating_add(GRACE)) {
        Ok(report) => report,
        Err(mpsc::RecvTimeoutError::Timeout) => Ok(board.report(&gadget)),
        Err(_) => std::panic::resume_unwind(
            worker.join().expect_err("only a panic drops the sender unused"),
        ),
    }
}
