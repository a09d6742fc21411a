//! Where the results of a long run go, and which part of it to do.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use lowbound_protocol::journal::{Existing, Journal, Run, Shard};

#[derive(Args)]
#[command(next_help_heading = "Long runs")]
pub(crate) struct ResultsArgs {
    /// The file that each result is appended to as it comes
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Continue the file where an interrupted run with the same settings left it
    #[arg(long, requires = "output")]
    resume: bool,
    /// Replace the file if it exists
    #[arg(long, requires = "output", conflicts_with = "resume")]
    force: bool,
    /// Do part I of N only; `lowbound merge` joins the parts
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

/// The results of one run on their way to the file, to standard output, or both.
pub(crate) struct Results {
    run: Run,
    journal: Option<Journal>,
    /// While results go to standard output, what must still come before the next.
    printing: Option<String>,
}

impl ResultsArgs {
    /// The file, unless results go to standard output.
    pub(crate) fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != Path::new("-"))
    }

    /// Whether a flag is given that makes sense only for many results.
    pub(crate) fn is_for_many(&self) -> bool {
        self.resume || self.shard.is_some()
    }

    /// Whether standard output must be the results themselves, for `merge` or another program.
    pub(crate) fn wants_stdout(&self) -> bool {
        self.file().is_none() && (self.shard.is_some() || self.output.is_some())
    }

    /// Starts a run of `total` jobs. `settings` and the contents of the `gadget`, if it is a file,
    /// tell it from every other run.
    pub(crate) fn open(
        &self,
        gadget: &str,
        settings: &str,
        total: usize,
        columns: Option<&str>,
        print: bool,
    ) -> Result<Results> {
        let script = lowbound_script::is_file(gadget)
            .then(|| lowbound_graph::files::read_text(Path::new(gadget)));
        let settings = format!("{gadget} {} {settings}", script.transpose()?.unwrap_or_default());
        let run = Run::new(&settings, total, self.shard.unwrap_or(Shard::WHOLE), columns);
        let existing = match (self.resume, self.force) {
            (true, _) => Existing::Resume,
            (_, true) => Existing::Replace,
            _ => Existing::Refuse,
        };
        let journal = self.file().map(|path| Journal::open(path, &run, existing)).transpose()?;
        Ok(Results { printing: print.then(|| run.header().to_owned()), run, journal })
    }
}

impl Results {
    /// What comes before the first result.
    pub(crate) fn header(&self) -> &str {
        self.run.header()
    }

    /// The lines that an interrupted run left.
    pub(crate) fn earlier(&self) -> impl Iterator<Item = &str> {
        self.journal.iter().flat_map(Journal::earlier)
    }

    /// The jobs still to do.
    pub(crate) fn jobs(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        self.run.jobs().skip(self.earlier().count())
    }

    pub(crate) fn add(&mut self, job: usize, result: &str) -> Result<()> {
        self.write(&self.run.line(job, result))
    }

    /// Leaves a file even if there was no job to do.
    pub(crate) fn finish(mut self) -> Result<()> {
        self.write("")
    }

    fn write(&mut self, line: &str) -> Result<()> {
        if let Some(journal) = &mut self.journal {
            journal.append(line)?;
        }
        if let Some(header) = &mut self.printing {
            write!(std::io::stdout(), "{}{line}", std::mem::take(header))?;
        }
        Ok(())
    }
}
