//! What a program prints in one turn: `message BITS` or `answer VALUE`.

use lowbound_graph::text::excerpt;
use lowbound_graph::{Solution, Value};
use lowbound_reductions::Answer;

use crate::turn::{Reply, Task};
use crate::{BitWriter, Next, Public};

const EXPECTED: &str = "a reply is one line, `message BITS` or `answer VALUE`";

/// What is wrong with a reply.
#[derive(Debug, thiserror::Error)]
pub(super) enum Malformed {
    #[error("it printed nothing; {EXPECTED}")]
    Empty,
    #[error("it printed `{first}` and then `{second}`; {EXPECTED}, so print the rest to stderr")]
    SeveralLines { first: String, second: String },
    #[error("it printed `{0}`; {EXPECTED}")]
    UnknownWord(String),
    #[error("its message holds {0:?}; write the bits as 0 and 1, with no spaces")]
    NotABit(char),
    #[error(
        "it answered in a turn that has `last no`, where it must print its memory as a message; \
         only the last player answers, once the stream has ended"
    )]
    EarlyAnswer,
    #[error("it answered `{word}`, but {problem} takes {values}{sides}")]
    NotAValue { word: String, problem: String, values: &'static str, sides: &'static str },
}

pub(super) fn parse(printed: &str, task: &Task<'_>) -> Result<Reply, Malformed> {
    let mut lines =
        printed.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let line = lines.next().ok_or(Malformed::Empty)?;
    if let Some(second) = lines.next() {
        return Err(Malformed::SeveralLines { first: excerpt(line), second: excerpt(second) });
    }
    let (key, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    match (key, rest.trim()) {
        ("message", bits) => {
            if let Some(other) = bits.chars().find(|c| !matches!(c, '0' | '1')) {
                return Err(Malformed::NotABit(other));
            }
            // The next process can see the length, so the length is sent too, and paid for.
            let mut out = BitWriter::new();
            out.list(bits.bytes(), |out, bit| out.bit(bit == b'1'));
            Ok(Reply::Send(out.finish()))
        }
        ("answer", _) if !task.ends_pass => Err(Malformed::EarlyAnswer),
        ("answer", word) => {
            Ok(Reply::Stop(Next::Answer(Solution::new(value(word, task.public)?, None))))
        }
        _ => Err(Malformed::UnknownWord(excerpt(line))),
    }
}

fn value(word: &str, public: &Public) -> Result<Value, Malformed> {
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
        Malformed::NotAValue {
            word: excerpt(word),
            problem: public.problem.to_string(),
            values,
            sides,
        }
    })
}
