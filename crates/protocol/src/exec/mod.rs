//! A program in any language as the streaming algorithm. Each turn is a new process, which gets the
//! public parameters, the previous message and its own part of the stream. It is not a sandbox.

mod process;
mod reply;
mod request;

use std::sync::Arc;
use std::time::Duration;

use lowbound_graph::text::excerpt;

use crate::turn::{Meter, Play, Reply, Task};
use crate::{Declaration, Error, Public, limits};

struct Program {
    words: Vec<String>,
    patience: Duration,
}

impl Declaration {
    /// The program that the command line calls `exec:COMMAND` or `exec:timeout=SECONDS:COMMAND`,
    /// given the text after `exec:`. The command is split into words as a shell would, and run
    /// without one, with the user's own rights.
    pub fn exec(text: &str) -> Result<Declaration, Error> {
        let refuse = |why: String| Error::Unknown(format!("`exec:{}` {why}", excerpt(text)));
        let (patience, command) = match text.strip_prefix("timeout=") {
            None => (Duration::from_secs(limits::TURN_SECONDS), text),
            Some(rest) => (rest.split_once(':'))
                .and_then(|(seconds, command)| {
                    let seconds = seconds.parse().ok().filter(|s| (0.001..=1e6).contains(s))?;
                    Some((Duration::from_secs_f64(seconds), command))
                })
                .ok_or_else(|| {
                    refuse("needs seconds and a command, as in exec:timeout=60:./mine".into())
                })?,
        };
        let words = shlex::split(command).ok_or_else(|| refuse("has an unclosed quote".into()))?;
        if words.is_empty() {
            return Err(refuse("needs a command, as in 'exec:python3 mine.py'".into()));
        }
        let program = Arc::new(Program { words, patience });
        let mut declaration =
            Declaration::playing(&format!("exec:{text}"), "An external program", program);
        declaration.external = true;
        Ok(declaration.trades_passes())
    }

    /// Whether it is an external program, whose memory can be measured between turns only.
    pub fn is_external(&self) -> bool {
        self.external
    }
}

impl Play for Program {
    fn admit(&self, _: &Public) -> Result<(), Error> {
        Ok(())
    }

    fn turn(&self, task: Task<'_>, meter: &mut Meter) -> Result<Reply, Error> {
        let public = task.public;
        let failure =
            |why: String| Error::Program(format!("failed in pass {}: {why}", public.pass));
        let printed =
            process::run(&self.words, request::text(&task)?, self.patience).map_err(failure)?;
        let reply = reply::parse(&printed, &task).map_err(failure)?;
        if let Reply::Send(bits) = &reply {
            meter.record(public, bits)?;
            if task.ends_pass && public.passes.is_none() {
                let why =
                    "sent a message where it should answer; give --passes to allow more than one";
                return Err(Error::OutOfPasses(why.into()));
            }
        }
        Ok(reply)
    }
}
