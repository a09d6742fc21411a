//! Random rules. Each set declares the gap that it has at a small size, which may or may not last.

use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Mark, Model, Problem};
use lowbound_reductions::guard::{asks, x, y};
use lowbound_reductions::{ALICE, Builder, Construction, Error, Gadget, Game, Gap, Guard, Spec};
use lowbound_rules::verify_all_n;
use lowbound_verify::{Method, Options, Verdict};
use rand::Rng;
use rand::seq::IndexedRandom;

use self::Reach::{FromFirst, FromLast, Later, Next, Same};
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

/// The two classes, of which those from `CLASSES` on are hubs, and the kind of guard.
type Edge = (usize, usize, Reach, usize);

/// A common element joins the hubs; it strands a vertex; it breaks a path.
const IDEAS: [&[Edge]; 3] = [
    &[(0, 3, Same, 3), (0, 4, Same, 5)],
    &[(0, 3, Same, 4), (0, 1, Same, 6), (1, 3, Same, 0), (2, 4, Same, 0), (3, 4, Same, 0)],
    &[
        (0, 1, Same, 4),
        (0, 2, Same, 6),
        (1, 0, Next, 0),
        (2, 0, Next, 0),
        (0, 3, FromFirst, 0),
        (1, 4, FromLast, 0),
        (2, 4, FromLast, 0),
    ],
];

#[derive(Clone, Debug)]
struct RuleSet {
    game: fn(usize) -> Game,
    problem: Problem,
    edges: Vec<Edge>,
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
        // Few sets have a gap by chance, so each starts from a known idea and strays from it.
        let mut edges = IDEAS[random.random_range(0..2 + usize::from(is_chain))].to_vec();
        for (u, v) in (0..CLASSES + HUBS).flat_map(|u| (0..CLASSES + HUBS).map(move |v| (u, v))) {
            let reach = match (u < CLASSES, v < CLASSES) {
                (true, true) if u >= v || random.random_ratio(1, 4) => {
                    if is_chain {
                        Next
                    } else {
                        Later
                    }
                }
                (true, false) if is_chain => *[Same, FromFirst, FromLast].choose(random).unwrap(),
                _ if u < v => Same,
                _ => continue,
            };
            let is_new = edges.iter().all(|edge| (edge.0, edge.1) != (u, v));
            if is_new && random.random_ratio(1, if reach == Later { 10 } else { 4 }) {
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
                    FromFirst if i > 1 => continue,
                    FromLast if i < n => continue,
                    Later => i + 1..=n,
                    Next => i + 1..=n.min(i + 1),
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
        let report = verify_all_n(&construction, &construction.settings(), &options).unwrap();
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
                failed_later += usize::from(report.n > LEAST);
            }
            Verdict::Undecided => assert!(!report.summary().contains("follow them"), "{what}"),
        }
    }
    println!("{held} held, {failed_later} failed later");
    (held, failed_later)
}

fn wanted() -> usize {
    std::env::var("LOWBOUND_RULE_SETS").map_or(60, |count| count.parse().unwrap())
}

#[test]
fn a_proof_by_a_cut_off_agrees_with_the_solver_beyond_it() {
    let (held, failed) = compare(false, wanted());
    assert!(held >= 15 && failed >= 2, "{held} {failed}");
}

#[test]
fn a_proof_along_a_chain_agrees_with_the_solver_beyond_its_short_chains() {
    let (held, failed) = compare(true, wanted());
    assert!(held >= 10 && failed >= 5, "{held} {failed}");
}
