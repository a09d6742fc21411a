//! What follows from a gadget, in sentences.

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_graph::{Model, Weighting};

use super::counts::Ladder;
use super::ladder::ERROR;
use crate::{Floor, Gadget, Growth};

pub(super) fn whole_bits(floor: &Floor) -> u64 {
    (floor.bits - 1e-9).ceil() as u64
}

pub(super) fn sentences(gadget: &Gadget) -> Vec<String> {
    let Some(floor) = Floor::known(gadget.game(), None) else {
        let rounds = gadget
            .cut()
            .map(|cut| format!(" The cut is fixed, with {}.", counted(cut as u64, "edge")));
        return vec![format!(
            "An algorithm for {} gives a protocol for this game. A custom game has no floor, so no \
             bound follows until you prove one for it.{}",
            gadget.problem(),
            rounds.unwrap_or_default()
        )];
    };
    let ladder = Ladder::of(gadget);
    let mut sentences = vec![
        at_this_size(gadget, &floor),
        at_every_size(gadget, ladder.as_ref().map_err(|why| *why)),
    ];
    sentences.extend(in_rounds(gadget, &floor, ladder.as_ref().ok()));
    sentences
}

fn at_this_size(gadget: &Gadget, floor: &Floor) -> String {
    let game = gadget.game();
    let model = gadget.stream_model();
    let passes = match game.most_passes() {
        None => "p passes".to_owned(),
        Some(1) => "one pass".to_owned(),
        Some(most) => format!("p ≤ {most} passes"),
    };
    let subject = format!(
        "On {} and at most {}, a deterministic algorithm for {} with {passes} in the {model} model",
        counted(gadget.vertex_count() as u64, "vertex"),
        counted(gadget.most_edges() as u64, "edge"),
        gadget.problem(),
    );
    if !floor.proved {
        let cost = floor.label.rsplit_once(" (").map_or("", |split| split.0);
        return format!(
            "{subject} gives a protocol for {game}. Its cost, {cost}, is known only up to a constant."
        );
    }
    // What the players send beside the memory counts against the game's bits.
    let counting =
        gadget.padded_to().map_or(0, |total| u64::from(usize::BITS - total.leading_zeros()));
    let senders = game.player_count() as u64 - 1;
    let spent = (gadget.announced_bits() + counting) * senders;
    let Some(bits) = whole_bits(floor).checked_sub(spent).filter(|&bits| bits > 0) else {
        let spent = counted(spent, "bit");
        let needed = whole_bits(floor);
        return format!(
            "Nothing at this size: the players send {spent} beside the memory, and the game needs only {needed}."
        );
    };
    match (game.is_one_way(), senders) {
        (true, 1) => format!("{subject} needs at least {}.", counted(bits, "bit")),
        _ => format!("{subject} needs at least {}/({}p − 1) bits.", grouped(bits), senders + 1),
    }
}

/// Who is bound, given the growth for deterministic and for randomised algorithms.
fn for_whom(growths: [Option<Growth>; 2], write: impl Fn(Growth) -> String) -> Option<String> {
    let deterministic = growths[0].filter(|growth| growth.exceeds(Growth::CONSTANT))?;
    Some(match growths[1].filter(|growth| growth.exceeds(Growth::CONSTANT)) {
        None => format!("{}, for deterministic algorithms only", write(deterministic)),
        Some(randomised) if !deterministic.exceeds(randomised) => {
            format!("{}, for randomised algorithms too", write(deterministic))
        }
        Some(randomised) => format!(
            "{} for deterministic algorithms, and {} for randomised ones",
            write(deterministic),
            write(randomised)
        ),
    })
}

fn at_every_size(gadget: &Gadget, ladder: Result<&Ladder, &str>) -> String {
    let game = gadget.game();
    let randomised = Floor::known(game, Some(ERROR));
    let ladder = match (ladder, &randomised) {
        (Ok(ladder), _) => ladder,
        (Err(why), Some(floor)) => {
            let kind = game.kind();
            let source = floor.source;
            return format!(
                "{kind} binds randomised algorithms too ({source}). No bound in n is stated: {why}."
            );
        }
        (Err(why), None) => {
            return format!(
                "{} binds deterministic algorithms only. No bound in n is stated: {why}.",
                game.kind()
            );
        }
    };
    let (divisor, passes) = match game.most_passes() {
        None => (Some("p"), "with p passes".to_owned()),
        Some(1) => (None, "in one pass".to_owned()),
        Some(most) => (None, format!("in up to {most} passes")),
    };
    let write = |growth: Growth| format!("Ω({}) bits", growth.written("n", divisor));
    let counts = match ladder.sizes {
        Some((least, most)) => format!("The counts were taken from --n {least} to {most}."),
        None => "The counts are exact, from the rules.".to_owned(),
    };
    let source = joined(randomised.map(|floor| format!(" ({})", floor.source)), "");
    match for_whom(ladder.bits, write) {
        Some(bound) => format!(
            "If the gap holds at every size, then on n vertices and {passes}: {bound}{source}. {counts}"
        ),
        None => format!(
            "No bound that grows with n: the bits that the algorithm must carry do not. {counts}"
        ),
    }
}

fn in_rounds(gadget: &Gadget, floor: &Floor, ladder: Option<&Ladder>) -> Option<String> {
    let cut = gadget.cut()? as u64;
    let game = gadget.game();
    let mut text = format!("The cut between the players is fixed, with {}", counted(cut, "edge"));
    if game.most_passes().is_some() {
        let is_asked = gadget.model() == Model::Congest;
        return is_asked.then(|| {
            format!("{text}, but {} gives no bound in rounds: links go both ways.", game.kind())
        });
    } else if cut == 0 {
        return Some(format!("{text}, so nothing can cross it in CONGEST."));
    }
    let bits = whole_bits(floor).saturating_sub(gadget.announced_bits());
    if floor.proved && bits > 0 {
        let bits = grouped(bits);
        let room = grouped(2 * cut);
        text += &format!(
            ", so CONGEST with B bits to a message needs about {bits}/({room}B) rounds here"
        );
    }
    let Some((ladder, cut)) = ladder.and_then(|ladder| Some((ladder, ladder.cut?))) else {
        return Some(text + ".");
    };
    let rounds = ladder.bits.map(|bits| Some(bits?.over(cut).over(Growth::LOG)));
    Some(match for_whom(rounds, |growth| format!("Ω({}) rounds", growth.written("n", None))) {
        Some(bound) => format!("{text}. At every size, with B = log n: {bound}."),
        None => format!("{text}. It grows too fast to give a bound in rounds that grows with n."),
    })
}

pub(super) fn assumptions(gadget: &Gadget) -> Vec<String> {
    let problem = gadget.problem();
    let extras = gadget.extras();
    let mut assumed = Vec::from_iter(gadget.ignored_directions());
    // A mark that does not depend on the input could be told first, and so can the first player's.
    let late = gadget.marks().iter().filter(|(_, v, guard)| {
        guard.constant().is_none() && gadget.streamer(guard, (*v, *v)).index() > 0
    });
    let mut late: Vec<_> = late.map(|mark| mark.0).collect();
    late.sort_unstable();
    late.dedup();
    if !late.is_empty() {
        let verb = if late.len() > 1 { "are" } else { "is" };
        assumed.push(format!(
            "{} {verb} named only after the first player's edges; nothing follows for an algorithm \
             that is told the marks first",
            joined(late, " and ")
        ));
    }
    let notes = [
        (extras.deletions, "the stream deletes edges; nothing follows for insertions alone"),
        (
            extras.parallel_edges,
            "the stream may repeat an edge; nothing follows for simple streams",
        ),
        (extras.weights && problem.weighting() != Weighting::Ignored, "the edges have weights"),
        (
            extras.weights && problem.weighting() == Weighting::Ignored,
            "the problem ignores the weights",
        ),
        (gadget.padded_to().is_some(), "the players pass on their count of edges, for the padding"),
        (
            problem.oracle().is_some(),
            "the oracle's values are right, and depend on the graph alone",
        ),
    ];
    assumed.extend(notes.into_iter().filter(|note| note.0).map(|note| note.1.to_owned()));
    let bits = counted(gadget.announced_bits(), "bit");
    assumed.extend(
        gadget.describe_shift().map(|how| format!("the gap moves, at a cost of {bits}: {how}")),
    );
    assumed
}
