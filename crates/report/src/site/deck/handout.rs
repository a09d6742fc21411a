//! The slides of any gadget, made from its declarations alone.

use lowbound_reductions::{Answer, Gadget};
use lowbound_verify::{Report, Verdict};

use super::Part;
use crate::figure::brief;
use crate::site::live::{Live, Look, playable};
use crate::site::prose::Prose;
use crate::site::slide::Slide;
use crate::site::{Context, Subject, stills};

/// A slide that the gadget cannot have, being too large or not local, is left out.
pub(crate) fn part(subject: &Subject, gadget: &Gadget, report: &Report, context: Context) -> Part {
    let construction = &subject.construction;
    let mut slides = vec![claim(subject, gadget)];
    let holds = report.verdict == Verdict::Holds;
    if let Ok(live) = Live::with_algorithms(playable(construction, gadget), holds, context) {
        slides.extend(live.hit_beside_miss().ok());
        let protocol =
            |contender| live.protocol(Slide::new("protocol", "The protocol"), contender).ok();
        slides.extend(live.contenders.iter().find_map(protocol));
        slides.extend(live.fooled().ok().flatten());
    }
    slides.push(outcome(report));
    let about = [Some(construction.id.clone()), construction.credit()];
    Part {
        slug: subject.slug.clone(),
        title: construction.title.clone(),
        summary: Prose::literal(&Vec::from_iter(about.into_iter().flatten()).join(" · ")),
        slides,
    }
}

fn claim(subject: &Subject, gadget: &Gadget) -> Slide {
    let (game, problem) = (gadget.game(), gadget.problem());
    let setting = format!("{game}, in the {} model.", gadget.model());
    let mut slide = Slide::new("gadget", "The gadget").quote(Prose::literal(&setting));
    if !subject.construction.idea.is_empty() {
        slide = slide.quote(Prose::plain(&subject.construction.idea));
    }
    if let Some(gap) = gadget.gap() {
        let sides = Answer::BOTH.map(|answer| {
            let values = brief(gadget.describe_side(gap.side(answer)), problem);
            format!("{}: {values}", game.describe(answer))
        });
        slide = slide.quote(Prose::literal(&format!("The gap is {}.", sides.join("; "))));
    }
    slide.panels.extend(stills::whole(gadget, Look::default()).ok());
    slide
}

fn outcome(report: &Report) -> Slide {
    let mut slide = Slide::new("follows", "What follows");
    let follows = report.follows.as_ref().filter(|_| report.gives_a_bound());
    for sentence in follows.iter().flat_map(|follows| &follows.theorem) {
        slide = slide.quote(Prose::plain(sentence));
    }
    for assumption in follows.iter().flat_map(|follows| &follows.assumes) {
        slide = slide.quote(Prose::plain(&format!("It assumes that {assumption}.")));
    }
    let verdict = format!("Checked at n = {}. The verdict: {}.", report.n, report.summary());
    slide.quote(Prose::plain(&verdict)).command(format!("lowbound verify {}", report.arguments))
}
