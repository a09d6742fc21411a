//! Rules as people state them, with the orders of indices that they treat alike told as one.

use std::collections::BTreeSet;

use crate::fact::{Fact, Index};
use crate::rule::{self, Rule, Scope};

/// The names of the variables.
pub(crate) const LETTERS: [&str; 6] = ["i", "j", "k", "l", "q", "r"];

/// The values that a statement's variables take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantifier {
    /// So many variables, each from 1 to n.
    All(usize),
    Distinct(usize),
    Ordered(usize),
    /// One variable, from this number to n plus that one.
    Range(i32, i32),
}

impl Quantifier {
    /// Each choice of the variables at size `n`.
    pub fn values(self, n: usize) -> Vec<Vec<i32>> {
        let n = n as i32;
        match self {
            Quantifier::All(count) => rule::tuples(count, n),
            Quantifier::Distinct(count) => {
                let all = rule::tuples(count, n).into_iter();
                all.filter(|values| BTreeSet::from_iter(values).len() == count).collect()
            }
            Quantifier::Ordered(count) => rule::increasing(count, n),
            Quantifier::Range(first, plus) => (first..=n + plus).map(|i| vec![i]).collect(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub quantifier: Quantifier,
    pub fact: Fact,
}

impl Statement {
    /// Its facts at size `n`.
    pub fn spell_out(&self, n: usize) -> impl Iterator<Item = Fact> {
        let all = self.quantifier.values(n).into_iter();
        all.map(move |values| self.fact.map(&|index| index.with(&values, n as i32)))
    }
}

/// Each rule with the widest quantifier that the others bear out, leaving out those that it covers.
pub(crate) fn merged(rules: &[Rule]) -> Vec<Statement> {
    let mut covered = BTreeSet::new();
    let mut by_variables = Vec::from_iter(rules);
    by_variables.sort_by_key(|rule| std::cmp::Reverse(rule.variables()));
    let mut told = Vec::new();
    for rule in by_variables {
        let count = rule.variables();
        let cases = |quantifier: Quantifier| {
            let values = quantifier.values(count).into_iter();
            let facts = values.map(|values| rule.with(&values, count as i32));
            facts.map(|fact| rule::order_type(&fact, count as i32)).collect::<Option<Vec<Rule>>>()
        };
        let is_alone = |case: &Rule| rules.iter().filter(|other| *other == case).count() == 1;
        let borne_out = |quantifier| cases(quantifier).filter(|cases| cases.iter().all(is_alone));
        let (quantifier, cases) = match rule.scope {
            _ if covered.contains(rule) => continue,
            Scope::Range(first, plus) if (first, plus) != (1, 0) => {
                (Quantifier::Range(first, plus), None)
            }
            _ if count < 2 => (Quantifier::All(count), None),
            _ => {
                match (borne_out(Quantifier::All(count)), borne_out(Quantifier::Distinct(count))) {
                    (all @ Some(_), _) => (Quantifier::All(count), all),
                    (_, distinct @ Some(_)) => (Quantifier::Distinct(count), distinct),
                    _ => (Quantifier::Ordered(count), None),
                }
            }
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
        told.push(Statement { quantifier, fact: rule.fact.map(&lettered) });
        covered.extend(cases.into_iter().flatten());
    }
    told
}
