//! `lowbound show`.

use anyhow::{Context, Result};
use lowbound_graph::text::{counted, excerpt, joined, shell_word};
use lowbound_reductions::{Answer, BoundCheck};
use lowbound_rules::Rules;
use serde_json::json;

use super::list;
use crate::args::GadgetArgs;
use crate::{Global, Status, output};

/// Describe one construction, or search for those that have to do with a word
///
/// It gives the idea of the proof, the game, the graph and the bound that follows. With a size, a
/// pattern or parameters, it also gives the choices that the proof makes for them. A word that is
/// no id, such as triangle or C4, is searched for.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound show windmill
  lowbound show triangle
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
    if search(&args.gadget.name, global)? {
        return Ok(Status::Fine);
    }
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
        let game = gadget.game();
        let problem = gadget.problem();
        let settings = gadget.settings();
        let [hit, miss] = Answer::BOTH
            .map(|answer| gadget.gap().map(|gap| gadget.describe_side(gap.side(answer))));
        let parameters = c
            .parameters
            .iter()
            .map(|p| json!({"key": p.key, "default": p.default, "meaning": p.meaning}));
        output::json(&json!({
            "id": c.id, "title": c.title, "idea": c.idea, "source": c.credit(), "found": c.found,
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
            &format!(
                "Its edges as rules, which were compared with it up to n = {}",
                rules.compared_up_to()
            ),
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

/// Prints the constructions that `query` finds, unless it names a gadget. It says if there were any.
fn search(query: &str, global: &Global) -> Result<bool> {
    let is_own = lowbound_script::is_file(query) || lowbound_script::program::is_named(query);
    if is_own || lowbound_script::catalogue::has(query) {
        return Ok(false);
    }
    let found = list::entries(|gadget| gadget.is_found_by(query))?;
    let Some((first, _)) = found.first() else { return Ok(false) };
    if global.json {
        found.iter().try_for_each(list::print_json)?;
        return Ok(true);
    }
    say!("`{}` finds {}:", excerpt(query), counted(found.len() as u64, "construction"));
    let row = |(c, _): &list::Entry| vec![format!("  {}", c.id), c.bound.clone(), c.title.clone()];
    list::table(&["  id", "bound", "shows"], found.iter().map(row).collect())?;
    let pattern = query.parse().ok().filter(|pattern| first.applies_to(pattern));
    let flag = joined(pattern.map(|h| format!(" --pattern {}", shell_word(&h.to_string()))), "");
    say!("\nNext: lowbound show {}{flag}", first.id);
    Ok(true)
}
