//! Rules as a paper would state them, in plain text or in TeX.

use lowbound_graph::Problem;
use lowbound_graph::text::joined;
use lowbound_reductions::{ALICE, Answer, Game};

use crate::fact::{Bit, Condition, Fact, Index, Join, Kind, Spot};
use crate::frame::{Line, Sides};
use crate::naming::{Class, Place};
use crate::statement::{LETTERS, Quantifier, Statement};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Script {
    Plain,
    Tex,
}

/// The number of vertices, such as `5n + 6`, from the `count` at three sizes from `n` on.
pub(crate) fn vertex_formula(n: usize, count: impl Fn(usize) -> usize) -> String {
    // Twice the coefficients of a polynomial of degree two.
    let [a, b, c] = [n, n + 1, n + 2].map(|n| count(n) as i128);
    let n = n as i128;
    let square = a - 2 * b + c;
    let linear = 2 * (b - a) - square * (2 * n + 1);
    let terms = [(square, "n²"), (linear, "n"), (2 * a - square * n * n - linear * n, "")];
    match square % 2 {
        0 => polynomial(&terms.map(|(twice, power)| (twice / 2, power))),
        _ => format!("({})/2", polynomial(&terms)),
    }
}

impl Sides {
    /// One side for every n, such as `intersecting: diameter ≥ 4n + 3`.
    pub(crate) fn describe(self, answer: Answer, problem: &Problem, game: &Game) -> String {
        let [least, most] = self.of(answer);
        let written = |line: Line| polynomial(&[(line.slope, "n"), (line.constant, "")]);
        let side = if least.slope == 0 && most.slope == 0 {
            self.at(answer, 0).describe(problem)
        } else if least == most {
            format!("{problem} {}", written(least))
        } else if least == Line::flat(0) {
            format!("{problem} ≤ {}", written(most))
        } else if most == Line::flat(u64::MAX) {
            format!("{problem} ≥ {}", written(least))
        } else {
            format!("{problem} from {} to {}", written(least), written(most))
        };
        format!("{}: {side}", game.describe(answer))
    }
}

/// A sum of terms, each a factor and what it multiplies, without the terms that are 0.
pub(crate) fn polynomial(terms: &[(i128, &str)]) -> String {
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

/// `index` minus the number `less`, such as `i + 1` or `n − 2`. A variable with no letter is `*`.
pub(crate) fn index_less(index: Index, less: i32) -> String {
    let (letter, plus) = match index {
        Index::Absent => ("", 0),
        Index::At(k) => ("", k),
        Index::Variable(which, plus) => (*LETTERS.get(usize::from(which)).unwrap_or(&"*"), plus),
        Index::End(plus) => ("n", plus),
    };
    polynomial(&[(i128::from(!letter.is_empty()), letter), ((plus - less).into(), "")])
}

pub(crate) struct Writer<'a> {
    pub(crate) classes: &'a [Class],
    pub(crate) game: &'a Game,
    pub(crate) has_weights: bool,
    pub(crate) script: Script,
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

    /// The vertices, the edges and marks, and the `gap` if there is one.
    pub(crate) fn sentences(
        &self,
        mut told: Vec<Statement>,
        gap: Option<[String; 2]>,
    ) -> Vec<String> {
        let game = self.game;
        let topic = |fact: &Fact| match fact.kind {
            Kind::Vertex(owner) => (0, owner.number()),
            Kind::Edge(_) | Kind::Arc(_) => (1, 0),
            Kind::Mark(_) | Kind::Named { .. } => (2, 0),
        };
        told.sort_by_cached_key(|Statement { quantifier, fact }| {
            (topic(fact), *quantifier, fact.when.clone(), fact.ends)
        });
        let mut sentences = Vec::new();
        for group in
            told.chunk_by(|a, b| (topic(&a.fact), a.quantifier) == (topic(&b.fact), b.quantifier))
        {
            let heading = match group[0].fact.kind {
                Kind::Vertex(owner) => format!("Vertices of {}", game.name_of(owner)),
                Kind::Edge(_) => "Edges".to_owned(),
                Kind::Arc(_) => "Arcs".to_owned(),
                Kind::Mark(_) | Kind::Named { .. } => "Marks".to_owned(),
            };
            let alike = group.chunk_by(|a, b| a.fact.when == b.fact.when).map(|alike| {
                let facts = joined(alike.iter().map(|told| self.fact(&told.fact)), ", ");
                match &alike[0].fact.when {
                    Condition::Constant(true) => facts,
                    when => format!("{facts} if {}", self.math(self.condition(when, false))),
                }
            });
            sentences.push(format!(
                "{heading}{}: {}.",
                self.quantifier(group[0].quantifier),
                joined(alike, "; ")
            ));
        }
        if let Some([hit, miss]) = gap {
            sentences.push(self.words(&format!("Gap, for {}, {hit}; {miss}.", game.kind())));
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
        text.extend(self.has_weights.then(|| format!(" of weight {}", amount.abs())));
        text
    }

    fn index(&self, index: Index, less: i32) -> String {
        index_less(index, less).replace(' ', "")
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

    pub(crate) fn vertex(&self, spot: Spot) -> String {
        let class = &self.classes[spot.class as usize];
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
            Bit::Holds(player) if self.game.player_count() > 2 => match self.script {
                Script::Plain => format!("S{}", player.number()),
                Script::Tex => format!("S^{{{}}}", player.number()),
            },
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
