//! Checks at single sizes: proofs up to a cut-off, and the hunt for a failure where there is none.

use std::time::Instant;

use lowbound_logic::Allowance;
use lowbound_reductions::{Construction, Gadget, Settings};
use lowbound_verify::{Error, Method, Options, Report, Verdict, verify};

use crate::limits;
use crate::outcome::warn_of_sampling;

/// The inputs of one size up to which a claim without an encoding is given them all.
const EXHAUSTED: u64 = 4_096;
/// The inputs that a hunt samples at each size.
const SAMPLES: u64 = 32;

#[derive(Clone, Copy)]
pub(crate) struct Sizes<'a> {
    pub(crate) construction: &'a Construction,
    pub(crate) settings: &'a Settings,
    pub(crate) options: &'a Options,
    pub(crate) allowance: Allowance,
}

/// Whether the last of `reports` holds, and so all of them.
pub(crate) fn hold(reports: &[Report]) -> bool {
    reports.last().is_none_or(|report| report.verdict == Verdict::Holds)
}

impl Sizes<'_> {
    pub(crate) fn build(&self, n: usize) -> Result<Gadget, lowbound_reductions::Error> {
        self.construction.build(&self.settings.clone().with_n(n))
    }

    pub(crate) fn verify(&self, gadget: &Gadget, method: Method) -> Result<Report, Error> {
        let mut options = self.options.part(method);
        // With a stated effort, a claim that has no encoding is sampled instead of exhausted.
        if gadget.game().input_count().is_none_or(|count| count > EXHAUSTED) {
            options = options.effort(self.allowance.steps);
        }
        if let Some(deadline) = self.allowance.deadline {
            options = options.timeout(deadline.saturating_duration_since(Instant::now()));
        }
        verify(gadget, &options)
    }

    /// A proof at each size that the construction takes, up to the first that does not hold.
    pub(crate) fn prove(
        &self,
        sizes: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<Report>, Error> {
        let mut reports: Vec<Report> = Vec::new();
        for gadget in sizes.into_iter().filter_map(|n| self.build(n).ok()) {
            reports.push(self.verify(&gadget, Method::Prove)?);
            if !hold(&reports) {
                break;
            }
        }
        Ok(reports)
    }

    /// The same with only the time for a quick look.
    pub(crate) fn briefly(mut self) -> Self {
        let soon = Instant::now() + limits::HUNT_TIME;
        self.allowance.deadline = Some(self.allowance.deadline.map_or(soon, |end| end.min(soon)));
        self
    }

    /// A failure beyond the size `proved`, if samples at sizes that double show one. It is the
    /// least, unless its notes say otherwise.
    pub(crate) fn hunt(&self, proved: usize) -> Option<Report> {
        let brief = self.briefly();
        let fails = |sizes: &Sizes<'_>, gadget: Gadget| {
            let report = sizes.verify(&gadget, Method::Sample(SAMPLES)).ok();
            report.filter(|report| report.verdict == Verdict::Refuted)
        };
        let doubling =
            std::iter::successors(Some((proved + 1).next_power_of_two()), |n| Some(2 * n));
        let built =
            doubling.take_while(|&n| n <= limits::HUNTED).filter_map(|n| self.build(n).ok());
        let is_small =
            |gadget: &Gadget| gadget.vertex_count() + gadget.edge_count() <= limits::HUNTED_FACTS;
        let is_early = |_: &Gadget| brief.allowance.deadline.is_none_or(|end| Instant::now() < end);
        let mut found = built
            .take_while(is_small)
            .take_while(is_early)
            .find_map(|gadget| fails(&brief, gadget))?;

        // Halving the range finds a small failure quickly, and proofs then look below it.
        let mut passed = proved.max(found.n / 2);
        while passed + 1 < found.n {
            let middle = (passed + found.n) / 2;
            match self.build(middle).ok().and_then(|gadget| fails(self, gadget)) {
                Some(smaller) => found = smaller,
                None => passed = middle,
            }
        }
        let mut between = self.prove(proved + 1..found.n).ok()?;
        match between.pop_if(|last| last.verdict != Verdict::Holds) {
            Some(smaller) if smaller.verdict == Verdict::Refuted => found = smaller,
            Some(open) => {
                found.notes.push(format!(
                    "A smaller size may fail too: the proofs stopped at n = {}.",
                    open.n
                ));
            }
            None => warn_of_sampling(&mut found, &between),
        }
        Some(found)
    }
}
