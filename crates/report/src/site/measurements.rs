//! The sweeps and plots of a construction's page, chosen from its declarations alone.
//!
//! Sizes are chosen by counting vertices and edges, never by the clock, so that the page is the
//! same on every machine.

use std::collections::HashSet;

use lowbound_graph::Problem;
use lowbound_protocol::sweep::Sweep;
use lowbound_protocol::{Declaration, Options};
use lowbound_reductions::{Answer, Construction, Gadget};

use super::exhibit::{Data, Exhibit};
use super::{Context, Files, Subject};
use crate::{Against, Error, Measure, Plot};

/// A sweep doubles n while the gadget has at most this many vertices and possible edges.
const WORK: u64 = 50_000;
/// The same for an algorithm that ends with a search which may take exponential time.
const SEARCH_WORK: u64 = 6_000;
/// A constant few bits bend the exponent of a game with fewer elements, so to reach this many a
/// gadget may be as large as [`STRETCH`].
const LEAST_UNIVERSE: usize = 128;
const STRETCH: Size = Size { stored: 200_000, possible: 6_000_000 };
/// For the same reason a pass is left at least this many elements.
const LEAST_SHARE: usize = 32;
const PASS_COUNTS: [usize; 5] = [1, 2, 4, 8, 16];
const MOST_SIZES: usize = 7;
const MOST_ALGORITHMS: usize = 4;
/// An algorithm that makes more passes than this on the small gadget is too slow to play.
const MOST_PASSES: usize = 8;

/// The problems whose oracles stay quick on a gadget of [`WORK`].
const QUICK: &str = "acyclic bipartite clique components connectivity cross-edges degeneracy \
    diameter distance feedback-vertex-set girth independent-set matching min-cut mst planar radius \
    reachability short-path triangles vertex-cover";

const STATE: &str = "Both axes are logarithmic, so a line's slope is its exponent of growth.";
const STOPS_EARLY: &str = "An algorithm that ends by solving the problem exactly can take \
    exponential time, so its line stops early.";
const PASSES: &str = "More passes make more messages, so each can be shorter.";
const TRANSCRIPT: &str = "The same runs, with all their messages added up. This sum is what the \
    game bounds, however many passes are made.";

/// The algorithms that answer in a few passes on this gadget, and in one if its game is
/// one-way. One that needs a hint is left out, and so is one that merely repeats a more general one.
pub(super) fn contenders(gadget: &Gadget, context: Context) -> Vec<&'static Declaration> {
    let most_passes = gadget.game().most_passes().unwrap_or(MOST_PASSES);
    let options = Options::default().with_seed(context.seed);
    let inputs = Answer::BOTH.map(|answer| gadget.game().typical(answer, context.seed));
    let mut seen = HashSet::new();
    let quick = lowbound_streaming::all().iter().filter(|a| !a.slow && a.hint.is_none());
    let mut algorithms = Vec::from_iter(quick.filter(|a| a.applies_to(gadget, &options).is_ok()));
    // The baseline that shows how tight the bound is comes right after the most general algorithm.
    if let Some(specific) = algorithms.get_mut(1..) {
        specific.sort_by_key(|algorithm| !algorithm.one_family);
    }
    algorithms.retain(|algorithm| {
        let runs = inputs.iter().map(|input| {
            let run = lowbound_protocol::run(gadget, input, algorithm, &options).ok()?;
            (run.passes() <= most_passes).then(|| run.transcript_bits())
        });
        let bits: Option<Vec<u64>> = runs.collect();
        bits.is_some_and(|bits| seen.insert((algorithm.one_family, bits)))
    });
    algorithms
}

/// The plots: none if no algorithm can be played, and only against passes for a single size.
pub(super) fn plots(
    subject: &Subject,
    gadget: &Gadget,
    context: Context,
    files: &mut Files,
) -> Result<Vec<Exhibit>, Error> {
    let chosen = Sweeps::choose(&subject.construction, gadget, context.seed)?;
    let mut exhibits = Vec::new();
    let mut show = |name: &str, sweeps: Vec<Sweep>, plots: &[(Against, Measure, &str)]| {
        if !sweeps.is_empty() {
            let data = Data::measure(&format!("{}.{name}", subject.slug), sweeps, context, files)?;
            for &(against, measure, reading) in plots {
                let name = format!("{}.{measure}-{against}", subject.slug);
                let plot = Plot::new(&data.rows).against(against).measure(measure);
                exhibits.push(Exhibit::plot(&name, &data, &plot, reading, files)?);
            }
        }
        Ok::<(), Error>(())
    };
    let reading = match chosen.by_size.len() {
        0 | 1 => STATE.to_owned(),
        _ => format!("{STATE} {STOPS_EARLY}"),
    };
    show("sizes", chosen.by_size, &[(chosen.size, Measure::State, &reading)])?;
    let plots = [
        (Against::Passes, Measure::State, PASSES),
        (Against::Passes, Measure::Transcript, TRANSCRIPT),
    ];
    show("passes", Vec::from_iter(chosen.by_passes), &plots)?;
    Ok(exhibits)
}

/// The sweeps of a construction's page.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sweeps {
    /// Algorithms that make one pass, at growing sizes. Those that search stop earlier.
    pub by_size: Vec<Sweep>,
    /// The axis for those: the vertices, where n counts something far smaller.
    pub size: Against,
    /// Algorithms that trade space against passes, at one size.
    pub by_passes: Option<Sweep>,
}

impl Sweeps {
    /// The sweeps for `construction` under the settings of `gadget`.
    pub fn choose(
        construction: &Construction,
        gadget: &Gadget,
        seed: u64,
    ) -> Result<Sweeps, Error> {
        let mut gadgets = Vec::new();
        grow(&mut gadgets, construction, gadget, |_, size| size.possible <= SEARCH_WORK);
        if gadgets.is_empty() && Size::of(gadget).possible <= WORK {
            gadgets.push(gadget.clone());
        } else if gadgets.is_empty() {
            return Err(Error::Unsuitable("the gadget is too large to sweep quickly".to_owned()));
        }
        let algorithms = one_pass_algorithms(&gadgets, Context { seed });
        let searchable = gadgets.len();
        let goes_far = |algorithm: &Declaration| algorithm.one_family || is_quick(gadget.problem());
        if algorithms.iter().any(goes_far) {
            grow(&mut gadgets, construction, gadget, is_worth_it);
        }
        let (far, near): (Vec<_>, Vec<_>) =
            algorithms.iter().cloned().partition(|it| goes_far(it) || gadgets.len() == searchable);
        let mut by_size = Vec::new();
        for (algorithms, sizes) in [(near, &gadgets[..searchable]), (far, &gadgets[..])] {
            if !algorithms.is_empty() && sizes.len() > 1 {
                let last_few = &sizes[sizes.len().saturating_sub(MOST_SIZES)..];
                let mut sweep = Sweep::over(construction, algorithms, last_few);
                let is_cheap = last_few.iter().all(|g| Size::of(g).possible <= 4 * WORK);
                sweep.trials = if is_cheap { 2 } else { 1 };
                by_size.push(sweep);
            }
        }
        let largest = &gadgets[gadgets.len() - 1];
        let per_n = |g: &Gadget| (g.vertex_count() / g.settings().n.max(1)).max(1);
        let size =
            if per_n(largest) > 3 * per_n(&gadgets[0]) { Against::Vertices } else { Against::N };
        Ok(Sweeps { by_size, size, by_passes: by_passes(construction, algorithms, &gadgets) })
    }
}

/// The deterministic contenders that make one pass, so that the one-pass floor binds them all. One
/// that in effect stores the graph is left to `store-all`.
fn one_pass_algorithms(gadgets: &[Gadget], context: Context) -> Vec<Declaration> {
    let probe = &gadgets[gadgets.len() / 2];
    let options = Options::default().with_seed(context.seed);
    let peak_in_one_pass = |algorithm: &Declaration| {
        let peak = |answer| {
            let input = probe.game().typical(answer, context.seed);
            let run = lowbound_protocol::run(probe, &input, algorithm, &options).ok()?;
            (run.passes() == 1).then(|| run.peak_state_bits())
        };
        Some(peak(Answer::Hit)?.max(peak(Answer::Miss)?))
    };
    let mut chosen = Vec::new();
    let mut stored = None;
    for algorithm in contenders(&gadgets[gadgets.len() / 3], context) {
        if algorithm.randomised
            || gadgets.iter().any(|g| algorithm.applies_to(g, &options).is_err())
        {
            continue;
        }
        let Some(peak) = peak_in_one_pass(algorithm) else { continue };
        // The first contender is `store-all`. A line within 3% of it would only hide it.
        let differs = |bits: u64| bits.abs_diff(peak) > (bits * 3 / 100).max(2);
        if algorithm.one_family || stored.is_none_or(differs) {
            chosen.push(algorithm.clone());
        }
        stored.get_or_insert(peak);
    }
    chosen.truncate(MOST_ALGORITHMS);
    chosen
}

/// A sweep over the passes, at the first size whose game leaves each pass enough elements.
fn by_passes(
    construction: &Construction,
    mut algorithms: Vec<Declaration>,
    gadgets: &[Gadget],
) -> Option<Sweep> {
    algorithms.retain(|algorithm| algorithm.trades_passes);
    let most_passes = |gadget: &Gadget| gadget.game().universe() / LEAST_SHARE;
    let roomy = gadgets.iter().find(|gadget| PASS_COUNTS.iter().all(|&p| p <= most_passes(gadget)));
    let gadget = roomy.or(gadgets.last())?;
    if algorithms.is_empty() || gadget.game().most_passes().is_some() {
        return None;
    }
    let mut sweep = Sweep::over(construction, algorithms, std::slice::from_ref(gadget));
    sweep.passes = PASS_COUNTS.into_iter().filter(|&p| p <= most_passes(gadget).max(4)).collect();
    Some(sweep)
}

/// A gadget's vertices and edges together.
#[derive(Clone, Copy)]
struct Size {
    /// With an edge to a permutation's image counted once, as most algorithms meet it.
    stored: u64,
    /// With every pair that such an edge may join, all of which `gadget-optimal` is told.
    possible: u64,
}

impl Size {
    fn of(gadget: &Gadget) -> Size {
        let vertices = gadget.vertex_count() as u64;
        let stored = vertices + gadget.edge_count() as u64;
        Size { stored, possible: vertices + gadget.guarded_edge_count() }
    }

    /// The size that follows these two, if it grows by the same factor.
    fn after(before: Size, last: Size) -> Size {
        let next = |before: u64, last: u64| last * last / before.max(1);
        Size {
            stored: next(before.stored, last.stored),
            possible: next(before.possible, last.possible),
        }
    }
}

/// Whether a sweep that has reached `last` may go on to a gadget of this size.
fn is_worth_it(last: &Gadget, size: Size) -> bool {
    let is_short = last.game().universe() < LEAST_UNIVERSE;
    size.possible <= WORK
        || is_short && size.stored <= STRETCH.stored && size.possible <= STRETCH.possible
}

fn is_quick(problem: &Problem) -> bool {
    match problem.pattern() {
        Some(pattern) => pattern.vertex_count() <= 4,
        None => QUICK.split(' ').any(|kind| kind == problem.kind()),
    }
}

/// Adds sizes that double, under the settings of `like`, for as long as each `fits` after the last.
fn grow(
    gadgets: &mut Vec<Gadget>,
    construction: &Construction,
    like: &Gadget,
    fits: fn(&Gadget, Size) -> bool,
) {
    let reached = gadgets.last().map_or(0, |last| last.settings().n + 1);
    let doubling = (1..=12).map(|power| 1usize << power).filter(|&n| n > reached);
    for n in doubling.filter(|_| !construction.has_fixed_size()) {
        // The last two sizes foretell the next, which spares building one that is too large.
        if let [.., before, last] = &gadgets[..]
            && !fits(last, Size::after(Size::of(before), Size::of(last)))
        {
            break;
        }
        // Some constructions take only primes, or odd sizes.
        let build = |n: usize| construction.build(&like.settings().clone().with_n(n)).ok();
        match [n, n + 1, n - 1].into_iter().filter(|&near| near == n || n > 2).find_map(build) {
            Some(built) if !fits(gadgets.last().unwrap_or(&built), Size::of(&built)) => break,
            built => gadgets.extend(built),
        }
    }
}
