//! Many gadgets verified in one run: several sizes, the whole catalogue, or every small pattern.

use lowbound_reductions::{Construction, Settings};
use rayon::prelude::*;

use crate::{Error, Method, Options, Report, verify};

/// Gadgets that each thread takes between two deliveries.
const BATCH: usize = 8;

/// An ordered list of gadgets to verify.
#[derive(Debug, Default)]
pub struct Survey<'c> {
    jobs: Vec<(&'c Construction, Settings)>,
}

impl<'c> Survey<'c> {
    /// Adds one gadget.
    pub fn add(&mut self, construction: &'c Construction, settings: Settings) {
        self.jobs.push((construction, settings));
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
            self.add(construction, settings.clone().with_n(n).with_pattern(pattern));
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
        // A gadget on the clock, or with much to do, gets all the threads to itself.
        let is_quick = options.timeout.is_none() && options.method == Method::Auto;
        let jobs: Vec<usize> = jobs.into_iter().collect();
        for batch in jobs.chunks(if is_quick { BATCH * rayon::current_num_threads() } else { 1 }) {
            let reports = batch.par_iter().map(|&job| {
                let (construction, settings) = &self.jobs[job];
                verify(&construction.build(settings)?, options)
            });
            batch
                .iter()
                .zip(reports.collect::<Vec<_>>())
                .try_for_each(|(&job, report)| deliver(job, report?))?;
        }
        Ok(())
    }
}
