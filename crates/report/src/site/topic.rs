//! A topic page: sections of prose, tables, commands and charts.
//!
//! A topic is one file in `topics/` and one line in `topics::ALL`. Its function fills a [`Page`]
//! from top to bottom.

use lowbound_protocol::Sweep;
use lowbound_reductions::Construction;
use serde_json::{Value, json};

use super::exhibit::{Data, Exhibit};
use super::{Context, Files, Pages};
use crate::chart::Chart;
use crate::{Error, Plot};

pub(super) struct Topic {
    /// The name of its file.
    pub(super) slug: &'static str,
    /// Its name in the menu.
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    /// A sentence or two, under the title and on the front page.
    pub(super) summary: &'static str,
    pub(super) fill: fn(&mut Page) -> Result<(), Error>,
}

impl Topic {
    pub(super) fn path(&self) -> String {
        format!("{}.html", self.slug)
    }

    pub(super) fn page(
        &self,
        pages: &Pages,
        found: &[Construction],
        context: Context,
    ) -> Result<Files, Error> {
        let mut page =
            Page { context, found: found.to_vec(), blocks: Vec::new(), files: Files::new() };
        (self.fill)(&mut page)?;
        let data = json!({"title": self.title, "summary": self.summary, "blocks": page.blocks});
        pages.add(&mut page.files, &self.path(), "topic.html", data)?;
        Ok(page.files)
    }
}

/// A topic's page so far. The names of its plots and charts become file names, so they must be
/// unique in the site.
pub(super) struct Page {
    /// The seed, and the commands that use it.
    pub(super) context: Context,
    /// The site's constructions that come from a search.
    pub(super) found: Vec<Construction>,
    blocks: Vec<Value>,
    files: Files,
}

impl Page {
    /// Starts a section.
    pub(super) fn section(&mut self, heading: &str) {
        self.blocks.push(json!({"section": heading}));
    }

    /// A paragraph, in which `backticks` mark code.
    pub(super) fn prose(&mut self, text: &str) {
        self.blocks.push(json!({"prose": text}));
    }

    /// A table, whose cells are prose.
    pub(super) fn table(&mut self, header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
        self.blocks.push(json!({"header": header, "rows": Vec::from_iter(rows)}));
    }

    /// A command to try, given by the words after `lowbound`.
    pub(super) fn command(&mut self, words: &str) {
        self.blocks.push(json!({"command": self.context.command(words)}));
    }

    /// A chart with its points as CSV, a sentence on how to read it, and the words of the commands
    /// that give its numbers.
    pub(super) fn chart(
        &mut self,
        name: &str,
        chart: &Chart,
        reading: &str,
        commands: &[&str],
    ) -> Result<(), Error> {
        let commands = commands.iter().map(|words| self.context.command(words)).collect();
        let exhibit = Exhibit::chart(name, chart, reading, commands, &mut self.files)?;
        self.blocks.push(json!({"plot": exhibit}));
        Ok(())
    }

    /// A drawing, which `make` adds to the files.
    pub(super) fn drawing(
        &mut self,
        make: impl FnOnce(&mut Files) -> Result<Exhibit, Error>,
    ) -> Result<(), Error> {
        let exhibit = make(&mut self.files)?;
        self.blocks.push(json!({"drawing": exhibit}));
        Ok(())
    }

    /// Runs sweeps, and shows their rows in one plot as `style` sets it up.
    pub(super) fn sweeps(
        &mut self,
        name: &str,
        sweeps: Vec<Sweep>,
        reading: &str,
        style: impl Fn(Plot<'_>) -> Plot<'_>,
    ) -> Result<(), Error> {
        let data = Data::measure(name, sweeps, self.context, &mut self.files)?;
        let exhibit =
            Exhibit::plot(name, &data, &style(Plot::new(&data.rows)), reading, &mut self.files)?;
        self.blocks.push(json!({"plot": exhibit}));
        Ok(())
    }
}
