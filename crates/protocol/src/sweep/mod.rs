//! Sweeps: an ordered list of runs, each of which gives one row of a CSV file.

mod cell;
mod family;
mod laws;
mod measure;
mod read;
mod record;
mod row;
mod subject;
mod summary;
mod trend;
mod write;

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lowbound_graph::limits::check;
use lowbound_graph::text::joined;
use lowbound_graph::{Model, seed};
use lowbound_reductions::{Answer, Construction, Gadget, Settings};
use rayon::prelude::*;

pub use family::{Drawn, Family};
#[doc(hidden)]
pub use laws::{Along, in_words};
pub use read::{ReadError, parse, read};
pub use row::{FORMAT, Outcome, Row};
pub use subject::Subject;
#[doc(hidden)]
pub use summary::{Series, trends};
pub use summary::{Summary, summarise};
#[doc(hidden)]
pub use trend::{Fit, Prediction, Trend};
pub use write::{header, write};

use crate::{Declaration, Error, Options, limits};

/// Jobs that each thread takes between two deliveries.
const BATCH: usize = 16;

/// Every combination of size, algorithm, passes, budget and trial, in that order.
///
/// Odd trials are hits and even ones misses. A trial's input depends on the seed, n and the trial's
/// number alone, so all algorithms meet the same inputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sweep {
    /// Where the graphs come from.
    pub subject: Subject,
    /// The pattern and the parameters; its own n is not used.
    pub settings: Settings,
    /// The values of n.
    pub sizes: Vec<usize>,
    /// The algorithms.
    pub algorithms: Vec<Declaration>,
    /// The passes allowed to those algorithms that trade space against passes. The others, and all
    /// if this is empty, take their own number.
    pub passes: Vec<usize>,
    /// The budgets in bits; if this is empty there is none.
    pub budgets: Vec<u64>,
    /// The number of inputs for each combination.
    pub trials: usize,
    /// The seed from which each trial's is derived.
    pub seed: u64,
    /// The strongest stream model on offer, as in [`Options::model`].
    pub model: Option<Model>,
    /// Whether to rebuild the memory after every item, as in [`Options::every_item`].
    pub every_item: bool,
    /// Gadgets of the subject under these settings that need not be built again.
    built: Vec<Gadget>,
}

impl Sweep {
    /// Two trials of each algorithm at each size, with the subject's default settings.
    pub fn new(subject: Subject, algorithms: Vec<Declaration>, sizes: Vec<usize>) -> Self {
        Sweep {
            settings: subject.settings(),
            subject,
            sizes,
            algorithms,
            passes: Vec::new(),
            budgets: Vec::new(),
            trials: 2,
            seed: seed::DEFAULT,
            model: None,
            every_item: false,
            built: Vec::new(),
        }
    }

    /// A sweep over the sizes of `gadgets`, which `construction` built under the same settings.
    #[doc(hidden)]
    pub fn over(
        construction: &Construction,
        algorithms: Vec<Declaration>,
        gadgets: &[Gadget],
    ) -> Self {
        let sizes = gadgets.iter().map(|gadget| gadget.settings().n).collect();
        let sweep = Sweep::new(Subject::Gadget(construction.clone()), algorithms, sizes);
        let settings = gadgets.first().map_or(&sweep.settings, Gadget::settings).clone();
        Sweep { settings, built: gadgets.to_vec(), ..sweep }
    }

    /// The number of jobs, which are numbered from 0.
    pub fn job_count(&self) -> usize {
        self.sizes.len().saturating_mul(self.jobs_per_size())
    }

    /// Everything that decides the rows, to tell this sweep from every other.
    #[doc(hidden)]
    pub fn identity(&self) -> String {
        let Sweep {
            subject,
            settings,
            sizes,
            algorithms,
            passes,
            budgets,
            trials,
            seed,
            model,
            every_item,
            built: _,
        } = self;
        let name = subject.name();
        let is_split = matches!(subject, Subject::Gadget(_));
        let algorithms = joined(algorithms, ",");
        format!(
            "{name} {is_split} {settings} {sizes:?} {algorithms} {passes:?} {budgets:?} {trials} {seed} {model:?} {every_item} format {FORMAT}"
        )
    }

    /// The rows of all jobs.
    pub fn rows(&self) -> Result<Vec<Row>, Error> {
        let mut rows = Vec::new();
        self.run(0..self.job_count(), |row| {
            rows.push(row);
            Ok::<(), Error>(())
        })?;
        Ok(rows)
    }

    /// Runs the chosen jobs on all threads, and delivers their rows in the order given. A job's row
    /// is the same whichever others are run. Running out of memory or passes is a row's
    /// [`Outcome`]; any other failure ends the sweep.
    ///
    /// # Panics
    /// If a job is not below [`Sweep::job_count`].
    pub fn run<E: From<Error>>(
        &self,
        jobs: impl IntoIterator<Item = usize>,
        mut deliver: impl FnMut(Row) -> Result<(), E>,
    ) -> Result<(), E> {
        self.check()?;
        let per_size = self.jobs_per_size();
        let mut jobs = jobs.into_iter().peekable();
        while let Some(size) = jobs.peek().map(|job| job / per_size) {
            let settings = self.settings.clone().with_n(self.sizes[size]);
            let gadget = self.gadget(&settings)?;
            loop {
                let same_size = std::iter::from_fn(|| jobs.next_if(|job| job / per_size == size));
                let batch: Vec<usize> =
                    same_size.take(BATCH * rayon::current_num_threads()).collect();
                if batch.is_empty() {
                    break;
                }
                for row in self.rows_in_parallel(&batch, &settings, gadget.as_ref()) {
                    deliver(row?)?;
                }
            }
        }
        Ok(())
    }

    /// The rows of `jobs` in order, up to the first failure and perhaps a few beyond it.
    fn rows_in_parallel(
        &self,
        jobs: &[usize],
        settings: &Settings,
        gadget: Option<&Gadget>,
    ) -> Vec<Result<Row, Error>> {
        // Jobs after a failure are not started, so a program that hangs is not waited for again.
        let first_failure = AtomicUsize::new(usize::MAX);
        let rows = jobs.par_iter().enumerate().with_max_len(1).filter_map(|(place, &job)| {
            if place > first_failure.load(Relaxed) {
                return None;
            }
            let row = self.row(job, settings, gadget);
            if row.is_err() {
                first_failure.fetch_min(place, Relaxed);
            }
            Some(row)
        });
        rows.collect()
    }

    /// Finds what would end the sweep midway, before any row is delivered: it builds every size,
    /// the largest first, and runs each algorithm once at the smallest.
    pub fn rehearse(&self) -> Result<(), Error> {
        self.check()?;
        let mut sizes: Vec<(usize, usize)> = self.sizes.iter().copied().zip(0..).collect();
        sizes.sort_unstable();
        let at = |n| self.settings.clone().with_n(n);
        let Some((&(smallest, place), larger)) = sizes.split_first() else { return Ok(()) };
        larger.iter().rev().try_for_each(|&(n, _)| self.gadget(&at(n)).map(drop))?;
        let settings = at(smallest);
        let per_size = self.jobs_per_size();
        let gadget = self.gadget(&settings)?;
        // The very first job would fail before any row in any case.
        let firsts = (place * per_size..(place + 1) * per_size)
            .step_by(self.trials.max(1) * self.budgets.len().max(1));
        firsts
            .filter(|&job| job > 0)
            .try_for_each(|job| self.row(job, &settings, gadget.as_ref()).map(drop))
    }

    fn gadget(&self, settings: &Settings) -> Result<Option<Gadget>, Error> {
        if let Some(gadget) = self.built.iter().find(|gadget| gadget.settings() == settings) {
            return Ok(Some(gadget.clone()));
        }
        match &self.subject {
            Subject::Gadget(construction) | Subject::Unsplit(construction) => {
                Ok(Some(construction.build(settings)?))
            }
            Subject::Family(_) => Ok(None),
        }
    }

    fn check(&self) -> Result<(), Error> {
        check("jobs", self.job_count() as u64, limits::JOBS, "ask for fewer trials or sizes")?;
        let largest = self.sizes.iter().max().map_or(0, |&n| n as u64);
        Ok(check("for n", largest, lowbound_graph::limits::VERTICES, "choose a smaller --n")?)
    }

    /// Each algorithm with each number of passes that it is run with.
    fn contenders(&self) -> impl Iterator<Item = (&Declaration, Option<usize>)> {
        self.algorithms.iter().flat_map(|algorithm| {
            let passes = if algorithm.trades_passes { &self.passes[..] } else { &[] };
            (0..passes.len().max(1)).map(move |i| (algorithm, passes.get(i).copied()))
        })
    }

    fn jobs_per_size(&self) -> usize {
        (self.contenders().count() * self.budgets.len().max(1)).saturating_mul(self.trials)
    }

    fn row(&self, job: usize, settings: &Settings, gadget: Option<&Gadget>) -> Result<Row, Error> {
        let trial = job % self.trials + 1;
        let rest = job % self.jobs_per_size() / self.trials;
        let budgets = self.budgets.len().max(1);
        let (algorithm, passes) = self.contenders().nth(rest / budgets).expect("a job in range");
        let seed = seed::derive(self.seed, &[settings.n as u64, trial as u64]);
        let budget = self.budgets.get(rest % budgets).copied();
        let options = Options {
            passes,
            budget,
            seed,
            model: self.model,
            every_item: self.every_item,
            ..Options::default()
        };
        let side = Answer::from_hit(trial % 2 == 1);
        let mut row = Row::new(self.subject.name(), algorithm, &options);
        (row.job, row.trial) = (job + 1, trial);
        let ran = match (&self.subject, gadget) {
            (Subject::Family(family), _) => {
                let settings = family.completed(settings)?;
                let drawn = family.draw(&settings, side == Answer::Hit, seed)?;
                row.set_settings(&settings);
                let options = Options { shuffle: Some(seed), ..options };
                row.solve(drawn, algorithm, &options)
            }
            (Subject::Unsplit(_), Some(gadget)) => {
                row.set_settings(gadget.settings());
                let input = gadget.game().typical(side, seed);
                gadget
                    .check_deletions(&input)
                    .map_err(|absent| Error::NotApplicable(format!("on this input {absent}")))?;
                let graph = gadget.instance(&input);
                row.solve(Drawn::new(graph, gadget.problem().clone(), None), algorithm, &options)
            }
            (_, gadget) => row.play(gadget.expect("a gadget"), side, algorithm, &options),
        };
        row.outcome = match ran {
            Ok(()) => Outcome::Answered,
            Err(Error::OverBudget(_)) => Outcome::OverBudget,
            Err(Error::OutOfPasses(_)) => Outcome::OutOfPasses,
            Err(other) => return Err(other),
        };
        Ok(row)
    }
}
