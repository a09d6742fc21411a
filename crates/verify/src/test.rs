//! The declarations that are checked input by input, and how each can fail.

use lowbound_graph::{Graph, Value};
use lowbound_reductions::{Answer, Gadget, Gap, Input};

/// One declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Test {
    Side(Answer),
    Deletions,
    Padded(usize),
    Claim(usize),
}

impl Test {
    /// All but the two sides.
    pub(crate) fn beside_gap(gadget: &Gadget) -> Vec<Test> {
        let deletions = gadget.extras().deletions.then_some(Test::Deletions);
        let claims = (0..gadget.claims().len()).map(Test::Claim);
        deletions.into_iter().chain(gadget.padded_to().map(Test::Padded)).chain(claims).collect()
    }

    pub(crate) fn name(self, gadget: &Gadget) -> String {
        match self {
            Test::Side(answer) => format!("gap-{answer}"),
            Test::Deletions => "deletions".to_owned(),
            Test::Padded(_) => "edges".to_owned(),
            Test::Claim(i) => format!("claim: {}", gadget.claims()[i].describe(gadget)),
        }
    }

    pub(crate) fn statement(self, gadget: &Gadget, gap: Option<Gap>) -> String {
        match (self, gap) {
            (Test::Side(answer), Some(gap)) => {
                let side = gadget.describe_side(gap.side(answer));
                format!("{}: {side}", gadget.game().describe(answer))
            }
            (Test::Side(_), None) => "the value tells hits from misses".to_owned(),
            (Test::Deletions, _) => "every deleted edge is there".to_owned(),
            (Test::Padded(total), _) => format!("exactly {total} edges"),
            (Test::Claim(i), _) => gadget.claims()[i].describe(gadget),
        }
    }

    /// What is wrong with `graph`, the instance for `input`, by a test that needs no oracle.
    pub(crate) fn graph_fault(
        self,
        gadget: &Gadget,
        input: &Input,
        graph: &Graph,
    ) -> Option<String> {
        match self {
            Test::Side(_) => None,
            Test::Deletions => gadget.check_deletions(input).err().map(|absent| absent.to_string()),
            Test::Padded(total) => (graph.edge_count() != total)
                .then(|| format!("the graph has {} edges, not {total}", graph.edge_count())),
            Test::Claim(i) => {
                let claim = &gadget.claims()[i];
                (!claim.holds(graph, input.answer()))
                    .then(|| format!("the graph is not {}", claim.describe(gadget)))
            }
        }
    }
}

/// How `value`, which the graph for `input` has, breaks `gap`, if it does.
pub(crate) fn gap_fault_at(
    gadget: &Gadget,
    gap: Gap,
    input: &Input,
    value: Value,
) -> Option<String> {
    let answer = input.answer();
    let declared = gap.side(input.answer());
    if declared.contains(gadget.unshifted(value, input)) {
        return None;
    }
    let kind = gadget.game().describe(answer);
    let found = gadget.problem().describe(value);
    let kind = if kind == answer.to_string() { String::new() } else { format!(" ({kind})") };
    let shift = gadget.shift_name().map(|name| format!(", with {name} = {}", gadget.shift(input)));
    let declared = gadget.describe_side(declared);
    let shift = shift.unwrap_or_default();
    Some(format!("a {answer}{kind} gives \"{found}\" instead of \"{declared}\"{shift}"))
}

/// How the gadget breaks its gap on `input`, if it does, with a command that shows it. When an
/// algorithm answers wrongly, this says whether the algorithm is to blame.
pub fn gap_fault(gadget: &Gadget, input: &Input) -> Option<String> {
    let solution = gadget.problem().solve_within(&gadget.instance(input), None).ok()?;
    let fault = gap_fault_at(gadget, gadget.gap()?, input, solution.value)?;
    Some(format!("The gadget itself fails here: {fault}.\n  {}", replay(gadget, input)))
}

pub(crate) fn replay(gadget: &Gadget, input: &Input) -> String {
    format!("lowbound verify {} {}", gadget.arguments(), input.arguments())
}
