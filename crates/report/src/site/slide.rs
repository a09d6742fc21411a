//! A slide: the one source of a section of a lesson, a screen of the lecture view and a frame of
//! the Beamer deck.

use serde::Serialize;

use super::prose::Prose;
use crate::picture::Picture;

#[derive(Debug, Default, Serialize)]
pub(super) struct Slide {
    /// Its anchor in the page, and a part of its figures' file names.
    pub(super) id: &'static str,
    pub(super) heading: String,
    pub(super) text: Vec<Prose>,
    /// One stands beside the text, and several stand in a row under it.
    pub(super) panels: Vec<Panel>,
    pub(super) table: Option<Table>,
    /// Paragraphs under the panels and the table.
    pub(super) after: Vec<Prose>,
    /// What a page shows in the place of those three, which are then the deck's still of it.
    pub(super) widget: Option<Widget>,
    /// Whether a page hides it until it is asked for.
    pub(super) folded: bool,
    pub(super) commands: Vec<String>,
    /// A file that goes with it: its path from the site's root, and its text.
    pub(super) attachment: Option<(String, &'static str)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Widget {
    /// The live gadget, of which there is no still.
    Gadget,
    Protocol,
    Slider,
}

/// A figure, with lines of text under it.
#[derive(Debug, Serialize)]
pub(super) struct Panel {
    #[serde(skip)]
    pub(super) picture: Picture,
    /// What it shows, for those who cannot see it.
    pub(super) alt: String,
    pub(super) caption: Vec<Prose>,
}

#[derive(Debug, Serialize)]
pub(super) struct Table {
    /// Each column's heading, and its share of the width in the deck.
    pub(super) columns: Vec<(Prose, f64)>,
    /// A row of one cell runs across all the columns.
    pub(super) rows: Vec<Vec<Prose>>,
}

impl Table {
    pub(super) fn new(columns: &[(&str, f64)]) -> Table {
        let columns = columns.iter().map(|&(heading, share)| (Prose::rich(heading), share));
        Table { columns: columns.collect(), rows: Vec::new() }
    }

    /// Adds a row of a lesson's text.
    pub(super) fn row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) {
        self.rows.push(cells.into_iter().map(|cell| Prose::rich(cell.as_ref())).collect());
    }
}

impl Slide {
    pub(super) fn new(id: &'static str, heading: &str) -> Slide {
        Slide { id, heading: heading.to_owned(), ..Slide::default() }
    }

    /// Adds a paragraph of a lesson's text, under whatever has been added so far.
    pub(super) fn say(self, text: &str) -> Slide {
        self.quote(Prose::rich(text))
    }

    /// The same for text that has been read already.
    pub(super) fn quote(mut self, prose: Prose) -> Slide {
        let is_under = self.table.is_some() || !self.panels.is_empty();
        if is_under { &mut self.after } else { &mut self.text }.push(prose);
        self
    }

    pub(super) fn panel(mut self, panel: Panel) -> Slide {
        self.panels.push(panel);
        self
    }

    pub(super) fn table(self, table: Table) -> Slide {
        Slide { table: Some(table), ..self }
    }

    pub(super) fn command(mut self, command: String) -> Slide {
        self.commands.push(command);
        self
    }

    /// The file of panel number `number` from 0, without its extension.
    pub(super) fn figure_name(&self, part: &str, number: usize) -> String {
        format!("{part}-{}-{}", self.id, number + 1)
    }
}
