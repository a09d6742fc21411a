//! Printing: results to stdout, notes and progress to stderr.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use comfy_table::{CellAlignment, Table, presets};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use lowbound_report::Format;
use serde::Serialize;

/// `println!` that returns the error from the enclosing function instead of panicking.
macro_rules! say {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        writeln!(std::io::stdout(), $($text)*)?
    }};
}

/// `eprintln!` that does not mind a closed stderr.
macro_rules! note {
    ($($text:tt)*) => {{
        use std::io::Write as _;
        let _ = writeln!(std::io::stderr(), $($text)*);
    }};
}

/// Prints one result as a line of JSON.
pub(crate) fn json(result: &impl Serialize) -> anyhow::Result<()> {
    say!("{}", serde_json::to_string(result)?);
    Ok(())
}

/// Prints rows in aligned columns, under a header unless it is empty. A header cell that starts
/// with `>` aligns its column to the right.
pub(crate) fn table(
    header: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> io::Result<()> {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).add_rows(rows);
    if !header.is_empty() {
        table.set_header(header.iter().map(|cell| cell.trim_start_matches('>')));
    }
    for column in table.column_iter_mut() {
        column.set_padding((0, 2));
        if header.get(column.index).is_some_and(|cell| cell.starts_with('>')) {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    say!("{}", table.trim_fmt());
    Ok(())
}

/// Refuses to write over a file that the command reads.
pub(crate) fn spare(
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    output: &Path,
) -> anyhow::Result<()> {
    let target = output.canonicalize().ok().filter(|path| path.is_file());
    if target.is_some()
        && inputs.into_iter().any(|input| input.as_ref().canonicalize().ok() == target)
    {
        anyhow::bail!(
            "{} is also an input of this command; choose another name for -o",
            output.display()
        );
    }
    Ok(())
}

/// Sends what `fill` writes to a file, whole or not at all, or else to stdout.
pub(crate) fn deliver(
    path: Option<&Path>,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> anyhow::Result<()> {
    if let Some(path) = path.filter(|&path| path != Path::new("-")) {
        return Ok(lowbound_graph::files::write_with(path, fill)?);
    }
    let mut out = BufWriter::new(io::stdout().lock());
    fill(&mut out)?;
    Ok(out.flush()?)
}

/// The format of a figure or plot: the one asked for, or else by the file's name. Stdout takes SVG.
pub(crate) fn picture_format(path: &Path, asked: Option<Format>) -> anyhow::Result<Format> {
    Ok(asked
        .or((path == Path::new("-")).then_some(Format::Svg))
        .map_or_else(|| Format::of(path), Ok)?)
}

/// Delivers a figure or plot, and says where it went.
pub(crate) fn picture(
    path: &Path,
    format: Format,
    bytes: &[u8],
    as_json: bool,
) -> anyhow::Result<()> {
    deliver(Some(path), |out| out.write_all(bytes))?;
    let file = path.display().to_string();
    match (file.as_str(), as_json) {
        ("-", _) => {}
        (_, true) => json(&serde_json::json!({"file": file, "format": format.extension()}))?,
        (_, false) => note!("wrote {file}"),
    }
    Ok(())
}

/// A progress bar, which shows on a terminal only and leaves nothing behind.
pub(crate) fn progress(steps: u64, what: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {human_pos}/{human_len} ({eta} left)");
    ProgressBar::new(steps)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(what.to_owned())
        .with_finish(ProgressFinish::AndClear)
}

/// The same for work of no known length, with a message that says what is being done.
pub(crate) fn spinner() -> ProgressBar {
    let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
    let spinner = ProgressBar::new_spinner()
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()))
        .with_finish(ProgressFinish::AndClear);
    spinner.enable_steady_tick(std::time::Duration::from_millis(200));
    spinner
}

/// Whether the reader of stdout has gone, as after `| head`.
pub(crate) fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

/// `text` broken into lines of 100 columns, all but the first indented by `indent`.
pub(crate) fn wrapped(text: &str, indent: usize) -> String {
    broken(text, 100, indent)
}

/// The same for lines of so many `columns`.
pub(crate) fn broken(text: &str, columns: usize, indent: usize) -> String {
    let (mut lines, mut column) = (String::new(), indent);
    for word in text.split_whitespace() {
        let width = word.chars().count();
        if column > indent && column + width >= columns {
            lines += &format!("\n{:indent$}", "");
            column = indent;
        } else if column > indent {
            lines.push(' ');
            column += 1;
        }
        lines += word;
        column += width;
    }
    lines
}

/// Prints headed lines, indented. A repeated heading is left out, and a command is never broken.
pub(crate) fn facts(facts: &[(&str, String)]) -> io::Result<()> {
    let width = facts.iter().map(|fact| fact.0.len() + 2).max().unwrap_or(0);
    for (i, (heading, text)) in facts.iter().enumerate() {
        let heading = if i > 0 && facts[i - 1].0 == *heading { "" } else { heading };
        let text =
            if text.starts_with("lowbound ") { text.clone() } else { wrapped(text, width + 2) };
        say!("  {heading:width$}{text}");
    }
    Ok(())
}

/// Prints sentences under a heading, unless there are none.
pub(crate) fn paragraphs(heading: &str, sentences: &[String]) -> anyhow::Result<()> {
    if !sentences.is_empty() {
        say!("\n{heading}:");
    }
    for sentence in sentences {
        say!("  {}", wrapped(sentence, 4));
    }
    Ok(())
}
