//! What a researcher asks for, and how a script says so.

use lowbound_graph::limits::check;
use lowbound_graph::text::{joined, shell_word};
use lowbound_graph::{Mark, Model, Problem, Property, Weighting};
use lowbound_reductions::{Gap, Side};
use lowbound_rules::blueprint::{About, Line, Sides};

use super::family::Family;
use crate::{Error, limits};

/// A gadget from DISJ on n elements with O(n) vertices, which shows that p passes need Ω(n/p) bits.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub(super) problem: Problem,
    pub(super) model: Model,
    pub(super) claims: Vec<Property>,
    gap: Option<Gap>,
    pub(super) is_directed: bool,
    pub(super) most_vertices: usize,
}

impl Wanted {
    /// Any gap will do, on any graphs. They have arcs if the problem's pattern does.
    pub fn new(problem: Problem, model: Model) -> Self {
        Wanted {
            is_directed: problem.pattern().is_some_and(|pattern| pattern.is_directed()),
            problem,
            model,
            claims: Vec::new(),
            gap: None,
            most_vertices: limits::USUAL_VERTICES,
        }
    }

    /// Every graph must be in this class.
    #[must_use]
    pub fn claim(mut self, property: Property) -> Self {
        self.claims.push(property);
        self
    }

    /// The gap must be this one.
    #[must_use]
    pub fn gap(self, gap: Gap) -> Self {
        Wanted { gap: Some(gap), ..self }
    }

    /// The edges are arcs.
    #[must_use]
    pub fn directed(self) -> Self {
        Wanted { is_directed: true, ..self }
    }

    /// The hubs and one block may have so many vertices together.
    #[must_use]
    pub fn most_vertices(self, most_vertices: usize) -> Self {
        Wanted { most_vertices, ..self }
    }

    /// The problem.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        let (asked, most) = (self.most_vertices as u64, limits::VERTICES as u64);
        check("vertices in the hubs and one block", asked, most, "ask for fewer")?;
        let problem = &self.problem;
        let is_terminal = |mark: &Mark| matches!(mark, Mark::Source | Mark::Target);
        let is_beyond_yes = |gap: Gap| gap.hit.min.max(gap.miss.min) > 1;
        let why = if problem.oracle().is_some() || !problem.marks().iter().all(is_terminal) {
            format!("a search does not take the problem {}", problem.kind())
        } else if self.most_vertices <= problem.marks().len() {
            format!("a gadget for {problem} needs more than {} vertices", self.most_vertices)
        } else if self.is_directed && !problem.minds_directions() {
            format!("{problem} ignores directions")
        } else if self.model == Model::Congest {
            "a search is for streams (EA, VA or AL). Its gadgets may have a cut of about n edges, \
             which gives no bound on the rounds of CONGEST"
                .to_owned()
        } else if self.is_directed && self.model != Model::EdgeArrival {
            "a graph with arcs is streamed only in the model EA".to_owned()
        } else if !problem.is_numeric() && self.gap.is_some_and(is_beyond_yes) {
            format!("{problem} is a question, so its sides are yes and no")
        } else {
            return Ok(());
        };
        Err(Error::Unsupported(why))
    }

    /// The gap, if one is asked for.
    pub(super) fn sides(&self) -> Option<Sides> {
        let top = if self.problem.is_numeric() { u64::MAX } else { 1 };
        let lines = |side: Side| [side.min, side.max.min(top)].map(Line::flat);
        self.gap.map(|gap| Sides([gap.hit, gap.miss].map(lines)))
    }

    /// The gaps that a search tries, in words.
    pub fn gaps_tried(&self) -> String {
        match self.gap {
            Some(gap) => {
                let [hit, miss] = [gap.hit, gap.miss].map(|side| side.describe(&self.problem));
                format!("{hit} on hits and {miss} on misses")
            }
            None if !self.problem.is_numeric() => "either answer on hits".to_owned(),
            None => format!(
                "a fixed threshold of at most twice its vertices. In {} it may instead start at up to \
                 its vertices, and grow by at most the size of a block with each element",
                self.growing_family()
            ),
        }
    }

    /// The family in which a gap may grow. A length can do so only along a chain.
    pub(super) fn growing_family(&self) -> Family {
        match self.problem.weighting() {
            Weighting::Lengths => Family::NarrowChain,
            _ => Family::HubsAndBlocks,
        }
    }

    /// The command line that asks for this.
    pub fn command(&self) -> String {
        let mut flags = vec![format!("--problem {}", self.problem.kind())];
        let pattern = self.problem.pattern().map(|h| shell_word(&h.to_string()));
        flags.extend(pattern.map(|h| format!("--pattern {h}")));
        flags.extend(self.problem.is_induced().then(|| "--induced".to_owned()));
        flags.extend(self.problem.k().map(|k| format!("--k {k}")));
        flags.push(format!("--model {}", self.model.code()));
        flags.extend(self.is_directed.then(|| "--directed".to_owned()));
        flags.extend(self.claims.iter().map(|c| format!("--claim {}", shell_word(&c.name()))));
        let side = |side: Side| match (side.min, side.max) {
            (u64::MAX, _) => "infinite".to_owned(),
            (min, max) if min == max => min.to_string(),
            (min, u64::MAX) => format!("{min}.."),
            (0, max) => format!("..{max}"),
            (min, max) => format!("{min}..{max}"),
        };
        flags.extend(
            self.gap.map(|gap| format!("--hit {} --miss {}", side(gap.hit), side(gap.miss))),
        );
        if self.most_vertices != limits::USUAL_VERTICES {
            flags.push(format!("--vertices {}", self.most_vertices));
        }
        format!("lowbound search {}", flags.join(" "))
    }

    /// What the script says of itself, given its shape in words.
    pub(super) fn about(&self, shape: &str) -> About {
        let problem = self.problem.to_string();
        let (first, rest) = problem.split_at(problem.ceil_char_boundary(1));
        let mut title =
            format!("{}{rest} is hard in the {} model", first.to_uppercase(), self.model.code());
        if !self.claims.is_empty() {
            title += &format!(", when the graph is {}", joined(&self.claims, " and "));
        }
        About {
            comment: "Block i stands for element i, and a hub is shared by all blocks.".to_owned(),
            title,
            idea: format!("A solver chose its edges, among the gadgets that are {shape}."),
            found: self.command(),
            bound: "Ω(n/p)".to_owned(),
        }
    }
}
