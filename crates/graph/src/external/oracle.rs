//! A program of the user's as the oracle: it reads graph after graph, and prints a value for each.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::program::{BadCommand, Program};
use super::worker::{Silence, Worker};
use crate::text::excerpt;
use crate::{Graph, Unsolved, Value, limits};

/// The version of the protocol, which is the first line of every request.
const VERSION: u32 = 1;
/// The longest reply.
const LINE_BYTES: u64 = 1 << 16;

/// The program behind [`Problem::Custom`](crate::Problem::Custom).
///
/// A copy of the program is started for each thread that asks at the same time. Clones share those
/// copies, which end with the last clone. Oracles are equal when their commands are.
#[derive(Clone)]
pub struct Oracle(Option<Arc<Pool>>);

struct Pool {
    text: String,
    program: Program,
    idle: Mutex<Vec<Worker>>,
}

impl Oracle {
    /// The oracle of a custom problem for which no program is named yet. It always fails.
    pub fn unbound() -> Oracle {
        Oracle(None)
    }

    /// The program that the command line calls `exec:COMMAND` or `exec:timeout=SECONDS:COMMAND`,
    /// given the text after `exec:`. The command is split into words as a shell would, and run
    /// without one, with the user's own rights, once there is a graph for it.
    pub fn exec(text: &str) -> Result<Oracle, BadCommand> {
        let program = Program::parse(text, Duration::from_secs(limits::ORACLE_SECONDS))?;
        Ok(Oracle(Some(Arc::new(Pool { text: text.to_owned(), program, idle: Mutex::default() }))))
    }

    /// `exec:COMMAND`, as the command line names it.
    pub fn argument(&self) -> Option<String> {
        self.0.as_ref().map(|pool| format!("exec:{}", pool.text))
    }

    pub(crate) fn value(
        &self,
        graph: &Graph,
        deadline: Option<Instant>,
    ) -> Result<Value, Unsolved> {
        let Some(pool) = &self.0 else {
            return Err(Unsolved::Oracle(
                "the problem `custom` needs a program to decide its value, and a gadget file never \
                 starts one; name it with --oracle exec:COMMAND"
                    .to_owned(),
            ));
        };
        let failure = |why: String| {
            Unsolved::Oracle(format!("the oracle `exec:{}` failed: {why}", excerpt(&pool.text)))
        };
        let idle = pool.idle().pop();
        let mut worker =
            idle.map_or_else(|| Worker::start(&pool.program, LINE_BYTES), Ok).map_err(failure)?;
        let request = request(graph);
        let patience_ends = Instant::now() + pool.program.patience;
        let limit = deadline.map_or(patience_ends, |deadline| deadline.min(patience_ends));
        let why = match worker.ask(request, limit) {
            Ok(line) => match reply(&line) {
                Some(value) => {
                    pool.idle().push(worker);
                    return Ok(value);
                }
                None => format!(
                    "it printed `{}`; a reply is one line, `answer VALUE`, with a whole number, \
                     infinite, yes or no, so print the rest to stderr",
                    excerpt(&line)
                ),
            },
            Err(Silence::Broke(why)) => why,
            Err(Silence::Late) if limit == patience_ends => {
                pool.program.too_slow() + ". It must answer at the line `end`, and flush its output"
            }
            Err(Silence::Late) => {
                worker.abandon();
                return Err(Unsolved::OutOfTime);
            }
        };
        Err(failure(why + &worker.abandon()))
    }
}

impl Pool {
    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A line for each fact, with vertices counted from 1.
fn request(graph: &Graph) -> String {
    let yes_or_no = Value::Bool;
    let mut text = format!("lowbound {VERSION}\nvertices {}\n", graph.vertex_count());
    text += &format!("directed {}\n", yes_or_no(graph.is_directed()));
    text += &format!("weighted {}\n", yes_or_no(graph.is_weighted()));
    for (mark, v) in graph.marks() {
        text += &format!("mark {mark} {}\n", v + 1);
    }
    for (u, v, weight) in graph.weighted_edges() {
        text += &match graph.is_weighted() {
            true => format!("edge {} {} {weight}\n", u + 1, v + 1),
            false => format!("edge {} {}\n", u + 1, v + 1),
        };
    }
    text + "end\n"
}

fn reply(line: &str) -> Option<Value> {
    let line = line.to_lowercase();
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["answer", "yes" | "true"] => Some(Value::Number(1)),
        ["answer", "no" | "false"] => Some(Value::Number(0)),
        ["answer", "infinite" | "infinity" | "inf"] => Some(Value::Infinite),
        ["answer", number] => {
            let whole = number.strip_suffix(".0").unwrap_or(number);
            whole.parse().ok().map(Value::of_level)
        }
        _ => None,
    }
}

impl PartialEq for Oracle {
    fn eq(&self, other: &Oracle) -> bool {
        self.argument() == other.argument()
    }
}

impl Eq for Oracle {}

impl fmt::Debug for Oracle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Oracle({})", self.argument().as_deref().unwrap_or("unbound"))
    }
}
