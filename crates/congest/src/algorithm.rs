//! The algorithms by name, and how to run one.

use std::fmt;

use lowbound_graph::text::{excerpt, joined, suggestion};
use lowbound_graph::{Pattern, Problem, Solution};
use lowbound_reductions::{Answer, Floor, Gadget, Paper, Source};

use crate::algorithms::{self, Colouring, Diameter, FourCycle, Tester, Text, Tree};
use crate::error::{Error, refuse};
use crate::{Network, Options, Traffic, simulate};

/// A distributed algorithm. None ever reports a copy that is not there.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Algorithm {
    /// Finds a tree by random colourings, with probability 2/3.
    TreeRandom(Pattern),
    /// Finds a tree by representative families.
    Tree(Pattern),
    /// Finds a pattern that is a tree plus an edge, with probability 2/3 if deleting this fraction ε
    /// of the edges is needed to destroy all copies.
    Tester(Pattern, f64),
    /// Finds a 4-cycle.
    C4,
    /// The exact diameter.
    Diameter,
}

/// One row of the table of algorithms.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct About {
    /// Its name on the command line.
    pub name: &'static str,
    /// Where it is in the paper, if it is.
    pub source: Option<Source>,
    /// What it answers.
    pub answers: &'static str,
    /// How its rounds grow.
    pub rounds: &'static str,
}

const fn about(
    name: &'static str,
    result: &'static str,
    answers: &'static str,
    rounds: &'static str,
) -> About {
    About { name, source: Some(Paper::Fraigniaud.at(result)), answers, rounds }
}

const TABLE: [About; 5] = [
    about(
        "tree-random",
        "Algorithm 1",
        "whether there is a copy of a tree on k vertices; may miss one",
        "O(kᵏ⁺¹)",
    ),
    about("tree", "Algorithm 2", "whether there is a copy of a tree", "O(1)"),
    about(
        "tester",
        "Theorem 3",
        "whether a tree plus an edge is absent, or ε-far from absent",
        "O(1/ε)",
    ),
    about("c4", "Algorithm 3", "whether there is a 4-cycle", "O(√n)"),
    About { name: "diameter", source: None, answers: "the exact diameter", rounds: "O(n)" },
];

/// What a network answered, and what that cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The answer, with a copy of the pattern if a node knows one.
    pub solution: Solution,
    /// The rounds and bits.
    pub traffic: Traffic,
    /// How often a randomised algorithm was repeated.
    pub repetitions: Option<u64>,
    /// The edge of the pattern that the tester split off, leaving a tree.
    pub split: Option<(usize, usize)>,
}

impl Algorithm {
    /// The ε of the tester unless another is given.
    pub const EPSILON: f64 = 0.1;

    /// Every algorithm, in the paper's order.
    pub fn table() -> &'static [About] {
        &TABLE
    }

    /// The algorithm with this name. Without a pattern it takes that of `problem`, such as a
    /// gadget's. It refuses a pattern or an ε that it has no use for.
    pub fn named(
        name: &str,
        pattern: Option<Pattern>,
        epsilon: Option<f64>,
        problem: Option<&Problem>,
    ) -> Result<Algorithm, Error> {
        let needed = || match pattern.as_ref().or(problem.and_then(Problem::pattern)) {
            Some(pattern) => Ok(pattern.clone()),
            None => refuse(format!("{name} needs a pattern; give --pattern H")),
        };
        let algorithm = match name {
            "tree-random" => Algorithm::TreeRandom(needed()?),
            "tree" => Algorithm::Tree(needed()?),
            "tester" => Algorithm::Tester(needed()?, epsilon.unwrap_or(Self::EPSILON)),
            "c4" | "C4" => Algorithm::C4,
            "diameter" => Algorithm::Diameter,
            _ => {
                let known = TABLE.map(|about| about.name);
                let (name, hint, known) =
                    (excerpt(name), suggestion(name, known), joined(known, ", "));
                return refuse(format!(
                    "there is no CONGEST algorithm `{name}` among {known}{hint}"
                ));
            }
        };
        if let Some(pattern) = pattern.filter(|pattern| !algorithm.looks_for(pattern)) {
            return refuse(format!("{name} does not look for {pattern}; leave out --pattern"));
        } else if epsilon.is_some() && name != "tester" {
            return refuse(format!("{name} takes no --epsilon; tester does"));
        }
        Ok(algorithm)
    }

    /// Its row of the table.
    pub fn about(&self) -> &'static About {
        &TABLE[match self {
            Algorithm::TreeRandom(_) => 0,
            Algorithm::Tree(_) => 1,
            Algorithm::Tester(..) => 2,
            Algorithm::C4 => 3,
            Algorithm::Diameter => 4,
        }]
    }

    /// The problem that it is for.
    pub fn problem(&self) -> Problem {
        match self {
            Algorithm::TreeRandom(h) | Algorithm::Tree(h) | Algorithm::Tester(h, _) => {
                Problem::Subgraph(h.clone())
            }
            Algorithm::C4 => Problem::Subgraph("C4".parse().expect("a valid pattern")),
            Algorithm::Diameter => Problem::Diameter,
        }
    }

    fn looks_for(&self, pattern: &Pattern) -> bool {
        self.problem().pattern().is_some_and(|own| own == pattern || own.is_isomorphic_to(pattern))
    }

    /// Simulates it on `network`.
    pub fn run(&self, network: &Network, options: &Options) -> Result<Run, Error> {
        let n = network.node_count();
        let bandwidth = options.bandwidth.unwrap_or(algorithms::id_bits(n));
        let run = |program: &dyn crate::Program, repetitions, split| {
            let (solution, traffic) = simulate(program, network, bandwidth)?;
            Ok(Run { solution, traffic, repetitions, split })
        };
        match self {
            _ if options.repetitions == Some(0) => refuse("there must be at least 1 repetition"),
            Algorithm::TreeRandom(pattern) => {
                let program = Colouring::new(pattern, options)?;
                run(&program, Some(program.repetitions), None)
            }
            Algorithm::Tester(pattern, epsilon) => {
                let program = Tester::new(pattern, *epsilon, n, options, Text::REPAIRED)?;
                run(&program, Some(program.repetitions), Some(program.edge))
            }
            _ if options.repetitions.is_some() => {
                refuse(format!("{self} is deterministic, and takes no --repetitions"))
            }
            Algorithm::Tree(pattern) => run(&Tree::new(pattern, n)?, None, None),
            Algorithm::C4 => run(&FourCycle::new(n), None, None),
            Algorithm::Diameter => run(&Diameter::new(n)?, None, None),
        }
    }

    /// What a run says of the gadget's game, if this algorithm is for the gadget's problem.
    pub fn answer(&self, gadget: &Gadget, run: &Run) -> Option<Answer> {
        let value = match (self, gadget.problem()) {
            (Algorithm::Diameter, Problem::Diameter) => run.solution.value,
            (Algorithm::Diameter, Problem::Connectivity) => {
                (run.solution.value.level() < u64::MAX).into()
            }
            (_, Problem::Subgraph(pattern)) if self.looks_for(pattern) => run.solution.value,
            _ => return None,
        };
        Some(gadget.gap()?.read(value))
    }

    /// N/(cut·B), for a gadget whose game needs N bits and whose problem this algorithm decides. Up to a
    /// constant factor, every algorithm needs that many rounds on the gadget's worst input. A one-way
    /// game gives no bound, since links go both ways, and a tester need not tell a gadget's sides apart.
    pub fn round_bound(&self, gadget: &Gadget, run: &Run) -> Option<f64> {
        let room = run.traffic.cut?.edges * run.traffic.bandwidth;
        let decides = self.answer(gadget, run).is_some() && !matches!(self, Algorithm::Tester(..));
        let game = Some(gadget.game()).filter(|game| game.most_passes().is_none())?;
        let floor = Floor::known(game, Some(1.0 / 3.0))?;
        (decides && room > 0).then(|| floor.bits / room as f64)
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.about().name)
    }
}
