//! The results of a long run, a line for each job, written so that the run can be resumed or split.
//!
//! Each line ends in a stamp that says which job of which run it is. A file therefore needs nothing
//! beside it, and stays plain CSV or JSON lines.

mod merge;
mod stamp;

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

pub use merge::merge;
pub use stamp::Shard;
use stamp::Stamp;

/// Part of every stamp, since another release may give other results for the same settings.
const VERSION: &str = env!("CARGO_PKG_VERSION");
/// How a line of `verify`, and one of `search --patterns`, begins.
const JSON_STARTS: [&str; 2] = [r#"{"reduction""#, r#"{"pattern""#];

/// Why a results file cannot be written, resumed or merged.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct JournalError(String);

/// What to do if the results file is there already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    Refuse,
    Resume,
    Replace,
}

/// A run, or a shard of it.
#[derive(Clone, Debug)]
pub struct Run {
    /// The stamp of any of its jobs.
    stamp: Stamp,
    /// The CSV header with its newline, or nothing for JSON lines.
    header: String,
}

impl Run {
    /// A run of `total` jobs. `settings` spells out everything that decides their results, and
    /// `columns` is the header row if they are CSV.
    pub fn new(settings: &str, total: usize, shard: Shard, columns: Option<&str>) -> Self {
        let run = Stamp::run_of(&format!("{VERSION} {settings}"));
        let header =
            columns.map_or(String::new(), |columns| format!("{},stamp\n", columns.trim_end()));
        Run { stamp: Stamp { run, job: 0, total, shard }, header }
    }

    /// The jobs of this shard, numbered from 0.
    pub fn jobs(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        self.stamp.shard.jobs(self.stamp.total)
    }

    /// What comes before the first result.
    pub fn header(&self) -> &str {
        &self.header
    }

    /// The result of `job`, a CSV row or a JSON object, as one stamped line.
    pub fn line(&self, job: usize, result: &str) -> String {
        Stamp { job, ..self.stamp }.apply(&result.trim_end().replace(['\n', '\r'], " "))
    }

    /// The complete lines among `bytes`, if they are the start of this run.
    fn whole_lines(&self, mut bytes: Vec<u8>) -> Result<String, JournalError> {
        let other_run = |why: &str| {
            JournalError(format!(
                "{why}; repeat the first command with the release that ran it, or choose another file"
            ))
        };
        // A line without its newline was cut off, and is done again.
        let end = bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1);
        let torn = bytes.split_off(end);
        // With no whole line there is no stamp, and only its start tells the file from a stranger's.
        let starts =
            if self.header.is_empty() { &JSON_STARTS[..] } else { &[self.header.as_str()] };
        let begins_so = |start: &&str| torn.iter().zip(start.as_bytes()).all(|(a, b)| a == b);
        match String::from_utf8(bytes) {
            Ok(text) if text.is_empty() && starts.iter().any(begins_so) => Ok(text),
            Ok(text) if self.has_outgrown(&text) => Err(JournalError(
                "it is a sweep in the format of an earlier release, which measured memory \
                 differently. `plot` and `merge` still read it; finish it with that release, or \
                 start again in another file"
                    .to_owned(),
            )),
            Ok(text) if !text.is_empty() => match self.mismatch(&text) {
                Some(why) => Err(other_run(&why)),
                None => Ok(text),
            },
            _ => Err(other_run("it is not a results file")),
        }
    }

    /// Whether `text` starts with the header of an earlier format, which lacks the last columns.
    fn has_outgrown(&self, text: &str) -> bool {
        let columns = text.lines().next().and_then(|line| line.strip_suffix(",stamp"));
        let added = columns.and_then(|columns| self.header.strip_prefix(columns));
        added.is_some_and(|added| added.starts_with(',') && added != ",stamp\n")
    }

    /// Why the complete lines `text` are not the start of this run, if they are not.
    fn mismatch(&self, text: &str) -> Option<String> {
        let Some(results) = text.strip_prefix(&self.header) else {
            return Some("it does not start as this command's results do".to_owned());
        };
        let mut jobs = self.jobs();
        results.lines().zip(1 + self.header.lines().count()..).find_map(|(line, number)| {
            match Stamp::remove(line) {
                None => Some(format!("line {number} is not a result as lowbound wrote it")),
                Some((_, stamp)) if stamp.run != self.stamp.run => Some(format!(
                    "it was made with other settings, or by another version than {VERSION}"
                )),
                Some((_, stamp)) if stamp.shard != self.stamp.shard => {
                    Some(format!("it is shard {}, not {}", stamp.shard, self.stamp.shard))
                }
                Some((_, stamp)) => (Some(stamp.job) != jobs.next())
                    .then(|| format!("line {number} is out of order")),
            }
        })
    }
}

/// How many results `text` holds and how many its run has, if its lines are stamped.
pub(crate) fn progress(text: &str) -> Option<(usize, usize)> {
    let mut stamps = text.lines().filter_map(Stamp::remove);
    let total = stamps.next()?.1.total;
    Some((1 + stamps.count(), total))
}

/// A results file that is being written. Nothing on disk changes until there is a result to add.
#[derive(Debug)]
pub struct Journal {
    path: PathBuf,
    header: String,
    /// Locked, so that two runs cannot write to it at once.
    file: Option<File>,
    /// The complete lines that an earlier run left.
    kept: String,
    started: bool,
}

impl Journal {
    /// The journal of `run` at `path`.
    pub fn open(path: &Path, run: &Run, existing: Existing) -> Result<Self, JournalError> {
        let refuse = |why: &str| JournalError(format!("{} {why}", path.display()));
        let mut journal = Journal {
            path: path.to_owned(),
            header: run.header.clone(),
            file: None,
            kept: String::new(),
            started: false,
        };
        let Some(found) = path.metadata().ok().filter(|found| found.is_file()) else {
            return Ok(journal);
        };
        if existing == Existing::Refuse && found.len() > 0 {
            return Err(refuse(
                "exists already; add --resume to continue it or --force to replace it",
            ));
        }
        let mut file = journal.lock().map_err(|error| journal.failure(&error))?;
        if existing == Existing::Resume {
            let mut bytes = Vec::new();
            file.read_to_end(&mut bytes).map_err(|error| journal.failure(&error))?;
            journal.kept = run
                .whole_lines(bytes)
                .map_err(|why| refuse(&format!("cannot be resumed: {why}")))?;
        }
        journal.file = Some(file);
        Ok(journal)
    }

    /// The results that an earlier run left, which are those of the first jobs.
    pub fn earlier(&self) -> impl Iterator<Item = &str> {
        self.kept.lines().skip(self.header.lines().count())
    }

    /// Adds a line from [`Run::line`]. The empty text just makes sure that the file is there.
    pub fn append(&mut self, line: &str) -> Result<(), JournalError> {
        self.write(line).map_err(|error| self.failure(&error))
    }

    fn write(&mut self, line: &str) -> io::Result<()> {
        let file = self.file.take().map_or_else(|| self.lock(), Ok)?;
        let file = self.file.insert(file);
        if !std::mem::replace(&mut self.started, true) {
            if file.metadata()?.is_file() {
                file.set_len(self.kept.len() as u64)?;
                file.seek(io::SeekFrom::End(0))?;
            }
            file.write_all(if self.kept.is_empty() { self.header.as_bytes() } else { b"" })?;
        }
        file.write_all(line.as_bytes())
    }

    fn lock(&self) -> io::Result<File> {
        self.path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        let file = OpenOptions::new()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(&self.path)?;
        match file.try_lock() {
            Err(std::fs::TryLockError::WouldBlock) if file.metadata()?.is_file() => {
                Err(io::Error::other("another run is writing to it"))
            }
            // Some network file systems have no locks.
            _ => Ok(file),
        }
    }

    fn failure(&self, error: &io::Error) -> JournalError {
        let advice =
            if self.started { "; the results so far are kept, and --resume continues" } else { "" };
        JournalError(format!("cannot write {}: {error}{advice}", self.path.display()))
    }
}
