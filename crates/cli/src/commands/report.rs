//! `lowbound report`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lowbound_graph::text::counted;
use lowbound_report::{Scripts, Site, Written};
use serde_json::json;

use crate::args::SettingsArgs;
use crate::{Global, Status, output};

/// Verify, measure and draw every construction, and write it all as an offline site
///
/// With ids or gadget files, the site is a handout for just those, and with --course it is just the
/// lessons. An earlier report in the folder is replaced, and no other file is touched.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound report windmill --n 3 --out handout
  lowbound report split-conn cycles --slides")]
pub(crate) struct Args {
    /// Ids from `lowbound list`, or .rhai or .json files [default: the whole catalogue]
    #[arg(value_name = "GADGET")]
    names: Vec<String>,
    /// The folder to write
    #[arg(short, long, value_name = "DIR", default_value = "lowbound-report")]
    out: PathBuf,
    /// Write only the lessons of the course, which is quick
    #[arg(long, conflicts_with = "names")]
    course: bool,
    /// Also write slides.tex, a Beamer deck of the course or of the gadgets that are named
    #[arg(long)]
    slides: bool,
    #[command(flatten)]
    settings: SettingsArgs,
}

impl Args {
    fn site(&self) -> Result<Site> {
        if self.names.is_empty() {
            if self.settings.is_given() {
                bail!(
                    "--n, --pattern, --param, --oracle and --as-printed are for a handout; name its gadgets"
                );
            }
            let scripts = Scripts::new(lowbound_script::catalogue::find, lowbound_script::compile);
            return Ok(match self.course {
                true => Site::course(scripts),
                false => {
                    Site::of_catalogue(&lowbound_script::catalogue::all()).with_course(scripts)
                }
            });
        }
        let mut subjects = Vec::new();
        for name in &self.names {
            let construction = self.settings.construction(name)?;
            let sizes = self.settings.at_each_size(&construction)?;
            subjects.extend(sizes.into_iter().map(|settings| (construction.clone(), settings)));
        }
        Ok(Site::handout(subjects))
    }
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let site = args.site()?.slides(args.slides).seed(global.seed);
    let progress = output::progress(site.steps() as u64, "pages");
    let written = site.write(&args.out, || progress.inc(1))?;
    drop(progress);
    if global.json {
        written.reports.iter().try_for_each(output::json)?;
        let mut last = json!({"page": written.page.display().to_string(), "files": written.files});
        if let Some(deck) = &written.slides {
            last["slides"] = deck.display().to_string().into();
        }
        output::json(&last)?;
    } else {
        print(&written)?;
    }
    Ok(written.verdict().into())
}

fn print(written: &Written) -> Result<()> {
    let rows = written
        .reports
        .iter()
        .map(|r| vec![r.reduction.clone(), format!("n = {}", r.n), r.summary()]);
    if !written.reports.is_empty() {
        output::table(&[], rows)?;
    }
    for example in written.reports.iter().filter_map(|report| report.counterexample.as_ref()) {
        say!("replay: {}", example.replay);
    }
    if !written.reports.is_empty() {
        say!("");
    }
    if let Some(deck) = &written.slides {
        say!("The slides are {}; run pdflatex on them in that folder.", deck.display());
    }
    say!("Wrote {}. Open {}", counted(written.files as u64, "file"), written.page.display());
    Ok(())
}
