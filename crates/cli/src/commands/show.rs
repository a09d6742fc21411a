//! `lowbound show`.

use anyhow::{Context, Result};
use lowbound_reductions::{Answer, BoundCheck};
use lowbound_rules::Rules;
use serde_json::json;

use crate::args::GadgetArgs;
use crate::{Global, Status, output};

/// Describe one construction: its idea, game, gap, size, side claims and parameters
///
/// With a size, a pattern or parameters, it also gives the choices that the proof makes for them.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound show windmill
  lowbound show nonbipartite --pattern petersen
  lowbound show windmill --format tex
  lowbound show even-cycle --n 57")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// `tex` gives its rules as a definition to paste into a paper
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Tex,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let c = args.gadget.settings.construction(&args.gadget.name)?;
    let gadget = args.gadget.settings.gadget(&c)?;
    let notice = c.repair_notice().filter(|_| !gadget.settings().as_printed);
    let rules = Rules::followed_by(&c, gadget.settings());
    if args.format == Format::Tex {
        let tex = rules.with_context(|| format!("{} has no rules to write", c.id))?.to_tex();
        let comment = notice.map(|notice| format!("% {notice}\n")).unwrap_or_default();
        let tex = format!("{comment}{tex}");
        if global.json {
            output::json(&json!({"id": c.id, "tex": tex}))?;
        } else {
            say!("{}", tex.trim_end());
        }
        return Ok(Status::Fine);
    }
    let sentences = rules.as_ref().map_or(Vec::new(), Rules::sentences);
    if global.json {
        let (game, problem, settings) = (gadget.game(), gadget.problem(), gadget.settings());
        let [hit, miss] = Answer::BOTH
            .map(|answer| gadget.gap().map(|gap| gadget.describe_side(gap.side(answer))));
        let parameters = c
            .parameters
            .iter()
            .map(|p| json!({"key": p.key, "default": p.default, "meaning": p.meaning}));
        output::json(&json!({
            "id": c.id, "title": c.title, "idea": c.idea, "source": c.credit(),
            "bound": c.bound, "preconditions": c.preconditions, "n": settings.n,
            "pattern": settings.pattern.as_ref().map(ToString::to_string), "params": settings.params,
            "game": game.kind(), "players": game.player_count(), "universe": game.universe(),
            "model": gadget.model(), "problem": problem.kind(), "induced": problem.is_induced(),
            "hit": hit, "miss": miss, "vertices": gadget.vertex_count(), "vertex_formula": c.vertices,
            "claims": gadget.claims().iter().map(|claim| claim.describe(&gadget)).collect::<Vec<_>>(),
            "notes": gadget.notes(), "parameters": parameters.collect::<Vec<_>>(),
            "rules": sentences, "repaired": notice, "extras": gadget.extras().names(), "follows": gadget.follows(),
            "errata": c.errata.iter().map(|erratum| erratum.id).collect::<Vec<_>>(),
        }))?;
        return Ok(Status::Fine);
    }
    say!("{}: {}\n", c.id, c.title);
    if let Some(notice) = notice {
        say!("{}\n", output::wrapped(&notice, 0));
    }
    if !c.idea.is_empty() {
        say!("{}\n", output::wrapped(&c.idea, 0));
    }
    output::facts(&c.facts(&gadget))?;
    if let Ok(rules) = &rules {
        output::paragraphs(
            &format!("Rules, as it follows them up to n = {}", rules.compared_up_to()),
            &sentences,
        )?;
    }
    if let Some(citation) = c.citation() {
        say!("\n{}", output::wrapped(&citation, 0));
    }
    match gadget.check_locality() {
        Ok(()) => {
            say!("\nIf the gap holds:");
            output::facts(&gadget.follows().facts())?;
        }
        Err(fault) => say!("\n{}", output::wrapped(&format!("Nothing follows, since {fault}."), 0)),
    }
    if let Some((_, BoundCheck::Refuted(why))) = gadget.check_bound() {
        say!("\n{}", output::wrapped(&format!("The declared bound does not follow: {why}."), 0));
    }
    say!("\nNext: lowbound verify {}", gadget.arguments());
    if !c.errata.is_empty() {
        say!("      lowbound errata {}", c.id);
    }
    Ok(Status::Fine)
}
