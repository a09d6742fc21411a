//! `lowbound fool`.

use anyhow::Result;
use lowbound_graph::text::{counted, excerpt, grouped, joined};
use lowbound_protocol::{Attempt, Collision, Declaration, Options, fool, fooling_budget};
use lowbound_reductions::{ALICE, BOB, Gadget, Game, Input, Splice};
use serde_json::json;

use crate::args::{GadgetArgs, LimitArgs};
use crate::{Global, Status, output};

/// A transcript is shown up to this many messages.
const MESSAGES_SHOWN: usize = 8;

/// Act out the lower-bound proof: find two inputs with one transcript, and so a wrong answer
///
/// It works on gadgets for DISJ, MULTI-DISJ and EQUALITY, with any number of passes, and on those
/// for INDEX, augmented INDEX and PERM, with one. The exit status is 3 if no two transcripts were the same.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound fool windmill --n 8 --algorithm gadget-optimal --budget 5 --passes 2
  lowbound fool two-nwo --n 4 --algorithm truncate --budget 40
  lowbound fool windmill-perm --n 8 --algorithm sample-edges --budget 60 --seed 7")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// A name from `lowbound list --algorithms`, NAME:KEY=VALUE, or exec:COMMAND for a program
    #[arg(long, short, value_name = "A", default_value = "truncate")]
    algorithm: String,
    #[command(flatten)]
    limits: LimitArgs,
    /// The most of Alice's inputs to try [default: 20000, or 512 for a program]
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u64).range(2..))]
    tries: Option<u64>,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let algorithm = lowbound_streaming::find(&args.algorithm)?;
    let gadget = args.gadget.gadget()?;
    let mut options = args.limits.options(global.seed);
    if let Some(budget) = fooling_budget(&gadget, &algorithm, &options)? {
        options.budget = Some(budget);
        note!("note: no budget was given, so this is --budget {budget}");
    }
    let tries = args.tries.unwrap_or(if algorithm.is_external() { 512 } else { 20_000 });
    let progress = output::progress(tries, "inputs");
    let attempt = fool(&gadget, &algorithm, &options, tries, |tried| progress.set_position(tried))?;
    drop(progress);
    let story =
        Story { gadget: &gadget, algorithm: &algorithm, options: &options, attempt: &attempt };
    match &attempt.collision {
        _ if global.json => story.print_json()?,
        Some(collision) => story.print_collision(collision)?,
        None => story.print_failure()?,
    }
    Ok(if attempt.collision.is_some() { Status::Fine } else { Status::Undecided })
}

struct Story<'a> {
    gadget: &'a Gadget,
    algorithm: &'a Declaration,
    options: &'a Options,
    attempt: &'a Attempt,
}

impl Story<'_> {
    fn replay(&self, input: &Input) -> String {
        let flags = self.algorithm.arguments(self.options);
        format!("lowbound run {} {} {flags}", self.gadget.arguments(), input.arguments())
    }

    fn print_json(&self) -> Result<()> {
        let collision = self.attempt.collision.as_ref();
        let wrong = collision.map(|collision| &collision.wrong).or(self.attempt.mistake.as_ref());
        let contents =
            |c: &Collision| c.messages.iter().map(|m| joined(&m.content, "")).collect::<Vec<_>>();
        output::json(&json!({
            "reduction": self.gadget.name(), "n": self.gadget.settings().n,
            "algorithm": self.algorithm.to_string(), "budget": self.options.budget,
            "collision": collision.is_some(), "tried": self.attempt.tried,
            "exhaustive": self.attempt.exhaustive, "twins": collision.map(|c| &c.twins),
            "transcript": collision.map(contents), "inputs": wrong,
            "replay": wrong.map(|input| self.replay(input)),
        }))
    }

    fn print_heading(&self) -> Result<()> {
        let budget =
            joined(self.options.budget.map(|bits| format!(" within {}", counted(bits, "bit"))), "");
        let seed = self.algorithm.randomised.then(|| format!(" and seed {}", self.options.seed));
        let algorithm = self.algorithm;
        let seed = seed.unwrap_or_default();
        say!("{algorithm}{budget}{seed} on {}: {}\n", self.gadget.arguments(), self.gadget.game());
        Ok(())
    }

    fn print_collision(&self, collision: &Collision) -> Result<()> {
        let Collision { twins: [first, second], spliced, messages, answer, wrong, .. } = collision;
        let game = self.gadget.game();
        let truth = |input: &Input| game.describe(input.answer());
        let contents =
            messages.iter().take(MESSAGES_SHOWN).map(|m| excerpt(&joined(&m.content, "")));
        let more = if messages.len() > MESSAGES_SHOWN { " | …" } else { "" };
        let bits = counted(messages.iter().map(|message| message.bits).sum(), "bit");
        let transcript = format!("{}{more} ({bits})", joined(contents, " | "));
        let tried = grouped(self.attempt.tried);
        self.print_heading()?;
        let splice = game.fooling().map(|fooling| fooling.splice());
        if splice == Some(Splice::Asked) {
            say!("1. Alice has {}. Among {tried} tried, two give the same message:", choices(game));
            say!(
                "     {}\n     {}\n     message: {transcript}",
                first.share(ALICE),
                second.share(ALICE)
            );
            say!("2. They differ at {}. If Bob asks for it, the truth is", first.share(BOB));
            say!("   \"{}\" for the first and \"{}\" for the second.", truth(first), truth(second));
            say!(
                "3. Bob sees the same message either way, so both times he says \"{}\".",
                game.describe(*answer)
            );
        } else if let Some(Splice::Crossed(pairing)) = splice {
            say!(
                "1. Give Alice one of her {} and Bob {pairing}, so that they are {}.",
                choices(game),
                truth(first)
            );
            say!("   Among {tried} such inputs, two have the same transcript:");
            say!("     {first}\n     {second}\n     transcript: {transcript}");
            say!("2. Splice them, taking Alice's set from the first and Bob's from the second:");
            say!("     {spliced}");
            say!(
                "   These are {}. Each player gets the messages seen before, and so replies as before.",
                truth(spliced)
            );
            say!(
                "3. Bob cannot tell the splice from the second input, so both times he says \"{}\".",
                game.describe(*answer)
            );
        } else {
            say!("1. Take disjoint sets, and give one more element to each player in turn.");
            say!(
                "   Among {tried} inputs tried, one such round has the same transcript throughout:"
            );
            for donor in collision.donors.iter().take(MESSAGES_SHOWN) {
                say!("     {donor}");
            }
            say!("     transcript: {transcript}");
            say!(
                "2. Splice them, taking each player's set from the input in which that player has it:"
            );
            say!("     {spliced}");
            say!(
                "   Now all hold it. Each player gets the messages seen before, and so replies as before."
            );
            say!(
                "3. The last player cannot tell the splice from the last input, and says \"{}\" to both.",
                game.describe(*answer)
            );
        }
        say!("\nThe algorithm is wrong on {wrong}, where the truth is \"{}\":", truth(wrong));
        say!("  {}", self.replay(wrong));
        Ok(())
    }

    fn print_failure(&self) -> Result<()> {
        let (attempt, game) = (self.attempt, self.gadget.game());
        let splice = game.fooling().map(|fooling| fooling.splice());
        let against = match splice {
            Some(Splice::Crossed(pairing)) => format!(", each against {pairing}"),
            _ => String::new(),
        };
        let tried = grouped(attempt.tried);
        let longest = counted(attempt.longest_transcript_bits, "bit");
        self.print_heading()?;
        if splice == Some(Splice::Shared) {
            say!(
                "No collision among {tried} disjoint inputs, in which an element goes round the players."
            );
            say!(
                "This does not show that the algorithm is right. The longest transcript has {longest}."
            );
        } else if attempt.exhaustive {
            say!("No collision. All {tried} of Alice's inputs were tried{against},");
            say!("and their transcripts all differ. The longest has {longest}.");
        } else {
            say!("No collision among {tried} of Alice's {}{against}:", choices(game));
            say!(
                "a random one, its nearest neighbours, and more random ones. The longest transcript has {longest}."
            );
            say!(
                "This does not show that the algorithm is right. Try more --tries, or a smaller --budget or --n."
            );
        }
        if let Some(mistake) = &attempt.mistake {
            say!("\nIt was wrong all the same on {mistake}:\n  {}", self.replay(mistake));
            if let Some(fault) = lowbound_verify::gap_fault(self.gadget, mistake) {
                say!("{fault}");
            }
        }
        Ok(())
    }
}

/// How many inputs Alice may hold.
fn choices(game: &Game) -> String {
    game.fooling().map_or(String::new(), |fooling| fooling.describe())
}
