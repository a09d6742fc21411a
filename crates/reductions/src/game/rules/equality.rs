//! EQUALITY: are two sets the same? A random fingerprint decides it, so it binds deterministic
//! algorithms only.

use super::prelude::*;
use crate::guard::{x, y};

pub(super) const ABOUT: About = About {
    name: "EQUALITY",
    rules: "Alice and Bob each hold a set. Are the sets equal?",
    hit: "equal",
    miss: "different",
    calls: &[("equality", Call::One(Game::equality))],
    read: |keys| Ok(Game::equality(keys.universe)),
    example: || Game::equality(3),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct Equality {
    n: usize,
}

impl Game {
    /// EQUALITY on `universe` elements. A hit is two equal sets.
    pub fn equality(universe: usize) -> Self {
        Game::new(Equality { n: universe })
    }
}

impl Definition for Equality {
    fn layout(&self) -> Layout {
        Layout::of_sets(2, self.n)
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(parts.sets[0] == parts.sets[1])
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let differences = variables.differences(circuit);
        !circuit.any(differences)
    }

    fn counts_in_binary(&self) -> bool {
        true
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        Some(Elementwise::settled_by(x(element) ^ y(element), Answer::Miss))
    }

    fn count(&self) -> Option<u64> {
        power(4, self.n)
    }

    fn nth(&self, number: u64) -> Parts {
        Parts::spelling(number, 2, self.n)
    }

    /// The hard misses differ in one element, or in two that leave the sizes equal.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let x = recipe::one_set(self.n, style, random);
        let differences = match (answer, style) {
            (Answer::Hit, _) => 0,
            (_, Style::Typical) => 1,
            _ => {
                [1, 1, 1, 2, 2, self.n, random.random_range(1..=self.n)][random.random_range(0..7)]
            }
        };
        let mut y = x.clone();
        recipe::flip(&mut y, differences.min(self.n), random);
        let sets = if random.random() { vec![x, y] } else { vec![y, x] };
        Parts::of_sets(sets)
    }

    fn shape(&self) -> Option<Floor> {
        None
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let source = "the fooling set of all equal pairs; Yao 1979";
        Some(Floor::exact(self.n as f64, "N (deterministic EQUALITY)", source))
    }

    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(self)
    }
}

impl Fooling for Equality {
    fn splice(&self) -> Splice {
        Splice::Crossed("the same set")
    }

    fn describe(&self) -> String {
        format!("2^{} sets", self.n)
    }

    fn member_count(&self) -> Option<u64> {
        power(2, self.n)
    }

    fn member(&self, pick: Pick) -> Parts {
        Parts::of_sets(vec![pick.set(self.n); 2])
    }

    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>> {
        Some(alike.last_chunk::<2>()?.map(Parts::clone).into())
    }
}
