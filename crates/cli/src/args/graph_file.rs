//! FILE: how to read a user's graph.

use std::path::Path;

use anyhow::Result;
use clap::Args;
use lowbound_graph::Mark;
use lowbound_graph::files::{Text, display_name};
use lowbound_graph::format::{Columns, Format, NamedGraph, Reader, Update};

#[derive(Args)]
#[command(next_help_heading = "Reading the graph")]
pub(crate) struct GraphFileArgs {
    /// edges, dimacs, pace, metis, mtx, konect, graph6, graphml, gml or json [default: by the
    /// file's signature and extension]
    #[arg(long, value_name = "FORMAT")]
    format: Option<Format>,
    /// The columns of an edge's two ends, and perhaps of its weight, by header name or by number
    /// from 1: from,to or 2,3,5
    #[arg(long, value_name = "A,B[,W]")]
    columns: Option<Columns>,
    /// Read the edges as arcs, in a format that does not say
    #[arg(long)]
    directed: bool,
    /// Read the edges' weights, which must be positive whole numbers
    #[arg(long)]
    weighted: bool,
    /// Mark vertices by name, such as U=a,b or s=1; the marks are U, W, s and t
    #[arg(long, value_name = "MARK=NAMES", value_parser = mark_and_names)]
    mark: Vec<(Mark, String)>,
}

impl GraphFileArgs {
    /// Whether `--mark` was used.
    pub(crate) fn has_marks(&self) -> bool {
        !self.mark.is_empty()
    }

    /// Whether `--weighted` was used.
    pub(crate) fn is_weighted(&self) -> bool {
        self.weighted
    }

    /// Each graph in `text`, the contents of `path`, with its notes printed. `directed` asks for
    /// arcs even without the flag, and `uses_weights` says that `--weighted` would be of use.
    pub(crate) fn graphs<'a>(
        &'a self,
        path: &'a Path,
        text: &'a Text,
        directed: bool,
        uses_weights: bool,
    ) -> impl Iterator<Item = Result<NamedGraph>> + 'a {
        let reader = self.reader(path, directed);
        // Read as an edge list, `+ 1 2` would be an edge from `+` to 1.
        let listed = reader.finds_updates(&text.content).then(|| {
            note!(
                "note: {} is an update list; this is the simple graph that it leaves",
                display_name(path)
            );
            reader.read_updates(&text.content).map(|list| list.file)
        });
        let graphs = listed.is_none().then(|| reader.read(&text.content)).into_iter().flatten();
        listed.into_iter().chain(graphs).map(move |file| {
            let mut file = file?;
            if uses_weights {
                file.advise_on_weights("--weighted reads weights");
            }
            self.noted_and_marked(path, text, file)
        })
    }

    /// The same for an update list, if `text` is one. The marks from the flags are streamed first.
    pub(crate) fn updates(
        &self,
        path: &Path,
        text: &Text,
        directed: bool,
    ) -> Result<Option<(NamedGraph, Vec<Update>)>> {
        let reader = self.reader(path, directed);
        if !reader.finds_updates(&text.content) {
            return Ok(None);
        }
        let list = reader.read_updates(&text.content)?;
        let file = self.noted_and_marked(path, text, list.file)?;
        let is_flagged = |mark| self.mark.iter().any(|flag| flag.0 == mark);
        let flagged = file.graph.marks().iter().filter(|marked| is_flagged(marked.0));
        let is_kept =
            |update: &Update| !matches!(*update, Update::Mark(mark, _) if is_flagged(mark));
        let marks = flagged.map(|&(mark, v)| Update::Mark(mark, v));
        let updates = marks.chain(list.updates.into_iter().filter(is_kept)).collect();
        Ok(Some((file, updates)))
    }

    /// Whether any of the flags was used.
    pub(crate) fn is_given(&self) -> bool {
        self.format.is_some() || self.columns.is_some() || self.directed || !self.mark.is_empty()
    }

    fn reader(&self, path: &Path, directed: bool) -> Reader {
        Reader::new()
            .format(self.format)
            .columns(self.columns.clone())
            .directed(self.directed || directed)
            .weighted(self.weighted)
            .path(path)
    }

    fn noted_and_marked(
        &self,
        path: &Path,
        text: &Text,
        mut file: NamedGraph,
    ) -> Result<NamedGraph> {
        file.notes.splice(0..0, text.note.clone());
        for line in &file.notes {
            note!("note: {}: {line}", display_name(path));
        }
        for (mark, names) in &self.mark {
            let names = names.split(',').map(str::trim).filter(|name| !name.is_empty());
            file = file.marking(*mark, names)?;
        }
        Ok(file)
    }
}

fn mark_and_names(text: &str) -> Result<(Mark, String), String> {
    let (mark, names) = text.split_once('=').ok_or("write it as MARK=NAMES, such as U=a,b")?;
    Ok((mark.trim().parse()?, names.to_owned()))
}
