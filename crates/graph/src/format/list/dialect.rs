//! How one file separates its cells, worked out from its first lines.

use crate::format::words::{is_blank, is_integer, is_number, lines};

/// Lines from which a file's habits are inferred.
pub(super) const SAMPLE: usize = 1_000;
/// From the strongest to the weakest. A line with none of them is split at its spaces.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

#[derive(Clone, Copy, Debug)]
pub(super) struct Dialect {
    /// The separator that most lines use. A space stands for any run of blanks.
    pub(super) separator: char,
    /// Whether most lines end in a `,` or `;` that separates nothing.
    pub(super) has_endings: bool,
    /// Whether names have spaces in them, so that a line without the separator is one name.
    pub(super) spaced_names: bool,
    /// Whether names start with `#`, so that not every such line is a comment.
    pub(super) hash_names: bool,
    /// The most cells that a row fills. A row with more has tabs that only align it.
    pub(super) filled: usize,
    /// Whether lowbound wrote the file, so that every name is as it was meant.
    pub(super) is_exact: bool,
}

impl Dialect {
    pub(super) const OURS: Dialect = Dialect {
        separator: ' ',
        has_endings: false,
        spaced_names: false,
        hash_names: false,
        filled: usize::MAX,
        is_exact: true,
    };

    /// What can be told before any line is split.
    pub(super) fn of_lines(text: &str) -> Self {
        let mut sample: Vec<&str> = data_lines(text).take(SAMPLE).collect();
        if sample.is_empty() {
            let all = lines(text).map(|line| line.1);
            sample = all.filter(|line| starts_with_tag(line)).take(SAMPLE).collect();
        }
        let declared = lines(text).next().and_then(|line| declared_separator(line.1));
        let separator = declared.unwrap_or_else(|| most_used(&sample));
        let is_ended = |line: &&&str| line.ends_with([',', ';']) && !line.ends_with(separator);
        let has_endings = 2 * sample.iter().filter(is_ended).count() >= sample.len();
        Dialect { separator, has_endings, is_exact: false, ..Dialect::OURS }
    }

    /// The separator of one line: the file's if the line has it, and otherwise its own.
    pub(super) fn separator_of(self, line: &str) -> char {
        let is_spaced = || match self.separator {
            '\t' => starts_with_two_integers(line) && !is_tabbed(line),
            _ => starts_with_two_integers(line) && has_only_decimal_commas(line),
        };
        if self.separator != ' ' && count_outside_quotes(line, self.separator) > 0 && !is_spaced() {
            return self.separator;
        }
        match own_separator(line) {
            Some(' ') | None if self.spaced_names && !starts_with_two_integers(line) => {
                self.separator
            }
            found => found.unwrap_or(' '),
        }
    }
}

/// The lines that may hold data, trimmed.
pub(super) fn data_lines(text: &str) -> impl Iterator<Item = &str> {
    lines(text).map(|line| line.1).filter(|line| !is_comment(line) && !is_filler(line))
}

pub(super) fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("```")
}

/// Whether a line is an empty row, a table's ruler, or a spreadsheet's `sep=`.
pub(super) fn is_filler(line: &str) -> bool {
    let is_ruler = line.chars().all(|c| "-=+|: \t".contains(c))
        && (line.contains("---") || line.contains("==="));
    is_ruler || is_blank(line) || declared_separator(line).is_some()
}

/// Whether text starts as `#rust` does, and not as `# a comment`.
pub(super) fn starts_with_tag(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}

fn declared_separator(line: &str) -> Option<char> {
    match line.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        [] => Some('\t'),
        &[separator] => Some(char::from(separator)).filter(|&c| c != '"'),
        _ => None,
    }
}

fn most_used(sample: &[&str]) -> char {
    let own: Vec<Option<char>> = sample.iter().map(|line| own_separator(line)).collect();
    // A table with commas may have a stronger separator inside a cell of every row but its header.
    let commas = |line: &&str| count_outside_quotes(line, ',');
    if let [first, ..] = sample
        && own[0] == Some(',')
        && !first.contains(", ")
        && sample.iter().all(|line| commas(line) == commas(first))
    {
        return ',';
    }
    // Of equally common ones the last wins, since a title may be the line with spaces.
    let uses = |&separator: &char| own.iter().filter(|&&own| own == Some(separator)).count();
    let most = [' ', '|', ',', ';', '\t'].into_iter().max_by_key(uses);
    most.filter(|separator| uses(separator) > 0).unwrap_or(' ')
}

/// The strongest separator that a line has outside its quotes, its comment and its ending.
fn own_separator(line: &str) -> Option<char> {
    let line = line.trim().trim_end_matches([',', ';']);
    // Two integers come first whatever follows, such as a weight with a decimal comma.
    if starts_with_two_integers(line) {
        return Some(if is_tabbed(line) { '\t' } else { ' ' });
    }
    let end = [" {", " # "].iter().filter_map(|tail| line.find(tail)).min();
    let line = &line[..end.unwrap_or(line.len())];
    let found = SEPARATORS.into_iter().chain([' ']).find(|&c| count_outside_quotes(line, c) > 0);
    found.map(|c| if c == ',' && has_only_decimal_commas(line) { ' ' } else { c })
}

fn count_outside_quotes(line: &str, separator: char) -> usize {
    let mut is_quoted = false;
    let mut previous = b' ';
    let mut count = 0;
    for byte in line.bytes() {
        // A quote in the middle of a word, as in `5" disk`, opens nothing.
        is_quoted ^= byte == b'"' && (is_quoted || !previous.is_ascii_alphanumeric());
        count += usize::from(!is_quoted && char::from(byte) == separator);
        previous = byte;
    }
    count
}

fn starts_with_two_integers(line: &str) -> bool {
    line.split_whitespace().take(2).filter(|word| is_integer(word)).count() == 2
}

/// Whether tabs alone set apart the first two words.
fn is_tabbed(line: &str) -> bool {
    let cells = line.split('\t').map(str::trim).filter(|cell| !cell.is_empty());
    cells.take(2).filter(|cell| is_integer(cell)).count() == 2
}

/// Whether a line is like `a b 0,5`.
fn has_only_decimal_commas(line: &str) -> bool {
    let mut words = line.split_whitespace();
    words.by_ref().take(2).all(|word| !word.contains([',', ';']))
        && words.all(|word| is_number(word) && !word.starts_with(',') && !word.ends_with(','))
}
