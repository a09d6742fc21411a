//! A construction's page, and its card in the gallery.

use lowbound_graph::text::counted;
use lowbound_reductions::{Answer, Construction, Gadget};
use lowbound_rules::Rules;
use lowbound_verify::{Report, Verdict};
use serde_json::{Value, json};

use super::exhibit::Exhibit;
use super::live::{Live, playable};
use super::verification::Verification;
use super::{Context, Files, Pages, Subject, errata, measurements};
use crate::errata::Replayed;
use crate::figure::{brief, unnamed_pattern};
use crate::{Error, Figure, Format};

pub(super) struct Page {
    pub(super) files: Files,
    pub(super) card: Value,
    pub(super) report: Report,
}

pub(super) fn path(slug: &str) -> String {
    format!("constructions/{slug}.html")
}

pub(super) fn page(
    pages: &Pages,
    subject: &Subject,
    gadget: &Gadget,
    errata: &[Replayed],
    context: Context,
) -> Result<Page, Error> {
    let Subject { construction, slug, .. } = subject;
    let mut files = Files::new();
    let verification = Verification::of(subject, gadget, context)?;
    let gap = gadget.gap().or_else(|| verification.own.seen.gap());
    let holds = verification.worst().verdict == Verdict::Holds;
    let live = Live::with_algorithms(playable(construction, gadget), holds, context);
    let live = live.and_then(|mut live| {
        live.gap = live.gap.or(gap);
        live.data()
    });
    let repairs = construction.repairs().filter(|_| !gadget.settings().as_printed);
    let repairs = Vec::from_iter(repairs.map(|erratum| (erratum.id, erratum.kind.to_string())));
    let card = json!({
        "id": construction.id,
        "path": path(slug),
        "title": construction.title,
        "bound": construction.bound,
        "game": gadget.game().kind().to_string(),
        "model": gadget.model().to_string(),
        "problem": gadget.problem().kind(),
        "paper": shelf(construction),
        "source": construction.credit(),
        "verdict": verification.worst().verdict,
        "badge": verification.badge(),
        "every_n": verification.for_every_n().is_some(),
        "claim_sampled": verification.has_sampled_claim(),
        "repaired": !repairs.is_empty(),
        "has_errata": !construction.errata.is_empty(),
        "words": gadget.search_words().join(" "),
        "thumbnail": thumbnail(slug, gadget, context, &mut files),
    });
    let sides = Answer::BOTH.map(|answer| {
        Some((
            gadget.game().describe(answer),
            brief(gadget.describe_side(gap?.side(answer)), gadget.problem()),
        ))
    });
    let no_protocol = gadget.check_locality().err().map(|cause| cause.to_string());
    // A sweep can miss the inputs on which the gadget fails, and would then draw a floor. For a
    // printed text it never does.
    let plots = match verification.worst().gives_a_bound() || gadget.settings().as_printed {
        true => measurements::plots(subject, gadget, context, &mut files),
        false => Err(Error::Unsuitable("the gadget is refuted, so it gives no floor".to_owned())),
    };
    let data = json!({
        "card": card,
        "repairs": repairs,
        "in_rounds": construction.bound.contains("round"),
        "cut": gadget.cut(),
        "follows": verification.own.follows.as_ref().filter(|_| verification.worst().gives_a_bound()),
        "bound_not_checked": verification.own.bound_not_checked,
        "idea": construction.idea,
        "citation": construction.citation(),
        "shift": gadget.describe_shift(),
        "gadget_rules": verification.rules.as_ref().ok().map(Rules::sentences),
        "extras": gadget.extras().to_string(),
        "rules": gadget.game().kind().rules(),
        "game": gadget.game().to_string(),
        "problem": brief(gadget.problem().to_string(), gadget.problem()),
        "pattern": unnamed_pattern(gadget.problem()).or(gadget.problem().pattern().map(ToString::to_string)),
        "n": gadget.settings().n,
        "as_printed": gadget.settings().as_printed,
        "sides": gap.map(|_| sides),
        "declared": gadget.gap().is_some(),
        "vertices": construction.vertices,
        "size": counted(gadget.vertex_count() as u64, "vertex"),
        "fixed_size": construction.has_fixed_size(),
        "claims": Vec::from_iter(gadget.claims().iter().map(|claim| claim.describe(gadget))),
        "preconditions": construction.preconditions,
        "notes": gadget.notes(),
        "parameters": Vec::from_iter(construction.parameters.iter().map(|parameter| {
            json!([parameter.key, gadget.settings().params.get(&parameter.key), parameter.meaning])
        })),
        "figure": or_why_not(Exhibit::figure(slug, Figure::new(gadget), &mut files))?,
        "live": or_why_not(live)?,
        "no_protocol": no_protocol,
        "plots": or_why_not(plots)?,
        "verification": verification.data(subject, gadget, context, &mut files)?,
        "errata": errata::of_construction(&construction.id, errata, &mut files),
    });
    pages.add(&mut files, &path(slug), "construction.html", data)?;
    Ok(Page { files, card, report: verification.worst().clone() })
}

/// A part of the page as `{"ok": …}`, or as `{"why_not": …}` if this gadget cannot have it.
fn or_why_not(part: Result<impl serde::Serialize, Error>) -> Result<Value, Error> {
    match part {
        Ok(part) => Ok(json!({"ok": part, "why_not": null})),
        Err(error @ Error::Render(..)) => Err(error),
        Err(error) => Ok(json!({"ok": null, "why_not": error.to_string()})),
    }
}

fn thumbnail(slug: &str, gadget: &Gadget, context: Context, files: &mut Files) -> Option<String> {
    let hit = gadget.game().typical(Answer::Hit, context.seed);
    let svg = Figure::new(gadget).input(&hit).legend(false).guards(false).render(Format::Svg);
    let path = format!("figures/{slug}.card.svg");
    files.insert(path.clone(), svg.ok()?);
    Some(path)
}

/// What the gallery files it under.
fn shelf(construction: &Construction) -> &'static str {
    match construction.source {
        Some(source) => source.paper.authors(),
        None if construction.after.is_some() => "Classics",
        None if construction.found.is_some() => "Found by search",
        None => "",
    }
}
