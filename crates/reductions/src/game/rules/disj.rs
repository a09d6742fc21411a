//! DISJ: do two sets intersect?

use super::prelude::*;

pub(super) const ABOUT: About = About {
    name: "DISJ",
    rules: "Alice and Bob each hold a set. Do the sets intersect?",
    hit: "intersecting",
    miss: "disjoint",
    calls: &[("disj", Call::One(Game::disj)), ("non_empty_disj", Call::One(Game::non_empty_disj))],
    read: |keys| Ok(Game::new(Disj { n: keys.universe, non_empty: keys.flag("non_empty")? })),
    example: || Game::disj(3),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct Disj {
    n: usize,
    non_empty: bool,
}

impl Game {
    /// DISJ on `universe` elements.
    pub fn disj(universe: usize) -> Self {
        Game::new(Disj { n: universe, non_empty: false })
    }

    /// DISJ in which neither set is empty.
    pub fn non_empty_disj(universe: usize) -> Self {
        Game::new(Disj { n: universe, non_empty: true })
    }
}

impl Definition for Disj {
    fn layout(&self) -> Layout {
        Layout::of_sets(2, self.n)
    }

    fn size(&self, elements: &str) -> String {
        format!("on {elements}{}", if self.non_empty { ", with no empty set" } else { "" })
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        Vec::from_iter(self.non_empty.then_some(("non_empty", json!(true))))
    }

    fn check(&self) -> Result<(), String> {
        if self.non_empty && self.n == 1 {
            return Err("two non-empty sets need n ≥ 2 to be disjoint".to_owned());
        }
        Ok(())
    }

    fn needs_non_empty_sets(&self) -> bool {
        self.non_empty
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        match parts.sets.iter().position(|set| self.non_empty && set.is_clear()) {
            Some(i) => Err(format!("{}'s set must not be empty", Player::new(i + 1).name_among(2))),
            None => Ok(()),
        }
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(!parts.sets[0].is_disjoint(&parts.sets[1]))
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        if self.non_empty {
            for set in 0..2 {
                solver.require((0..self.n).map(|element| variables.holds(set, element)));
            }
        }
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let common = variables.common(circuit);
        circuit.any(common)
    }

    fn counts_in_binary(&self) -> bool {
        !self.non_empty
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        let needed = if self.non_empty { holders(2, element) } else { Vec::new() };
        Some(Elementwise { needed, ..Elementwise::intersection(2, element) })
    }

    fn count(&self) -> Option<u64> {
        (power(2, self.n)? - u64::from(self.non_empty)).checked_pow(2)
    }

    fn nth(&self, number: u64) -> Parts {
        let least = usize::from(self.non_empty);
        let mut digits = Digits(number);
        let mut set = || Digits((least + digits.below((1 << self.n) - least)) as u64).set(self.n);
        Parts::of_sets(vec![set(), set()])
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let mut sets = Recipe::new(2, style, answer == Answer::Hit, random).sets(self.n, random);
        let element = random.random_range(0..self.n);
        if answer == Answer::Hit {
            recipe::plant(&mut sets, element);
        }
        Parts::of_sets(sets)
    }

    fn deal(&self, answer: Answer, random: &mut Random, words: &mut [u64]) -> u64 {
        Recipe::new(2, Style::Varied, answer == Answer::Hit, random).words(self.n, random, words);
        if answer == Answer::Hit {
            recipe::plant_in_words(2, self.n, random, words);
        }
        let sets = words.chunks(self.n).filter(|_| self.non_empty);
        let empty = sets.map(|set| set.iter().fold(u64::MAX, |empty, word| empty & !word));
        let left = empty.fold(0, |left, empty| left | empty);
        if left == u64::MAX {
            words.fill(0);
        }
        left
    }

    fn shape(&self) -> Option<Floor> {
        let source = "Kalyanasundaram and Schnitger 1992; Razborov 1992";
        Some(Floor::rough(self.n as f64, "N", "randomised DISJ", source))
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let n = self.n as f64;
        let source = "the fooling set of all sets with their complements";
        Some(match self.non_empty {
            // Two of the 2^N pairs are excluded.
            true => Floor::exact(n - 1.0, "N − 1 (deterministic DISJ without empty sets)", source),
            false => Floor::exact(n, "N (deterministic DISJ)", source),
        })
    }

    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(self)
    }

    fn narrowed(&self, free: usize) -> Option<Game> {
        Some(Game::disj(free))
    }
}

impl Fooling for Disj {
    fn splice(&self) -> Splice {
        Splice::Crossed("its complement")
    }

    fn describe(&self) -> String {
        format!("2^{} {}", self.n, if self.non_empty { "− 2 proper sets" } else { "sets" })
    }

    fn member_count(&self) -> Option<u64> {
        power(2, self.n)
    }

    fn member(&self, pick: Pick) -> Parts {
        let set = pick.set(self.n);
        let complement = set_where(self.n, |bit| !set[bit]);
        Parts::of_sets(vec![set, complement])
    }

    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>> {
        let &[a, b] = alike.last_chunk()?;
        // Of two different sets, one meets the other's complement.
        let ordered = if a.sets[0].is_disjoint(&b.sets[1]) { [b, a] } else { [a, b] };
        Some(ordered.map(Parts::clone).into())
    }
}
