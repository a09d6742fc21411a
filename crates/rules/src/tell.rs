//! The rules of a construction in words.

use lowbound_graph::text::joined;
use lowbound_reductions::Answer;

use crate::fact::{Kind, Spot};
use crate::read::Rules;
use crate::rule::{self, Rule};
use crate::statement::merged;
use crate::text::{self, Script, Writer};

impl Rules {
    /// The rules in sentences: the vertices, the edges and marks, and the gap.
    pub fn sentences(&self) -> Vec<String> {
        self.sentences_in(Script::Plain)
    }

    /// The same as a definition for LaTeX, which needs the package amsmath.
    pub fn to_tex(&self) -> String {
        let items = self.sentences_in(Script::Tex);
        format!(
            "\\paragraph{{Definition.}} For $n \\ge {}$, with indices from $1$ to $n$:\n\\begin{{itemize}}\n{}\\end{{itemize}}\n",
            self.least_n,
            joined(items.iter().map(|item| format!("  \\item {item}\n")), "")
        )
    }

    fn sentences_in(&self, script: Script) -> Vec<String> {
        let gap = self.side(Answer::Hit).zip(self.side(Answer::Miss));
        self.writer(script).sentences(merged(self.graph.rules()), gap.map(Into::into))
    }

    fn writer(&self, script: Script) -> Writer<'_> {
        let has_weights = self.frame.extras.weights;
        Writer { classes: &self.naming.classes, game: self.sample.game(), has_weights, script }
    }

    pub(crate) fn vertex_name(&self, spot: Spot) -> String {
        self.writer(Script::Plain).vertex(spot)
    }

    /// The number of vertices, such as `5n + 6`.
    pub(crate) fn vertex_formula(&self) -> String {
        let mut vertices: Vec<Rule> = self.graph.rules().to_vec();
        vertices.retain(|rule| matches!(rule.fact.kind, Kind::Vertex(_)));
        text::vertex_formula(self.sample.settings().n, |n| rule::spell_out(&vertices, n).len())
    }

    /// A side of the gap for every n.
    pub(crate) fn side(&self, answer: Answer) -> Option<String> {
        Some(self.sides?.describe(answer, &self.frame.problem, self.sample.game()))
    }
}
