//! Slides as a Beamer deck. It needs pdflatex with Beamer, and no other package or font.

mod handout;
mod tex;

use lowbound_graph::text::joined;

pub(super) use handout::part;

use super::Files;
use super::prose::Prose;
use super::slide::{Slide, Table, Widget};
use crate::picture::palette::HUES;
use crate::tex::comment;
use crate::{Error, Format};

pub(super) const PATH: &str = "slides.tex";

/// A lesson or a gadget, with its slides.
pub(super) struct Part {
    /// The start of its figures' file names.
    pub(super) slug: String,
    pub(super) title: String,
    pub(super) summary: Prose,
    pub(super) slides: Vec<Slide>,
}

/// The deck and its figures. `command` is the one that makes it.
pub(super) fn files(title: &str, command: &str, parts: &[Part]) -> Result<Files, Error> {
    let mut files = Files::new();
    let mut deck =
        format!("% {}\n% Compile it in this folder: pdflatex {PATH}\n", comment(command));
    deck += include_str!("preamble.tex");
    for (hue, number) in HUES.iter().zip(1..) {
        let colour = hue.text.to_string()[1..].to_uppercase();
        deck += &format!("\\definecolor{{player{number}}}{{HTML}}{{{colour}}}\n");
    }
    deck += "\n\\begin{document}\n";
    if parts.len() > 1 {
        let titles = parts.iter().map(|part| tex::literal(&part.title));
        deck += &opening(title, &joined(titles, "\\par\\vskip-1ex\n"));
    }
    for part in parts {
        let title = tex::literal(&part.title);
        // The bookmark has the slug, since a title may hold what a bookmark cannot.
        deck += &format!("\n\\section{{\\texorpdfstring{{{title}}}{{{}}}}}\n", part.slug);
        deck += &opening(&part.title, &tex::prose(&part.summary));
        for slide in part.slides.iter().filter(|slide| slide.widget != Some(Widget::Gadget)) {
            for (number, panel) in slide.panels.iter().enumerate() {
                files.insert(figure(part, slide, number), panel.picture.render(Format::Pdf)?);
            }
            deck += &frame(part, slide);
        }
    }
    deck += "\n\\end{document}\n";
    files.insert(PATH.to_owned(), deck.into_bytes());
    Ok(files)
}

fn figure(part: &Part, slide: &Slide, number: usize) -> String {
    format!("slides/{}.pdf", slide.figure_name(&part.slug, number))
}

fn opening(title: &str, text: &str) -> String {
    format!(
        "\n\\begin{{frame}}\n\\begin{{body}}\n{{\\usebeamerfont{{title}}{}\\par}}\\medskip\n{text}\n\\end{{body}}\n\\end{{frame}}\n",
        tex::literal(title)
    )
}

fn frame(part: &Part, slide: &Slide) -> String {
    let commands = slide.commands.iter().map(|command| format!("% {}\n", comment(command)));
    format!(
        "\n{}\\begin{{frame}}{{{}}}\n\\begin{{body}}\n{}\n\\end{{body}}\n\\end{{frame}}\n",
        joined(commands, ""),
        tex::literal(&slide.heading),
        body(part, slide)
    )
}

fn body(part: &Part, slide: &Slide) -> String {
    let paragraphs = |text: &[Prose]| joined(text.iter().map(tex::prose), "\n\n");
    let text = paragraphs(&slide.text);
    let after = paragraphs(&slide.after);
    let panels = |height: usize| {
        let share = 0.97 / slide.panels.len() as f64;
        let each = slide.panels.iter().enumerate().map(|(number, panel)| {
            let caption = joined(panel.caption.iter().map(tex::prose), "\\par ");
            let file = figure(part, slide, number);
            format!("\\panel{{{share:.2}}}{{{height}mm}}{{{file}}}{{{caption}}}")
        });
        format!("\\hfill{}\\hfill\\null", joined(each, "\\hfill\n"))
    };
    if slide.panels.len() == 1 && slide.table.is_none() {
        return format!(
            "\\half{{0.45}}{{{text}}}\\hfill\n\\half{{0.53}}{{{}}}\n\n{after}",
            panels(58)
        );
    }
    let is_alone = slide.table.is_none() && slide.text.is_empty();
    let size = if slide.widget.is_some() { "\\footnotesize " } else { "" };
    let blocks = [
        Some(format!("{size}{text}")),
        (!slide.panels.is_empty()).then(|| panels(if is_alone { 56 } else { 32 })),
        slide.table.as_ref().map(|table| self::table(table, slide.panels.is_empty())),
        Some(after),
    ];
    joined(blocks.into_iter().flatten().filter(|block| !block.is_empty()), "\n\n")
}

fn table(table: &Table, has_room: bool) -> String {
    let count = table.columns.len();
    let columns = joined(table.columns.iter().map(|(_, share)| format!("L{{{share}}}")), "");
    let header = joined(table.columns.iter().map(|(heading, _)| tex::prose(heading)), " & ");
    let rows = table.rows.iter().map(|row| match &row[..] {
        [only] => format!("\\across{{{count}}}{{{}}} \\\\\n", tex::prose(only)),
        cells => format!("{} \\\\\n", joined(cells.iter().map(tex::prose), " & ")),
    });
    let size = if has_room { "" } else { "\\footnotesize" };
    format!(
        "{{{size}\\begin{{tabular}}{{{columns}}}\n{header} \\\\\\hline\n{}\\end{{tabular}}}}",
        joined(rows, "")
    )
}
