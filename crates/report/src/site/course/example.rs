//! The gadget that a lesson works with.

use lowbound_graph::text::grouped;
use lowbound_protocol::Declaration;
use lowbound_reductions::{Answer, Gadget, RawInput};
use lowbound_verify::{Method, Options, Report, Verdict, verify};

use crate::Error;
use crate::site::Context;
use crate::site::live::{Contender, Live};
use crate::site::slide::{Slide, Widget};

/// `gadget` with a hit and a miss to show.
pub(super) fn example(
    gadget: Gadget,
    pair: [RawInput; 2],
    context: Context,
) -> Result<Live, Error> {
    let id = &gadget.name().to_owned();
    let mut live = Live::new(gadget, context)?;
    live.traces_all = true;
    live.look.is_large = true;
    for ((shown, raw), answer) in live.pair.iter_mut().zip(pair).zip(Answer::BOTH) {
        *shown = live.gadget.game().input(&raw).map_err(|cause| mistaken(id, cause))?;
        if shown.answer() != answer {
            return Err(mistaken(id, format!("{shown} is on the other side")));
        }
    }
    Ok(live)
}

pub(super) fn algorithm(name: &str) -> Result<Declaration, Error> {
    Ok(lowbound_streaming::find(name)?)
}

/// A set for each player.
pub(super) fn sets(sets: &[&[usize]]) -> RawInput {
    RawInput::new(sets.iter().map(|set| set.to_vec()).collect(), None, None)
}

/// Alice's set and Bob's index.
pub(super) fn asking(set: &[usize], index: usize) -> RawInput {
    RawInput::new(vec![set.to_vec()], None, Some(index))
}

/// A lesson says something that the gadget does not bear out, so it is not written.
pub(super) fn mistaken(about: &str, why: impl ToString) -> Error {
    Error::Render("lesson", format!("{about}: {}", why.to_string()))
}

/// What the verifier says of every input of `gadget`.
pub(super) fn examine(gadget: &Gadget) -> Result<Report, Error> {
    // With only one size, the verifier does not build large ones to see how the bound grows.
    let pinned = gadget.construction().map(|own| own.clone().only_n(gadget.settings().n));
    let pinned = pinned.map(|own| own.build(gadget.settings())).transpose()?;
    Ok(verify(pinned.as_ref().unwrap_or(gadget), &Options::new(Method::Exhaustive))?)
}

/// `all 256 inputs at n = 4`, if the gadget holds on them.
pub(super) fn holds_on(gadget: &Gadget) -> Result<String, Error> {
    let report = examine(gadget)?;
    let checked = report.checked.filter(|_| report.verdict == Verdict::Holds);
    let checked = checked.ok_or_else(|| mistaken(gadget.name(), report.summary()))?;
    Ok(format!("all {} inputs at $n = {}$", grouped(checked), report.n))
}

impl Live {
    /// Adds an algorithm to watch in the gadget's own model.
    pub(super) fn watch(
        &mut self,
        name: &str,
        passes: usize,
        context: Context,
    ) -> Result<(), Error> {
        let model = self.gadget.stream_model();
        self.contenders.push(Contender::new(algorithm(name)?, passes, model, context));
        Ok(())
    }

    /// `slide`, ending with where the gadget is from and what was checked of it.
    pub(super) fn credited(&self, slide: Slide) -> Result<Slide, Error> {
        let credit = self.gadget.construction().and_then(|construction| construction.credit());
        let credit = credit.map(|credit| format!(" ({credit})")).unwrap_or_default();
        let id = self.gadget.name();
        let checked = holds_on(&self.gadget)?;
        let slide =
            slide.say(&format!("The gadget is `{id}`{credit}. It was checked on {checked}."));
        Ok(slide.command(format!("lowbound verify {} --exhaustive", self.gadget.arguments())))
    }
}

/// The slide with the gadget to play with, and something to try.
pub(super) fn playground(task: &str) -> Slide {
    Slide { widget: Some(Widget::Gadget), ..Slide::new("live", "Try it").say(task) }
}
