//! What a program prints in one turn: `message BITS` or `answer VALUE`.

use lowbound_graph::text::excerpt;
use lowbound_graph::{Solution, Value};
use lowbound_reductions::Answer;

use crate::turn::{Reply, Task};
use crate::{BitWriter, Next, Public};

const EXPECTED: &str = "a reply is one line, `message BITS` or `answer VALUE`";

pub(super) fn parse(printed: &str, task: &Task<'_>) -> Result<Reply, String> {
    let mut lines =
        printed.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let line = lines.next().ok_or_else(|| format!("it printed nothing; {EXPECTED}"))?;
    if let Some(second) = lines.next() {
        let (first, second) = (excerpt(line), excerpt(second));
        return Err(format!(
            "it printed `{first}` and then `{second}`; {EXPECTED}, so print the rest to stderr"
        ));
    }
    let (key, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    match (key, rest.trim()) {
        ("message", bits) => {
            if let Some(other) = bits.chars().find(|c| !matches!(c, '0' | '1')) {
                return Err(format!(
                    "its message holds {other:?}; write the bits as 0 and 1, with no spaces"
                ));
            }
            // The next process can see the length, so the length is sent too, and paid for.
            let mut out = BitWriter::new();
            out.list(bits.bytes(), |out, bit| out.bit(bit == b'1'));
            Ok(Reply::Send(out.finish()))
        }
        ("answer", _) if !task.ends_pass => {
            let why = "it answered in a turn that has `last no`, where it must print its memory as \
                       a message; only the last player answers, once the stream has ended";
            Err(why.into())
        }
        ("answer", word) => {
            Ok(Reply::Stop(Next::Answer(Solution::new(value(word, task.public)?, None))))
        }
        _ => Err(format!("it printed `{}`; {EXPECTED}", excerpt(line))),
    }
}

fn value(word: &str, public: &Public) -> Result<Value, String> {
    let side = |answer| public.gap.map(|gap| public.problem.value_at(gap.side(answer).min));
    let numeric = public.problem.is_numeric();
    let value = match word.to_lowercase().as_str() {
        "hit" => side(Answer::Hit),
        "miss" => side(Answer::Miss),
        "infinite" | "inf" if numeric => Some(Value::Infinite),
        number if numeric => number.parse().ok().map(|level| public.problem.value_at(level)),
        "yes" | "true" | "1" => Some(Value::Bool(true)),
        "no" | "false" | "0" => Some(Value::Bool(false)),
        _ => None,
    };
    value.ok_or_else(|| {
        let values = if numeric { "a whole number or infinite" } else { "yes or no" };
        let sides = match public.gap {
            Some(_) => ", or else hit or miss",
            None => "; hit and miss need a gap that does not move",
        };
        format!("it answered `{}`, but {} takes {values}{sides}", excerpt(word), public.problem)
    })
}
