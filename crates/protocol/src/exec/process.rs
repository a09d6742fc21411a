//! Running a process once, within a time and a size of reply.

use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use lowbound_graph::files;
use lowbound_graph::text::{excerpt, grouped, joined};

use crate::limits::REPLY_BYTES;

/// Of what a program writes to stderr, this much is kept.
const STDERR_BYTES: u64 = 1 << 20;
/// A failure quotes this many of its last lines.
const STDERR_LINES: usize = 8;
/// How long to wait for the stderr of a program that has ended.
const STDERR_WAIT: Duration = Duration::from_millis(500);

/// What the program prints when given `input`. What it writes to stderr is passed on.
pub(super) fn run(words: &[String], input: String, patience: Duration) -> Result<String, String> {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(|error| {
        format!(
            "cannot start `{}`: {error}; give a path such as ./mine, or name its interpreter",
            excerpt(&words[0])
        )
    })?;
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
    let outcome = finish(&mut child, &printed, patience);
    if outcome.is_err() {
        let _ = child.kill().and_then(|()| child.wait());
    }
    let remarks = remarks.recv_timeout(STDERR_WAIT).unwrap_or_default();
    match outcome {
        Ok(printed) => {
            let _ = io::stderr().write_all(&remarks);
            files::decode(printed).map_err(|_| "it printed something that is not text".into())
        }
        Err(why) => {
            let remarks = String::from_utf8_lossy(&remarks);
            let lines: Vec<&str> = remarks.lines().collect();
            let last = lines[lines.len().saturating_sub(STDERR_LINES)..].iter();
            Err(why + &joined(last.map(|line| format!("\n  | {line:.200}")), ""))
        }
    }
}

fn finish(
    child: &mut Child,
    printed: &Receiver<Vec<u8>>,
    patience: Duration,
) -> Result<Vec<u8>, String> {
    let deadline = Instant::now() + patience;
    let too_slow = || {
        let seconds = patience.as_secs_f64();
        format!(
            "it was still running after {seconds} s; exec:timeout=SECONDS:COMMAND allows longer"
        )
    };
    let bytes = printed.recv_timeout(patience).map_err(|_| too_slow())?;
    if bytes.len() as u64 > REPLY_BYTES {
        return Err(format!("it printed more than the limit of {} bytes", grouped(REPLY_BYTES)));
    }
    match wait_until(child, deadline).map_err(|error| error.to_string())? {
        Some(status) if status.success() => Ok(bytes),
        Some(status) => Err(format!("it ended with {status}")),
        None => Err(too_slow()),
    }
}

fn wait_until(child: &mut Child, deadline: Instant) -> io::Result<Option<ExitStatus>> {
    let mut pause = Duration::from_micros(50);
    while child.try_wait()?.is_none() && Instant::now() < deadline {
        thread::sleep(pause);
        pause = (2 * pause).min(Duration::from_millis(20));
    }
    child.try_wait()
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
