//! Several passes, on a gadget for the diameter.

use lowbound_graph::text::{grouped, joined};
use lowbound_protocol::{Floor, Options};
use lowbound_reductions::Answer;

use super::prelude::*;
use crate::site::course::example::algorithm;

pub(super) const LESSON: Lesson = Lesson {
    slug: "passes",
    title: "More passes",
    summary: "With $p$ passes the memory travels to and fro. INDEX becomes easy and DISJ does not, so \
              the bound is only divided by about $p$.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "passes",
    script: include_str!("../../../../exercises/passes.rhai"),
    question: "So that Alice’s vertex $a$ is never cut off, this gadget joins it to the hub $c$. It \
               still claims diameter at most 3 on a hit and 4 on a miss. Is it right?",
    fails: &["gap-miss"],
    answer: "No. The graph is no longer bipartite, and $a$ reaches $b$ in three steps, through $c$ and \
             any element of Bob’s. Hits and misses now look alike.",
    repair: ["edge(a, c);", ""],
};

const ID: &str = "simple-va";
/// The size and the passes at which memory is measured.
const LARGE: usize = 240;
const PASSES: [usize; 4] = [1, 2, 4, 8];

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [sets(&[&[1, 3], &[3, 4]]), sets(&[&[1, 3], &[4]])];
    let mut live = example(scripts.gadget(ID, &Settings::new(4))?, pair, context)?;
    live.watch("gadget-optimal", 2, context)?;
    live.watch("gadget-optimal", 1, context)?;
    let game = Slide::new("game", "Passes make a conversation")
        .say(
            "If the algorithm reads the stream again, Bob sends the memory back. So $p$ passes make \
             $2p − 1$ messages.",
        )
        .say(
            "That ruins INDEX: Bob sends his position in $log_2N$ bits, and Alice answers with one. \
             Lesson 1 says nothing about two passes.",
        )
        .say(
            "DISJ stays hard. Let two inputs give the same whole conversation, and splice them. Each \
             player hears what they heard before, and so replies as before. So the misses of lesson 2 \
             all need different conversations, and one of those has $n$ bits.",
        );
    let gadget = Slide::new("gadget", "A gadget for the diameter")
        .say("The **diameter** is the largest distance between two vertices.")
        .say(
            "Each element $v_i$ is joined to a hub $c$. Alice joins $a$ to the elements that she holds, \
             and Bob joins $b$ to his.",
        )
        .say(
            "We promise that neither set is empty, so the graph is connected. That loses two of the \
             $2^n$ misses, and at most one bit.",
        )
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the sets intersect, the diameter is at most 3")
        .say("A common element is a common neighbour of $a$ and $b$, so they are two steps apart.")
        .say(
            "Every vertex is within two steps of $c$. Every other pair includes $c$ or a neighbour of \
             $c$, and so is at most three steps apart.",
        )
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If they are disjoint, it is 4")
        .say(
            "Every edge has one end among the $v_i$ and the other among $a$, $b$ and $c$. So a path \
             from $a$ to $b$ has even length.",
        )
        .say("They have no common neighbour, so it is at least 4. Through $c$ no pair needs more.")
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The memory goes to and fro").say(
        "This algorithm is made for these graphs. With two passes it watches half of the elements in each.",
    );
    let bound = Slide::new("bound", "What follows")
        .say(
            "The $2p − 1$ messages hold $n − 1$ bits together, and none is longer than the memory. So \
             **a deterministic algorithm for the diameter with $p$ passes needs $(n − 1)/(2p − 1)$ bits**, \
             which is $Ω(n/p)$.",
        )
        .say("The same order holds for randomised algorithms, by the theorem cited in lesson 2.");
    let mut slides = vec![game, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground("Can you make the diameter 2?"));
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.push(live.credited(bound)?);
    slides.push(trade(scripts, context)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}

/// Measured memory beside the floor, as the passes double.
fn trade(scripts: Scripts, context: Context) -> Result<Slide, Error> {
    let large = scripts.gadget(ID, &Settings::new(LARGE))?;
    let miss = large.game().typical(Answer::Miss, context.seed);
    let algorithm = algorithm("gadget-optimal")?;
    let mut table = Table::new(&[
        ("Passes", 0.15),
        ("Messages", 0.2),
        ("Floor, in bits", 0.25),
        ("Measured memory, in bits", 0.4),
    ]);
    let floor = Floor::deterministic(large.game());
    for passes in PASSES {
        let options = Options::default().with_passes(passes).with_seed(context.seed);
        let run = lowbound_protocol::run(&large, &miss, &algorithm, &options)?;
        let each = floor.per_message(large.game(), passes).map_or(0.0, |floor| floor.bits);
        let messages = run.messages().count() as u64;
        table
            .row([passes as u64, messages, each.ceil() as u64, run.peak_state_bits()].map(grouped));
    }
    let arguments = large.arguments();
    let passes = joined(PASSES, ",");
    Ok(Slide::new("trade", "Twice the passes, half the memory")
        .say(&format!("Here is the same algorithm on a random miss at $n = {LARGE}$."))
        .table(table)
        .say("It keeps about $n/p$ bits, so these graphs can give no bound of a higher order.")
        .command(
            context
                .command(&format!("sweep {arguments} --algorithm {algorithm} --passes {passes}")),
        ))
}
