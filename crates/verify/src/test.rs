//! The declarations that are checked input by input, as the plain oracle judges them.

use lowbound_graph::{Graph, Value};
use lowbound_reductions::{Answer, Gadget, Gap, Input};

/// One declaration. Its place in [`Test::all`] is its number; the two sides come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    Side(Answer),
    Padded(usize),
    Claim(usize),
}

impl Test {
    pub(crate) fn all(gadget: &Gadget) -> Vec<Test> {
        let sides = Answer::BOTH.into_iter().map(Test::Side);
        let claims = (0..gadget.claims().len()).map(Test::Claim);
        sides.chain(gadget.padded_to().map(Test::Padded)).chain(claims).collect()
    }

    /// The number of the test of this side.
    pub(crate) fn of_side(answer: Answer) -> usize {
        usize::from(answer == Answer::Miss)
    }

    pub(crate) fn name(self, gadget: &Gadget) -> String {
        match self {
            Test::Side(answer) => format!("gap-{answer}"),
            Test::Padded(_) => "edges".to_owned(),
            Test::Claim(i) => format!("claim: {}", gadget.claims()[i].describe(gadget)),
        }
    }

    pub(crate) fn statement(self, gadget: &Gadget, gap: Option<Gap>) -> String {
        match (self, gap) {
            (Test::Side(answer), Some(gap)) => {
                format!(
                    "{}: {}",
                    gadget.game().describe(answer),
                    gap.side(answer).describe(gadget.problem())
                )
            }
            (Test::Side(_), None) => "the value tells hits from misses".to_owned(),
            (Test::Padded(total), _) => format!("exactly {total} edges"),
            (Test::Claim(i), _) => gadget.claims()[i].describe(gadget),
        }
    }

    /// What is wrong with `graph`, the instance for an input with this answer, if anything is.
    pub(crate) fn fault(
        self,
        gadget: &Gadget,
        gap: Option<Gap>,
        graph: &Graph,
        answer: Answer,
    ) -> Option<String> {
        match self {
            Test::Side(side) => {
                let declared = gap.filter(|_| side == answer)?.side(answer);
                let (problem, value) = (gadget.problem(), measure(gadget, graph));
                (!declared.contains(value)).then(|| {
                    let (kind, found) = (gadget.game().describe(answer), problem.describe(value));
                    format!(
                        "a {answer} ({kind}) gives \"{found}\" instead of \"{}\"",
                        declared.describe(problem)
                    )
                })
            }
            Test::Padded(total) => (graph.edge_count() != total)
                .then(|| format!("the graph has {} edges, not {total}", graph.edge_count())),
            Test::Claim(i) => {
                let claim = &gadget.claims()[i];
                (!claim.holds(graph, answer))
                    .then(|| format!("the graph is not {}", claim.describe(gadget)))
            }
        }
    }

    pub(crate) fn fault_on(
        self,
        gadget: &Gadget,
        gap: Option<Gap>,
        input: &Input,
    ) -> Option<String> {
        self.fault(gadget, gap, &gadget.instance(input), input.answer())
    }
}

/// The plain oracle's value, with its witness confirmed.
pub(crate) fn measure(gadget: &Gadget, graph: &Graph) -> Value {
    let solution = gadget.problem().solve(graph);
    assert_eq!(
        gadget.problem().confirm(graph, &solution),
        Ok(()),
        "an oracle of lowbound is wrong"
    );
    solution.value
}

/// How the gadget breaks its gap on `input`, if it does, with a command that shows it. When an
/// algorithm answers wrongly, this says whether the algorithm is to blame.
pub fn gap_fault(gadget: &Gadget, input: &Input) -> Option<String> {
    let fault = Test::Side(input.answer()).fault_on(gadget, gadget.gap(), input)?;
    Some(format!("The gadget itself fails here: {fault}.\n  {}", replay(gadget, input)))
}

pub(crate) fn replay(gadget: &Gadget, input: &Input) -> String {
    format!("lowbound verify {} {}", gadget.arguments(), input.arguments())
}
