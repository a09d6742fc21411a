//! Holding a declared bound against what follows. It is refuted only when it certainly claims more.

use lowbound_graph::Model;
use lowbound_graph::text::{counted, excerpt};

use super::counts::Ladder;
use super::formula::{self, Product};
use super::wording::{SIGNS, Wording};
use crate::{Floor, Gadget, Growth};

/// What became of a declared bound. There will always be just these three.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BoundCheck {
    /// It claims no more than follows, given the game's known cost.
    Holds,
    /// The text cannot be read or the growth is not certain, for this reason.
    NotChecked(String),
    /// It claims more, in this way.
    Refuted(String),
}

impl Gadget {
    /// The bound that its construction declares, if any, and whether that follows. In the text, n
    /// is the number of vertices and m of edges, and `;` parts one claim from the next.
    pub fn check_bound(&self) -> Option<(&str, BoundCheck)> {
        let text = self.construction()?.bound.trim();
        // A claim begins with its Ω, so a part without one says more about the claim before it.
        let mut claims: Vec<String> = Vec::new();
        for part in text.split_terminator(';') {
            match claims.last_mut() {
                Some(claim) if omegas(part).is_empty() => *claim += part,
                _ => claims.push(part.to_owned()),
            }
        }
        let checks = claims.iter().map(|claim| Claim::new(self, claim.trim()).check());
        checks.max().map(|check| (text, check))
    }
}

/// What follows each Ω in `text`, and whether it is one that hides logarithms.
fn omegas(text: &str) -> Vec<(&str, bool)> {
    let starts = SIGNS.into_iter().flat_map(|sign| text.match_indices(sign));
    let omega = |(at, sign): (usize, &str)| {
        let before = &text[..at];
        let after = &text[at + sign.len()..];
        let has_tilde = after.starts_with(['\u{303}', '~'])
            || before.trim_end_matches(['\\', '{', ' ', '-']).ends_with("tilde")
            || before.ends_with('~');
        (after.trim_start_matches(['\u{303}', '~', '}']), has_tilde)
    };
    starts.map(omega).collect()
}

struct Claim<'a> {
    gadget: &'a Gadget,
    text: &'a str,
    wording: Wording,
    formula: Option<Product>,
    hides_logs: bool,
}

impl<'a> Claim<'a> {
    fn new(gadget: &'a Gadget, text: &'a str) -> Self {
        let (formula, hides_logs) = match omegas(text)[..] {
            [(inside, hides_logs)] => (formula::read(inside, gadget.settings()), hides_logs),
            _ => (None, false),
        };
        Claim { gadget, text, wording: Wording::of(text), formula, hides_logs }
    }

    fn says(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.wording.asserted.contains(phrase))
    }

    fn is_in_rounds(&self) -> bool {
        self.wording
            .asserted
            .split(|c: char| !c.is_alphabetic())
            .any(|word| ["round", "rounds", "congest"].contains(&word))
    }

    fn is_randomised(&self) -> bool {
        self.says(&["randomi", "error"])
    }

    fn check(&self) -> BoundCheck {
        let whole = self.text.to_lowercase().replace('-', " ");
        if ["prover", "merlin", "moving cut", "conjectur"].iter().any(|word| whole.contains(word)) {
            let text = excerpt(self.text);
            return BoundCheck::NotChecked(format!(
                "\"{text}\" rests on more than the game's floor"
            ));
        }
        let faults = [self.too_many_passes(), self.no_rounds(), self.wrong_algorithms()];
        if let Some(fault) = faults.into_iter().flatten().next() {
            return BoundCheck::Refuted(fault);
        }
        match (self.check_growth(), self.wording.unknown(self.gadget)) {
            (Err(why), _) => BoundCheck::NotChecked(why.to_owned()),
            (Ok(BoundCheck::Holds), Some(word)) => BoundCheck::NotChecked(format!(
                "its formula follows, but what it says with \"{}\" is not read",
                excerpt(word)
            )),
            (Ok(check), _) => check,
        }
    }

    /// The passes that it speaks of: `usize::MAX` for any number, and 1 if it does not say.
    fn passes(&self) -> usize {
        const NUMBERS: [&str; 5] = ["single", "one", "two", "three", "four"];
        let divides_by_p =
            self.formula.map_or(self.text.contains("/p)"), |formula| formula.passes != 0.0);
        let before = self
            .wording
            .asserted
            .split_once("pass")
            .and_then(|split| split.0.split_whitespace().last());
        let number = before.map(|word| {
            let spelled = NUMBERS.iter().position(|&number| number == word).map(|i| i.max(1));
            spelled.or(word.parse().ok()).unwrap_or(usize::MAX)
        });
        if divides_by_p { usize::MAX } else { number.unwrap_or(1) }
    }

    fn too_many_passes(&self) -> Option<String> {
        let game = self.gadget.game();
        let passes = self.passes();
        let claimed = if passes == usize::MAX {
            "several passes".to_owned()
        } else {
            counted(passes as u64, "pass")
        };
        let allowed = match game.most_passes() {
            Some(1) if passes > 1 => "is one-way, and gives a bound for one pass only".to_owned(),
            // A text in p may mean the chains to grow with p, which is checked no further.
            Some(most) if passes > most && passes != usize::MAX => {
                format!("gives a bound for {most} passes at most")
            }
            _ => return None,
        };
        Some(format!("it is claimed for {claimed}, but {} {allowed}", game.kind()))
    }

    fn no_rounds(&self) -> Option<String> {
        let game = self.gadget.game();
        if !self.is_in_rounds() {
            None
        } else if game.most_passes().is_some() {
            let kind = game.kind();
            Some(format!(
                "it is claimed in rounds, but {kind} is easy once the players may talk back and forth"
            ))
        } else {
            let why = "it is claimed in rounds, but the cut between the players is not fixed, or one \
                       player's side depends on another's input";
            self.gadget.cut().is_none().then(|| why.to_owned())
        }
    }

    /// Whether it names algorithms that the gadget says nothing of.
    fn wrong_algorithms(&self) -> Option<String> {
        let gadget = self.gadget;
        let game = self.gadget.game();
        let is_easy =
            Floor::known(game, None).is_some() && Floor::known(game, Some(0.25)).is_none();
        if self.is_randomised() && is_easy {
            let kind = game.kind();
            return Some(format!(
                "it is claimed for randomised algorithms, but {kind} binds deterministic ones only"
            ));
        } else if gadget.extras().deletions && self.says(&["insertion only"]) {
            return Some(
                "it is claimed for insertions only, but the gadget deletes edges".to_owned(),
            );
        }
        let models =
            [(Model::AdjacencyList, "adjacency list"), (Model::VertexArrival, "vertex arrival")];
        let is_named = |&(model, name): &(Model, &str)| {
            self.says(&[name])
                || self
                    .wording
                    .asserted
                    .split_whitespace()
                    .any(|word| word.eq_ignore_ascii_case(model.code()))
        };
        let (model, _) = models.into_iter().find(is_named)?;
        let is_local = gadget.check_locality_in(model).is_ok() && !gadget.extras().deletions;
        (!is_local).then(|| {
            format!("it is claimed in the {model} model, in which the gadget is not local")
        })
    }

    fn check_growth(&self) -> Result<BoundCheck, &'static str> {
        let game = self.gadget.game();
        Floor::known(game, None).ok_or("a custom game has no floor to hold it against")?;
        let formula = self.formula.filter(|formula| formula.unknowns <= 0.0);
        let formula = formula.ok_or("the text is not a product of powers of n, m, p and log n")?;
        let ladder = Ladder::of(self.gadget)?;
        let uncertain = "the growth of the gadget's counts is not certain";
        let mut follows = ladder.bits[usize::from(self.is_randomised())].ok_or(uncertain)?;
        let mut divisor = game.most_passes().is_none().then_some("p");
        if self.is_in_rounds() {
            follows = follows.over(ladder.cut.ok_or(uncertain)?).over(Growth::LOG);
            divisor = None;
        }
        let (edges, is_steady) = match ladder.edges {
            _ if formula.edges == 0.0 => (Growth::CONSTANT, true),
            Some(edges) if formula.edges > 0.0 => edges,
            _ => return Err(uncertain),
        };
        // A tilde allows any power of a logarithm below the line.
        let logs = if self.hides_logs { f64::NEG_INFINITY } else { formula.logs };
        let claimed = Growth { power: formula.vertices, logs }.times(edges.to_the(formula.edges));

        let is_for_any_p = formula.passes != 0.0 || self.says(&["p pass", "any number of pass"]);
        let saves_on_passes = divisor.is_some() && is_for_any_p && formula.passes > -1.0;
        let is_too_large = claimed.exceeds(follows) || saves_on_passes && !follows.exceeds(claimed);
        if !is_too_large {
            return if self.passes() == usize::MAX && game.most_passes().is_some() {
                Err("the game covers a fixed number of passes, and the text any number")
            } else if saves_on_passes {
                Err("it falls more slowly with p than what follows")
            } else {
                Ok(BoundCheck::Holds)
            };
        }
        // It seems to claim too much, but it is refuted only if that is certain.
        if formula.unknowns < 0.0 {
            return Err("it depends on letters whose growth is not known");
        } else if !is_steady {
            return Err("an instance may have far fewer edges than the gadget has pairs");
        }
        let unit = if self.is_in_rounds() { "rounds" } else { "bits" };
        Ok(BoundCheck::Refuted(format!(
            "it claims more than follows, which is Ω({}) {unit} on n vertices",
            follows.written("n", divisor)
        )))
    }
}
