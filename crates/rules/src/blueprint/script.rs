//! A blueprint as a script that a person could have written.

use lowbound_graph::text::joined;
use lowbound_reductions::{ALICE, Answer, BOB, Claim, Player};

use super::Blueprint;
use crate::fact::{Bit, Condition, Fact, Index, Join, Kind, Spot};
use crate::frame::Line;
use crate::naming::{Class, Place};
use crate::statement::{LETTERS, Quantifier, Statement};
use crate::text::{index_less, polynomial};

/// Names of one or two letters that the language or the builder has taken.
const TAKEN: [&str; 12] = ["x", "y", "n", "if", "in", "fn", "do", "is", "as", "go", "ln", "PI"];
/// The columns of a line of text in `about`.
const COLUMNS: usize = 84;

/// What a script says of itself. An empty part is left out.
#[derive(Clone, Debug, Default)]
pub struct About {
    /// The comment at its top.
    pub comment: String,
    pub title: String,
    pub idea: String,
    pub found: String,
    pub bound: String,
}

impl Blueprint {
    pub fn to_script(&self, about: &About) -> String {
        let writer = Scribe::new(self);
        let (fixed, guarded): (Vec<_>, Vec<_>) =
            self.edges.iter().cloned().partition(|e| e.fact.when == Condition::Constant(true));
        let sections = [
            ("Short names for the vertices that have indices.", writer.functions()),
            ("The vertices.", writer.loops(&self.vertices, |fact| writer.call(fact))),
            ("The edges that are always there.", writer.loops(&fixed, |fact| writer.call(fact))),
            (
                "The edges that the players decide.",
                writer.loops(&guarded, |fact| writer.call(fact)),
            ),
            ("The marks.", writer.loops(&self.marks, |fact| writer.call(fact))),
            (
                "What else is true.",
                joined(self.claims.iter().map(|c| writer.claim(&c.0, &c.1)), ""),
            ),
        ];
        let comment = about.comment.lines().map(|line| format!("// {line}\n"));
        let mut script = joined(comment, "") + &self.about(about) + &self.declaration();
        for (heading, lines) in sections.iter().filter(|section| !section.1.is_empty()) {
            script += &format!("\n// {heading}\n{lines}");
        }
        script
    }

    fn about(&self, about: &About) -> String {
        let texts = [
            ("title", &about.title),
            ("idea", &about.idea),
            ("found", &about.found),
            ("bound", &about.bound),
            ("vertices", &self.vertex_formula()),
        ];
        let mut lines = String::new();
        for (key, text) in texts.into_iter().filter(|entry| !entry.1.is_empty()) {
            lines += &format!("    {key}: {},\n", folded(text));
        }
        lines.extend((self.least_n > 1).then(|| format!("    least_n: {},\n", self.least_n)));
        let default_n = self.least_n.max(4 - self.game.dimensions());
        format!("about(#{{\n{lines}    default_n: {default_n},\n}});\n")
    }

    fn declaration(&self) -> String {
        let call = self.problem.kind().replace('-', "_");
        let problem = match (self.problem.pattern(), self.problem.k()) {
            (Some(h), _) if self.problem.is_induced() => format!("induced({})", quoted(h)),
            (Some(h), _) => format!("{call}({})", quoted(h)),
            (_, Some(k)) => format!("{call}({k})"),
            _ => quoted(self.problem.kind()),
        };
        let model = quoted(self.model.code());
        let mut entries =
            vec![("game", self.game.script()), ("model", model), ("problem", problem)];
        entries.extend(self.is_directed.then(|| ("directed", "true".to_owned())));
        if let Some(sides) = self.sides {
            entries.push(("hit", self.side(sides.of(Answer::Hit))));
            entries.push(("miss", self.side(sides.of(Answer::Miss))));
        }
        let lines = entries.iter().map(|(key, value)| format!("    {key}: {value},\n"));
        format!("gadget(#{{\n{}}});\n", joined(lines, ""))
    }

    fn side(&self, [least, most]: [Line; 2]) -> String {
        let written = |line: Line| {
            let n = if line.slope.abs() == 1 { "n" } else { " * n" };
            polynomial(&[(line.slope, n), (line.constant, "")]).replace('−', "-")
        };
        if !self.problem.is_numeric() {
            (least.constant > 0).to_string()
        } else if least == Line::flat(u64::MAX) {
            quoted("infinite")
        } else if least == most {
            written(least)
        } else if least == Line::flat(0) {
            format!("at_most({})", written(most))
        } else if most == Line::flat(u64::MAX) {
            format!("at_least({})", written(least))
        } else {
            format!("between({}, {})", written(least), written(most))
        }
    }
}

fn quoted(text: impl ToString) -> String {
    let text = text.to_string().replace('\\', r"\\").replace('"', r#"\""#);
    format!("\"{}\"", text.replace(char::is_control, " "))
}

/// A string, over several lines if it is long.
fn folded(text: &str) -> String {
    let mut lines = vec![String::new()];
    for word in text.split_inclusive(' ') {
        match lines.last_mut() {
            Some(line) if line.is_empty() || line.len() + word.len() <= COLUMNS => *line += word,
            _ => lines.push(word.to_owned()),
        }
    }
    joined(lines.iter().map(quoted), "\n        + ")
}

/// A variable plus a number, or the like.
fn number(index: Index, less: i32) -> String {
    index_less(index, less).replace('−', "-")
}

fn player(player: Player) -> String {
    match player {
        ALICE => "ALICE".to_owned(),
        BOB => "BOB".to_owned(),
        _ => player.number().to_string(),
    }
}

struct Scribe<'a> {
    blueprint: &'a Blueprint,
    /// For each class, the variable that holds its one vertex, or the function that finds one.
    names: Vec<String>,
}

impl<'a> Scribe<'a> {
    fn new(blueprint: &'a Blueprint) -> Self {
        let mut names: Vec<String> = Vec::new();
        for class in &blueprint.classes {
            let stem = class.name.replace(|c: char| !c.is_ascii_alphabetic(), "");
            let is_free = (1..=2).contains(&stem.len())
                && !TAKEN.iter().chain(&LETTERS).any(|&taken| taken == stem);
            let mut name = if is_free { stem } else { format!("v_{stem}") };
            for place in &class.places {
                if let Place::Fixed(k) = place {
                    name += &k.to_string();
                }
            }
            name += &"_prime".repeat(class.name.matches('\'').count());
            while names.contains(&name) {
                name.push('_');
            }
            names.push(name);
        }
        Scribe { blueprint, names }
    }

    fn functions(&self) -> String {
        let mut lines = String::new();
        for (class, name) in self.blueprint.classes.iter().zip(&self.names) {
            let count = class.places.iter().map(|place| match place {
                Place::Fixed(_) => 0,
                Place::Index(_) => 1,
                Place::Pair => 2,
            });
            let count: usize = count.sum();
            if count > 0 {
                let label = label(class, [0, 1].map(|which| Index::Variable(which, 0)));
                lines +=
                    &format!("fn {name}({}) {{ find({label}) }}\n", LETTERS[..count].join(", "));
            }
        }
        lines
    }

    /// A `line` for each statement, in one loop for each quantifier.
    fn loops(&self, statements: &[Statement], line: impl Fn(&Fact) -> String) -> String {
        let mut sorted = Vec::from_iter(statements);
        sorted.sort_by_key(|statement| statement.quantifier);
        let mut text = String::new();
        for group in sorted.chunk_by(|a, b| a.quantifier == b.quantifier) {
            let openings = openings(group[0].quantifier);
            let mut add =
                |depth: usize, line: &str| text += &format!("{}{line}\n", "    ".repeat(depth));
            for (depth, opening) in openings.iter().enumerate() {
                add(depth, &format!("{opening} {{"));
            }
            for statement in group {
                add(openings.len(), &line(&statement.fact));
            }
            for depth in (0..openings.len()).rev() {
                add(depth, "}");
            }
        }
        text
    }

    fn call(&self, fact: &Fact) -> String {
        let [u, v] = fact.ends.map(|end| self.vertex(end));
        let (function, arguments) = match fact.kind {
            Kind::Vertex(owner) => {
                let Spot { class, at } = fact.ends[0];
                let label = label(&self.blueprint.classes[class as usize], at);
                let keep =
                    if at[0] == Index::Absent { format!("let {u} = ") } else { String::new() };
                return format!("{keep}vertex({}, {label});", player(owner));
            }
            Kind::Named { .. } => return format!("named.push({u});"),
            Kind::Edge(_) | Kind::Arc(_) => ("edge", format!("{u}, {v}")),
            Kind::Mark(mark) => ("mark", format!("{}, {u}", quoted(mark))),
        };
        match &fact.when {
            Condition::Constant(true) => format!("{function}({arguments});"),
            when => format!("{function}_if({}, {arguments});", self.guard(when, false)),
        }
    }

    fn claim(&self, claim: &Claim, named: &[Statement]) -> String {
        let (name, _, side) = claim.parts();
        let start = match side {
            Some(answer) => format!("claim_on({}, {}", quoted(answer), quoted(name)),
            None => format!("claim({}", quoted(name)),
        };
        if named.is_empty() {
            format!("{start});\n")
        } else if named.iter().all(|statement| statement.quantifier == Quantifier::All(0)) {
            let vertices = named.iter().map(|statement| self.vertex(statement.fact.ends[0]));
            format!("{start}, [{}]);\n", joined(vertices, ", "))
        } else {
            format!(
                "let named = [];\n{}{start}, named);\n",
                self.loops(named, |fact| self.call(fact))
            )
        }
    }

    fn vertex(&self, spot: Spot) -> String {
        let name = &self.names[spot.class as usize];
        match joined(spot.indices().map(|index| number(index, 0)), ", ") {
            indices if indices.is_empty() => name.clone(),
            indices => format!("{name}({indices})"),
        }
    }

    fn guard(&self, condition: &Condition, is_inner: bool) -> String {
        let not = |value: bool| if value { "" } else { "!" };
        match condition {
            Condition::Constant(value) => value.to_string(),
            Condition::Bit(bit, at, value) => {
                let are_two = self.blueprint.game.at(1).player_count() == 2;
                let start = match *bit {
                    Bit::Holds(ALICE) if are_two => "x(".to_owned(),
                    Bit::Holds(BOB) if are_two => "y(".to_owned(),
                    Bit::Holds(holder) => format!("holds({}, ", holder.number()),
                    Bit::Asked => "asks(".to_owned(),
                    Bit::Row => "asks_row(".to_owned(),
                    Bit::Column => "asks_column(".to_owned(),
                    Bit::Known => "known(".to_owned(),
                };
                let indices = at.iter().filter(|&&index| index != Index::Absent);
                format!("{}{start}{})", not(*value), joined(indices.map(|&k| number(k, 0)), ", "))
            }
            Condition::Joined(join, parts, value) => {
                let sign = match join {
                    Join::All => " & ",
                    Join::Any => " | ",
                    Join::Odd => " ^ ",
                };
                let text = joined(parts.iter().map(|part| self.guard(part, true)), sign);
                if is_inner || !value { format!("{}({text})", not(*value)) } else { text }
            }
        }
    }
}

/// The name and the subscripts of the vertex of `class` at these indices.
fn label(class: &Class, at: [Index; 2]) -> String {
    let mut indices = at.into_iter();
    let mut next = |less| number(indices.next().unwrap_or(Index::Absent), less);
    let subscripts = class.places.iter().map(|place| match *place {
        Place::Fixed(k) => k.to_string(),
        Place::Index(shift) => next(shift),
        Place::Pair => format!("({}) * n + {}", next(1), next(0)),
    });
    joined([quoted(&class.name)].into_iter().chain(subscripts), ", ")
}

/// The loops and conditions that run through a quantifier, from the outside in.
fn openings(quantifier: Quantifier) -> Vec<String> {
    let each = |k: usize| format!("for {} in 1..=n", LETTERS[k]);
    match quantifier {
        Quantifier::All(count) => (0..count).map(each).collect(),
        Quantifier::Distinct(count) => {
            let pairs = (0..count).flat_map(|b| (0..b).map(move |a| (LETTERS[a], LETTERS[b])));
            let differ = joined(pairs.map(|(a, b)| format!("{a} != {b}")), " && ");
            (0..count).map(each).chain([format!("if {differ}")]).collect()
        }
        Quantifier::Ordered(count) => {
            let later = |k: usize| format!("for {} in ({} + 1)..=n", LETTERS[k], LETTERS[k - 1]);
            [each(0)].into_iter().chain((1..count).map(later)).collect()
        }
        Quantifier::Range(first, 0) => vec![format!("for i in {first}..=n")],
        Quantifier::Range(first, -1) => vec![format!("for i in {first}..n")],
        Quantifier::Range(first, plus) => {
            vec![format!("for i in {first}..=({})", number(Index::End(plus), 0))]
        }
    }
}
