//! Many players, for a wide gap.

use super::prelude::*;

pub(super) const LESSON: Lesson = Lesson {
    slug: "players",
    title: "Many players",
    summary: "With more players the two sides can lie far apart: a large clique, or not even a triangle. \
              That rules out approximation too.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "players",
    script: include_str!("../../../../exercises/players.rhai"),
    question: "Two players share out the edges of a clique of four: Bob has those at its last vertex, \
               and Alice the rest. The gadget claims a clique of 4 on a hit, and no triangle on a miss. \
               Which claim fails?",
    fails: &["gap-miss"],
    answer: "The second. Alice’s share is itself a triangle, so one element of hers makes one. Each \
             player’s share must be bipartite.",
    repair: ["k < 3", "j / 2 != k / 2"],
};

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [sets(&[&[1], &[1, 2], &[1]]), sets(&[&[1], &[2], &[]])];
    let mut live = example(
        scripts.gadget("clique-gap", &Settings::new(2).with_param("r", 8))?,
        pair,
        context,
    )?;
    live.look.hides_guards = true;
    live.look.is_large = false;
    live.watch("gadget-optimal", 1, context)?;
    live.watch("store-all", 1, context)?;
    let game = Slide::new("game", "A promise among many players")
        .say(
            "In **MULTI-DISJ**, each of $k$ players holds a subset of $1, …, n$. They are promised that \
             no element is in two sets, except perhaps one that is in all $k$. It is a hit if there is \
             such an element.",
        )
        .say(
            "They speak in turn, and must send $Ω(n/k)$ bits in all, even with random choices. We cite \
             that (Gronemeier 2009; Jayram 2009).",
        )
        .say(
            "The promise is what we gain: an element is held by everyone, or by one player at most. So \
             it can build much on a hit, and little on a miss.",
        );
    let gadget = Slide::new("gadget", "The gadget")
        .say("Each element has a group of $r = 2^k$ vertices, each named by $k$ bits: vertex $j$ by $j − 1$ in binary. Here $k = 3$.")
        .say(
            "If player $q$ holds the element, they join the vertices of its group whose names first \
             differ in bit $q$.",
        )
        .say("The third player is red. Edges arrive one by one, so the vertices’ owner does not matter.")
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If all hold an element, there is a clique of r")
        .say("Take two vertices of that element’s group. Their names first differ in some bit $q$.")
        .say("Player $q$ holds the element, and so joins them. The whole group is a clique.")
        .panel(live.hit()?);
    let miss = Slide::new("miss", "Otherwise there is not even a triangle")
        .say("No edge runs between groups. By the promise, a group has the edges of one player $q$ at most.")
        .say(
            "Each of those joins a vertex whose bit $q$ is 0 to one whose bit $q$ is 1. So the graph is \
             bipartite.",
        )
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The memory passes down the line")
        .say("One pass now makes $k − 1$ messages, one across each cut.");
    let bound = Slide::new("bound", "What follows")
        .say(
            "The $k − 1$ messages hold $Ω(n/k)$ bits together. So **one pass needs $Ω(n/k²)$ bits to tell a \
             clique of $r$ from no triangle**, on $rn$ vertices, where $k = log_2r$. The same goes for \
             approximating the largest clique within a factor below $r/2$.",
        )
        .say(
            "Two players could not do this with bipartite shares: two bipartite graphs together can be \
             coloured with four colours, and so hold no clique of five.",
        );
    let mut slides = vec![game, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground(
        "Give an element to each player in turn, and find the two sides of their edges.",
    ));
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}
