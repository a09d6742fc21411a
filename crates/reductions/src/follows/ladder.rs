//! How a construction's counts grow, read off a ladder of sizes that double.
//!
//! A count that is a polynomial in n and log₂ n is, on rung j, a sum of terms c·j^b·2^(aj). The
//! step from a sequence s to s(j + 1) − 2^a·s(j) lowers b by one in the terms with that a. So a few
//! such steps leave only zeros, and the steps that it took give the leading term. This is exact
//! arithmetic, with rungs to spare as a check; a count that fits no such formula has no growth.

use super::counts::{Counts, Found, Ladder};
use crate::{Answer, Construction, Floor, Gadget, Growth, Settings};

/// The chance that a randomised algorithm may err.
pub(super) const ERROR: f64 = 1.0 / 3.0;
/// The ladder ends at this n, or with the first gadget of this many vertices and edges.
const TOP: usize = 4_096;
const LARGE: usize = 6_000;
/// The highest power of n and of log n in a count.
const POWERS: usize = 6;
const LOGS: usize = 2;
/// The zeros that must be left for a formula to count as found.
const SPARE: usize = 2;

/// What is counted at one size.
struct Rung {
    n: usize,
    vertices: usize,
    edges: usize,
    edges_present: usize,
    players: usize,
    universe: usize,
    cut: Option<usize>,
    announced: u64,
    floors: [Option<Floor>; 2],
}

impl Rung {
    fn of(gadget: &Gadget) -> Rung {
        let game = gadget.game();
        Rung {
            n: gadget.settings().n,
            vertices: gadget.vertex_count(),
            edges: gadget.most_edges(),
            edges_present: gadget.instance(&game.typical(Answer::Hit, 1)).edge_count(),
            players: game.player_count(),
            universe: game.universe(),
            cut: gadget.cut(),
            announced: gadget.announced_bits(),
            floors: [None, Some(ERROR)].map(|error| Floor::known(game, error)),
        }
    }
}

impl Ladder {
    /// The ladder of the construction that built `gadget`, or why there is none.
    pub(super) fn of(gadget: &Gadget) -> Found {
        let construction = gadget.construction().filter(|c| !c.has_fixed_size());
        let construction = construction.ok_or("the gadget has one size, which shows no growth")?;
        let settings = gadget.settings();
        construction.ladders.get_or_find(settings.flags(), || {
            // Powers of two suit most constructions, and multiples of the default size the others.
            let usual = construction.settings().n.max(1);
            let mut rungs = climb(construction, settings, 1);
            if rungs.len() <= SPARE && !usual.is_power_of_two() {
                rungs = climb(construction, settings, usual >> usual.trailing_zeros());
            }
            Ladder::fit(&rungs, construction.ladders.exact)
        })
    }

    fn fit(rungs: &[Rung], exact: Option<Counts>) -> Found {
        const IRREGULAR: &str =
            "its counts follow no simple formula in n, so their growth is not certain";
        let growth = |power: fn(Counts) -> Option<usize>, count: fn(&Rung) -> Option<usize>| {
            let counts = rungs.iter().map(|rung| Some(count(rung)? as i128));
            let counts: Vec<i128> = counts.collect::<Option<_>>()?;
            let exact =
                exact.and_then(power).map(|power| Growth { power: power as f64, logs: 0.0 });
            exact.or_else(|| leading_term(&counts))
        };
        let growing = |power, count| growth(power, count).filter(|growth| growth.power > 0.0);
        let vertices =
            growing(|c| Some(c.vertices), |rung| Some(rung.vertices)).ok_or(IRREGULAR)?;
        let universe = growth(|c| Some(c.universe), |rung| Some(rung.universe)).ok_or(IRREGULAR)?;
        let announced = growth(|_| None, |rung| Some(rung.announced as usize)).ok_or(IRREGULAR)?;
        let [lower, _, top] = rungs.last_chunk().ok_or(IRREGULAR)?;
        if lower.players != top.players {
            return Err("the number of players grows with n");
        }

        let mut bits = [None; 2];
        for (i, floors) in lower.floors.iter().zip(&top.floors).enumerate() {
            let (Some(low), Some(high)) = floors else { continue };
            let Growth { power, logs } = high.growth;
            // The floor over its stated growth is a constant, unless another setting moves it.
            let share = |floor: &Floor, rung: &Rung| {
                let n = rung.universe.max(2) as f64;
                floor.bits / (n.powf(power) * n.log2().powf(logs))
            };
            if low.growth != high.growth || share(high, top) < 0.7 * share(low, lower) {
                return Err(
                    "the game's other settings change with n, so its growth is not certain",
                );
            }
            let needed = if universe.power > 0.0 {
                high.growth.of(universe)
            } else {
                universe.to_the(power)
            };
            // The announced bits come off the game's, which must outgrow them to leave a bound.
            bits[i] = Some(match top.announced {
                0 => needed,
                _ if needed.exceeds(announced) => needed,
                spent if announced.exceeds(needed) || spent as f64 >= high.bits => Growth::CONSTANT,
                _ => return Err("the announced bits grow as fast as those of the game"),
            });
        }
        let density = |rung: &Rung| rung.edges_present as f64 / rung.edges.max(1) as f64;
        let is_steady = density(top) >= 0.9 * density(lower) && density(top) >= 0.2;
        let by_vertices = |growth: Growth| growth.in_terms_of(vertices);
        Ok(Ladder {
            sizes: exact.is_none().then_some((rungs[0].n, top.n)),
            bits: bits.map(|bits| bits.map(by_vertices)),
            edges: growing(|c| Some(c.edges), |rung| Some(rung.edges))
                .map(|edges| (by_vertices(edges), is_steady)),
            cut: growth(|c| c.cut, |rung| rung.cut).map(by_vertices),
        })
    }
}

/// The last unbroken run of sizes that the construction takes, from `first` on.
fn climb(construction: &Construction, settings: &Settings, first: usize) -> Vec<Rung> {
    let mut rungs: Vec<Rung> = Vec::new();
    for n in std::iter::successors(Some(first), |n| Some(2 * n)).take_while(|&n| n <= TOP) {
        match construction.build(&settings.clone().with_n(n)) {
            Ok(gadget) => rungs.push(Rung::of(&gadget)),
            Err(_) if rungs.len() > SPARE => break,
            Err(_) => rungs.clear(),
        }
        if rungs.last().is_some_and(|rung| rung.vertices + rung.edges >= LARGE) {
            break;
        }
    }
    rungs
}

/// The leading term of the simplest formula that gives the counts, bar perhaps the first few.
fn leading_term(counts: &[i128]) -> Option<Growth> {
    for steps in 0..=counts.len().checked_sub(SPARE)? {
        // The smallest sizes often round or degenerate, so a long ladder may do without them.
        let skipped = (counts.len() - SPARE - steps).min(counts.len() / 3);
        if let Some(growth) = cancel(&counts[skipped..], steps, 0, Growth::CONSTANT) {
            return Some(growth);
        }
    }
    None
}

/// Tries every way to cancel `counts` in so many steps, by powers from `power` up.
fn cancel(counts: &[i128], steps: usize, power: usize, leading: Growth) -> Option<Growth> {
    if counts.iter().all(|&count| count == 0) {
        return Some(leading);
    } else if steps == 0 || power > POWERS {
        return None;
    }
    let mut found = cancel(counts, steps, power + 1, leading);
    let mut left = counts.to_vec();
    for logs in 0..steps.min(LOGS + 1) {
        left = left.windows(2).map(|pair| pair[1] - (pair[0] << power)).collect();
        let term = Growth { power: power as f64, logs: logs as f64 };
        found = found.or_else(|| cancel(&left, steps - logs - 1, power + 1, term));
    }
    found
}

#[cfg(test)]
#[test]
fn the_leading_term_is_found_exactly_or_not_at_all() {
    let fit = |count: fn(i128, i128) -> i128| {
        let counts: Vec<i128> = (0..9).map(|j| count(1 << j, j)).collect();
        leading_term(&counts).map(|growth| (growth.power, growth.logs))
    };
    assert_eq!(fit(|_, _| 0), Some((0.0, 0.0)));
    assert_eq!(fit(|_, log| 4 * log + 1), Some((0.0, 1.0)));
    assert_eq!(fit(|n, log| 4 * n + 800 * log + 5), Some((1.0, 0.0)));
    assert_eq!(fit(|n, log| 1000 * n + n * log), Some((1.0, 1.0)));
    assert_eq!(fit(|n, _| n * (n - 1) / 2 + 10_000 * n), Some((2.0, 0.0)));
    assert_eq!(fit(|n, _| n * n.isqrt()), None);
    assert_eq!(fit(|n, _| if n == 256 { n * n } else { n }), None);
}
