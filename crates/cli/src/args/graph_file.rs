//! FILE: how to read a user's graph.

use std::path::Path;

use anyhow::Result;
use clap::Args;
use lowbound_graph::Mark;
use lowbound_graph::files::display_name;
use lowbound_graph::format::{Format, NamedGraph, Reader};

#[derive(Args)]
#[command(next_help_heading = "Reading the graph")]
pub(crate) struct GraphFileArgs {
    /// edges, dimacs, graph6, graphml or json [default: by the file's signature and extension]
    #[arg(long, value_name = "FORMAT")]
    format: Option<Format>,
    /// Read each line of an edge list or DIMACS file as an arc
    #[arg(long)]
    directed: bool,
    /// Mark vertices by name, such as U=a,b or s=1; the marks are U, W, s and t
    #[arg(long, value_name = "MARK=NAMES", value_parser = mark_and_names)]
    mark: Vec<(Mark, String)>,
}

impl GraphFileArgs {
    /// Each graph in `text`, the contents of `path`, with its notes printed. `directed` asks for
    /// arcs even without the flag.
    pub(crate) fn graphs<'a>(
        &'a self,
        path: &'a Path,
        text: &'a str,
        directed: bool,
    ) -> impl Iterator<Item = Result<NamedGraph>> + 'a {
        let reader =
            Reader::new().format(self.format).directed(self.directed || directed).path(path);
        reader.read(text).map(move |file| {
            let mut file = file?;
            file.notes.iter().for_each(|line| note!("note: {}: {line}", display_name(path)));
            for (mark, names) in &self.mark {
                file = file.marking(
                    *mark,
                    names.split(',').map(str::trim).filter(|name| !name.is_empty()),
                )?;
            }
            Ok(file)
        })
    }
}

fn mark_and_names(text: &str) -> Result<(Mark, String), String> {
    let (mark, names) = text.split_once('=').ok_or("write it as MARK=NAMES, such as U=a,b")?;
    Ok((mark.trim().parse()?, names.to_owned()))
}
