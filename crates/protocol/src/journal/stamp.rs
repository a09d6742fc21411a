//! The stamp that ends every line of results, and the shards of a run.

use std::fmt;
use std::str::FromStr;

/// Part `index` of `count`, counting from 1. It takes every `count`-th job, so that each part gets
/// its share of the large sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(super) index: usize,
    pub(super) count: usize,
}

impl Shard {
    /// The unsplit run.
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };

    /// Its jobs among `total`, numbered from 0.
    pub(super) fn jobs(self, total: usize) -> std::iter::StepBy<std::ops::Range<usize>> {
        (self.index - 1..total).step_by(self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(index, count)| {
            Some((index.trim().parse().ok()?, count.trim().parse().ok()?))
        });
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Shard { index, count }),
            _ => Err("write it as I/N with I from 1 to N, such as 2/8".to_owned()),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

/// `v1-RUN-17-of-120`, followed in a shard by `-shard-2-of-8`. `v1` is the version of this format,
/// and RUN is a hash of everything that decides the results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stamp {
    pub(super) run: u64,
    /// Counting from 0 here, and from 1 in the text.
    pub(super) job: usize,
    pub(super) total: usize,
    pub(super) shard: Shard,
}

impl Stamp {
    /// The FNV-1a hash of `settings`, which is the same on every machine and in every release.
    pub(super) fn run_of(settings: &str) -> u64 {
        settings.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        })
    }

    /// `line` with this stamp as its last CSV cell or JSON key.
    pub(super) fn apply(self, line: &str) -> String {
        match line.strip_suffix('}').filter(|_| line.starts_with('{')) {
            Some(open) => format!("{open},\"stamp\":\"{self}\"}}\n"),
            None => format!("{line},{self}\n"),
        }
    }

    /// Undoes [`Stamp::apply`].
    pub(super) fn remove(line: &str) -> Option<(String, Stamp)> {
        match line.strip_suffix("\"}") {
            Some(open) => open
                .rsplit_once(",\"stamp\":\"")
                .and_then(|(rest, text)| Some((format!("{rest}}}"), Stamp::parse(text)?))),
            None => line
                .rsplit_once(',')
                .and_then(|(rest, text)| Some((rest.to_owned(), Stamp::parse(text)?))),
        }
    }

    fn parse(text: &str) -> Option<Stamp> {
        let words: Vec<&str> = text.split('-').collect();
        let ["v1", run, job, "of", total, ref rest @ ..] = words[..] else { return None };
        let shard = match rest {
            [] => Shard::WHOLE,
            ["shard", index, "of", count] => format!("{index}/{count}").parse().ok()?,
            _ => return None,
        };
        let job = job.parse::<usize>().ok()?.checked_sub(1)?;
        let total = total.parse().ok()?;
        (job < total).then_some(Stamp {
            run: u64::from_str_radix(run, 16).ok()?,
            job,
            total,
            shard,
        })
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "v1-{:016x}-{}-of-{}", self.run, self.job + 1, self.total)?;
        match self.shard {
            Shard::WHOLE => Ok(()),
            Shard { index, count } => write!(f, "-shard-{index}-of-{count}"),
        }
    }
}
