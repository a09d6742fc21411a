//! A program that the command line names as `exec:COMMAND`.

use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{io, thread};

use crate::text::{excerpt, joined};

/// A failure quotes this many of the last lines of standard error.
const STDERR_LINES: usize = 8;

/// A command, and how long it may take over one reply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    words: Vec<String>,
    pub patience: Duration,
}

/// Text after `exec:` that names no program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadCommand {
    /// `timeout=` is not followed by a number and a colon.
    #[error("`exec:{0}` needs seconds and a command, as in exec:timeout=60:./mine")]
    Timeout(String),
    /// A quote is left open.
    #[error("`exec:{0}` has an unclosed quote")]
    Quote(String),
    /// There is no word.
    #[error("`exec:{0}` needs a command, as in 'exec:python3 mine.py'")]
    Empty(String),
}

impl Program {
    /// Reads `COMMAND` or `timeout=SECONDS:COMMAND`, and splits it into words as a shell would.
    pub fn parse(text: &str, mut patience: Duration) -> Result<Program, BadCommand> {
        let mut command = text;
        if let Some(rest) = text.strip_prefix("timeout=") {
            let bad_timeout = || BadCommand::Timeout(excerpt(text));
            let (seconds, rest) = rest.split_once(':').ok_or_else(bad_timeout)?;
            let seconds = seconds.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
            patience = Duration::from_secs_f64(seconds.ok_or_else(bad_timeout)?);
            command = rest;
        }
        let words = shlex::split(command).ok_or_else(|| BadCommand::Quote(excerpt(text)))?;
        if words.is_empty() {
            return Err(BadCommand::Empty(excerpt(text)));
        }
        Ok(Program { words, patience })
    }

    /// The command, with all three streams piped.
    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// What to say when it does not start.
    pub fn cannot_start(&self, error: &io::Error) -> String {
        let name = excerpt(&self.words[0]);
        format!(
            "cannot start `{name}`: {error}; give a path such as ./mine, or name its interpreter"
        )
    }

    /// What to say when it takes too long.
    pub fn too_slow(&self) -> String {
        let seconds = self.patience.as_secs_f64();
        format!(
            "it was still running after {seconds} s; exec:timeout=SECONDS:COMMAND allows longer"
        )
    }
}

/// The last lines of a program's standard error, to put after a message.
pub fn last_words(stderr: &[u8]) -> String {
    let text = String::from_utf8_lossy(stderr);
    let lines: Vec<&str> = text.lines().collect();
    let last = &lines[lines.len().saturating_sub(STDERR_LINES)..];
    joined(last.iter().map(|line| format!("\n  | {line:.200}")), "")
}

/// How `child` ended, unless it is still running at `deadline`.
pub fn wait_until(
    child: &mut Child,
    deadline: Instant,
) -> io::Result<Option<std::process::ExitStatus>> {
    let mut pause = Duration::from_micros(50);
    while child.try_wait()?.is_none() && Instant::now() < deadline {
        thread::sleep(pause);
        pause = (2 * pause).min(Duration::from_millis(20));
    }
    child.try_wait()
}
