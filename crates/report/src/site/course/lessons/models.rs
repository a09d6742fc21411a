//! The three stream models on one graph, and why vertices have owners.

use lowbound_graph::Model;
use lowbound_graph::text::joined;

use super::prelude::*;
use crate::site::course::example::{algorithm, mistaken};
use crate::site::live::{Arrival, Contender, Live};
use crate::site::prose::{Prose, Span};

pub(super) const LESSON: Lesson = Lesson {
    slug: "models",
    title: "Three stream models, and owners",
    summary: "A graph can arrive as edges, as vertices or as adjacency lists. The more an item tells, \
              the harder it is for one player to write it alone.",
    write,
};

const EXERCISE: Exercise = Exercise {
    name: "models",
    script: include_str!("../../../../exercises/models.rhai"),
    question: "This is the gadget of lesson 2, which has half as many vertices. Its gap is right. It now \
               claims the bound for adjacency lists. What goes wrong? Would it help to give the $v_i$ to Bob?",
    fails: &["locality"],
    answer: "The list of $v_i$ depends on both $x_i$ and $y_i$, so neither player can write it, whoever \
             owns it. Under vertex arrival $v_i$ comes first, with an empty list.",
    repair: [r#""AL""#, r#""VA""#],
};

const MODELS: [(Model, &str); 3] = [
    (Model::EdgeArrival, "Edge arrival"),
    (Model::VertexArrival, "Vertex arrival"),
    (Model::AdjacencyList, "Adjacency lists"),
];

fn write(scripts: Scripts, context: Context) -> Result<Talk, Error> {
    let pair = [sets(&[&[1], &[1, 2]]), sets(&[&[1], &[2]])];
    let mut live = example(scripts.gadget("simple-al-conn", &Settings::new(2))?, pair, context)?;
    for (model, _) in MODELS.into_iter().rev() {
        live.contenders.push(Contender::new(algorithm("union-find")?, 1, model, context));
    }
    let models = Slide::new("models", "Three ways for a graph to arrive")
        .say("Under **edge arrival** (EA), each edge comes once, in any order.")
        .say("Under **vertex arrival** (VA), each vertex comes with its edges to the earlier vertices.")
        .say(
            "With **adjacency lists** (AL), each vertex comes with all its edges, so every edge is seen twice.",
        )
        .say(
            "An algorithm can always ignore what it does not need. So a lower bound for AL is the \
             strongest: it holds for VA, and one for VA holds for EA.",
        );
    let mut rules =
        Table::new(&[("Model", 0.25), ("An edge may depend on a player’s input if", 0.75)]);
    rules.row(["Edge arrival", "it depends on nobody else’s; that player streams it"]);
    rules.row(["Vertex arrival", "that player owns its later end"]);
    rules.row(["Adjacency lists", "that player owns both its ends"]);
    let owners = Slide::new("owners", "Why vertices have owners")
        .say(
            "A list arrives in one piece, so one player must write all of it, from their own input \
             alone. That player is the vertex’s **owner**, and gives it its colour. Alice’s vertices \
             arrive before Bob’s.",
        )
        .table(rules)
        .say("A gadget that keeps its model’s rule is **local**. Without that there is no protocol.");
    let gadget = Slide::new("gadget", "A gadget for adjacency lists")
        .say(
            "Split each element in two: Alice owns $l_i$, Bob owns $r_i$, and a fixed **rung** joins them.",
        )
        .say("Alice joins $a$ to $l_i$ if $x_i = 0$, and Bob joins $b$ to $r_i$ if $y_i = 0$.")
        .say("One spare rung is always tied at both ends. Only fixed edges run between the owners.")
        .panel(live.whole()?);
    let hit = Slide::new("hit", "If the sets intersect, it is disconnected")
        .say("Let both players hold $i$. Then $l_i$ is not tied to $a$, nor $r_i$ to $b$.")
        .say("Their rung is a component of its own.")
        .panel(live.hit()?);
    let miss = Slide::new("miss", "If they are disjoint, it is connected")
        .say("Each element is missing from some set, so each rung is tied to $a$ or to $b$.")
        .say("The spare rung connects $a$ with $b$, and so everything with everything.")
        .panel(live.miss()?);
    let protocol = Slide::new("protocol", "The protocol with adjacency lists")
        .say("With adjacency lists, each rung is streamed twice: once by each of its owners.")
        .say("Union-find takes each edge the second time that it appears.");
    let bound = Slide::new("bound", "What follows").say(
        "Each player can write their own vertices’ lists, so the argument of lesson 3 goes through. \
         **Connectivity with $p$ passes needs $Ω(n/p)$ bits even from adjacency lists**, on graphs with \
         $2n + 4$ vertices, and so it does in all three models.",
    );
    let mut slides = vec![models, owners, gadget, hit, miss, live.hit_beside_miss()?];
    slides.push(playground("Change Bob’s bits. Does any edge at one of Alice’s vertices change?"));
    slides.push(streams(&live)?);
    slides.push(live.protocol(protocol, &live.contenders[0])?);
    slides.push(live.credited(bound)?);
    slides.extend(EXERCISE.slides(scripts, live.look)?);
    Ok(Talk { live, slides })
}

/// What the players really stream on the miss, in each model.
fn streams(live: &Live) -> Result<Slide, Error> {
    let (gadget, input) = (&live.gadget, &live.pair[1]);
    let mut table = Table::new(&[("", 0.18), ("", 0.41), ("", 0.41)]);
    for (player, column) in gadget.game().players().zip(&mut table.columns[1..]) {
        column.0 = Prose(vec![Span::Player(player.index(), gadget.game().name_of(player))]);
    }
    for (model, name) in MODELS {
        let mut row = vec![Prose::literal(name)];
        for share in input.shares() {
            let stream = gadget.stream(share, model).map_err(|why| mistaken(gadget.name(), why))?;
            let items = Arrival::all_of(&stream).into_iter();
            let items = items.map(|item| item.text(gadget).replace(' ', "\u{a0}"));
            row.push(Prose::literal(&joined(items, "; ")));
        }
        table.rows.push(row);
    }
    let mut graph = live.miss()?;
    graph.caption.clear();
    Ok(Slide::new("streams", "One graph, three streams").panel(graph).table(table))
}
