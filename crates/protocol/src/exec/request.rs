//! What a program reads in one turn: a line for each fact, with vertices counted from 1.

use std::convert::Infallible;
use std::ops::Range;

use lowbound_graph::Item;
use lowbound_graph::text::joined;
use lowbound_reductions::Answer;

use crate::DecodeError;
use crate::turn::Task;

/// The version of the protocol, which is the first line.
const VERSION: u32 = 1;

/// The request for the `items` of the task's streams, which are numbered from 0.
pub(super) fn text(task: &Task<'_>, items: Range<usize>) -> Result<String, DecodeError> {
    let public = task.public;
    let mut text = String::new();
    let mut line = |key: &str, value: String| text.extend([key, " ", &value, "\n"]);
    let yes_or_no = |yes: bool| if yes { "yes" } else { "no" }.to_owned();
    line("lowbound", VERSION.to_string());
    line("vertices", public.vertices.to_string());
    line("directed", yes_or_no(public.directed));
    line("model", public.model.code().to_owned());
    if public.extras.any() {
        line("extras", public.extras.names().join(" "));
    }
    line("problem", public.problem.kind().to_owned());
    if let Some(h) = public.problem.pattern() {
        let edges = h.edges().map(|(u, v)| format!(" {} {}", u + 1, v + 1));
        line("pattern", format!("{}{}", h.vertex_count(), joined(edges, "")));
        line("induced", yes_or_no(public.problem.is_induced()));
    }
    if let Some(k) = public.problem.k() {
        line("k", k.to_string());
    }
    for (answer, gap) in Answer::BOTH.into_iter().filter_map(|answer| Some((answer, public.gap?))) {
        let side = gap.side(answer);
        line(
            &answer.to_string(),
            joined([side.min, side.max].map(|level| public.problem.value_at(level)), " "),
        );
    }
    line("seed", public.seed.to_string());
    line("pass", public.pass.to_string());
    line("passes", public.passes.unwrap_or(1).to_string());
    if let Some(bits) = public.budget {
        line("budget", bits.to_string());
    }
    line("last", yes_or_no(task.ends_pass));
    if let Some(received) = task.received {
        let bits = received.decode(|message| message.list(|message| message.bit()))?;
        line("message", bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect());
    }
    let mut read = 0;
    for stream in task.streams {
        let Ok(()) = stream.play(|item| {
            read += 1;
            match item {
                _ if !items.contains(&(read - 1)) => {}
                Item::Edge(u, v) => line("edge", format!("{} {}", u + 1, v + 1)),
                Item::Vertex(v, list) => {
                    line("vertex", joined([&v].into_iter().chain(list).map(|v| v + 1), " "))
                }
                Item::Change(u, v, amount) => {
                    line("change", format!("{} {} {amount}", u + 1, v + 1))
                }
                Item::WeightedVertex(v, list, weights) => {
                    let entries =
                        list.iter().zip(weights).map(|(w, weight)| format!(" {} {weight}", w + 1));
                    line("weighted-vertex", format!("{}{}", v + 1, joined(entries, "")))
                }
                Item::Mark(mark, v) => line("mark", format!("{mark} {}", v + 1)),
                _ => {}
            }
            Ok::<(), Infallible>(())
        });
    }
    Ok(text)
}
