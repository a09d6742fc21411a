//! Boolean hidden matching, and hypermatching for blocks of more than two.
//!
//! Alice holds a set x. Bob lists the elements in some order, which falls into blocks of t, and his
//! set w holds some of the blocks. Either w says which blocks have an odd share of x, or it is wrong
//! about every block.

use super::prelude::*;

pub(super) const ABOUT: About = About {
    name: "HIDDEN-MATCHING",
    rules: "Alice holds a set. Bob has cut the elements into blocks of t, and guesses for each \
            block whether she holds an odd number of it. His guesses are all right or all wrong, \
            and only Alice speaks. Are they right?",
    hit: "parities agree",
    miss: "parities differ",
    calls: &[
        ("hidden_matching", Call::One(|n| Game::hidden_matching(n, 2))),
        ("hidden_matching", Call::Two(Game::hidden_matching)),
    ],
    read: |keys| Ok(Game::hidden_matching(keys.universe, keys.number("block")?.unwrap_or(2))),
    example: || Game::hidden_matching(4, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct HiddenMatching {
    n: usize,
    block: usize,
}

impl Game {
    /// Boolean hidden hypermatching on `universe` elements, in blocks of `block`. Bob's permutation
    /// lists the blocks one after the other, and his set holds those that he guesses to be odd.
    pub fn hidden_matching(universe: usize, block: usize) -> Self {
        Game::new(HiddenMatching { n: universe, block })
    }
}

impl HiddenMatching {
    fn blocks(&self) -> usize {
        self.n / self.block.max(1)
    }

    fn is_odd(&self, x: &FixedBitSet, order: &[usize], block: usize) -> bool {
        let members = &order[block * self.block..][..self.block];
        members.iter().filter(|&&element| x[element - 1]).count() % 2 == 1
    }

    fn is_right(&self, parts: &Parts, block: usize) -> bool {
        self.is_odd(&parts.sets[0], &parts.perm, block) == parts.sets[1][block]
    }

    fn input(&self, x: FixedBitSet, perm: Vec<usize>, is_hit: bool) -> Parts {
        let guesses = set_where(self.blocks(), |block| self.is_odd(&x, &perm, block) == is_hit);
        Parts { sets: vec![x, guesses], perm, index: None }
    }

    fn right_wire(&self, circuit: &mut Circuit, variables: Variables, block: usize) -> Wire {
        let mut is_wrong = variables.holds(1, block);
        for slot in block * self.block..(block + 1) * self.block {
            let holds_it = |k| circuit.all([variables.maps(slot, k), variables.holds(0, k)]);
            let ways: Vec<Wire> = (0..self.n).map(holds_it).collect();
            let is_held = circuit.any(ways);
            is_wrong = circuit.differ(is_wrong, is_held);
        }
        !is_wrong
    }
}

impl Definition for HiddenMatching {
    fn layout(&self) -> Layout {
        Layout { last_set_size: self.blocks(), permuter: Some(BOB), ..Layout::of_sets(2, self.n) }
    }

    fn size(&self, elements: &str) -> String {
        format!("on {elements} in blocks of {}", self.block)
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        vec![("block", json!(self.block))]
    }

    fn check(&self) -> Result<(), String> {
        let HiddenMatching { n, block } = *self;
        if block < 2 || !n.is_multiple_of(block) {
            return Err(format!(
                "hidden matching needs blocks of 2 or more that divide the universe, not blocks of \
                 {block} on {n} elements"
            ));
        }
        Ok(())
    }

    fn most_passes(&self) -> Option<usize> {
        Some(1)
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        let first = self.is_right(parts, 0);
        match (1..self.blocks()).find(|&block| self.is_right(parts, block) != first) {
            Some(block) => Err(format!(
                "Bob's guesses must be all right or all wrong, but only one of those for blocks 1 \
                 and {} is right",
                block + 1
            )),
            None => Ok(()),
        }
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(self.is_right(parts, 0))
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        let first = self.right_wire(&mut solver.circuit, variables, 0);
        for block in 1..self.blocks() {
            let other = self.right_wire(&mut solver.circuit, variables, block);
            solver.require([first, !other]);
            solver.require([!first, other]);
        }
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        self.right_wire(circuit, variables, 0)
    }

    fn count(&self) -> Option<u64> {
        power(2, self.n + 1)?.checked_mul(factorial(self.n)?)
    }

    fn nth(&self, number: u64) -> Parts {
        let mut digits = Digits(number);
        let is_hit = digits.below(2) == 1;
        self.input(digits.set(self.n), digits.permutation(self.n), is_hit)
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let x = recipe::one_set(self.n, style, random);
        self.input(x, recipe::permutation(self.n, random), answer == Answer::Hit)
    }

    fn shape(&self) -> Option<Floor> {
        let power = 1.0 - 1.0 / self.block as f64;
        let source = "Gavinsky, Kempe, Kerenidis, Raz and de Wolf 2007; Verbin and Yu 2011";
        let scope = "randomised one-way hidden matching";
        let floor = Floor::rough((self.n as f64).powf(power), "N^(1 − 1/t)", scope, source);
        Some(floor.growing(power, 0.0))
    }

    fn part_name(&self, part: Part, holder: Player) -> String {
        match (part, holder) {
            (Part::Perm, _) => format!("Bob’s order, in blocks of {}", self.block),
            (_, BOB) => "The blocks that Bob guesses to be odd".to_owned(),
            _ => "Alice’s set".to_owned(),
        }
    }
}
