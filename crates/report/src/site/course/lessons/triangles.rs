//! INDEX, and the whole method once through.

use super::prelude::*;

pub(super) const LESSON: Lesson = Lesson {
    slug: "triangles",
    title: "INDEX and triangles",
    summary: "One pass cannot find a triangle without storing nearly the whole graph. The proof turns \
              an algorithm’s memory into a message.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "triangles",
    script: include_str!("../../../../exercises/triangles.rhai"),
    question: "To keep the rows together, this gadget joins them by a fixed path. It still claims a \
               triangle exactly when Bob’s bit is 1. Which direction of the proof breaks, and on what input?",
    fails: &["gap-miss"],
    answer: "The miss. Alice’s graph is no longer bipartite: two neighbouring rows with a 1 in the same \
             column make a triangle, whatever Bob asks.",
    repair: ["path(rows);", ""],
};

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [asking(&[1, 2, 4], 2), asking(&[1, 2, 4], 3)];
    let mut live = example(scripts.gadget("triangle-index", &Settings::new(2))?, pair, context)?;
    live.watch("store-all", 1, context)?;
    live.watch("gadget-optimal", 1, context)?;
    live.slider = Some(Slider::new(&live.gadget, context)?);
    let game = Slide::new("game", "A game that needs a long message")
        .say(
            "A **streaming algorithm** reads a graph piece by piece and keeps what it can in a small \
             memory. To show that every such algorithm needs much memory, we make it play a game.",
        )
        .say(
            "In **INDEX**, Alice holds $N$ bits and Bob holds a position. Alice sends one message, and \
             Bob must name her bit at that position. We call the input a **hit** if that bit is 1, and \
             a **miss** if it is 0.",
        )
        .say(
            "Alice needs $N$ bits. With fewer there are not enough messages for her $2^N$ strings, so \
             two strings share one. If Bob’s position is one where they differ, he is wrong about one \
             of them.",
        );
    let gadget = Slide::new("gadget", "The gadget")
        .say(
            "Set out Alice’s $N = n²$ bits as a table. There is a vertex $r_i$ for each row and $c_j$ \
             for each column, and she joins them if her bit $x_{i,j}$ is 1.",
        )
        .say("Bob’s position is a cell $(i, j)$. He joins one more vertex $z$ to $r_i$ and to $c_j$.")
        .say(
            "Such a graph with switches is a **gadget**. Blue is always Alice’s and orange Bob’s. A \
             dashed edge is there when its label is true.",
        )
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the bit is 1, there is a triangle")
        .say("Bob asks for the cell $(i, j)$, so the edges $z$–$r_i$ and $z$–$c_j$ are there.")
        .say("The bit is 1, so Alice has drawn $r_i$–$c_j$. These three edges are a triangle.")
        .say(
            "Yellow always marks the evidence for an answer. A caption numbers the cells row by row, \
             and lists those that hold a 1.",
        )
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If the bit is 0, there is none")
        .say(
            "Alice’s edges all run from a row to a column. Her graph is bipartite, so every triangle \
             must use $z$.",
        )
        .say(
            "But $z$ has just the two neighbours $r_i$ and $c_j$, and they are not joined, since the \
             bit is 0.",
        )
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The memory is the message").say(
        "Alice runs any triangle algorithm on her part, and sends its memory across the **cut** between \
         the players. Bob carries on with his part. The **floor** is what the game demands.",
    );
    let bound = Slide::new("bound", "What follows")
        .say(
            "An algorithm with $s$ bits of memory wins INDEX with a message of $s$ bits. So **a \
             deterministic one-pass algorithm for triangles needs $n²$ bits** on some graph with \
             $2n + 1$ vertices.",
        )
        .say(
            "Random choices save only a constant factor, since INDEX needs $Ω(N)$ bits even if Bob may \
             err one time in three. We cite that, and do not prove it. Storing the graph takes $O(n²)$ \
             bits, so the bound is tight.",
        );
    let mut slides = vec![game, gadget, hit, miss, live.hit_beside_miss()?];
    slides
        .push(playground("Change any bit but the one that Bob asks for. Does the answer change?"));
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.extend(live.fooled()?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}
