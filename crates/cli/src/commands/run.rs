//! `lowbound run`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use lowbound_graph::Model;
use lowbound_graph::files;
use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::{Declaration, FREE, Floor, Message, Transcript, Turn, peak_in_words};
use lowbound_reductions::{Gadget, Input};
use serde_json::json;

use crate::args::{GadgetArgs, InputArgs, LimitArgs};
use crate::{Global, Status, output};

/// The table shows this many turns at each end of a longer run.
const TURNS_SHOWN: usize = 12;
/// The table shows this many bits of a message.
const BITS_SHOWN: usize = 32;

/// Play a streaming algorithm among a gadget's players, and count the bits that they send
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound run windmill --n 3 --set 1,3 --set 2,3 --algorithm store-all
  lowbound run split-conn --n 64 --random miss --algorithm isolated-vertex --passes 4
  lowbound run windmill --n 8 --random hit --algorithm bfs:sources=16 --dump messages")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// A name from `lowbound list --algorithms`, NAME:KEY=VALUE, or exec:COMMAND for a program
    #[arg(long, short, value_name = "A", default_value = "store-all")]
    algorithm: String,
    #[command(flatten)]
    limits: LimitArgs,
    /// Write each message to a file in this folder, as the characters 0 and 1
    #[arg(long, value_name = "DIR")]
    dump: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let algorithm = lowbound_streaming::find(&args.algorithm)?;
    let gadget = args.gadget.gadget()?;
    let input = args.input.or_random_hit(gadget.game(), global.seed)?;
    let mut options = args.limits.options(global.seed);
    options.keep_messages = args.dump.is_some();
    let transcript = lowbound_protocol::run(&gadget, &input, &algorithm, &options)?;
    if let Some(folder) = &args.dump {
        dump(folder, &transcript)?;
    }
    let played = Played { gadget: &gadget, input: &input, algorithm: &algorithm, transcript };
    match global.json {
        true => played.print_json(global.seed)?,
        false => played.print(options.passes)?,
    }
    Ok(Status::Fine)
}

fn dump(folder: &Path, transcript: &Transcript) -> Result<()> {
    let count = transcript.messages().count();
    for (number, (turn, message)) in (1..).zip(transcript.messages()) {
        let (from, to, digits) =
            (turn.player.number(), message.to.number(), count.to_string().len());
        let name = format!("{number:0digits$}-pass-{}-from-{from}-to-{to}.txt", turn.pass);
        files::write(&folder.join(name), joined(&message.content, "") + "\n")?;
    }
    note!("note: wrote {} to {}", counted(count as u64, "message"), folder.display());
    if folder.read_dir()?.count() > count {
        note!("note: {} holds other files too, perhaps of an earlier run", folder.display());
    }
    Ok(())
}

struct Played<'a> {
    gadget: &'a Gadget,
    input: &'a Input,
    algorithm: &'a Declaration,
    transcript: Transcript,
}

impl Played<'_> {
    fn print_json(&self, seed: u64) -> Result<()> {
        let Played { gadget, input, algorithm, transcript } = self;
        let message = |(turn, message): (&Turn, &Message)| {
            json!({"pass": turn.pass, "from": turn.player, "to": message.to, "bits": message.bits,
                   "count_bits": message.count_bits, "announced_bits": message.announced_bits})
        };
        output::json(&json!({
            "reduction": gadget.name(), "n": gadget.settings().n, "algorithm": algorithm.to_string(),
            "model": transcript.model, "seed": seed, "value": (!transcript.side_only).then_some(transcript.solution.value),
            "answer": transcript.answer, "expected": input.answer(), "correct": transcript.correct,
            "passes": transcript.passes(),
            "messages": transcript.messages().map(message).collect::<Vec<_>>(),
            "transcript_bits": transcript.transcript_bits(),
            "peak_state_bits": transcript.peak_state_bits(), "peak_exact": transcript.peak_exact,
            "hint_bits": transcript.hint_bits,
            "outside_bound": transcript.outside_bound, "one_family": algorithm.one_family,
        }))
    }

    fn print(&self, passes: Option<usize>) -> Result<()> {
        let Played { gadget, input, algorithm, transcript } = self;
        let (game, vertices) = (gadget.game(), counted(gadget.vertex_count() as u64, "vertex"));
        say!("{algorithm} on {}: {vertices}, {} model", gadget.arguments(), transcript.model);
        say!("{game}: {input}\n");
        let turns = &transcript.turns;
        let mut rows: Vec<_> = turns.iter().take(TURNS_SHOWN).map(|turn| self.row(turn)).collect();
        let resumed = turns.len().saturating_sub(TURNS_SHOWN).max(rows.len());
        if resumed > rows.len() {
            rows.push(vec!["…".into(), counted((resumed - rows.len()) as u64, "turn")]);
        }
        rows.extend(turns[resumed..].iter().map(|turn| self.row(turn)));
        output::table(
            &[">pass", "player", ">streams", ">peak bits", ">sends", "to", "message"],
            rows,
        )?;
        say!("");
        let verdict = match transcript.correct {
            true => "correct".to_owned(),
            false => format!("WRONG, the truth is \"{}\"", game.describe(input.answer())),
        };
        let value = transcript.said(gadget);
        let fault =
            (!transcript.correct).then(|| lowbound_verify::gap_fault(gadget, input)).flatten();
        let (answer, meaning) = (transcript.answer, game.describe(transcript.answer));
        let total = format!(
            "{} in {} over {}",
            counted(transcript.transcript_bits(), "bit"),
            counted(turns.len() as u64 - 1, "message"),
            counted(transcript.passes() as u64, "pass")
        );
        let peak = counted(transcript.peak_state_bits(), "bit");
        let summary = [
            ("answer", format!("{value}, so {meaning} ({answer}): {verdict}")),
            ("transcript", total),
            ("peak state", peak_in_words(&peak, transcript.peak_exact)),
            if fault.is_some() {
                ("floor", "none, without a gap".to_owned())
            } else {
                self.floor(passes)
            },
        ];
        output::table(&[], summary.map(|(name, text)| vec![name.to_owned(), text]))?;
        if let Some(fault) = fault {
            say!("\n{fault}");
        }
        say!("\n{FREE}");
        if let Some(hint) = algorithm.hint {
            let size = counted(transcript.hint.len() as u64, "vertex");
            let bits = counted(transcript.hint_bits, "bit");
            say!("So is a {} of {size} ({bits}), which is the same for every input.", hint.meaning);
        }
        if let Some((_, first)) = transcript.messages().next().filter(|(_, m)| m.count_bits > 0) {
            let bits = counted(first.count_bits, "bit");
            say!(
                "Each message within the first pass includes {bits} of edge count, for the padding."
            );
        }
        if let Some(name) = gadget.shift_name() {
            let bits = transcript.messages().map(|(_, message)| message.announced_bits).sum();
            let (shift, bits) = (transcript.shift, counted(bits, "bit"));
            say!(
                "The gap moved by {name} = {shift}. The messages include {bits} of announced numbers."
            );
        }
        if algorithm.is_external() {
            say!(
                "A program's messages begin with their length, and its memory is seen in them only."
            );
        }
        if !transcript.peak_exact {
            say!("The memory was not seen after every item; --every-item gives the exact peak.");
        }
        if algorithm.one_family {
            say!("{algorithm} is told which pairs carry the input, so it solves this family only.");
        }
        Ok(())
    }

    fn row(&self, turn: &Turn) -> Vec<String> {
        let game = self.gadget.game();
        let noun = match self.transcript.model {
            _ if !self.gadget.marks().is_empty() => "item",
            _ if self.gadget.extras().deletions => "update",
            Model::EdgeArrival => "edge",
            _ => "vertex",
        };
        let (pass, player) = (turn.pass.to_string(), game.name_of(turn.player));
        let mut row =
            vec![pass, player, counted(turn.items as u64, noun), grouped(turn.peak_state_bits)];
        if let Some(message) = &turn.message {
            let mut content = joined(&message.content, "");
            if content.len() > BITS_SHOWN {
                content.replace_range(BITS_SHOWN.., "…");
            }
            row.extend([grouped(message.bits), game.name_of(message.to), content]);
        }
        row
    }

    fn floor(&self, passes: Option<usize>) -> (&'static str, String) {
        let game = self.gadget.game();
        if self.transcript.outside_bound || passes.is_some_and(|p| !game.covers_passes(p)) {
            let why = match game.most_passes() {
                Some(most @ 2..) => format!("is hard for {most} passes only, so more are"),
                _ => "is one-way, so an algorithm with several passes is".to_owned(),
            };
            return ("floor", format!("none: {} {why} outside its bound", game.kind()));
        }
        let Some(floor) = Floor::known(game, self.algorithm.randomised.then_some(1.0 / 3.0)) else {
            let why = match Floor::known(game, None) {
                Some(_) => format!("{} binds deterministic algorithms only", game.kind()),
                None => "nothing is known of a custom game".to_owned(),
            };
            return ("floor", format!("none: {why}"));
        };
        if !floor.proved {
            return ("shape", format!("the transcript must grow like {}", floor.label));
        }
        let bits = counted((floor.bits - 1e-9).ceil() as u64, "bit");
        (
            "floor",
            format!("{bits} of transcript on the worst input, if the gap holds: {}", floor.label),
        )
    }
}
