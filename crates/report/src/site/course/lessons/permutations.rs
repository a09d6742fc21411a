//! PERM, which gives the missing logarithm.

use lowbound_reductions::RawInput;

use super::prelude::*;
use crate::site::live::Look;

pub(super) const LESSON: Lesson = Lesson {
    slug: "permutations",
    title: "PERM and the missing logarithm",
    summary: "A matching on $2n$ vertices holds $n log n$ bits. A game about permutations shows that one \
              pass for connectivity must keep them all, up to a constant factor.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "permutations",
    script: include_str!("../../../../exercises/permutations.rhai"),
    question: "Here Bob ties down only the right ends that have his bit set, and no left end. The \
               gadget still claims to be connected exactly on a hit. What were the left ends for?",
    fails: &["gap-hit"],
    answer: "They silence the pairs that Bob does not ask about. Without them the pair at $r_1$ always \
             floats, since 0 has no bit set. So a hit is disconnected too.",
    repair: ["{ false }", "{ !asks_row(i) }"],
};

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    // Bob asks for each of the two bits of π(1) − 1 = 2.
    let pair = [1, 2].map(|index| RawInput::new(Vec::new(), Some(vec![3, 1, 4, 2]), Some(index)));
    let mut live = example(scripts.gadget("perm-connectivity", &Settings::new(4))?, pair, context)?;
    live.look.hides_guards = true;
    live.watch("union-find", 1, context)?;
    live.slider = Some(Slider::new(&live.gadget, context)?);
    let game = Slide::new("game", "A game with more to say")
        .say(
            "In **PERM**, Alice holds a permutation $π$ of $1, …, n$, where $n$ is a power of two. Bob \
             holds a place $ψ$ and a bit number $γ$. After one message from Alice he must name bit $γ$ \
             of $π(ψ) − 1$, counting from the left. It is a hit if that bit is 1.",
        )
        .say(
            "Two different permutations differ in some bit of some image, and Bob may ask for just that. \
             So all $n!$ of them need different messages, and Alice needs $log_2n!$ bits. That is about \
             $n log_2n$.",
        )
        .say("A caption gives Bob’s question as one index, which runs through the bits of each place in turn.");
    let gadget = Slide::new("gadget", "The gadget")
        .say("Alice draws her permutation as a matching: she joins each $l_i$ to $r_{π(i)}$.")
        .say("Bob has a hub $p$. He ties it to every left end except $l_ψ$.")
        .say(
            "He also ties it to each $r_j$ for which bit $γ$ of $j − 1$ is 1. For none of this does he \
             need to know $π$.",
        )
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the bit is 1, it is connected")
        .say("Every matched pair but one hangs on $p$ by its left end.")
        .say(
            "The one left over is $l_ψ$ with $r_{π(ψ)}$. Bit $γ$ of $π(ψ) − 1$ is 1, so it hangs on $p$ by \
             its right end.",
        )
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If the bit is 0, it is disconnected")
        .say("Bob never ties down $l_ψ$. The bit is 0, so he does not tie down $r_{π(ψ)}$ either.")
        .say("In a matching these two have no other neighbour, so they are a component.")
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The memory is the permutation")
        .say("When Alice has finished, the components that union-find holds are her matching.");
    let bound = Slide::new("bound", "What follows")
        .say(
            "**One pass for connectivity needs $Ω(n log n)$ bits**, so union-find is optimal up to a \
             constant factor. We counted messages for deterministic algorithms. For randomised ones we \
             cite Sun and Woodruff.",
        )
        .say(
            "Like INDEX, PERM is easy once Bob may speak. So this bound is for one pass only, and does \
             not replace that of lesson 4.",
        );
    let mut slides = vec![game, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground(
        "Keep Bob’s question and change the permutation. Which of his edges move?",
    ));
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.extend(live.fooled()?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, Look::default())?);
    Ok(Talk { live, slides })
}
