//! `lowbound plot`.

use std::path::PathBuf;

use lowbound_protocol::sweep;
use lowbound_report::{Against, Format, Measure, Plot};

use crate::{Global, Status, output};

/// Plot a sweep's CSV as SVG, PNG or PDF, beside the lower bound that applies
///
/// Measurements are coloured. A proved lower bound (a floor) is broad and grey, and a growth rate
/// with no known constant is dashed. Runs with different floors get separate panels.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound sweep cycles --algorithm union-find,store-all --n 16..1024 -o cycles.csv
  lowbound plot cycles.csv -o memory.pdf
  lowbound plot cycles.csv --y transcript --title 'What Alice sends' -o transcript.png")]
pub(crate) struct Args {
    /// What `lowbound sweep` wrote; several files share one plot; - is standard input
    #[arg(value_name = "FILE.csv", required = true)]
    files: Vec<PathBuf>,
    /// The file to write: .svg, .png or .pdf; - is standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// svg, png or pdf [default: by the file's extension]
    #[arg(long, value_name = "FORMAT")]
    format: Option<Format>,
    /// n, vertices, passes or budget [default: what the sweep varies]
    #[arg(long, value_name = "AXIS")]
    x: Option<Against>,
    /// state (the peak memory), transcript (all messages together) or success [default: success under a budget, otherwise state]
    #[arg(long, value_name = "AXIS")]
    y: Option<Measure>,
    /// Another title; '' leaves it out, with the sentence under it
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Another sentence under the title; '' leaves it out
    #[arg(long, value_name = "TEXT")]
    subtitle: Option<String>,
    /// Another heading for a panel; repeat it for each panel, from the left
    #[arg(long, value_name = "TEXT")]
    heading: Vec<String>,
}

pub(crate) fn run(args: &Args, global: &Global) -> anyhow::Result<Status> {
    let format = output::picture_format(&args.output, args.format)?;
    output::spare(&args.files, &args.output)?;
    let (rows, notes) = sweep::read(&args.files)?;
    for line in notes {
        note!("note: {line}");
    }
    let plot = Plot::new(&rows).against(args.x).measure(args.y);
    let plot = args.title.as_deref().into_iter().fold(plot, Plot::title);
    let plot = args.subtitle.as_deref().into_iter().fold(plot, Plot::subtitle);
    let plot = args.heading.iter().map(String::as_str).fold(plot, Plot::heading);
    output::picture(&args.output, format, &plot.render(format)?, global.json)?;
    Ok(Status::Fine)
}
