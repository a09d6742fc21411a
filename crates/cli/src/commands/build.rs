//! `lowbound build`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use lowbound_graph::files;
use lowbound_graph::format::{Format, foreign_format};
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
    /// json, edges, csv, tsv, dimacs, pace, metis, mtx, konect, graph6, sparse6, graphml, gml, dot,
    /// or gadget for the guarded edges themselves [default: by the file's extension, or json]
    #[arg(long, value_name = "FORMAT", value_parser = product)]
    format: Option<Product>,
    /// The file to write; .gz at the end compresses it [default: standard output]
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

impl Product {
    fn format(self) -> Format {
        match self {
            Product::Instance(format) => format,
            Product::Gadget => Format::NodeLink,
        }
    }
}

/// What to write. A file never gets one format under the name of another without a word.
fn choose(asked: Option<Product>, path: Option<&Path>) -> Result<Product> {
    let json = Product::Instance(Format::NodeLink);
    let Some((path, extension)) = path.and_then(|path| Some((path, files::extension(path)?)))
    else {
        return Ok(asked.unwrap_or(json));
    };
    let named = Format::of_path(path);
    let promised = named.map(Format::name).or_else(|| foreign_format(path));
    Ok(match (asked, named, promised) {
        // A table is an edge list too.
        (None, Some(format), _)
        | (Some(Product::Instance(Format::Edges)), Some(format @ (Format::Csv | Format::Tsv)), _) => {
            Product::Instance(format)
        }
        (None, None, Some(other)) => bail!(
            ".{extension} stands for {other}; build does not write that, so choose an extension \
             such as .graphml, .gml or .csv"
        ),
        (None, None, None) => {
            note!("note: .{extension} names no format, so this is JSON; --format chooses another");
            json
        }
        (Some(asked), _, promised) => {
            if let Some(other) = promised.filter(|_| named != Some(asked.format())) {
                let written = asked.format().name();
                note!("note: writing {written} as asked, though .{extension} stands for {other}");
            }
            asked
        }
    })
}

fn deliver(path: Option<&Path>, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    if path.is_some_and(files::is_gzip_name) {
        return output::deliver(path, |out| files::pack(out, fill));
    }
    output::deliver(path, fill)
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let path = args.output.as_deref();
    let product = choose(args.format, path)?;
    let gadget = args.gadget.gadget()?;
    path.map_or(Ok(()), |path| output::spare(args.gadget.files(), path))?;
    match product {
        Product::Gadget => {
            if args.input.given(gadget.game(), global.seed)?.is_some() {
                bail!(
                    "--format gadget writes the guards, which hold for every input; leave out the input"
                );
            }
            let text = user::to_json(&gadget, !global.json)?;
            deliver(path, |out| writeln!(out, "{text}"))?;
        }
        Product::Instance(format) => {
            if global.json && path.is_none() && format != Format::NodeLink {
                bail!(
                    "--json and --format {} both want standard output; add -o FILE",
                    format.name()
                );
            }
            let input = args.input.or_random_hit(gadget.game(), global.seed)?;
            gadget.check_deletions(&input)?;
            if !gadget.marks().is_empty() && !format.keeps_marks() {
                note!(
                    "note: {} has no room for the marks on vertices; json, graphml and gml do",
                    format.name()
                );
            }
            deliver(path, |out| gadget.write_instance(&input, format, out))?;
        }
    }
    Ok(Status::Fine)
}
