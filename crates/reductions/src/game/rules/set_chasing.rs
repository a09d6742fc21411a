//! Set chasing, and pointer chasing, in which each point leads to exactly one.
//!
//! Each of 2q players holds a relation on n points: element (i − 1)n + j says that i leads to j.
//! From point 1, the relations of players q, q − 1, …, 1 lead to one set, and those of players
//! 2q, …, q + 1 to another. So the players speak in the order that helps least, and each round
//! gets them only one step further.

use super::prelude::*;

pub(super) const ABOUT: About = About {
    name: "SET-CHASING",
    rules: "Each of 2q players holds a relation on the same points. From point 1, the relations of \
            players q, …, 1 lead to one set, and those of players 2q, …, q + 1 to another. The \
            players speak in order, for q − 1 rounds. Do the two sets meet?",
    hit: "chains meet",
    miss: "chains miss",
    calls: &[
        ("set_chasing", Call::Two(Game::set_chasing)),
        ("pointer_chasing", Call::Two(Game::pointer_chasing)),
    ],
    read: |keys| {
        let points = keys.universe.isqrt();
        if points * points != keys.universe || !keys.players.is_multiple_of(2) {
            let why = "set-chasing needs an even number of players, and a square universe of pairs";
            return Err(why.to_owned());
        }
        let single = keys.flag("single_points")?;
        Ok(Game::new(SetChasing { steps: keys.players / 2, points, single }))
    },
    example: || Game::pointer_chasing(2, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct SetChasing {
    steps: usize,
    points: usize,
    single: bool,
}

impl Game {
    /// Set chasing with two chains of `steps` relations on `points` points. It gives a bound for
    /// fewer than `steps` passes.
    pub fn set_chasing(steps: usize, points: usize) -> Self {
        Game::new(SetChasing { steps, points, single: false })
    }

    /// [`Game::set_chasing`] in which every relation is a function.
    pub fn pointer_chasing(steps: usize, points: usize) -> Self {
        Game::new(SetChasing { steps, points, single: true })
    }
}

impl SetChasing {
    fn players(&self) -> usize {
        self.steps.saturating_mul(2)
    }

    fn pairs(&self) -> usize {
        self.points.saturating_mul(self.points)
    }

    /// The relations of a chain, in the order in which they apply.
    fn chain(&self, chain: usize) -> impl Iterator<Item = usize> + use<> {
        (chain * self.steps..(chain + 1) * self.steps).rev()
    }

    fn reached(&self, sets: &[FixedBitSet], chain: usize) -> FixedBitSet {
        let n = self.points;
        let mut reached = set_where(n, |point| point == 0);
        for relation in self.chain(chain) {
            let pairs = sets[relation].ones().filter(|pair| reached[pair / n]);
            let mut next = FixedBitSet::with_capacity(n);
            next.extend(pairs.map(|pair| pair % n));
            reached = next;
        }
        reached
    }

    /// Makes `from` lead to `to`; for a function, instead of where it led.
    fn point(&self, relation: &mut FixedBitSet, from: usize, to: usize) {
        if self.single {
            relation.remove_range(from * self.points..(from + 1) * self.points);
        }
        relation.insert(from * self.points + to);
    }

    fn functions(&self, mut choose: impl FnMut() -> usize) -> Vec<FixedBitSet> {
        let mut sets = vec![FixedBitSet::with_capacity(self.pairs()); self.players()];
        for relation in &mut sets {
            for from in 0..self.points {
                relation.insert(from * self.points + choose());
            }
        }
        sets
    }

    /// Relations in which each point leads to so few that the chains may well miss, or to any number.
    fn relations(&self, style: Style, random: &mut Random) -> Vec<FixedBitSet> {
        let n = self.points as f64;
        let sparse = (n.powf(0.5 / self.steps as f64) / n).min(0.5);
        let mut relation = || match style == Style::Typical || random.random() {
            true => set_where(self.pairs(), |_| random.random_bool(sparse)),
            false => recipe::one_set(self.pairs(), style, random),
        };
        (0..self.players()).map(|_| relation()).collect()
    }
}

impl Definition for SetChasing {
    fn layout(&self) -> Layout {
        Layout::of_sets(self.players(), self.pairs())
    }

    fn size(&self, _: &str) -> String {
        let what = if self.single { "functions" } else { "relations" };
        format!("among {} players, with {what} on {} points", self.players(), self.points)
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        Vec::from_iter(self.single.then_some(("single_points", json!(true))))
    }

    fn check(&self) -> Result<(), String> {
        if self.steps < 2 || self.points < 2 {
            return Err("chasing needs at least 2 points, and chains of 2 players each".to_owned());
        }
        Ok(())
    }

    fn most_passes(&self) -> Option<usize> {
        Some(self.steps.saturating_sub(1))
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        if !self.single {
            return Ok(());
        }
        let n = self.points;
        for (relation, player) in parts.sets.iter().zip(1..) {
            if let Some(i) = (0..n).find(|i| relation.count_ones(i * n..(i + 1) * n) != 1) {
                let point = i + 1;
                let first = i * n + 1;
                let last = (i + 1) * n;
                return Err(format!(
                    "point {point} must lead to one point, so player {player} needs exactly one of \
                     the elements {first} to {last}"
                ));
            }
        }
        Ok(())
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(!self.reached(&parts.sets, 0).is_disjoint(&self.reached(&parts.sets, 1)))
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        let n = self.points;
        if self.single {
            for relation in 0..self.players() {
                for i in 0..n {
                    let row = (0..n).map(|j| variables.holds(relation, i * n + j));
                    solver.exactly_one(&Vec::from_iter(row));
                }
            }
        }
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let n = self.points;
        let [one, other] = [0, 1].map(|chain| {
            let mut reached = Vec::from_iter((0..n).map(|point| Wire::TRUE.is(point == 0)));
            for relation in self.chain(chain) {
                let mut next = Vec::new();
                for j in 0..n {
                    let from = |i| circuit.all([reached[i], variables.holds(relation, i * n + j)]);
                    let ways: Vec<Wire> = (0..n).map(from).collect();
                    next.push(circuit.any(ways));
                }
                reached = next;
            }
            reached
        });
        let both: Vec<Wire> = (0..n).map(|j| circuit.all([one[j], other[j]])).collect();
        circuit.any(both)
    }

    fn counts_in_binary(&self) -> bool {
        !self.single
    }

    fn count(&self) -> Option<u64> {
        match self.single {
            true => power(self.points, self.points.checked_mul(self.players())?),
            false => power(2, self.pairs().checked_mul(self.players())?),
        }
    }

    fn nth(&self, number: u64) -> Parts {
        let mut digits = Digits(number);
        match self.single {
            true => Parts::of_sets(self.functions(|| digits.below(self.points))),
            false => Parts::spelling(number, self.players(), self.pairs()),
        }
    }

    /// The hard misses lack only the last steps, and the hard hits add one way to such a miss.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let n = self.points;
        let mut sets = match self.single {
            true => self.functions(|| random.random_range(0..n)),
            false => self.relations(style, random),
        };
        if style == Style::Varied && random.random_ratio(1, 4) {
            return Parts::of_sets(sets);
        }
        if !self.single {
            for met in self.reached(&sets, 0).intersection(&self.reached(&sets, 1)) {
                let last = &mut sets[self.steps * random.random_range(0..2)];
                for from in 0..n {
                    last.remove(from * n + met);
                }
            }
        }
        let end = random.random_range(0..n);
        if answer == Answer::Hit {
            for chain in 0..2 {
                let mut from = 0;
                for relation in self.chain(chain) {
                    let to = if relation == chain * self.steps {
                        end
                    } else {
                        random.random_range(0..n)
                    };
                    self.point(&mut sets[relation], from, to);
                    from = to;
                }
            }
        }
        Parts::of_sets(sets)
    }

    /// Both are for a fixed q. The universe is the n² pairs.
    fn shape(&self) -> Option<Floor> {
        let n = self.points as f64;
        if self.single {
            let scope = "randomised pointer chasing on n points, q − 1 rounds";
            let source = "Nisan and Wigderson 1993; Guruswami and Onak 2013";
            return Some(Floor::rough(n, "n", scope, source).growing(0.5, 0.0));
        }
        let power = 1.0 + 0.5 / self.steps as f64;
        let floor = Floor::rough(
            n.powf(power) / n.log2().powf(1.5),
            "n^(1 + 1/2q) / log^1.5 n",
            "randomised set chasing on n points, q − 1 rounds",
            "Guruswami and Onak 2013",
        );
        Some(floor.growing(power / 2.0, -1.5))
    }

    fn part_name(&self, _: Part, holder: Player) -> String {
        let what = if self.single { "function" } else { "relation" };
        format!("player {}’s {what}", holder.number())
    }
}
