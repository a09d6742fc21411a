//! `lowbound draw`.

use std::path::PathBuf;

use anyhow::bail;
use lowbound_report::{Figure, Format};

use crate::args::{GadgetArgs, InputArgs};
use crate::{Global, Status, output};

/// Draw a gadget as SVG, PNG, PDF or TikZ
///
/// Without an input, guarded edges are dashed and labelled with their guards. With one, the edges
/// that are present are solid and the witness is highlighted.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound draw windmill -o windmill.pdf
  lowbound draw windmill --n 3 --set 1,3 --set 2,3 -o hit.png
  lowbound draw windmill-perm --random miss --no-legend -o miss.tex")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// The file to write: .svg, .png, .pdf or .tex; - is standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// svg, png, pdf or tex [default: by the file's extension]
    #[arg(long, value_name = "FORMAT")]
    format: Option<Format>,
    /// Leave out the legend and the caption
    #[arg(long)]
    no_legend: bool,
    /// Leave out the guards' labels
    #[arg(long)]
    no_guards: bool,
    /// Draw every edge of a fixed clique instead of a shaded region
    #[arg(long)]
    clique_edges: bool,
    /// Draw the edges of every permutation, and never move blocks into a permutation's order
    #[arg(long)]
    all_permutations: bool,
    #[command(flatten)]
    input: InputArgs,
}

pub(crate) fn run(args: &Args, global: &Global) -> anyhow::Result<Status> {
    let format = output::picture_format(&args.output, args.format)?;
    output::spare(args.gadget.files(), &args.output)?;
    let construction = args.gadget.settings.construction(&args.gadget.name)?;
    let [settings] = &args.gadget.settings.at_each_size(&construction)?[..] else {
        bail!("a figure has one size; give --n a single number");
    };
    let gadget = Figure::build(&construction, settings)?;
    let input = args.input.given(gadget.game(), global.seed)?;
    if let Some(warning) = gadget.ignored_directions() {
        note!("note: {warning}");
    }
    let figure = Figure::new(&gadget)
        .input(input.as_ref())
        .legend(!args.no_legend)
        .guards(!args.no_guards)
        .shade_cliques(!args.clique_edges)
        .all_permutations(args.all_permutations);
    output::picture(&args.output, format, &figure.render(format)?, global.json)?;
    Ok(Status::Fine)
}
