//! DISJ, its fooling set, and connectivity.

use super::prelude::*;

pub(super) const LESSON: Lesson = Lesson {
    slug: "connectivity",
    title: "DISJ and connectivity",
    summary: "Telling whether a graph is connected takes a bit for each vertex. The game is set \
              disjointness, and the argument is a splice.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "connectivity",
    script: include_str!("../../../../exercises/connectivity.rhai"),
    question: "Here each player ties down the elements that they do hold. The gadget still claims to be \
               disconnected exactly when the sets intersect. What does it really test?",
    fails: &["gap-hit", "gap-miss"],
    answer: "It is disconnected exactly when some element is in neither set. So it tests whether the \
             complements intersect, and both directions fail.",
    repair: ["holds(player, i)", "!holds(player, i)"],
};

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [sets(&[&[1, 3], &[2, 3]]), sets(&[&[1, 3], &[2]])];
    let mut live = example(scripts.gadget("split-conn", &Settings::new(3))?, pair, context)?;
    for name in ["union-find", "isolated-vertex", "store-all"] {
        live.watch(name, 1, context)?;
    }
    live.slider = Some(Slider::new(&live.gadget, context)?);
    let game = Slide::new("game", "Do two sets intersect?")
        .say(
            "In **DISJ**, Alice and Bob each hold a subset of $1, …, n$. It is a hit if the sets \
             intersect, and a miss if they are disjoint. We write $x_i = 1$ if Alice holds $i$, and \
             $y_i = 1$ if Bob does.",
        )
        .say(
            "Give Alice any set and Bob its complement: these are $2^n$ misses. Suppose that two of \
             them, with Alice’s sets $S$ and $T$, give the same message. One has an element that the \
             other lacks, say $S$.",
        )
        .say(
            "**Splice** them: give Alice $S$, and Bob the complement of $T$. That is a hit, yet Bob \
             sees just what he saw on a miss. So a correct protocol has $2^n$ different messages, and \
             needs $n$ bits.",
        );
    let gadget = Slide::new("gadget", "The gadget")
        .say("There is a vertex $v_i$ for each element, and two more, $a$ and $b$.")
        .say("The edge $a$–$b$ is there on every input. Such a **fixed** edge is always grey.")
        .say(
            "Each player ties down what they do not hold. Alice joins $a$ to $v_i$ if $x_i = 0$, and \
             Bob joins $b$ to $v_i$ if $y_i = 0$. In a label, a bar means “not”.",
        )
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the sets intersect, it is disconnected")
        .say("Let both players hold $i$. Then neither ties down $v_i$.")
        .say("No other edge can touch $v_i$, so it is isolated.")
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If they are disjoint, it is connected")
        .say("Every element $i$ is missing from at least one set, so $v_i$ is joined to $a$ or to $b$.")
        .say("Since $a$ and $b$ are joined too, every vertex can reach $a$.")
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The memory is the message")
        .say("Union-find remembers only the components. Can you read Alice’s set off its memory?");
    let bound = Slide::new("bound", "What follows")
        .say(
            "**A deterministic one-pass algorithm for connectivity needs $n$ bits** on some graph with \
             $n + 2$ vertices. With random choices it still needs $Ω(n)$, by a much harder theorem \
             about DISJ, which we cite.",
        )
        .say(
            "Union-find takes $O(n log n)$ bits, a factor $log n$ more. These graphs cannot close that \
             gap, since a bit for each vertex finds an isolated one. Lesson 5 closes it with another game.",
        );
    let mut slides = vec![game, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground("Find the input with the most components, and one that gives a tree."));
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.extend(live.fooled()?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}
