//! One long-lived process, which is sent requests and prints a line for each.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStderr, ChildStdout};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::group::Group;
use super::program::{Program, last_words, wait_until};
use crate::text::excerpt;

/// Of what a program writes to standard error, about this much is kept, from the end.
const STDERR_BYTES: usize = 1 << 20;
/// How long a program has to end by itself once it has closed its output or lost its input.
const GRACE: Duration = Duration::from_millis(500);

/// Why there is no reply.
pub enum Silence {
    /// The time given has passed.
    Late,
    /// The program did this.
    Broke(String),
}

/// A thread serves each of its pipes, so that a program that neither reads nor writes blocks nobody.
pub struct Worker {
    child: Child,
    group: Group,
    /// Dropping this closes the program's input.
    requests: Option<Sender<String>>,
    lines: Receiver<String>,
    stderr: Receiver<Vec<u8>>,
}

impl Worker {
    /// A line of output is cut after `line_bytes`, and so is never a good reply if it is longer.
    pub fn start(program: &Program, line_bytes: u64) -> Result<Worker, String> {
        let mut command = program.command();
        let group = Group::around(&mut command);
        let mut child = command.spawn().map_err(|error| program.cannot_start(&error))?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            unreachable!("all three are piped");
        };
        let (requests, to_write) = mpsc::channel::<String>();
        thread::spawn(move || {
            to_write.iter().try_for_each(|text| stdin.write_all(text.as_bytes()))
        });
        let (printed, lines) = mpsc::sync_channel(1);
        thread::spawn(move || forward_lines(stdout, line_bytes, &printed));
        let (remarked, remarks) = mpsc::channel();
        thread::spawn(move || remarked.send(tail(stderr)));
        Ok(Worker { child, group, requests: Some(requests), lines, stderr: remarks })
    }

    /// The line that the program prints for `request`.
    pub fn ask(&mut self, request: String, deadline: Instant) -> Result<String, Silence> {
        // A line too many would be taken for the answer to the next request.
        if let Ok(line) = self.lines.try_recv() {
            let line = excerpt(&line);
            return Err(Silence::Broke(format!("it printed `{line}` after its answer")));
        }
        if let Some(requests) = &self.requests {
            let _ = requests.send(request);
        }
        match self.lines.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Ok(line) => Ok(line),
            Err(RecvTimeoutError::Timeout) => Err(Silence::Late),
            Err(RecvTimeoutError::Disconnected) => {
                Err(Silence::Broke(match wait_until(&mut self.child, Instant::now() + GRACE) {
                    Ok(Some(status)) if status.success() => {
                        "it ended without an answer; it must go on answering until its input ends"
                            .to_owned()
                    }
                    Ok(Some(status)) => format!("it ended with {status}"),
                    _ => "it closed its output without an answer".to_owned(),
                }))
            }
        }
    }

    /// Kills the program, and quotes the last lines of its standard error.
    pub fn abandon(mut self) -> String {
        last_words(&self.kill())
    }

    fn kill(&mut self) -> Vec<u8> {
        let _ = self.child.kill();
        let _ = self.child.wait();
        self.group.end();
        self.stderr.recv_timeout(GRACE).unwrap_or_default()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.requests = None;
        let _ = wait_until(&mut self.child, Instant::now() + GRACE);
        let _ = std::io::stderr().write_all(&self.kill());
    }
}

/// Passes on every line but blank ones and comments.
fn forward_lines(stdout: ChildStdout, line_bytes: u64, lines: &SyncSender<String>) {
    let mut stdout = BufReader::new(stdout);
    let mut bytes = Vec::new();
    while stdout.by_ref().take(line_bytes).read_until(b'\n', &mut bytes).is_ok_and(|n| n > 0) {
        let line = String::from_utf8_lossy(&bytes);
        let line = line.trim_start_matches('\u{FEFF}').trim();
        if !line.is_empty() && !line.starts_with('#') && lines.send(line.to_owned()).is_err() {
            return;
        }
        bytes.clear();
    }
}

fn tail(mut stderr: ChildStderr) -> Vec<u8> {
    let mut kept = Vec::new();
    while stderr.by_ref().take(STDERR_BYTES as u64).read_to_end(&mut kept).is_ok_and(|n| n > 0) {
        kept.drain(..kept.len().saturating_sub(STDERR_BYTES));
    }
    kept
}
