//! A prover who helps, and cannot be trusted.

use lowbound_annotated::{Cheat, Options, Scheme, Setup, UpdateStream};
use lowbound_graph::text::{grouped, joined};
use lowbound_reductions::Answer;

use super::prelude::*;
use crate::site::course::example::mistaken;
use crate::site::live::Live;

pub(super) const LESSON: Lesson = Lesson {
    slug: "prover",
    title: "A prover who helps",
    summary: "Merlin has seen the whole graph, but may lie. His proof lets the memory drop below the \
              floor of lesson 1, and what it saves he pays for in length.",
    write,
};

const ID: &str = "index-cross-edge";
/// The size and the numbers of rows at which the scheme is measured.
const LARGE: usize = 128;
const ROWS: [usize; 4] = [4, 8, 16, 32];
/// The exercise's rows, field and verifiers.
const FORGED_ROWS: usize = 2;
const SMALL_FIELD: u64 = 31;
const VERIFIERS: u64 = 2_000;

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [asking(&[1, 2, 6, 7, 9], 6), asking(&[1, 2, 6, 7, 9], 5)];
    let live = example(scripts.gadget(ID, &Settings::new(3))?, pair, context)?;
    let model = Slide::new("model", "Merlin")
        .say(
            "After the stream, a **prover** called Merlin sends a proof. The algorithm, now called the \
             **verifier**, reads it once. It then gives an answer or rejects.",
        )
        .say(
            "An honest proof must lead to the right answer. No proof may lead to a wrong one, except with \
             small probability. Merlin knows the graph, but not the verifier’s random choices.",
        )
        .say(
            "Our problem: after the edges, two sets of vertices $U$ and $W$ are marked. How many edges run \
             from $U$ to $W$?",
        );
    let gadget = Slide::new("gadget", "The gadget")
        .say("This is INDEX again. Alice joins $l_i$ to $r_j$ if her bit $x_{i,j}$ is 1.")
        .say("Bob asks for the cell $(i, j)$ by marking $l_i$ as all of $U$, and $r_j$ as all of $W$.")
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the bit is 1, one edge runs from U to W")
        .say("The only pair from $U$ to $W$ is $l_i$ with $r_j$. The bit is 1, so Alice has joined them.")
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If the bit is 0, none does")
        .say("Alice has not joined $l_i$ to $r_j$, and each of her other edges misses $U$ or $W$.")
        .say("So without Merlin one pass needs $Ω(n²)$ bits, as in lesson 1.")
        .panel(live.miss()?);
    let scheme = Slide::new("scheme", "How Merlin helps")
        .say(
            "Set the vertices out in $t$ rows of $s$. Work modulo a prime $q$ above $n²$, so that no count \
             wraps round. There is a polynomial $P(X, Y)$ whose value at two row numbers counts the edges \
             from $U$ in the one row to $W$ in the other. Its degree is $2(t − 1)$ in each variable.",
        )
        .say(
            "The verifier picks a secret random point. While the stream passes it keeps $O(s²)$ field \
             elements, about one for each pair of columns, which give the value of $P$ at that point.",
        )
        .say(
            "Merlin sends all $O(t²)$ coefficients of $P$. The verifier checks them at its point, and adds \
             up their values at all pairs of rows.",
        );
    let trust = Slide::new("trust", "Why the verifier can believe him")
        .say(
            "**If Merlin is honest**, his polynomial is $P$. It passes the check at any point, and the sum \
             counts each edge from $U$ to $W$ once.",
        )
        .say(
            "**If his sum is wrong**, his polynomial is not $P$. The difference is not zero and has total \
             degree at most $4(t − 1)$. By the Schwartz–Zippel lemma it vanishes at a random point with \
             probability at most $4(t − 1)/q$. Otherwise the check fails, and he is caught.",
        );
    let bound = Slide::new("bound", "What follows")
        .say(
            "The verifier’s memory is still a message from Alice to Bob, and Merlin’s proof is a second \
             one. With a proof of $h$ bits and a message of $v$, INDEX on $N$ bits needs $hv = Ω(N)$. We \
             cite that, as Chakrabarti and Ghosh do.",
        )
        .say(
            "So **with one pass, proof times memory is $Ω(n²)$**, and their sum is $Ω(n)$. The scheme has \
             $t²s² = O(n²)$, so it meets this up to logarithms.",
        );
    let mut slides = vec![model, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground("Move Bob’s question. Only the marks change, and they come last."));
    slides.extend([scheme, trust, trade(scripts, context)?, live.credited(bound)?]);
    slides.extend(forgery(&live, context)?);
    Ok(Talk { live, slides })
}

/// The real lengths of the proof and of Alice's message.
fn trade(scripts: Scripts, context: Context) -> Result<Slide, Error> {
    let large = scripts.gadget(ID, &Settings::new(LARGE))?;
    let stream = UpdateStream::of_gadget(&large, &large.game().typical(Answer::Hit, context.seed))?;
    let floor = large.game().universe() as u64;
    let mut table = Table::new(&[
        ("Rows $t$", 0.16),
        ("Merlin’s proof", 0.26),
        ("Alice’s message", 0.28),
        ("Under that floor?", 0.3),
    ]);
    let mut cheapest = u64::MAX;
    for t in ROWS {
        let setup = Setup::new(&Scheme::CrossEdges, &stream, &Options::default().with_t(t))?;
        let outcome = setup.listen(context.seed).check(&setup.prove()?);
        outcome.verdict.map_err(|rejection| mistaken(ID, rejection))?;
        let sent: u64 = outcome.hand_offs.iter().map(|hand_off| hand_off.bits).sum();
        cheapest = cheapest.min(sent + outcome.help_bits);
        let is_under = if sent < floor { "yes" } else { "no" };
        table.row([&t.to_string(), &grouped(outcome.help_bits), &grouped(sent), is_under]);
    }
    let (arguments, rows) = (large.arguments(), joined(ROWS, ","));
    Ok(Slide::new("trade", "A longer proof, a smaller memory")
        .say(&format!(
            "These are real runs at $n = {LARGE}$, in bits. Without Merlin, Alice’s floor is {}.",
            grouped(floor)
        ))
        .table(table)
        .say(&format!(
            "The least sum here is {}. With the best $t$ it grows like $n log n$ and the floor like \
             $n²$, so on large enough graphs Merlin saves bits in all.",
            grouped(cheapest)
        ))
        .command(context.command(&format!("scheme cross-edges {arguments} --random hit --t {rows}"))))
}

/// The exercise: how often a forged proof gets through in a small field.
fn forgery(live: &Live, context: Context) -> Result<[Slide; 2], Error> {
    let miss = &live.pair[1];
    let stream = UpdateStream::of_gadget(&live.gadget, miss)?;
    let options = Options::default().with_t(FORGED_ROWS).with_field(SMALL_FIELD);
    let setup = Setup::new(&Scheme::CrossEdges, &stream, &options)?;
    let forged = setup.cheat(Cheat::WrongAnswer, context.seed)?;
    let accepted = setup.acceptances(&forged, VERIFIERS, context.seed)?;
    let question = Slide::new("exercise", "Exercise: a forged proof")
        .say(&format!(
            "On this miss Merlin claims a wrong count. Let $t = {FORGED_ROWS}$, and let the field have only \
             {SMALL_FIELD} elements. How many of {} verifiers, each with its own point, can he expect to \
             fool at most?",
            grouped(VERIFIERS)
        ))
        .say("What if he could see a verifier’s point?")
        .panel(live.miss()?);
    let answer = Slide::new("answer", "Answer")
        .say(&format!(
            "Each is fooled with probability at most $4(t − 1)/q$, so he can expect about {:.0} at most. \
             We forged a proof and tried it: {} accepted.",
            setup.error_bound() * VERIFIERS as f64,
            grouped(accepted)
        ))
        .say(
            "If he saw the point, he would always win. He would add to $P$ a polynomial that is zero at \
             that point and changes the sum.",
        )
        .command(context.command(&format!(
            "scheme cross-edges {} {} --t {FORGED_ROWS} --field {SMALL_FIELD} --cheat wrong-answer --trials {VERIFIERS}",
            live.gadget.arguments(),
            miss.arguments()
        )));
    Ok([question, Slide { folded: true, ..answer }])
}
