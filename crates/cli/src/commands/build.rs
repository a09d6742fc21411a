//! `lowbound build`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lowbound_graph::format::Format;
use lowbound_reductions::user;

use crate::args::{GadgetArgs, InputArgs};
use crate::{Global, Status, output};

/// Write the graph that a gadget makes of the players' input
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound build windmill --n 3 --set 1,3 --set 2,3 --format edges
  lowbound build diamond --n 8 --random miss -o diamond.graphml
  lowbound build split-conn --n 2 --format gadget -o mine.json")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// json, edges, dimacs, graph6, sparse6, graphml, dot, or gadget for the guarded edges
    /// themselves [default: by the file's extension, or json]
    #[arg(long, value_name = "FORMAT", value_parser = product)]
    format: Option<Product>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy)]
enum Product {
    Instance(Format),
    Gadget,
}

fn product(name: &str) -> Result<Product, String> {
    match name {
        "gadget" => Ok(Product::Gadget),
        _ => name.parse().map(Product::Instance).map_err(|refusal| format!("{refusal} or gadget")),
    }
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let (gadget, path) = (args.gadget.gadget()?, args.output.as_deref());
    path.map_or(Ok(()), |path| output::spare(args.gadget.files(), path))?;
    let by_extension =
        || Product::Instance(path.and_then(Format::of_path).unwrap_or(Format::NodeLink));
    match args.format.unwrap_or_else(by_extension) {
        Product::Gadget => {
            if args.input.given(gadget.game(), global.seed)?.is_some() {
                bail!(
                    "--format gadget writes the guards, which hold for every input; leave out the input"
                );
            }
            let text = user::to_json(&gadget, !global.json)?;
            output::deliver(path, |out| writeln!(out, "{text}"))?;
        }
        Product::Instance(format) => {
            if global.json && path.is_none() && format != Format::NodeLink {
                bail!(
                    "--json and --format {} both want standard output; add -o FILE",
                    format.name()
                );
            }
            let input = args.input.or_random_hit(gadget.game(), global.seed)?;
            if !gadget.marks().is_empty() && !format.keeps_marks() {
                note!(
                    "note: {} has no room for the marks on vertices; json and graphml do",
                    format.name()
                );
            }
            output::deliver(path, |out| gadget.write_instance(&input, format, out))?;
        }
    }
    Ok(Status::Fine)
}
