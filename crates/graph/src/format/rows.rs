//! Splitting the lines of an edge list into fields, whatever separates them.

use std::borrow::Cow;

use super::lines;

/// Lines from which the separator is inferred.
pub(super) const SAMPLE: usize = 1_000;

pub(super) type Fields<'t> = Vec<Cow<'t, str>>;

/// The lines that are neither blank nor comments, nor a spreadsheet's empty rows or `sep=` line.
pub(super) fn data_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let is_comment = |line: &str| {
        line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("```")
    };
    let is_empty = |line: &str| line.chars().all(|c| c.is_whitespace() || ",;".contains(c));
    lines(text).filter(move |&(_, line)| {
        !(is_comment(line) || is_empty(line) || line.len() <= 5 && line.starts_with("sep="))
    })
}

pub(super) fn is_integer(field: &str) -> bool {
    let digits = field.strip_prefix('-').unwrap_or(field);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_number(field: &str) -> bool {
    is_integer(field) || field.replace(',', ".").parse::<f64>().is_ok()
}

/// How one file separates its fields.
#[derive(Clone, Copy, Debug)]
pub(super) struct Splitter {
    /// A tab, semicolon or comma that most lines use, or else a space.
    separator: char,
    /// Whether names have spaces in them, so that a line without the separator is one name.
    spaced_names: bool,
}

const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

impl Splitter {
    pub(super) const SPACES: Splitter = Splitter { separator: ' ', spaced_names: false };

    pub(super) fn infer(text: &str) -> Self {
        let sample: Vec<&str> = data_lines(text).take(SAMPLE).map(|line| line.1).collect();
        let uses = |separator| {
            sample.iter().filter(|line| separator_of(line, None) == Some(separator)).count()
        };
        // Of equally common ones the last wins, and a title line may be the one with spaces.
        let separator = [' ', '|', ',', ';', '\t']
            .into_iter()
            .max_by_key(|&separator| uses(separator))
            .unwrap_or(' ');
        let splitter = Splitter { separator, spaced_names: false };
        let mut fields = Vec::new();
        let spaced_names =
            sample.iter().filter(|line| separator != ' ' && splitter.separates(line)).any(|line| {
                splitter.split(line, &mut fields).is_ok()
                    && fields.iter().take(2).any(|name| name.contains(' '))
            });
        Splitter { spaced_names, ..splitter }
    }

    /// Whether `line` is separated as most lines are.
    pub(super) fn separates(self, line: &str) -> bool {
        separator_of(line, Some(self.separator)) == Some(self.separator)
    }

    /// Puts the fields of `line` in `fields`, without a trailing `{…}`, comment or empty cells.
    pub(super) fn split<'t>(self, line: &'t str, fields: &mut Fields<'t>) -> Result<(), String> {
        fields.clear();
        let separator = match separator_of(line, Some(self.separator)) {
            Some(' ') | None if self.spaced_names && !starts_with_two_integers(line) => {
                self.separator
            }
            found => found.unwrap_or(' '),
        };
        let ends_field =
            |c: char| if separator == ' ' { c.is_whitespace() } else { c == separator };
        let mut rest = line;
        while !(rest.is_empty()
            || fields.len() >= 2 && rest.starts_with('{')
            || rest.starts_with('#') && separator == ' ' && fields.len() != 1
            || rest.starts_with("# "))
        {
            let (field, after) = match rest.strip_prefix('"') {
                Some(quoted) => unquote(quoted)?,
                None => {
                    let end = rest.find(ends_field).unwrap_or(rest.len());
                    let end = rest[..end].find(" #").filter(|_| !self.spaced_names).unwrap_or(end);
                    let end = rest[..end].find(" {").filter(|_| !fields.is_empty()).unwrap_or(end);
                    (Cow::Borrowed(rest[..end].trim()), &rest[end..])
                }
            };
            fields.push(field);
            let after = after
                .trim_start_matches(|c: char| c.is_whitespace() && (c != separator || c == ' '));
            if after.starts_with('#') && separator != ' ' {
                break;
            }
            rest = after.strip_prefix(separator).unwrap_or(after).trim_start();
        }
        fields.truncate(
            fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1),
        );
        Ok(())
    }
}

fn starts_with_two_integers(line: &str) -> bool {
    line.split_whitespace().take(2).filter(|word| is_integer(word)).count() == 2
}

/// The separator of one line: `preferred` if it has it outside quotes, and otherwise its strongest.
fn separator_of(line: &str, preferred: Option<char>) -> Option<char> {
    // Two integers come first whatever follows, such as a weight with a decimal comma.
    if starts_with_two_integers(line) {
        return line
            .chars()
            .find(|c| c.is_whitespace())
            .map(|c| if c == '\t' && !line.contains(' ') { c } else { ' ' });
    }
    let line = line.find(" {").or_else(|| line.find(" # ")).map_or(line, |end| &line[..end]);
    let has =
        |separator: &char| line.split('"').step_by(2).any(|outside| outside.contains(*separator));
    preferred
        .filter(|&c| c != ' ')
        .filter(has)
        .or_else(|| SEPARATORS.into_iter().chain([' ']).find(has))
}

/// The field that follows an opening quote, in which `""` is a quote, and the text after it.
fn unquote(quoted: &str) -> Result<(Cow<'_, str>, &str), String> {
    let mut end = 0;
    loop {
        end += quoted[end..].find('"').ok_or("a quote is opened and not closed")?;
        if !quoted[end + 1..].starts_with('"') {
            let inside = &quoted[..end];
            let field = if inside.contains('"') {
                inside.replace("\"\"", "\"").into()
            } else {
                inside.into()
            };
            return Ok((field, &quoted[end + 1..]));
        }
        end += 2;
    }
}
