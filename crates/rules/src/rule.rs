//! Rules of the two shapes: guessing them from one size, and spelling them out at any.

use std::collections::{BTreeMap, BTreeSet};

use crate::fact::{Fact, Index, Spot};

/// The furthest apart that two indices of one rule of a chain may be.
pub(crate) const SPAN: i32 = 3;

/// The values that a rule's variables take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Scope {
    /// Every increasing choice of so many from 1 to n.
    Increasing(u8),
    /// The one variable runs from this number to n plus that one.
    Range(i32, i32),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rule {
    pub(crate) scope: Scope,
    pub(crate) fact: Fact,
}

impl Rule {
    /// Its number of variables, which is the power of n in its number of facts.
    pub(crate) fn variables(&self) -> usize {
        if let Scope::Increasing(count) = self.scope { count.into() } else { 1 }
    }

    pub(crate) fn with(&self, values: &[i32], n: i32) -> Fact {
        self.fact.map(&|index| index.with(values, n))
    }
}

/// The facts that `rules` give at size `n`, in increasing order.
pub(crate) fn spell_out(rules: &[Rule], n: usize) -> Vec<Fact> {
    let n = n as i32;
    let mut facts = Vec::new();
    for rule in rules {
        match rule.scope {
            Scope::Increasing(count) => {
                facts.extend(increasing(count.into(), n).iter().map(|values| rule.with(values, n)));
            }
            Scope::Range(first, plus) => {
                facts.extend((first..=n + plus).map(|i| rule.with(&[i], n)))
            }
        }
    }
    facts.sort_unstable();
    facts
}

/// Every increasing list of `count` numbers from 1 to `n`.
pub(crate) fn increasing(count: usize, n: i32) -> Vec<Vec<i32>> {
    let longer = |list: Vec<i32>| {
        (list.last().map_or(1, |last| last + 1)..=n).map(move |next| [&list[..], &[next]].concat())
    };
    (0..count).fold(vec![Vec::new()], |lists, _| lists.into_iter().flat_map(longer).collect())
}

/// Every list of `count` numbers from 1 to `n`.
pub(crate) fn tuples(count: usize, n: i32) -> Vec<Vec<i32>> {
    let longer = |list: Vec<i32>| (1..=n).map(move |next| [&list[..], &[next]].concat());
    (0..count).fold(vec![Vec::new()], |lists, _| lists.into_iter().flat_map(longer).collect())
}

/// The hereditary rule that `fact` is a case of at size `n`, unless its guard looks beyond its ends.
pub(crate) fn order_type(fact: &Fact, n: i32) -> Option<Rule> {
    let own = fact.end_indices().filter_map(Index::number).filter(|k| (1..=n).contains(k));
    let own = Vec::from_iter(BTreeSet::from_iter(own));
    let rank = |index: Index| own.binary_search(&index.number()?).ok();
    let general = |index: Index| match (rank(index), index) {
        (Some(rank), _) => Index::Variable(rank as u8, 0),
        (_, Index::At(k)) if k > n => Index::End(k - n),
        _ => index,
    };
    let is_local = fact.when.indices().all(|index| rank(index).is_some());
    is_local.then(|| Rule { scope: Scope::Increasing(own.len() as u8), fact: fact.map(&general) })
}

/// Rules that give `facts` at size `n`, and compare indices only for equality or order.
pub(crate) fn hereditary(facts: &[Fact], n: usize) -> Option<Vec<Rule>> {
    let mut counts: BTreeMap<Rule, usize> = BTreeMap::new();
    for same in facts.chunk_by(Fact::eq) {
        counts.insert(order_type(&same[0], n as i32)?, same.len());
    }
    let repeated = counts.into_iter().flat_map(|(rule, count)| std::iter::repeat_n(rule, count));
    Some(repeated.collect::<Vec<Rule>>()).filter(|rules| spell_out(rules, n) == facts)
}

/// Rules that give `facts` at size `n`, and join each block to its neighbours and to a few hubs.
pub(crate) fn chain(facts: &[Fact], n: usize) -> Option<Vec<Rule>> {
    let n = n as i32;
    if facts.iter().flat_map(|fact| fact.ends).any(|end| end.indices().count() > 1) {
        return None;
    }
    let from_an_end = |index: Index| match index {
        Index::At(k) if 2 * k > n => Index::End(k - n),
        _ => index,
    };
    let hubs = reaching_far(facts, n);
    let mut anchors: BTreeMap<Fact, Vec<i32>> = BTreeMap::new();
    let mut rules = Vec::new();
    let mut once =
        |fact: Fact| rules.push(Rule { scope: Scope::Increasing(0), fact: fact.map(&from_an_end) });
    for fact in facts {
        let in_blocks =
            fact.ends.into_iter().filter(|end| !hubs.contains(end)).flat_map(Spot::indices);
        let numbers =
            BTreeSet::from_iter(in_blocks.chain(fact.when.indices()).filter_map(Index::number));
        let Some((&first, _)) =
            numbers.first().zip(numbers.last()).filter(|(a, b)| *b - *a <= SPAN)
        else {
            // Only the two ends of a chain may be named one by one.
            if numbers.iter().any(|&k| n / 3 < k && k < 2 * n / 3) {
                return None;
            }
            once(fact.clone());
            continue;
        };
        let relative =
            |index: Index| index.number().map_or(index, |k| Index::Variable(0, k - first));
        let ends = fact.ends.map(|end| match hubs.contains(&end) {
            true => Spot { at: end.at.map(from_an_end), ..end },
            false => Spot { at: end.at.map(relative), ..end },
        });
        anchors
            .entry(Fact::new(fact.kind, ends, fact.when.map(&relative)))
            .or_default()
            .push(first);
    }
    let mut ranged = Vec::new();
    for (fact, mut anchors) in anchors {
        anchors.sort_unstable();
        for run in anchors.chunk_by(|a, b| a + 1 == *b) {
            let (first, last) = (run[0], run[run.len() - 1]);
            let rule = Rule { scope: Scope::Range(first, last - n), fact: fact.clone() };
            // A run must span the middle third, or else keep to one end and be named one by one.
            if first <= n / 3 && last >= 2 * n / 3 {
                ranged.push(rule);
            } else if last <= n / 3 || first >= 2 * n / 3 {
                for &i in run {
                    once(rule.with(&[i], n));
                }
            } else {
                return None;
            }
        }
    }
    rules.append(&mut ranged);
    Some(rules).filter(|rules| spell_out(rules, n as usize) == facts)
}

/// The vertices that have an index, and yet edges all along the chain.
fn reaching_far(facts: &[Fact], n: i32) -> BTreeSet<Spot> {
    let mut reached: BTreeMap<Spot, BTreeSet<Index>> = BTreeMap::new();
    for fact in facts.iter().filter(|fact| fact.is_link()) {
        for (end, other) in [(0, 1), (1, 0)] {
            reached.entry(fact.ends[end]).or_default().extend(fact.ends[other].indices());
        }
    }
    let is_near_an_end =
        |spot: &Spot| spot.at[0].number().is_some_and(|k| k <= n / 3 || k >= 2 * n / 3);
    let far = reached.into_iter().filter(|(_, others)| 2 * others.len() as i32 >= n);
    far.map(|entry| entry.0).filter(is_near_an_end).collect()
}

/// How far from the two ends of a chain its rules name single indices, or start and stop.
pub(crate) fn depth(rules: &[Rule]) -> usize {
    let reach = |index| match index {
        Index::At(k) => k,
        Index::End(k) => 1 - k,
        _ => 0,
    };
    let named = rules.iter().flat_map(|rule| rule.fact.indices().map(reach));
    let ranges = rules.iter().map(|rule| match rule.scope {
        Scope::Range(first, plus) => (first - 1).max(-plus),
        Scope::Increasing(_) => 0,
    });
    named.chain(ranges).fold(0, i32::max) as usize
}
