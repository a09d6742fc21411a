//! Gap-Hamming: two sets of N elements differ in at least N/2 + g of them, or in at most N/2 − g.

use lowbound_logic::{Bound, Sum};

use super::prelude::*;

pub(super) const ABOUT: About = About {
    name: "GAP-HAMMING",
    rules: "Alice and Bob each hold a set. Of the N elements, the sets differ in at least N/2 + g \
            or in at most N/2 − g. Are they far apart?",
    hit: "far",
    miss: "close",
    calls: &[
        ("gap_hamming", Call::One(|n| Game::gap_hamming(n, usual_gap(n)))),
        ("gap_hamming", Call::Two(Game::gap_hamming)),
    ],
    read: |keys| {
        let gap = keys.number("gap")?.unwrap_or(usual_gap(keys.universe));
        Ok(Game::gap_hamming(keys.universe, gap))
    },
    example: || Game::gap_hamming(4, 1),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct GapHamming {
    n: usize,
    gap: usize,
}

impl Game {
    /// Gap-Hamming on `universe` elements. On a hit the sets differ in at least `gap` more than
    /// half of them, and on a miss in at least `gap` fewer. It is hardest up to a gap of √N.
    pub fn gap_hamming(universe: usize, gap: usize) -> Self {
        Game::new(GapHamming { n: universe, gap })
    }
}

fn usual_gap(n: usize) -> usize {
    n.isqrt().min(n / 2).max(1)
}

impl GapHamming {
    /// The largest distance of a miss.
    fn close(&self) -> usize {
        (self.n / 2).saturating_sub(self.gap)
    }

    /// The least distance of a hit.
    fn far(&self) -> usize {
        self.n - self.close()
    }

    fn distances(&self) -> impl Iterator<Item = usize> {
        (0..=self.close()).chain(self.far()..=self.n)
    }
}

fn distance(parts: &Parts) -> usize {
    parts.sets[0].symmetric_difference_count(&parts.sets[1])
}

/// For an n that is small enough to list the inputs.
fn choose(n: usize, k: usize) -> u64 {
    let ways = (0..k).fold(1u128, |ways, i| ways * n.saturating_sub(i) as u128 / (i + 1) as u128);
    ways as u64
}

impl Definition for GapHamming {
    fn layout(&self) -> Layout {
        Layout::of_sets(2, self.n)
    }

    fn size(&self, elements: &str) -> String {
        format!("on {elements}, at distance ≥ {} or ≤ {}", self.far(), self.close())
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        vec![("gap", json!(self.gap))]
    }

    fn check(&self) -> Result<(), String> {
        if !(1..=self.n / 2).contains(&self.gap) {
            let (n, gap) = (self.n, self.gap);
            return Err(format!(
                "gap-Hamming needs a gap from 1 to half the universe, not {gap} on {n} elements"
            ));
        }
        Ok(())
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        let distance = distance(parts);
        let close = self.close();
        let far = self.far();
        if close < distance && distance < far {
            return Err(format!(
                "the sets are at distance {distance}, but gap-Hamming allows only ≥ {far} or ≤ {close}"
            ));
        }
        Ok(())
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(distance(parts) >= self.far())
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        let distance = Sum::count(variables.differences(&mut solver.circuit));
        let is_close = solver.circuit.within(&distance, Bound::AtMost(self.close() as u64));
        let is_far = self.hit(&mut solver.circuit, variables);
        solver.require([is_close, is_far]);
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let distance = Sum::count(variables.differences(circuit));
        circuit.within(&distance, Bound::AtLeast(self.far() as u64))
    }

    fn count(&self) -> Option<u64> {
        let sets = power(2, self.n)?;
        sets.checked_mul(self.distances().map(|d| choose(self.n, d)).sum())
    }

    fn nth(&self, number: u64) -> Parts {
        let mut digits = Digits(number);
        let x = digits.set(self.n);
        let mut rank = digits.0;
        let mut left = 0;
        for distance in self.distances() {
            left = distance;
            match rank.checked_sub(choose(self.n, distance)) {
                Some(later) => rank = later,
                None => break,
            }
        }
        // The choices that leave the highest element alone come before those that flip it.
        let mut y = x.clone();
        for bit in (0..self.n).rev() {
            if let Some(later) = rank.checked_sub(choose(bit, left)) {
                y.toggle(bit);
                rank = later;
                left -= 1;
            }
        }
        Parts::of_sets(vec![x, y])
    }

    /// The hard inputs lie just at the two thresholds.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let x = recipe::one_set(self.n, style, random);
        let beyond = match style {
            Style::Typical => 0,
            _ => [0, 0, self.close(), random.random_range(0..=self.close())]
                [random.random_range(0..4)],
        };
        let mut y = x.clone();
        match answer {
            Answer::Hit => recipe::flip(&mut y, self.far() + beyond, random),
            Answer::Miss => recipe::flip(&mut y, self.close() - beyond, random),
        }
        Parts::of_sets(vec![x, y])
    }

    fn shape(&self) -> Option<Floor> {
        let n = self.n as f64;
        let bits = n.min((n / self.gap as f64).powi(2));
        let scope = "randomised gap-Hamming";
        let source = "Chakrabarti and Regev 2012";
        Some(Floor::rough(bits, "min(N, N²/g²)", scope, source))
    }
}
