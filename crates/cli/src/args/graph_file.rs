//! FILE: how to read a user's graph.

use std::path::Path;

use anyhow::Result;
use clap::Args;
use lowbound_graph::Mark;
use lowbound_graph::files::display_name;
use lowbound_graph::format::{Format, NamedGraph, Reader, Update};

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
    /// Whether `--mark` was used.
    pub(crate) fn has_marks(&self) -> bool {
        !self.mark.is_empty()
    }

    /// Each graph in `text`, the contents of `path`, with its notes printed. `directed` asks for
    /// arcs even without the flag.
    pub(crate) fn graphs<'a>(
        &'a self,
        path: &'a Path,
        text: &'a str,
        directed: bool,
    ) -> impl Iterator<Item = Result<NamedGraph>> + 'a {
        let reader = self.reader(path, directed);
        // Read as an edge list, `+ 1 2` would be an edge from `+` to 1.
        let listed = reader.finds_updates(text).then(|| {
            note!(
                "note: {} is an update list; this is the simple graph that it leaves",
                display_name(path)
            );
            reader.read_updates(text).map(|list| list.file)
        });
        let graphs = listed.is_none().then(|| reader.read(text)).into_iter().flatten();
        listed.into_iter().chain(graphs).map(move |file| self.noted_and_marked(path, file?))
    }

    /// The same for an update list, if `text` is one. The marks from the flags are streamed first.
    pub(crate) fn updates(
        &self,
        path: &Path,
        text: &str,
        directed: bool,
    ) -> Result<Option<(NamedGraph, Vec<Update>)>> {
        let reader = self.reader(path, directed);
        if !reader.finds_updates(text) {
            return Ok(None);
        }
        let list = reader.read_updates(text)?;
        let file = self.noted_and_marked(path, list.file)?;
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
        self.format.is_some() || self.directed || !self.mark.is_empty()
    }

    fn reader(&self, path: &Path, directed: bool) -> Reader {
        Reader::new().format(self.format).directed(self.directed || directed).path(path)
    }

    fn noted_and_marked(&self, path: &Path, mut file: NamedGraph) -> Result<NamedGraph> {
        file.notes.iter().for_each(|line| note!("note: {}: {line}", display_name(path)));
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
