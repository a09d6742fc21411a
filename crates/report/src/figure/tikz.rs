//! A scene as TikZ that a person can edit: named styles, named vertices, one line for each thing.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;
use lowbound_reductions::Player;

use super::arrange::{Node, is_round};
use super::curve::Curve;
use super::inset::Inset;
use super::legend::Swatch;
use super::scene::{Edge, Scene};
use super::tags::Tag;
use super::tex::typeset;
use crate::Error;
use crate::picture::palette::{Colour, GLOW, GLOW_RIM, MIST, SHADE, SLATE, hue_of};
use crate::picture::{Text, Xy, xy};
use crate::tex::comment;

/// Centimetres to a pixel, at which the letters come out as large as `\footnotesize`.
const CM: f64 = 0.018;

/// TeX holds no length above 575 cm.
const LONGEST_CM: f64 = 500.0;

/// LaTeX sets `\@nodocument` to `\relax` at `\begin{document}`. On its own, the picture goes into a
/// box that is shipped out as a page of the same size, which needs no package beyond TikZ.
const OPENING: &str = r"% Compile this file with pdflatex, or \input it into a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\lowboundend{}%
\else
  \documentclass{article}\usepackage{tikz}\newbox\lowboundbox
  \def\lowboundend{\egroup \hoffset=-66pt \voffset=-66pt
    \pdfpagewidth=\dimexpr\wd\lowboundbox+12pt \pdfpageheight=\dimexpr\ht\lowboundbox+12pt
    \shipout\box\lowboundbox \end{document}}
  \begin{document}\setbox\lowboundbox=\hbox\bgroup
\fi";

pub(super) fn document(scene: &Scene) -> Result<String, Error> {
    let (min, max) = (scene.bounds().min(), scene.bounds().max());
    if cm((max.x - min.x).max(max.y - min.y)) > LONGEST_CM {
        let why = "the figure is too long for TeX; choose a smaller --n, or draw it as .pdf";
        return Err(Error::Unsuitable(why.to_owned()));
    }
    let names = names(&scene.nodes);
    let nodes = scene.nodes.iter().zip(&names).enumerate();
    let nodes = nodes.map(|(v, (node, name))| vertex_line(node, name, scene.lit.contains(&v)));
    let regions = [("clique rim", 2.0), ("clique", 0.0)].into_iter().flat_map(|(style, rim)| {
        scene.regions.iter().map(move |region| {
            let corners = joined(region.corners.iter().map(|&corner| at(corner)), " -- ");
            let width = cm(2.0 * region.margin + rim);
            format!(r"\draw[{style}, line width={width}cm] {corners} -- cycle;")
        })
    });
    let mut shown: Vec<&Edge> = scene.edges.iter().filter(|edge| edge.is_drawn()).collect();
    shown.sort_by_key(|edge| (edge.lit, edge.owners.clone()));
    let edges = shown.iter().enumerate().map(|(i, edge)| edge_line(scene, edge, i + 1, &names));
    let guards = shown.iter().enumerate().filter_map(|(i, edge)| {
        let tag = edge.tag.as_ref()?;
        Some(tag_line(tag, &format!("guard {}", i + 1), edge.curve.at(tag.along)))
    });
    let numbers = scene.numbers.iter().map(|(v, tag)| (*v, tag));
    let beside = scene.marks.iter().map(|(_, v, tag)| (*v, tag)).chain(numbers);
    let marks = beside.map(|(v, tag)| tag_line(tag, &names[v], scene.nodes[v].centre()));
    let parts: [(&str, Vec<String>); 8] = [
        ("Colours", colours(scene)),
        ("Cliques", regions.collect()),
        ("Vertices", nodes.collect()),
        ("The highlight", highlight(scene, &names)),
        ("Edges", edges.collect()),
        ("Guards and marks", guards.chain(marks).collect()),
        ("Legend", legend(scene)),
        ("The pattern", scene.legend.inset.as_ref().map(pattern).unwrap_or_default()),
    ];
    let body = parts.iter().filter(|(_, lines)| !lines.is_empty());
    let body = body.map(|(heading, lines)| format!("  % {heading}\n  {}\n", lines.join("\n  ")));
    Ok(format!(
        "% lowbound draw {}\n{OPENING}\n\\begin{{tikzpicture}}[\n    {}]\n{}\\end{{tikzpicture}}%\n\\lowboundend\n",
        comment(&Text::plain(&scene.arguments).to_string()),
        styles(scene).join(",\n    "),
        joined(body, "\n"),
    ))
}

fn cm(pixels: f64) -> f64 {
    (pixels * CM * 100.0).round() / 100.0 + 0.0
}

fn at(point: Xy) -> String {
    format!("({}, {})", cm(point.x), cm(-point.y))
}

/// A name for each vertex: its label as far as TikZ allows, made unique.
fn names(nodes: &[Node]) -> Vec<String> {
    let mut used = BTreeSet::new();
    let name = |(v, node): (usize, &Node)| {
        let label = node.label.to_string().replace('′', "p");
        let words = label.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty());
        let name = joined(words, "_");
        let fit = name.starts_with(char::is_alphabetic) && used.insert(name.clone());
        if fit { name } else { format!("vertex {}", v + 1) }
    };
    nodes.iter().enumerate().map(name).collect()
}

fn players(scene: &Scene) -> BTreeSet<Player> {
    let owners = scene.edges.iter().flat_map(|edge| edge.owners.iter().copied());
    let owners = owners.chain(scene.tags().filter_map(|tag| tag.owner));
    scene.nodes.iter().map(|node| node.owner).chain(owners).collect()
}

fn colours(scene: &Scene) -> Vec<String> {
    let define = |name: &str, colour: Colour| {
        format!(r"\definecolor{{{name}}}{{HTML}}{{{}}}", colour.to_string()[1..].to_uppercase())
    };
    let shared = [
        ("fixed", SLATE),
        ("clique", SHADE),
        ("cliquerim", MIST),
        ("witness", GLOW),
        ("witnessrim", GLOW_RIM),
    ];
    let shared = shared.map(|(name, colour)| define(name, colour));
    let own = players(scene).into_iter().map(|player| {
        let (hue, p) = (hue_of(player), player.number());
        let uses = [("line", hue.line), ("fill", hue.fill), ("text", hue.text)];
        joined(uses.map(|(name, colour)| define(&format!("{name}{p}"), colour)), " ")
    });
    [shared.join(" ")].into_iter().chain(own).collect()
}

fn styles(scene: &Scene) -> Vec<String> {
    let size = scene.nodes.iter().map(|node| 2.0 * node.rect.half.y).fold(0.0, f64::max);
    let arrow = if scene.directed { ", -stealth" } else { "" };
    let mut styles = vec![
        r"font=\footnotesize, line cap=round, line join=round".to_owned(),
        format!("vertex/.style={{semithick, inner sep=0pt, minimum size={}cm}}", cm(size)),
        "wide/.style={rectangle, rounded corners=5pt, inner xsep=3pt}".to_owned(),
        format!("fixed edge/.style={{draw=fixed, semithick{arrow}}}"),
        "guarded/.style={dash pattern=on 2.4pt off 2.4pt}".to_owned(),
        "guard/.style={fill=white, rounded corners=2pt, inner sep=1pt}".to_owned(),
        "clique/.style={draw=clique, fill=clique}".to_owned(),
        "clique rim/.style={draw=cliquerim}".to_owned(),
        "dot/.style={minimum size=5pt}".to_owned(),
        "glow/.style={draw=witness, line width=5pt}".to_owned(),
        "glow rim/.style={draw=witnessrim, line width=6pt}".to_owned(),
        r"pattern vertex/.style={circle, draw, inner sep=0pt, minimum size=9pt, font=\tiny}"
            .to_owned(),
    ];
    for player in players(scene) {
        let shape = if is_round(player) { "circle" } else { "rounded corners=2pt" };
        let p = player.number();
        styles.push(format!("player {p}/.style={{vertex, {shape}, draw=line{p}, fill=fill{p}}}"));
        styles.push(format!("edge {p}/.style={{draw=line{p}, thick{arrow}}}"));
    }
    styles
}

/// A vertex. One that is highlighted is drawn again over its highlight.
fn vertex_line(node: &Node, name: &str, lit: bool) -> String {
    let p = node.owner.number();
    let dark = if lit { format!(", draw=text{p}") } else { String::new() };
    let label = if node.is_dot { String::new() } else { typeset(&node.label) };
    let fill = if node.is_dot { format!(", fill=line{p}") } else { String::new() };
    format!(r"\node[{}{dark}{fill}] ({name}) at {} {{{label}}};", shape(node), at(node.centre()))
}

fn shape(node: &Node) -> String {
    let p = node.owner.number();
    match node.rect.half {
        _ if node.is_dot => format!("player {p}, dot"),
        half if half.x > half.y => {
            format!("player {p}, wide, minimum width={}cm", cm(2.0 * half.x))
        }
        _ => format!("player {p}"),
    }
}

/// The two coats of the highlight, and then the vertices that they have covered.
fn highlight(scene: &Scene, names: &[String]) -> Vec<String> {
    let lit = scene.edges.iter().filter(|edge| edge.lit);
    let mut lines = Vec::new();
    for style in ["glow rim", "glow"] {
        for edge in lit.clone() {
            lines.push(format!(
                r"\draw[{style}] {};",
                course(&scene.nodes, edge.ends, &edge.curve, names)
            ));
        }
        for &v in &scene.lit {
            let shape = shape(&scene.nodes[v]);
            lines.push(format!(r"\node[{shape}, {style}, fill=none] at ({}) {{}};", names[v]));
        }
    }
    let ends = lit.flat_map(|edge| [edge.ends.0, edge.ends.1]);
    for v in BTreeSet::from_iter(ends.chain(scene.lit.iter().copied())) {
        let node = &scene.nodes[v];
        let place = format!("({}) at {}", names[v], at(node.centre()));
        let again = vertex_line(node, &names[v], scene.lit.contains(&v));
        lines.push(again.replacen(&place, &format!("at ({})", names[v]), 1));
    }
    lines
}

/// The style of an edge. Several players take turns, dash by dash.
fn edge_style(owners: &[Player], dashed: bool, lit: bool) -> String {
    let dark = |player: Player| format!(", draw=text{}", player.number());
    match owners {
        [] => format!("fixed edge{}", if lit { ", thick" } else { "" }),
        [player] => {
            let extra = if dashed { ", guarded".to_owned() } else { String::new() };
            format!("edge {}{}", player.number(), if lit { dark(*player) } else { extra })
        }
        [first, others @ ..] => {
            let on = if dashed { 2.5 } else { 5.0 };
            let period = 5 * owners.len();
            let turns = others.iter().zip(1..).map(|(player, turn)| {
                let (p, phase) = (player.number(), period - 5 * turn);
                format!(", postaction={{draw=line{p}, -, dash phase={phase}pt}}")
            });
            let dashes = format!("dash pattern=on {on}pt off {}pt", period as f64 - on);
            format!("edge {}, {dashes}{}", first.number(), turns.collect::<String>())
        }
    }
}

/// The path from one named vertex to another. An end that was shifted names its angle.
fn course(nodes: &[Node], (u, v): (usize, usize), curve: &Curve, names: &[String]) -> String {
    let end = |v: usize, point: Xy, is_shifted: bool| {
        let out = point - nodes[v].centre();
        let angle = (-out.y).atan2(out.x).to_degrees().round() as i32;
        if is_shifted { format!("({}.{angle})", names[v]) } else { format!("({})", names[v]) }
    };
    let between = match curve.controls {
        Some([first, second]) => format!(".. controls {} and {} ..", at(first), at(second)),
        None => "--".to_owned(),
    };
    let [from, to] = curve.shifted;
    format!("{} {between} {}", end(u, curve.start, from), end(v, curve.end, to))
}

fn edge_line(scene: &Scene, edge: &Edge, number: usize, names: &[String]) -> String {
    let spot = |tag: &Tag| format!(" coordinate[pos={:.2}] (guard {number})", tag.along);
    format!(
        r"\draw[{}] {}{};",
        edge_style(&edge.owners, edge.dashed, edge.lit),
        course(&scene.nodes, edge.ends, &edge.curve, names),
        edge.tag.as_ref().map(spot).unwrap_or_default(),
    )
}

/// A tag, placed from the named point, so that it moves with it.
fn tag_line(tag: &Tag, name: &str, point: Xy) -> String {
    let colour = tag.owner.map(|player| format!(", text=text{}", player.number()));
    let shift = tag.rect.centre - point;
    let shift =
        if shift.length() < 1.0 { String::new() } else { format!(", shift={{{}}}", at(shift)) };
    let colour = colour.unwrap_or_default();
    let text = typeset(&tag.text);
    format!(r"\node[guard{colour}{shift}] at ({name}) {{{text}}};")
}

fn legend(scene: &Scene) -> Vec<String> {
    let keys = scene.legend.keys.iter().map(|(swatch, text, left)| {
        let right = *left + xy(swatch.width(), 0.0);
        let line = |style: &str, inset: f64| {
            format!(
                r"\draw[{style}] {} -- {};",
                at(*left + xy(inset, 0.0)),
                at(right - xy(inset, 0.0))
            )
        };
        let node =
            |style: String| format!(r"\node[{style}] at {} {{}};", at(right - xy(10.0, 0.0)));
        let sample = match swatch {
            Swatch::Vertex(player) => node(format!("player {}, minimum size=9pt", player.number())),
            Swatch::Dot(player) => node(format!("player {0}, dot, fill=line{0}", player.number())),
            Swatch::Edge { owners, dashed } => line(&edge_style(owners, *dashed, false), 2.0),
            Swatch::Region => {
                line("clique rim, line width=9pt", 9.0) + &line("clique, line width=8pt", 9.0)
            }
            Swatch::Witness => line("glow rim", 6.0) + &line("glow", 6.0),
        };
        format!(
            r"{sample} \node[right, text height=1.5ex, text depth=0.25ex] at {} {{{}}};",
            at(right),
            typeset(text)
        )
    });
    let lines = scene.legend.notes.iter().chain(&scene.legend.lines).map(|(text, centre)| {
        format!(
            r"\node[text height=1.5ex, text depth=0.25ex] at {} {{{}}};",
            at(*centre),
            typeset(text)
        )
    });
    keys.chain(lines).collect()
}

fn pattern(inset: &Inset) -> Vec<String> {
    let names = Vec::from_iter((1..=inset.nodes.len()).map(|number| format!("pattern {number}")));
    let (name, left) = &inset.name;
    let mut lines =
        vec![format!(r"\node[right, inner sep=0pt] at {} {{{}}};", at(*left), typeset(name))];
    for (node, name) in inset.nodes.iter().zip(&names) {
        let (centre, number) = (at(node.centre()), typeset(&node.label));
        lines.push(format!(r"\node[pattern vertex] ({name}) at {centre} {{{number}}};"));
    }
    let arrow = if inset.directed { "[-stealth]" } else { "" };
    for (ends, curve) in &inset.edges {
        lines.push(format!(r"\draw{arrow} {};", course(&inset.nodes, *ends, curve, &names)));
    }
    lines
}
