//! Sweeps: an ordered list of runs, each of which gives one row of a CSV file.

mod cell;
mod family;
mod laws;
mod read;
mod row;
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
#[doc(hidden)]
pub use summary::{Series, trends};
pub use summary::{Summary, summarise};
#[doc(hidden)]
pub use trend::{Fit, Prediction, Trend};
pub use write::{header, write};

use crate::{Declaration, Error, Options, limits};

/// Jobs that each thread takes between two deliveries.
const BATCH: usize = 16;

/// Where a sweep's graphs come from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Subject {
    /// A construction, played among its players.
    Gadget(Construction),
    /// A construction's graphs, streamed whole in any model. With no players there is no floor.
    Unsplit(Construction),
    /// Seeded random graphs.
    Family(Family),
}

impl Subject {
    /// The id of the construction or the family.
    pub fn name(&self) -> &str {
        match self {
            Subject::Gadget(construction) | Subject::Unsplit(construction) => &construction.id,
            Subject::Family(family) => &family.name,
        }
    }

    /// Its default settings.
    pub fn settings(&self) -> Settings {
        match self {
            Subject::Gadget(construction) | Subject::Unsplit(construction) => {
                construction.settings()
            }
            Subject::Family(family) => family.settings(),
        }
    }
}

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
        let (settings, seed) = (subject.settings(), seed::DEFAULT);
        let (passes, budgets) = (Vec::new(), Vec::new());
        Sweep {
            subject,
            settings,
            sizes,
            algorithms,
            passes,
            budgets,
            trials: 2,
            seed,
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
        let (name, is_split, algorithms) =
            (subject.name(), matches!(subject, Subject::Gadget(_)), joined(algorithms, ","));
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
                // Jobs after a failure are not started, so a program that hangs is not waited for again.
                let first_failure = AtomicUsize::new(usize::MAX);
                let rows =
                    batch.par_iter().enumerate().with_max_len(1).filter_map(|(place, &job)| {
                        let row = (place < first_failure.load(Relaxed))
                            .then(|| self.row(job, &settings, gadget.as_ref()))?;
                        if row.is_err() {
                            first_failure.fetch_min(place, Relaxed);
                        }
                        Some(row)
                    });
                rows.collect::<Vec<_>>().into_iter().try_for_each(|row| deliver(row?))?;
            }
        }
        Ok(())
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
        let (settings, per_size) = (at(smallest), self.jobs_per_size());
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
        let (trial, rest) = (job % self.trials + 1, job % self.jobs_per_size() / self.trials);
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
                let graph = gadget.instance(&gadget.game().typical(side, seed));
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

impl Row {
    fn set_settings(&mut self, settings: &Settings) {
        self.n = settings.n;
        self.pattern = settings.pattern.as_ref().map(ToString::to_string).unwrap_or_default();
        self.params =
            joined(settings.params.iter().map(|(key, value)| format!("{key}={value}")), " ");
        self.as_printed = settings.as_printed;
    }

    fn play(
        &mut self,
        gadget: &Gadget,
        side: Answer,
        algorithm: &Declaration,
        options: &Options,
    ) -> Result<(), Error> {
        let game = gadget.game();
        self.set_settings(gadget.settings());
        (self.problem, self.vertices) = (gadget.problem().to_string(), gadget.vertex_count());
        self.record_game(gadget);
        self.expected = side.to_string();
        let transcript = crate::run(gadget, &game.typical(side, options.seed), algorithm, options)?;
        (self.answer, self.correct) = (transcript.answer.to_string(), transcript.correct);
        (self.model, self.passes_used) = (transcript.model, transcript.passes());
        self.transcript_bits = transcript.transcript_bits();
        self.largest_message_bits = transcript.largest_message_bits();
        self.peak_state_bits = transcript.peak_state_bits();
        self.peak_exact = transcript.peak_exact;
        self.hint_bits = transcript.hint_bits;
        Ok(())
    }

    fn solve(
        &mut self,
        Drawn { graph, problem, known }: Drawn,
        algorithm: &Declaration,
        options: &Options,
    ) -> Result<(), Error> {
        (self.problem, self.vertices) = (problem.to_string(), graph.vertex_count());
        self.expected = known.unwrap_or_else(|| problem.solve(&graph).value).to_string();
        let solved = crate::solve(&graph, &problem, algorithm, options)?;
        self.answer = solved.solution.value.to_string();
        self.correct = self.answer == self.expected;
        (self.model, self.passes_used) = (solved.model, solved.passes);
        self.peak_state_bits = solved.peak_state_bits;
        self.peak_exact = solved.peak_exact;
        self.hint_bits = solved.hint_bits;
        Ok(())
    }
}
