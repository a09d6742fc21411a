//! Whole numbers that depend on wires, and their comparison with a constant.

use std::collections::{BTreeMap, VecDeque};

use crate::circuit::{Circuit, Wire};

/// A decision diagram propagates better than adders, and is used up to this many nodes.
const DIAGRAM_NODES: usize = 200_000;

/// A bound on a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    /// This or more.
    AtLeast(u64),
    /// This or less.
    AtMost(u64),
}

/// A constant, plus a positive amount for each of some wires that is true.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sum {
    least: i64,
    /// No two are on the same node, and none is a constant.
    terms: Vec<(Wire, u64)>,
}

impl Sum {
    /// The sum of the amounts whose wires are true. An amount may be negative.
    pub fn new(terms: impl IntoIterator<Item = (Wire, i64)>) -> Sum {
        let mut least = 0;
        let mut by_node: BTreeMap<usize, i64> = BTreeMap::new();
        for (wire, amount) in terms {
            // An amount on "not w" is that amount, less the same on w.
            let sign = if wire.is_negated() { -1 } else { 1 };
            least += if wire.is_negated() { amount } else { 0 };
            *by_node.entry(wire.node()).or_default() += sign * amount;
        }
        least += by_node.remove(&Wire::TRUE.node()).unwrap_or(0);
        let mut terms = Vec::new();
        for (node, amount) in by_node.into_iter().filter(|term| term.1 != 0) {
            least += amount.min(0);
            terms.push((Wire::of_node(node).is(amount > 0), amount.unsigned_abs()));
        }
        Sum { least, terms }
    }

    /// The number of `wires` that are true.
    pub fn count(wires: impl IntoIterator<Item = Wire>) -> Sum {
        Sum::new(wires.into_iter().map(|wire| (wire, 1)))
    }

    /// Its value when no term's wire is true.
    pub fn least(&self) -> i64 {
        self.least
    }

    /// Its value when every term's wire is true.
    pub fn most(&self) -> i64 {
        self.least + self.terms.iter().map(|term| term.1 as i64).sum::<i64>()
    }

    /// The amounts that come on top of [`Sum::least`], each with its wire.
    pub fn terms(&self) -> &[(Wire, u64)] {
        &self.terms
    }

    /// What [`Sum::new`] would make it from.
    pub fn parts(&self) -> impl Iterator<Item = (Wire, i64)> + '_ {
        let terms = self.terms.iter().map(|&(wire, amount)| (wire, amount as i64));
        terms.chain([(Wire::TRUE, self.least)])
    }

    /// Its value, given those of the wires.
    pub fn value(&self, is_set: impl Fn(Wire) -> bool) -> i64 {
        let counted = self.terms.iter().filter(|term| is_set(term.0));
        self.least + counted.map(|term| term.1 as i64).sum::<i64>()
    }
}

impl Circuit {
    /// `sum` is within `bound`.
    pub fn within(&mut self, sum: &Sum, bound: Bound) -> Wire {
        let capped = |k: u64| i64::try_from(k).unwrap_or(i64::MAX);
        match bound {
            Bound::AtLeast(k) => self.at_least(sum, capped(k)),
            Bound::AtMost(k) => !self.at_least(sum, capped(k.saturating_add(1))),
        }
    }

    /// `sum` is `k` or more.
    pub fn at_least(&mut self, sum: &Sum, k: i64) -> Wire {
        if k <= sum.least() {
            return Wire::TRUE;
        } else if k > sum.most() {
            return Wire::FALSE;
        }
        let needed = k.abs_diff(sum.least);
        let mut terms: Vec<(Wire, u64)> =
            sum.terms.iter().map(|&(wire, amount)| (wire, amount.min(needed))).collect();
        if terms.iter().all(|term| term.1 == needed) {
            return self.any(terms.iter().map(|term| term.0));
        }
        terms.sort_by_key(|term| std::cmp::Reverse(term.1));
        match open_needs(&terms, needed) {
            Some(needs) => self.diagram(&terms, &needs),
            None => self.adders(&terms, needed),
        }
    }

    /// A node for each term and each amount that may still be needed there, built from the last.
    fn diagram(&mut self, terms: &[(Wire, u64)], needs: &[Vec<u64>]) -> Wire {
        let mut later: BTreeMap<u64, Wire> = BTreeMap::new();
        for (&(wire, amount), needs) in terms.iter().zip(needs).rev() {
            let rest = |need: u64| match need {
                0 => Wire::TRUE,
                _ => later.get(&need).copied().unwrap_or(Wire::FALSE),
            };
            let mut here = BTreeMap::new();
            for &need in needs {
                let with_it = self.all([wire, rest(need.saturating_sub(amount))]);
                here.insert(need, self.any([with_it, rest(need)]));
            }
            later = here;
        }
        later.into_values().next().unwrap_or(Wire::FALSE)
    }

    /// Adds the terms in binary, and compares from the lowest bit up.
    fn adders(&mut self, terms: &[(Wire, u64)], needed: u64) -> Wire {
        let mut is_enough = Wire::TRUE;
        let mut column: VecDeque<Wire> = VecDeque::new();
        for place in 0..u64::BITS {
            column.extend(terms.iter().filter(|term| term.1 >> place & 1 == 1).map(|term| term.0));
            let mut carries = VecDeque::new();
            while column.len() > 1 {
                let [a, b, c] = [(); 3].map(|()| column.pop_front().unwrap_or(Wire::FALSE));
                let half = self.differ(a, b);
                column.push_back(self.differ(half, c));
                let ways = [self.all([a, b]), self.all([half, c])];
                carries.push_back(self.any(ways));
            }
            let bit = column.pop_front().unwrap_or(Wire::FALSE);
            is_enough = match needed >> place & 1 {
                1 => self.all([bit, is_enough]),
                _ => self.any([bit, is_enough]),
            };
            column = carries;
        }
        is_enough
    }
}

/// Before each term, the amounts that may be lacking and can still be made up; unless too many.
fn open_needs(terms: &[(Wire, u64)], needed: u64) -> Option<Vec<Vec<u64>>> {
    let mut left: u64 = terms.iter().map(|term| term.1).sum();
    let mut layers = vec![vec![needed]];
    let mut nodes = 0;
    for (i, &(_, amount)) in terms.iter().enumerate() {
        left -= amount;
        let after = layers[i].iter().flat_map(|&need| [need, need.saturating_sub(amount)]);
        let mut needs: Vec<u64> = after.filter(|need| (1..=left).contains(need)).collect();
        needs.sort_unstable();
        needs.dedup();
        nodes += needs.len();
        if nodes > DIAGRAM_NODES {
            return None;
        }
        layers.push(needs);
    }
    Some(layers)
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    #[test]
    fn the_diagram_and_the_adders_both_agree_with_arithmetic() {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        for _ in 0..300 {
            let mut term = || {
                let wire = Wire::of_node(random.random_range(0..=5)).is(random.random());
                (wire, random.random_range(-9..20))
            };
            let terms: Vec<(Wire, i64)> = (0..7).map(|_| term()).collect();
            let sum = Sum::new(terms.clone());
            let k = random.random_range(sum.least() + 1..=sum.most() + 1);
            let mut circuit = Circuit::new(5);
            let diagram = circuit.at_least(&sum, k);
            let adders = circuit.adders(sum.terms(), k.abs_diff(sum.least()));
            for bits in 0..32 {
                let values = circuit.evaluate(|wire| bits >> (wire.node() - 1) & 1 == 1);
                let total: i64 = terms.iter().filter(|t| values[t.0.slot()]).map(|t| t.1).sum();
                assert_eq!(sum.value(|wire| values[wire.slot()]), total);
                assert_eq!([values[diagram.slot()], values[adders.slot()]], [total >= k; 2]);
            }
        }
    }
}
