//! A scene as TikZ that a person can edit: named styles, named vertices, one line for each thing.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;
use lowbound_reductions::Player;

use super::Scene;
use super::arrange::{Node, is_round};
use super::legend::{SWATCH, Swatch};
use super::scene::Edge;
use super::tags::Tag;
use super::tex::typeset;
use crate::Error;
use crate::picture::palette::{Colour, GLOW, SHADE, SLATE, hue_of};
use crate::picture::{Text, Xy, xy};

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
    let nodes = scene.nodes.iter().zip(&names).enumerate().map(|(v, (node, name))| {
        let lit = if scene.lit.contains(&v) { ", lit vertex" } else { "" };
        let (player, label) = (node.owner.number(), typeset(&node.label));
        let wide = if node.rect.half.x > node.rect.half.y { ", wide" } else { "" };
        format!(r"\node[player {player}{wide}{lit}] ({name}) at {} {{{label}}};", at(node.centre()))
    });
    let regions = scene.regions.iter().map(|region| {
        let corners = joined(region.corners.iter().map(|&corner| at(corner)), " -- ");
        format!(r"\draw[clique, line width={}cm] {corners} -- cycle;", cm(2.0 * region.margin))
    });
    let mut shown: Vec<&Edge> = scene.edges.iter().filter(|e| e.lit || !e.hidden).collect();
    shown.sort_by_key(|edge| (!edge.lit, edge.owner));
    let edges = shown.iter().enumerate().map(|(i, edge)| edge_line(edge, i + 1, &names));
    let guards = shown.iter().enumerate().filter_map(|(i, edge)| {
        let tag = edge.tag.as_ref()?;
        Some(tag_line(tag, &format!("guard {}", i + 1), edge.curve.at(tag.along)))
    });
    let numbers = scene.numbers.iter().map(|(v, tag)| (*v, tag));
    let beside = scene.marks.iter().map(|(_, v, tag)| (*v, tag)).chain(numbers);
    let marks = beside.map(|(v, tag)| tag_line(tag, &names[v], scene.nodes[v].centre()));
    let parts: [(&str, Vec<String>); 6] = [
        ("Colours", colours(scene)),
        ("Cliques", regions.collect()),
        ("Vertices", nodes.collect()),
        ("Edges", edges.collect()),
        ("Guards and marks", guards.chain(marks).collect()),
        ("Legend", legend(scene)),
    ];
    let body = parts.iter().filter(|(_, lines)| !lines.is_empty());
    let body = body.map(|(heading, lines)| format!("  % {heading}\n  {}\n", lines.join("\n  ")));
    Ok(format!(
        "% lowbound draw {}\n{OPENING}\n\\begin{{tikzpicture}}[\n    {}]\n{}\\end{{tikzpicture}}%\n\\lowboundend\n",
        Text::plain(&scene.arguments).to_string().replace("^^", "^ ^"),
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
    let owners = scene.edges.iter().filter_map(|edge| edge.owner);
    let owners = owners.chain(scene.tags().filter_map(|tag| tag.owner));
    scene.nodes.iter().map(|node| node.owner).chain(owners).collect()
}

fn colours(scene: &Scene) -> Vec<String> {
    let define = |name: &str, colour: Colour| {
        format!(r"\definecolor{{{name}}}{{HTML}}{{{}}}", colour.to_string()[1..].to_uppercase())
    };
    let shared = [define("fixed", SLATE), define("clique", SHADE), define("witness", GLOW)];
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
        r"guard/.style={fill=white, rounded corners=2pt, inner sep=1pt, font=\scriptsize}"
            .to_owned(),
        "clique/.style={draw=clique, fill=clique}".to_owned(),
        "lit/.style={preaction={draw=witness, line width=6pt, line cap=butt, -}, very thick}"
            .to_owned(),
        "lit vertex/.style={preaction={draw=witness, line width=6pt}}".to_owned(),
    ];
    for player in players(scene) {
        let shape = if is_round(player) { "circle" } else { "rounded corners=3pt" };
        let p = player.number();
        styles.push(format!("player {p}/.style={{vertex, {shape}, draw=line{p}, fill=fill{p}}}"));
        styles.push(format!("edge {p}/.style={{draw=line{p}, thick{arrow}}}"));
    }
    styles
}

fn edge_style(owner: Option<Player>, dashed: bool) -> String {
    let style = owner.map_or("fixed edge".to_owned(), |player| format!("edge {}", player.number()));
    if dashed { style + ", guarded" } else { style }
}

fn edge_line(edge: &Edge, number: usize, names: &[String]) -> String {
    let course = match edge.curve.controls {
        Some([first, second]) => format!(".. controls {} and {} ..", at(first), at(second)),
        None => "--".to_owned(),
    };
    let spot = |tag: &Tag| format!(" coordinate[pos={:.2}] (guard {number})", tag.along);
    format!(
        r"\draw[{}{}] ({}) {course} ({}){};",
        edge_style(edge.owner, edge.dashed),
        if edge.lit { ", lit" } else { "" },
        names[edge.ends.0],
        names[edge.ends.1],
        edge.tag.as_ref().map(spot).unwrap_or_default(),
    )
}

/// A tag, placed from the named point, so that it moves with it.
fn tag_line(tag: &Tag, name: &str, point: Xy) -> String {
    let colour = tag.owner.map(|player| format!(", text=text{}", player.number()));
    let shift = tag.rect.centre - point;
    let shift =
        if shift.length() < 1.0 { String::new() } else { format!(", shift={{{}}}", at(shift)) };
    let (colour, text) = (colour.unwrap_or_default(), typeset(&tag.text));
    format!(r"\node[guard{colour}{shift}] at ({name}) {{{text}}};")
}

fn legend(scene: &Scene) -> Vec<String> {
    let keys = scene.legend.keys.iter().map(|(swatch, text, left)| {
        let right = *left + xy(SWATCH, 0.0);
        let line = |style: &str, inset: f64| {
            format!(
                r"\draw[{style}] {} -- {};",
                at(*left + xy(inset, 0.0)),
                at(right - xy(inset, 0.0))
            )
        };
        let sample = match *swatch {
            Swatch::Vertex(player) => {
                let centre = at(right - xy(10.0, 0.0));
                format!(r"\node[player {}, minimum size=9pt] at {centre} {{}};", player.number())
            }
            Swatch::Edge { owner, dashed } => line(&edge_style(owner, dashed), 2.0),
            Swatch::Region => line("clique, line width=9pt", 9.0),
            Swatch::Witness => line("witness, line width=6pt", 6.0),
        };
        format!(
            r"{sample} \node[right, text height=1.5ex, text depth=0.25ex] at {} {{{}}};",
            at(right),
            typeset(text)
        )
    });
    let lines = scene.legend.lines.iter();
    let lines =
        lines.map(|(text, centre)| format!(r"\node at {} {{{}}};", at(*centre), typeset(text)));
    keys.chain(lines).collect()
}
