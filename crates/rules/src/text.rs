//! Rules as a paper would state them, in plain text or in TeX.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;
use lowbound_reductions::{ALICE, Answer};

use crate::fact::{Bit, Condition, Fact, Index, Join, Kind, Spot};
use crate::frame::Line;
use crate::naming::Place;
use crate::read::Rules;
use crate::rule::{self, Rule, Scope};

const LETTERS: [&str; 6] = ["i", "j", "k", "l", "q", "r"];

/// The values that a sentence's variables take. Orders that the rules treat alike are told as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Quantifier {
    All(usize),
    Distinct(usize),
    Ordered(usize),
    Range(i32, i32),
}

#[derive(Clone, Copy, PartialEq)]
enum Script {
    Plain,
    Tex,
}

impl Rules {
    /// The rules in sentences: the vertices, the edges and marks, and the gap.
    pub fn sentences(&self) -> Vec<String> {
        Writer { rules: self, script: Script::Plain }.sentences()
    }

    /// The same as a definition for LaTeX, which needs the package amsmath.
    pub fn to_tex(&self) -> String {
        let items = Writer { rules: self, script: Script::Tex }.sentences();
        format!(
            "\\paragraph{{Definition.}} For $n \\ge {}$, with indices from $1$ to $n$:\n\\begin{{itemize}}\n{}\\end{{itemize}}\n",
            self.least_n,
            joined(items.iter().map(|item| format!("  \\item {item}\n")), "")
        )
    }

    pub(crate) fn vertex_name(&self, spot: Spot) -> String {
        Writer { rules: self, script: Script::Plain }.vertex(spot)
    }

    /// The number of vertices, such as `5n + 6`.
    pub(crate) fn vertex_formula(&self) -> String {
        let vertices = Vec::from_iter(
            self.graph
                .rules()
                .iter()
                .filter(|rule| matches!(rule.fact.kind, Kind::Vertex(_)))
                .cloned(),
        );
        // Twice the coefficients of a polynomial of degree two, from its values at three sizes.
        let n = self.sample.settings().n;
        let [a, b, c] = [n, n + 1, n + 2].map(|n| rule::spell_out(&vertices, n).len() as i128);
        let (n, square) = (n as i128, a - 2 * b + c);
        let linear = 2 * (b - a) - square * (2 * n + 1);
        let terms = [(square, "n²"), (linear, "n"), (2 * a - square * n * n - linear * n, "")];
        match square % 2 {
            0 => polynomial(&terms.map(|(twice, power)| (twice / 2, power))),
            _ => format!("({})/2", polynomial(&terms)),
        }
    }

    /// A side of the gap for every n, such as `diameter ≥ 4n + 3`.
    pub(crate) fn side(&self, answer: Answer) -> Option<String> {
        let ([least, most], problem) = (self.sides?.of(answer), &self.frame.problem);
        let written = |line: Line| polynomial(&[(line.slope, "n"), (line.constant, "")]);
        let side = match () {
            () if least.slope == 0 && most.slope == 0 => {
                self.sample.describe_side(self.sample.gap()?.side(answer))
            }
            () if least == most => format!("{problem} {}", written(least)),
            () if least == Line::flat(0) => format!("{problem} ≤ {}", written(most)),
            () if most == Line::flat(u64::MAX) => format!("{problem} ≥ {}", written(least)),
            () => format!("{problem} from {} to {}", written(least), written(most)),
        };
        Some(format!("{}: {side}", self.sample.game().describe(answer)))
    }
}

fn polynomial(terms: &[(i128, &str)]) -> String {
    let mut text = String::new();
    for &(factor, power) in terms.iter().filter(|term| term.0 != 0) {
        text += match (text.is_empty(), factor < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        text.extend((factor.abs() != 1 || power.is_empty()).then(|| factor.abs().to_string()));
        text += power;
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

/// Each rule with the widest quantifier that the others bear out, leaving out those that it covers.
fn merged(rules: &[Rule]) -> Vec<(Quantifier, Fact)> {
    let mut covered = BTreeSet::new();
    let mut by_variables = Vec::from_iter(rules);
    by_variables.sort_by_key(|rule| std::cmp::Reverse(rule.variables()));
    let mut told = Vec::new();
    for rule in by_variables {
        let count = rule.variables();
        let cases = |is_distinct: bool| {
            let values = rule::tuples(count, count as i32).into_iter();
            let values = values
                .filter(move |values| !is_distinct || BTreeSet::from_iter(values).len() == count);
            let facts = values.map(|values| rule.with(&values, count as i32));
            facts.map(|fact| rule::order_type(&fact, count as i32)).collect::<Option<Vec<Rule>>>()
        };
        let is_alone = |case: &Rule| rules.iter().filter(|other| *other == case).count() == 1;
        let borne_out = |is_distinct| cases(is_distinct).filter(|cases| cases.iter().all(is_alone));
        let (quantifier, cases) = match rule.scope {
            _ if covered.contains(rule) => continue,
            Scope::Range(first, plus) if (first, plus) != (1, 0) => {
                (Quantifier::Range(first, plus), None)
            }
            _ if count < 2 => (Quantifier::All(count), None),
            _ => match (borne_out(false), borne_out(true)) {
                (all @ Some(_), _) => (Quantifier::All(count), all),
                (_, distinct @ Some(_)) => (Quantifier::Distinct(count), distinct),
                _ => (Quantifier::Ordered(count), None),
            },
        };
        // Without an order to show, the variables take their letters as they appear.
        let mut order: Vec<Index> = Vec::new();
        for index in rule
            .fact
            .end_indices()
            .filter(|index| cases.is_some() && matches!(index, Index::Variable(..)))
        {
            order.extend((!order.contains(&index)).then_some(index));
        }
        let lettered = |index| {
            order
                .iter()
                .position(|&other| other == index)
                .map_or(index, |k| Index::Variable(k as u8, 0))
        };
        told.push((quantifier, rule.fact.map(&lettered)));
        covered.extend(cases.into_iter().flatten());
    }
    told
}

struct Writer<'a> {
    rules: &'a Rules,
    script: Script,
}

impl Writer<'_> {
    fn pick<'s>(&self, plain: &'s str, tex: &'s str) -> &'s str {
        if self.script == Script::Tex { tex } else { plain }
    }

    fn math(&self, text: String) -> String {
        if self.script == Script::Tex { format!("${}$", text.replace('−', "-")) } else { text }
    }

    /// Text that stays text, whoever wrote it.
    fn words(&self, text: &str) -> String {
        let escaped = |c: char| match c {
            '≥' => "$\\ge$".to_owned(),
            '≤' => "$\\le$".to_owned(),
            '−' | '–' => "--".to_owned(),
            '\\' => "\\textbackslash{}".to_owned(),
            '~' | '^' => format!("\\{c}{{}}"),
            '<' | '>' | '|' => format!("${c}$"),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
            ' '..='~' => c.to_string(),
            _ => format!("[U+{:04X}]", u32::from(c)),
        };
        if self.script == Script::Tex {
            text.chars().map(escaped).collect()
        } else {
            text.to_owned()
        }
    }

    fn sentences(&self) -> Vec<String> {
        let game = self.rules.sample.game();
        let topic = |fact: &Fact| match fact.kind {
            Kind::Vertex(owner) => (0, owner.number()),
            Kind::Edge(_) | Kind::Arc(_) => (1, 0),
            Kind::Mark(_) | Kind::Named { .. } => (2, 0),
        };
        let mut told = merged(self.rules.graph.rules());
        told.sort_by(|a, b| {
            (topic(&a.1), a.0, &a.1.when, a.1.ends).cmp(&(topic(&b.1), b.0, &b.1.when, b.1.ends))
        });
        let mut sentences = Vec::new();
        for group in told.chunk_by(|a, b| (topic(&a.1), a.0) == (topic(&b.1), b.0)) {
            let heading = match group[0].1.kind {
                Kind::Vertex(owner) => format!("Vertices of {}", game.name_of(owner)),
                Kind::Edge(_) => "Edges".to_owned(),
                Kind::Arc(_) => "Arcs".to_owned(),
                Kind::Mark(_) | Kind::Named { .. } => "Marks".to_owned(),
            };
            let alike = group.chunk_by(|a, b| a.1.when == b.1.when).map(|alike| {
                let facts = joined(alike.iter().map(|told| self.fact(&told.1)), ", ");
                match &alike[0].1.when {
                    Condition::Constant(true) => facts,
                    when => format!("{facts} if {}", self.math(self.condition(when, false))),
                }
            });
            sentences.push(format!(
                "{heading}{}: {}.",
                self.quantifier(group[0].0),
                joined(alike, "; ")
            ));
        }
        if let [Some(hit), Some(miss)] = Answer::BOTH.map(|answer| self.rules.side(answer)) {
            sentences.push(
                self.words(&format!("Gap, for {}. {hit}; {miss}.", game.kind()))
                    .replacen(". ", ", ", 1),
            );
        }
        sentences
    }

    fn quantifier(&self, quantifier: Quantifier) -> String {
        let letters = |count: usize, between| self.math(LETTERS[..count].join(between));
        match quantifier {
            Quantifier::All(0) => String::new(),
            Quantifier::All(count) => format!(", for all {}", letters(count, ", ")),
            Quantifier::Distinct(count) => format!(", for all distinct {}", letters(count, ", ")),
            Quantifier::Ordered(count) => format!(", for all {}", letters(count, " < ")),
            Quantifier::Range(first, plus) => {
                let last = self.math(self.index(Index::End(plus), 0));
                format!(", for {} from {} to {last}", letters(1, ""), self.math(first.to_string()))
            }
        }
    }

    fn fact(&self, fact: &Fact) -> String {
        let [u, v] = fact.ends.map(|end| self.vertex(end));
        let (link, amount) = match fact.kind {
            Kind::Vertex(_) | Kind::Named { .. } => return self.math(u),
            Kind::Mark(mark) => {
                return format!("{} on {}", self.math(mark.to_string()), self.math(u));
            }
            Kind::Edge(amount) => (self.pick("–", "\\text{--}"), amount),
            Kind::Arc(amount) => (self.pick("→", " \\to "), amount),
        };
        let mut text = self.math(format!("{u}{link}{v}"));
        text.extend((amount < 0).then_some(" deleted"));
        text.extend(
            self.rules.frame.extras.weights.then(|| format!(" of weight {}", amount.abs())),
        );
        text
    }

    fn index(&self, index: Index, less: i32) -> String {
        let (letter, plus) = match index {
            Index::Absent => ("", 0),
            Index::At(k) => ("", k),
            Index::Variable(which, plus) => {
                (*LETTERS.get(usize::from(which)).unwrap_or(&"*"), plus)
            }
            Index::End(plus) => ("n", plus),
        };
        polynomial(&[(i128::from(!letter.is_empty()), letter), ((plus - less).into(), "")])
            .replace(' ', "")
    }

    fn subscripted(&self, name: &str, subscripts: Vec<String>) -> String {
        match &subscripts[..] {
            [] => name.to_owned(),
            [only] if only.chars().all(char::is_alphanumeric) && self.script == Script::Plain => {
                format!("{name}_{only}")
            }
            _ => format!("{name}_{{{}}}", subscripts.join(",")),
        }
    }

    fn vertex(&self, spot: Spot) -> String {
        let class = &self.rules.naming.classes[spot.class as usize];
        let mut indices = spot.indices();
        let mut subscripts = Vec::new();
        for place in &class.places {
            match *place {
                Place::Fixed(k) => subscripts.push(k.to_string()),
                Place::Index(shift) => {
                    subscripts.extend(indices.next().map(|index| self.index(index, shift)))
                }
                Place::Pair => {
                    subscripts.extend(indices.by_ref().take(2).map(|index| self.index(index, 0)))
                }
            }
        }
        let stem = class.name.trim_end_matches('\'');
        let is_letter = stem.len() == 1 && stem.chars().all(|c| c.is_ascii_alphabetic());
        let name = match self.script {
            Script::Tex if !is_letter => format!("\\text{{{}}}", self.words(&class.name)),
            _ => class.name.clone(),
        };
        self.subscripted(&name, subscripts)
    }

    fn condition(&self, condition: &Condition, is_inner: bool) -> String {
        let not = |value: bool| if value { "" } else { self.pick("¬", "\\neg ") };
        match condition {
            Condition::Constant(value) => u8::from(*value).to_string(),
            Condition::Bit(bit, at, value) => format!("{}{}", not(*value), self.bit(*bit, *at)),
            Condition::Joined(join, parts, value) => {
                let sign = match join {
                    Join::All => self.pick(" ∧ ", " \\wedge "),
                    Join::Any => self.pick(" ∨ ", " \\vee "),
                    Join::Odd => self.pick(" ⊕ ", " \\oplus "),
                };
                let text = joined(parts.iter().map(|part| self.condition(part, true)), sign);
                if is_inner || !value { format!("{}({text})", not(*value)) } else { text }
            }
        }
    }

    fn bit(&self, bit: Bit, at: [Index; 2]) -> String {
        let word = |word: &str| {
            if self.script == Script::Tex { format!("\\mathrm{{{word}}}") } else { word.to_owned() }
        };
        let name = match bit {
            Bit::Holds(player) if self.rules.sample.game().player_count() > 2 => {
                format!(
                    "S{}",
                    if self.script == Script::Tex {
                        format!("^{{{}}}", player.number())
                    } else {
                        player.number().to_string()
                    }
                )
            }
            Bit::Holds(ALICE) => "x".to_owned(),
            Bit::Holds(_) => "y".to_owned(),
            Bit::Asked => word("index"),
            Bit::Row => word("row"),
            Bit::Column => word("column"),
            Bit::Known => word("known"),
        };
        let indices = at.into_iter().filter(|&index| index != Index::Absent);
        self.subscripted(&name, indices.map(|index| self.index(index, 0)).collect())
    }
}
