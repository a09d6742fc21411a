//! Rules as data that can be made, changed and written as a script. The search for gadgets uses it.

mod game;
mod script;

use std::collections::BTreeMap;

use lowbound_graph::{Model, Problem};
use lowbound_reductions::{Answer, Claim};

pub use self::game::GameRecipe;
pub use self::script::About;
pub use crate::fact::{Bit, Condition, Fact, Index, Join, Kind, Spot};
pub use crate::frame::{Line, Sides};
pub use crate::naming::{Class, Place};
use crate::read::Rules;
use crate::statement::merged;
pub use crate::statement::{Quantifier, Statement};
use crate::text::{self, Script, Writer};

/// A size above the least at which the two ends of any chain are well apart.
const ROOMY: usize = 20;

/// A gadget for every n.
#[derive(Clone, Debug)]
pub struct Blueprint {
    pub game: GameRecipe,
    pub model: Model,
    pub problem: Problem,
    pub is_directed: bool,
    /// Whether its edges may join each index to the next, instead of comparing any two.
    pub is_chain: bool,
    pub least_n: usize,
    pub sides: Option<Sides>,
    pub classes: Vec<Class>,
    pub vertices: Vec<Statement>,
    pub edges: Vec<Statement>,
    pub marks: Vec<Statement>,
    /// Each side claim, with the vertices that it names.
    pub claims: Vec<(Claim, Vec<Statement>)>,
}

/// What a blueprint cannot hold.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unfit {
    #[error("it has {0}")]
    Extras(String),
    #[error("its claim `{0}` changes with n")]
    Claim(String),
    #[error("no call of a script makes its game")]
    Game,
}

impl Rules {
    /// The same rules as a blueprint.
    #[doc(hidden)]
    pub fn blueprint(&self) -> Result<Blueprint, Unfit> {
        if self.frame.extras.any() {
            return Err(Unfit::Extras(self.frame.extras.names().join(" and ")));
        }
        let mut claims = Vec::new();
        for (claim, named) in self.sample.claims().iter().zip(&self.claims) {
            let named = named.as_ref().ok_or_else(|| Unfit::Claim(claim.parts().0))?;
            let mut named = merged(named.rules());
            // The root of `within` is the one that is not deleted, and comes first.
            named.sort_by_key(|statement| statement.fact.kind);
            claims.push((claim.clone(), named));
        }
        let mut blueprint = Blueprint {
            game: GameRecipe::of(self.sample.game(), self.sample.settings().n)
                .ok_or(Unfit::Game)?,
            model: self.frame.model,
            problem: self.frame.problem.clone(),
            is_directed: self.frame.is_directed,
            is_chain: self.graph.hereditary.is_none(),
            least_n: self.least_n,
            sides: self.sides,
            classes: self.naming.classes.clone(),
            vertices: Vec::new(),
            edges: Vec::new(),
            marks: Vec::new(),
            claims,
        };
        for statement in merged(self.graph.rules()) {
            match statement.fact.kind {
                Kind::Vertex(_) => blueprint.vertices.push(statement),
                Kind::Edge(_) | Kind::Arc(_) => blueprint.edges.push(statement),
                Kind::Mark(_) | Kind::Named { .. } => blueprint.marks.push(statement),
            }
        }
        // The two ends of a very short chain may run into each other.
        let sizes = self.least_n..self.least_n + ROOMY;
        let unsound = sizes.rev().find(|&n| !blueprint.is_sound(n));
        blueprint.least_n = unsound.map_or(self.least_n, |n| n + 1);
        Ok(blueprint)
    }
}

impl Blueprint {
    /// Each vertex at size `n`, with its number and the place of the statement that makes it.
    pub fn numbers(&self, n: usize) -> BTreeMap<Spot, (usize, usize)> {
        let mut numbers = BTreeMap::new();
        for (place, statement) in self.vertices.iter().enumerate() {
            for fact in statement.spell_out(n) {
                numbers.insert(fact.ends[0], (numbers.len(), place));
            }
        }
        numbers
    }

    /// Whether at size `n` every statement names vertices and elements that are there.
    fn is_sound(&self, n: usize) -> bool {
        let numbers = self.numbers(n);
        let made: usize = self.vertices.iter().map(|vertex| vertex.spell_out(n).count()).sum();
        let named = self.claims.iter().flat_map(|claim| &claim.1);
        let statements = self.edges.iter().chain(&self.marks).chain(named);
        let is_element = |index: Index| index.number().is_some_and(|k| (1..=n as i32).contains(&k));
        made == numbers.len()
            && statements.flat_map(|statement| statement.spell_out(n)).all(|fact| {
                fact.ends.iter().all(|end| numbers.contains_key(end))
                    && !(fact.is_link() && fact.ends[0] == fact.ends[1])
                    && fact.when.indices().all(is_element)
            })
    }

    /// A size at which no two different statements come to the same.
    pub fn roomy_n(&self) -> usize {
        self.least_n + if self.is_chain { ROOMY } else { 4 }
    }

    /// An edge, or an arc if the blueprint is directed.
    pub fn link(&self, ends: [Spot; 2], when: Condition) -> Fact {
        Fact::new(if self.is_directed { Kind::Arc(1) } else { Kind::Edge(1) }, ends, when)
    }

    /// The number of vertices, such as `5n + 6`.
    pub fn vertex_formula(&self) -> String {
        text::vertex_formula(self.roomy_n(), |n| self.numbers(n).len())
    }

    /// One of its statements in words.
    pub fn sentence(&self, statement: &Statement) -> String {
        self.tell(vec![statement.clone()], None)
    }

    /// Its gap in words.
    pub fn gap_sentence(&self) -> Option<String> {
        let sides = self.sides?;
        let game = self.game.at(self.least_n);
        let gap = Answer::BOTH.map(|answer| sides.describe(answer, &self.problem, &game));
        Some(self.tell(Vec::new(), Some(gap)))
    }

    fn tell(&self, statements: Vec<Statement>, gap: Option<[String; 2]>) -> String {
        let game = &self.game.at(self.least_n);
        let writer =
            Writer { classes: &self.classes, game, has_weights: false, script: Script::Plain };
        writer.sentences(statements, gap).concat()
    }
}
