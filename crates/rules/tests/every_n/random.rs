//! Random rules. Each set declares the gap that it has at a small size, which may or may not last.

use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Mark, Model, Problem};
use lowbound_reductions::guard::{asks, x, y};
use lowbound_reductions::{ALICE, Builder, Construction, Error, Gadget, Game, Gap, Guard, Spec};
use lowbound_rules::verify_all_n;
use lowbound_verify::{Method, Options, Verdict};
use rand::Rng;
use rand::seq::IndexedRandom;

use crate::at;

const CLASSES: usize = 3;
const HUBS: usize = 2;
const LEAST: usize = 2;

/// How the index j at one end of an edge is related to the index i at the other.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Reach {
    Same,
    Later,
    Next,
    FromFirst,
    FromLast,
}

#[derive(Clone, Debug)]
struct RuleSet {
    game: fn(usize) -> Game,
    problem: Problem,
    /// The two classes, of which those from `CLASSES` on are hubs, and the kind of guard.
    edges: Vec<(usize, usize, Reach, usize)>,
    gap: Option<Gap>,
}

impl RuleSet {
    fn new(is_chain: bool, random: &mut Random) -> RuleSet {
        let games = [Game::disj, Game::disj, Game::non_empty_disj, Game::index, Game::equality];
        let kinds = [
            "connectivity",
            "diameter",
            "diameter",
            "distance",
            "components",
            "bipartite",
            "girth",
            "reachability",
        ];
        let more = ["clique", "radius", "min-cut", "matching", "triangles"];
        let kinds = [&kinds[..], if is_chain { &[] } else { &more }].concat();
        let mut edges = Vec::new();
        for (u, v) in (0..CLASSES + HUBS).flat_map(|u| (0..CLASSES + HUBS).map(move |v| (u, v))) {
            let reach = match (u < CLASSES, v < CLASSES) {
                (true, true) if u >= v || random.random_ratio(1, 4) => {
                    if is_chain {
                        Reach::Next
                    } else {
                        Reach::Later
                    }
                }
                (true, false) if is_chain => {
                    *[Reach::Same, Reach::FromFirst, Reach::FromLast].choose(random).unwrap()
                }
                _ if u < v => Reach::Same,
                _ => continue,
            };
            if random.random_ratio(1, if reach == Reach::Later { 7 } else { 2 }) {
                edges.push((u, v, reach, if u < CLASSES { random.random_range(0..7) } else { 0 }));
            }
        }
        let problem = Problem::named(kinds.choose(random).unwrap(), None, false, None).unwrap();
        RuleSet { game: *games.choose(random).unwrap(), problem, edges, gap: None }
    }

    fn build(&self, n: usize) -> Result<Gadget, Error> {
        let game = (self.game)(n);
        let spec = Spec::new(game, Model::EdgeArrival, self.problem.clone());
        let mut g =
            Builder::new(self.gap.into_iter().fold(spec, |spec, gap| spec.gap(gap.hit, gap.miss)))?;
        let rows = ["a", "b", "c"].map(|name| g.row(ALICE, name, 1..=n));
        let hubs = ["s", "t"].map(|name| g.vertex(ALICE, name));
        if !self.problem.marks().is_empty() {
            g.mark_if(Guard::ALWAYS, Mark::Source, hubs[0]);
            g.mark_if(Guard::ALWAYS, Mark::Target, hubs[1]);
        }
        let vertex = |class: usize, i: usize| {
            rows.get(class).map_or_else(|| hubs[class - CLASSES], |row| row[i - 1])
        };
        let bob = if game.index_count() > 0 { asks } else { y };
        for &(u, v, reach, guard) in &self.edges {
            for i in 1..=if u < CLASSES { n } else { 1 } {
                let when = [x(i), !x(i), bob(i), !bob(i)].get(guard.wrapping_sub(3)).cloned();
                let others = match reach {
                    Reach::FromFirst if i > 1 => continue,
                    Reach::FromLast if i < n => continue,
                    Reach::Later => i + 1..=n,
                    Reach::Next => i + 1..=n.min(i + 1),
                    _ => i..=i,
                };
                for j in others {
                    g.edge_if(when.clone().unwrap_or(Guard::ALWAYS), vertex(u, i), vertex(v, j));
                }
            }
        }
        g.finish()
    }

    fn construction(&self) -> Construction {
        let rules = self.clone();
        Construction::new("random", "", move |settings| rules.build(settings.n)).least_n(LEAST)
    }
}

/// How many sets held, and how many failed only at a larger size than their gap was taken from.
fn compare(is_chain: bool, wanted: usize) -> (usize, usize) {
    let with_gaps = (0..).filter_map(|seed| {
        let rules = RuleSet::new(is_chain, &mut seed::random(seed, u64::from(is_chain)));
        let gap = at(&rules.construction(), LEAST, Method::Exhaustive).seen.gap()?;
        Some((seed, RuleSet { gap: Some(gap), ..rules }))
    });
    let (mut held, mut failed_later) = (0, 0);
    for (seed, rules) in with_gaps.take(wanted) {
        let (construction, what) = (rules.construction(), format!("seed {seed}: {rules:?}"));
        let proved = |n| at(&construction, n, Method::Prove).verdict;
        let options = Options::default().effort(2_000_000);
        let t0 = std::time::Instant::now();
        let report = verify_all_n(&construction, &construction.settings(), &options).unwrap();
        eprintln!("{:?} {} {}", t0.elapsed(), report.summary(), rules.problem);
        match report.verdict {
            Verdict::Holds => {
                let last = report.all_n.unwrap().proof.pop().unwrap();
                let numbers = last
                    .split(|c: char| !c.is_ascii_digit())
                    .filter_map(|word| word.parse::<usize>().ok());
                let cut_off = numbers.max().unwrap();
                for beyond in [1, 2, 5] {
                    assert_eq!(proved(cut_off + beyond), Verdict::Holds, "{what}");
                }
                held += 1;
            }
            Verdict::Refuted => {
                assert_eq!(proved(report.n), Verdict::Refuted, "{what}");
                assert!((LEAST..report.n).all(|n| proved(n) == Verdict::Holds), "{what}");
                failed_later += 1;
            }
            Verdict::Undecided => assert!(!report.summary().contains("follow them"), "{what}"),
        }
    }
    (held, failed_later)
}

fn wanted() -> usize {
    std::env::var("LOWBOUND_RULE_SETS").map_or(60, |count| count.parse().unwrap())
}

#[test]
fn a_proof_by_a_cut_off_agrees_with_the_solver_beyond_it() {
    let (held, failed) = compare(false, wanted());
    assert!(held >= 15 && failed >= 5, "{held} {failed}");
}

#[test]
fn a_proof_along_a_chain_agrees_with_the_solver_beyond_its_short_chains() {
    let (held, failed) = compare(true, wanted());
    assert!(held >= 10 && failed >= 5, "{held} {failed}");
}
