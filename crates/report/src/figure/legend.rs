//! The key and the caption under a figure.

use lowbound_graph::text::counted;
use lowbound_graph::{Model, Problem, Solution, Witness};
use lowbound_reductions::{Answer, Player};

use super::content::usual_weight;
use super::{Figure, Scene, brief, unnamed_pattern};
use crate::picture::{Font, Rect, Text, Xy, xy};

pub(super) const LEGEND_SIZE: f64 = 17.0;
pub(super) const SWATCH: f64 = 30.0;
const LINE: f64 = 27.0;
const BETWEEN: f64 = 22.0;

#[derive(Clone, Copy, Debug)]
pub(super) enum Swatch {
    Vertex(Player),
    Edge { owner: Option<Player>, dashed: bool },
    Region,
    Witness,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Legend {
    pub(super) caption: Vec<String>,
    /// Each entry of the key, with the middle of its swatch's left side.
    pub(super) keys: Vec<(Swatch, Text, Xy)>,
    /// The caption's lines, each with its centre.
    pub(super) lines: Vec<(Text, Xy)>,
    pub(super) bounds: Option<Rect>,
}

impl Legend {
    pub(super) fn new(figure: &Figure<'_>, scene: &Scene, solution: Option<&Solution>) -> Legend {
        let graph = scene.bounds();
        let width = (2.0 * graph.half.x).max(600.0);
        let mut legend = Legend { caption: caption(figure, scene, solution), ..Legend::default() };
        let room = |text: &Text| SWATCH + 7.0 + text.width(LEGEND_SIZE) + BETWEEN;
        let total =
            |row: &[(Swatch, Text)]| row.iter().map(|key| room(&key.1)).sum::<f64>() - BETWEEN;
        let keys = keys(figure, scene, solution).into_iter();
        let keys: Vec<_> = keys.map(|(swatch, name)| (swatch, Text::plain(&name))).collect();
        // The rows are about equally long, so that no entry stands alone in the last.
        let even = total(&keys) / (total(&keys) / width).ceil();
        let mut rows: Vec<Vec<(Swatch, Text)>> = Vec::new();
        for (swatch, text) in keys {
            match rows.last_mut() {
                Some(row) if total(row) + room(&text) <= width.min(even + room(&text) / 2.0) => {
                    row.push((swatch, text))
                }
                _ => rows.push(vec![(swatch, text)]),
            }
        }
        let (mut y, mut widest) = (graph.max().y + 4.0, 0.0_f64);
        for row in rows {
            let mut x = graph.centre.x - total(&row) / 2.0;
            (y, widest) = (y + LINE, widest.max(total(&row)));
            for (swatch, text) in row {
                let step = room(&text);
                legend.keys.push((swatch, text, xy(x, y)));
                x += step;
            }
        }
        y += 4.0;
        let fits = |sentence: &str| Text::plain(sentence).width(LEGEND_SIZE) <= width;
        let clauses = legend.caption.iter().flat_map(|sentence| {
            if fits(sentence) {
                vec![sentence.as_str()]
            } else {
                sentence.split_inclusive("; ").collect()
            }
        });
        for sentence in clauses {
            for line in Text::wrapped(sentence, Font::Regular, LEGEND_SIZE, width) {
                (y, widest) = (y + LINE - 2.0, widest.max(line.width(LEGEND_SIZE)));
                legend.lines.push((line, xy(graph.centre.x, y)));
            }
        }
        let (left, right) = (graph.centre.x - widest / 2.0, graph.centre.x + widest / 2.0);
        legend.bounds = Some(Rect::between(xy(left, graph.max().y), xy(right, y + LINE / 2.0)));
        legend
    }
}

fn keys(figure: &Figure<'_>, scene: &Scene, solution: Option<&Solution>) -> Vec<(Swatch, String)> {
    let game = figure.gadget.game();
    let has_edges = |owner| scene.edges.iter().any(|edge| edge.owner == owner && !edge.hidden);
    let dashed = figure.input.is_none();
    let mut keys = Vec::new();
    for player in game.players() {
        let (name, owner) = (game.name_of(player), Some(player));
        let has_vertices = !figure.gadget.vertices_of(player).is_empty();
        if has_vertices {
            keys.push((Swatch::Vertex(player), name.clone()));
        }
        if has_edges(owner) && game.player_count() == 2 {
            keys.push((Swatch::Edge { owner, dashed }, format!("set by {name}")));
        } else if has_edges(owner) && !has_vertices {
            keys.push((Swatch::Edge { owner, dashed }, name));
        }
    }
    if has_edges(None) {
        keys.push((Swatch::Edge { owner: None, dashed: false }, "fixed".to_owned()));
    }
    if !scene.regions.is_empty() {
        keys.push((Swatch::Region, "clique".to_owned()));
    }
    if let Some(witness) = solution.and_then(|solution| solution.witness.as_ref())
        && !scene.lit.is_empty()
    {
        keys.push((Swatch::Witness, witness_name(witness, figure.gadget.problem())));
    }
    keys
}

fn caption(figure: &Figure<'_>, scene: &Scene, solution: Option<&Solution>) -> Vec<String> {
    let (game, problem) = (figure.gadget.game(), figure.gadget.problem());
    let mut sentences = Vec::new();
    if let (Some(input), Some(solution)) = (figure.input, solution) {
        let (answer, value) =
            (game.describe(input.answer()), brief(problem.describe(solution.value), problem));
        sentences.push(format!("{input} ({answer}): {value}"));
    } else if let Some(gap) = figure.gadget.gap() {
        let side = |answer| {
            format!("{}: {}", game.describe(answer), figure.gadget.describe_side(gap.side(answer)))
        };
        sentences.push(brief(Answer::BOTH.map(side).join("; "), problem));
    }
    match (figure.input, figure.gadget.shift_name()) {
        (Some(input), Some(name)) => {
            sentences.push(format!("{name} = {}", figure.gadget.shift(input)))
        }
        _ => sentences.extend(figure.gadget.describe_shift()),
    }
    sentences.extend(figure.gadget.ignored_directions());
    sentences.extend(about_labels(figure, scene));
    if let Some(cut) = figure.gadget.cut().filter(|_| figure.gadget.model() == Model::Congest) {
        sentences.push(format!("the cut between the players has {}", counted(cut as u64, "edge")));
    }
    sentences.extend(unnamed_pattern(problem).map(|edges| format!("H: {edges}")));
    if let (None, Some(total)) = (figure.input, figure.gadget.padded_to()) {
        sentences.push(format!("the padding to {} is not shown", counted(total as u64, "edge")));
    }
    if scene.unlabelled > 0 {
        let noun = if figure.gadget.extras().any() { "label" } else { "guard" };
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
    Some(clauses.join(", "))
}

/// What the highlight shows.
pub(crate) fn witness_name(witness: &Witness, problem: &Problem) -> String {
    brief(witness.legend(problem), problem)
}
