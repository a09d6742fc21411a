//! What the legend says: the key, the meaning of the signs, and the caption.

use lowbound_graph::text::{counted, joined};
use lowbound_graph::{Model, Value};
use lowbound_reductions::Answer;

use super::Figure;
use super::content::usual_weight;
use super::inset::Inset;
use super::legend::{Key, Legend, Swatch};
use super::names::{brief, prose, subscripted, unnamed_pattern};
use super::notation::Notation;
use super::permutation::Order;
use super::scene::Scene;
use crate::picture::Text;

/// What the legend tells, beyond what the scene shows.
pub(super) struct Facts {
    pub(super) notation: Notation,
    pub(super) rules: Vec<Text>,
    /// An instance's value, and the name of its highlight.
    pub(super) outcome: Option<(Value, Option<String>)>,
    /// Whether blocks were moved into the permutation's order.
    pub(super) is_reordered: bool,
}

pub(super) fn legend(figure: &Figure<'_>, scene: &Scene, facts: Facts) -> Legend {
    let problem = figure.gadget.problem();
    let listed = unnamed_pattern(problem).map(|edges| format!("H: {edges}"));
    let inset = problem
        .pattern()
        .and_then(|pattern| Inset::new(prose(&brief(pattern.to_string(), problem)), pattern));
    let mut sentences = sentences(figure, scene, &facts);
    // A picture of H needs no list of its edges, but those who cannot see it do.
    let caption = sentences.iter().cloned().chain(listed.clone()).collect();
    sentences.extend(listed.filter(|_| inset.is_none()));
    let keys = keys(figure, scene, &facts);
    let mut notes = Vec::new();
    if figure.input.is_none() && figure.guards {
        notes = [facts.rules, facts.notation.glossary()].concat();
    }
    Legend { caption, ..Legend::under(scene.bounds(), keys, notes, &sentences, inset) }
}

/// The entries of the key, in groups that stay on one line.
fn keys(figure: &Figure<'_>, scene: &Scene, facts: &Facts) -> Vec<Vec<Key>> {
    let game = figure.gadget.game();
    let drawn = || scene.edges.iter().filter(|edge| edge.is_drawn());
    let dashed = figure.input.is_none();
    let mut groups = Vec::new();
    for player in game.players() {
        let name = game.name_of(player);
        let mut group = Vec::new();
        let has_edges = drawn().any(|edge| edge.owners.contains(&player));
        if !figure.gadget.vertices_of(player).is_empty() {
            let is_shared = has_edges && game.player_count() > 2;
            group.push((Swatch::Vertex(player), Text::plain(if is_shared { "" } else { &name })));
        }
        if has_edges {
            let words = if game.player_count() > 2 { name } else { format!("set by {name}") };
            group.push((Swatch::Edge { owners: vec![player], dashed }, Text::plain(&words)));
        }
        groups.extend((!group.is_empty()).then_some(group));
    }
    let mut others = Vec::new();
    if let Some(edge) = drawn().find(|edge| edge.owners.len() > 1) {
        let is_two = drawn().all(|edge| edge.owners.len() <= 2);
        let words = if is_two { "set by two players" } else { "set by several players" };
        others.push((Swatch::Edge { owners: edge.owners.clone(), dashed }, Text::plain(words)));
    }
    if drawn().any(|edge| edge.owners.is_empty()) {
        others.push((Swatch::Edge { owners: Vec::new(), dashed: false }, Text::plain("fixed")));
    }
    if !scene.regions.is_empty() {
        others.push((Swatch::Region, Text::plain("clique")));
    }
    if let Some(v) = scene.nodes.iter().position(|node| node.is_dot) {
        let label = figure.gadget.label(v);
        let subscripts = joined(["i", "k", "l"].iter().take(label.subscripts().len()), ",");
        let words = Text::plain("midpoint ").and(subscripted(label.name(), &subscripts));
        others.push((Swatch::Dot(scene.nodes[v].owner), words));
    }
    if let Some((_, Some(name))) = &facts.outcome
        && (!scene.lit.is_empty() || scene.edges.iter().any(|edge| edge.lit))
    {
        others.push((Swatch::Witness, prose(name)));
    }
    groups.extend(others.into_iter().map(|key| vec![key]));
    groups
}

fn sentences(figure: &Figure<'_>, scene: &Scene, facts: &Facts) -> Vec<String> {
    let gadget = figure.gadget;
    let (game, problem) = (gadget.game(), gadget.problem());
    let mut sentences = Vec::new();
    if let (Some(input), Some((value, _))) = (figure.input, &facts.outcome) {
        let value = brief(problem.describe(*value), problem);
        sentences.push(facts.notation.input(input));
        sentences.push(format!("{}: {value}", game.describe(input.answer())));
    } else if let Some(gap) = gadget.gap() {
        let side = |answer| {
            format!("{}: {}", game.describe(answer), gadget.describe_side(gap.side(answer)))
        };
        sentences.push(brief(Answer::BOTH.map(side).join("; "), problem));
    }
    match (figure.input, gadget.shift_name()) {
        (Some(input), Some(name)) => sentences.push(format!("{name} = {}", gadget.shift(input))),
        _ => sentences.extend(gadget.describe_shift()),
    }
    if let Some(edge) = scene.edges.iter().find(|edge| edge.order != Order::Any) {
        let holder = game.name_of(game.permuter().unwrap_or(edge.owners[0]));
        sentences.push(format!("{holder}’s dashed edges follow π, and are drawn for the identity"));
    }
    if facts.is_reordered {
        sentences.push("the blocks that π picks stand in its order".to_owned());
    }
    sentences.extend(gadget.ignored_directions());
    sentences.extend(about_labels(figure, scene));
    if let Some(cut) = gadget.cut().filter(|_| gadget.model() == Model::Congest) {
        sentences.push(format!("the cut between the players has {}", counted(cut as u64, "edge")));
    }
    if let (None, Some(total)) = (figure.input, gadget.padded_to()) {
        sentences.push(format!("the padding to {} is not shown", counted(total as u64, "edge")));
    }
    if scene.unlabelled > 0 {
        let noun = if gadget.extras().any() { "label" } else { "guard" };
        sentences.push(format!("no room for {}", counted(scene.unlabelled as u64, noun)));
    }
    sentences
}

/// How to read the labels of a gadget whose edges are counted.
fn about_labels(figure: &Figure<'_>, scene: &Scene) -> Option<String> {
    let (gadget, is_whole) = (figure.gadget, figure.input.is_none());
    let extras = gadget.extras();
    if !(gadget.has_weighted_instances() || is_whole && extras.any()) {
        return None;
    }
    let what = if extras.weights { "weights" } else { "numbers of copies" };
    if !figure.guards {
        return gadget.has_weighted_instances().then(|| format!("the {what} are not shown"));
    }
    let mut clauses = vec![format!("labels are {what}")];
    clauses.extend(is_whole.then(|| "a guard counts 1 when it holds".to_owned()));
    clauses.extend((is_whole && extras.deletions).then(|| "a minus deletes".to_owned()));
    if scene.unlabelled == 0 {
        clauses.push(format!("no label means {}", usual_weight(gadget)));
    }
    Some(clauses.join("; "))
}
