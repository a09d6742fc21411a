//! The sweeps and plots of a construction's page, chosen from its declarations alone.

use lowbound_protocol::sweep::{self, Sweep};
use lowbound_protocol::{Declaration, Options};
use lowbound_reductions::{Answer, Gadget};

use super::exhibit::{Data, Exhibit};
use super::{Context, Files, Subject};
use crate::{Against, Error, Measure, Plot};

/// A sweep doubles n while the gadget has at most this many vertices and possible edges.
const LARGEST_GADGET: u64 = 6_000;
const MOST_SIZES: usize = 7;
const MOST_ALGORITHMS: usize = 4;
/// An algorithm that makes more passes than this on the small gadget is too slow to sweep.
const MOST_PASSES: usize = 8;
const TRIALS: usize = 4;

const STATE: &str = "Each coloured line is the most memory that an algorithm needed. Both axes are \
    logarithmic, so the slope is the exponent of growth. A dark line is a floor from theory, which \
    no correct algorithm can stay under on every input; a dashed one shows a growth rate only.";
const TRANSCRIPT: &str = "All the messages of a run, added up. This is what the game bounds, \
    however many passes are made. The gap between a coloured line and the floor is what the \
    algorithm spends beyond the players' input.";
const PASSES: &str = "More passes make more messages, so each can be shorter. A slope of −1 means \
    that twice the passes need half the memory, which is all that the floor leaves room for.";

/// The algorithms that answer in a few passes on this gadget, and in one if its game is
/// one-way. One that needs a hint is left out, and so is one that merely repeats a more general one.
pub(super) fn contenders(gadget: &Gadget, context: Context) -> Vec<&'static Declaration> {
    let most_passes = gadget.game().most_passes().unwrap_or(MOST_PASSES);
    let options = Options::default().with_seed(context.seed);
    let inputs = Answer::BOTH.map(|answer| gadget.game().typical(answer, context.seed));
    let mut seen = Vec::new();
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
        let bits = runs.collect::<Option<Vec<u64>>>().map(|bits| (algorithm.one_family, bits));
        let bits = bits.filter(|bits| !seen.contains(bits));
        bits.map(|bits| seen.push(bits)).is_some()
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
    let gadgets = growing(subject, gadget);
    if gadgets.is_empty() {
        return Err(Error::Unsuitable("the gadget is too large to sweep quickly".to_owned()));
    }
    let sizes: Vec<usize> = gadgets.iter().map(|gadget| gadget.settings().n).collect();
    let sweep = |algorithms: Vec<Declaration>, sizes: &[usize]| {
        let mut sweep = Sweep::new(
            sweep::Subject::Gadget(subject.construction.clone()),
            algorithms,
            sizes.to_vec(),
        );
        (sweep.settings, sweep.trials) = (gadget.settings().clone(), TRIALS);
        sweep
    };
    let suits_all = |algorithm: &&Declaration| {
        gadgets.iter().all(|g| algorithm.applies_to(g, &Options::default()).is_ok())
    };
    let algorithms = contenders(&gadgets[gadgets.len() / 3], context).into_iter().filter(suits_all);
    let algorithms: Vec<Declaration> = algorithms.take(MOST_ALGORITHMS).cloned().collect();
    let trading =
        algorithms.iter().filter(|a| a.trades_passes && gadget.game().most_passes().is_none());
    let mut by_passes = sweep(trading.cloned().collect(), &sizes[sizes.len() - 1..]);
    by_passes.passes = vec![1, 2, 4, 8, 16];

    let mut exhibits = Vec::new();
    let mut show = |name: &str, sweep: Sweep, plots: &[(Against, Measure, &str)]| {
        if !sweep.algorithms.is_empty() {
            let data =
                Data::measure(&format!("{}.{name}", subject.slug), vec![sweep], context, files)?;
            for &(against, measure, reading) in plots {
                let name = format!("{}.{measure}-{against}", subject.slug);
                let plot = Plot::new(&data.rows).against(against).measure(measure);
                exhibits.push(Exhibit::plot(&name, &data, &plot, reading, files)?);
            }
        }
        Ok::<(), Error>(())
    };
    if sizes.len() > 1 {
        let plots =
            [(Against::N, Measure::State, STATE), (Against::N, Measure::Transcript, TRANSCRIPT)];
        show("sizes", sweep(algorithms.clone(), &sizes), &plots)?;
    }
    show("passes", by_passes, &[(Against::Passes, Measure::State, PASSES)])?;
    Ok(exhibits)
}

/// The gadget at the largest few powers of two that are quick to sweep, or else just as it is.
fn growing(subject: &Subject, gadget: &Gadget) -> Vec<Gadget> {
    let is_quick = |g: &Gadget| g.vertex_count() as u64 + g.guarded_edge_count() <= LARGEST_GADGET;
    let sizes = (1..12).map(|power| 1 << power).filter(|_| !subject.construction.has_fixed_size());
    let built =
        sizes.filter_map(|n| subject.construction.build(&gadget.settings().clone().with_n(n)).ok());
    let mut gadgets: Vec<Gadget> = built.take_while(is_quick).collect();
    gadgets.drain(..gadgets.len().saturating_sub(MOST_SIZES));
    if gadgets.is_empty() && is_quick(gadget) { vec![gadget.clone()] } else { gadgets }
}
