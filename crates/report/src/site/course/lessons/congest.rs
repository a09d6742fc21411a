//! A narrow cut, which bounds the rounds of a network.

use lowbound_congest::{Algorithm, Network, Options};
use lowbound_graph::text::grouped;
use lowbound_protocol::width;

use super::prelude::*;
use crate::site::course::example::mistaken;
use crate::site::live::Live;

pub(super) const LESSON: Lesson = Lesson {
    slug: "congest",
    title: "The CONGEST cut",
    summary: "Now the graph is a network of processors. If few edges join Alice’s half to Bob’s, their \
              game takes many rounds.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "congest",
    script: include_str!("../../../../exercises/congest.rhai"),
    question: "A narrower cut gives a better bound, so this gadget drops the edge between the hubs. It \
               still claims diameter 3 on a hit and 2 on a miss. Which pair of vertices spoils that?",
    fails: &["gap-miss"],
    answer: "The hubs themselves. The neighbours of $a$ are all Alice’s and those of $b$ all Bob’s, so \
             they are three steps apart on every input.",
    repair: ["matching(left, right)", "matching(left + [a], right + [b])"],
};

const ID: &str = "diameter-2-vs-3";

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [sets(&[&[2, 3], &[2, 4]]), sets(&[&[2, 3], &[1, 4]])];
    let mut live = example(scripts.gadget(ID, &Settings::new(2))?, pair, context)?;
    live.look.shows_cut = true;
    let model = Slide::new("model", "The graph computes about itself")
        .say(
            "In the **CONGEST** model each vertex is a processor that knows only its own edges. In a \
             **round**, every edge carries $B = O(log n)$ bits in each direction. Memory and time at a \
             vertex are free, and we count rounds.",
        )
        .say(
            "Let Alice simulate the vertices that she owns, and Bob his. They need to tell each other only \
             what crosses the **cut**: the edges between her vertices and his. Those must be fixed.",
        )
        .say("So we want a gadget that holds a large game and has a small cut.");
    let gadget = Slide::new("gadget", "The gadget")
        .say(
            "Alice has two cliques, the $l_i$ and the $l′_j$, and a hub $a$ that is joined to both. She \
             joins $l_i$ to $l′_j$ unless she holds the pair $(i, j)$.",
        )
        .say("Bob does the same with $r_i$, $r′_j$ and $b$. They play DISJ on the $n²$ pairs, numbered row by row.")
        .say("The cut joins each vertex to its mirror image, and has only $2n + 1$ edges.")
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If both hold a pair, the diameter is 3")
        .say(
            "Let both hold $(i, j)$. A path of two steps from $l_i$ to $r′_j$ crosses the cut in its first \
             step or its second, so it passes $r_i$ or $l′_j$.",
        )
        .say(
            "It would need $r_i$–$r′_j$ or $l_i$–$l′_j$, and both are missing. The same goes for $r_i$ and $l′_j$. Through the hubs, no pair \
             needs more than three steps.",
        )
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If the sets are disjoint, it is 2")
        .say(
            "On one side, any two vertices meet at the hub. Across the cut, step to the mirror image and \
             then within a clique, or to or from a hub.",
        )
        .say(
            "That leaves $l_i$ with $r′_j$, and $r_i$ with $l′_j$. Some player lacks $(i, j)$, and that \
             player’s edge gives both pairs a path of two steps.",
        )
        .panel(live.miss()?);
    let bound = Slide::new("bound", "What follows")
        .say(
            "An algorithm with $R$ rounds lets the players decide DISJ on $n²$ elements with about \
             $2(2n + 1)BR$ bits. They need $Ω(n²)$. So **telling diameter 2 from 3 takes $Ω(n/log n)$ \
             rounds**, although any two vertices are at most three steps apart.",
        )
        .say(&simulation(&live)?)
        .command(format!("lowbound congest diameter {} {}", live.gadget.arguments(), live.pair[0].arguments()));
    let mut slides = vec![model, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground("Change any bit you like. No edge of the cut changes."));
    slides.push(bottleneck(scripts)?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}

/// What a real algorithm sends across the cut on the hit.
fn simulation(live: &Live) -> Result<String, Error> {
    let network = Network::of_gadget(&live.gadget, &live.pair[0])?;
    let traffic = Algorithm::Diameter.run(&network, &Options::default())?.traffic;
    let cut = traffic.cut.ok_or_else(|| mistaken(ID, "there is no cut"))?;
    Ok(format!(
        "A search from every vertex takes $O(n)$ rounds, which is nearly tight. On our hit it took {} \
         rounds, and sent {} bits over the {} edges of the cut.",
        traffic.rounds,
        grouped(cut.bits),
        cut.edges
    ))
}

/// The game beside what a round can carry. The sizes are too large to build, so their formulas are
/// held against small gadgets.
fn bottleneck(scripts: Scripts) -> Result<Slide, Error> {
    let sizes = |n: usize| (n * n, 4 * n + 2, 2 * n + 1);
    for n in 1..=4 {
        let built = scripts.gadget(ID, &Settings::new(n))?;
        if (built.game().universe(), built.vertex_count(), built.cut().unwrap_or(0)) != sizes(n) {
            return Err(mistaken(ID, format!("its sizes at n = {n} are not those of the lesson")));
        }
    }
    let mut table = Table::new(&[
        ("$n$", 0.14),
        ("Bits of the game", 0.26),
        ("Edges of the cut", 0.22),
        ("Bits a round", 0.22),
        ("Quotient", 0.16),
    ]);
    for n in [100, 1_000, 10_000, 100_000] {
        let (elements, vertices, cut) = sizes(n);
        let carried = 2 * cut * width(vertices as u64) as usize;
        table.row(
            [n, elements, cut, carried, elements / carried].map(|count| grouped(count as u64)),
        );
    }
    Ok(Slide::new("bottleneck", "The cut is a bottleneck")
        .say(
            "The game grows like $n²$, and the cut only like $n$. Let $B$ be the bits of one vertex’s \
             number. Then a round carries $2B$ bits for each edge of the cut.",
        )
        .table(table)
        .say("Up to a constant factor, the quotient is the number of rounds that any algorithm needs."))
}
