//! Running a process once, within a time and a size of reply.

use std::io::{self, Read, Write};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use lowbound_graph::external::{Program, last_words, wait_until};
use lowbound_graph::files;
use lowbound_graph::text::grouped;

use crate::limits::REPLY_BYTES;

/// Of what a program writes to stderr, this much is kept.
const STDERR_BYTES: u64 = 1 << 20;
/// How long to wait for the stderr of a program that has ended.
const STDERR_WAIT: Duration = Duration::from_millis(500);

/// What the program prints when given `input`. What it writes to stderr is passed on.
pub(super) fn run(program: &Program, input: String) -> Result<String, String> {
    let mut child = program.command().spawn().map_err(|error| program.cannot_start(&error))?;
    let (Some(mut stdin), Some(stdout), Some(mut stderr)) =
        (child.stdin.take(), child.stdout.take(), child.stderr.take())
    else {
        unreachable!("all three are piped");
    };
    // A program may well stop reading early.
    thread::spawn(move || stdin.write_all(input.as_bytes()));
    let printed = in_background(move || read_up_to(stdout, REPLY_BYTES + 1));
    let remarks = in_background(move || {
        let kept = read_up_to(&mut stderr, STDERR_BYTES);
        let _ = io::copy(&mut stderr, &mut io::sink());
        kept
    });
    let outcome = finish(&mut child, &printed, program);
    if outcome.is_err() {
        let _ = child.kill().and_then(|()| child.wait());
    }
    let remarks = remarks.recv_timeout(STDERR_WAIT).unwrap_or_default();
    match outcome {
        Ok(printed) => {
            let _ = io::stderr().write_all(&remarks);
            files::decode(printed).map_err(|_| "it printed something that is not text".into())
        }
        Err(why) => Err(why + &last_words(&remarks)),
    }
}

fn finish(
    child: &mut Child,
    printed: &Receiver<Vec<u8>>,
    program: &Program,
) -> Result<Vec<u8>, String> {
    let deadline = Instant::now() + program.patience;
    let bytes = printed.recv_timeout(program.patience).map_err(|_| program.too_slow())?;
    if bytes.len() as u64 > REPLY_BYTES {
        return Err(format!("it printed more than the limit of {} bytes", grouped(REPLY_BYTES)));
    }
    match wait_until(child, deadline).map_err(|error| error.to_string())? {
        Some(status) if status.success() => Ok(bytes),
        Some(status) => Err(format!("it ended with {status}")),
        None => Err(program.too_slow()),
    }
}

fn read_up_to(source: impl Read, limit: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    let _ = source.take(limit).read_to_end(&mut bytes);
    bytes
}

/// The thread is never joined, since a process that the program left behind may hold its pipe open.
fn in_background(work: impl FnOnce() -> Vec<u8> + Send + 'static) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(work()));
    receiver
}
