//! The ways in which spreadsheets, R and pandas spell the value of a cell.

/// What they write where a cell was empty, in small letters.
const MISSING: [&str; 12] =
    ["", "na", "<na>", "n/a", "#n/a", "#nv", "nan", "null", "none", "missing", "\\n", "."];

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// The name of a column as lowbound spells it.
pub(super) fn column_name(cell: &str) -> String {
    let name = cell.trim().to_lowercase();
    // R makes these of a byte-order mark.
    let name = name.trim_start_matches("ï..").trim_start_matches("x.u.feff.");
    name.replace([' ', '-', '.'], "_")
}

/// Spreadsheets write Booleans in capitals, and in their user's language.
pub(super) fn flag(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "true" | "t" | "1" | "1.0" | "yes" | "wahr" | "vrai" | "verdadero" | "vero" | "waar" => {
            Some(true)
        }
        "false" | "f" | "0" | "0.0" | "no" | "falsch" | "faux" | "falso" | "onwaar" => Some(false),
        _ => None,
    }
}

/// `1024`, `1024.00`, `1,024`, `1.024E+03` or `1e+05`. Not `1.000`, which may be one or a thousand,
/// and not `1.02E+03`, which has lost a digit.
pub(super) fn whole_number(cell: &str, separator: u8) -> Option<u64> {
    if let Ok(number) = cell.parse() {
        return Some(number);
    }
    if cell.contains(['e', 'E']) {
        return scientific(cell);
    }
    let zeros = |fraction: &str| matches!(fraction, "0" | "00");
    let cell =
        cell.rsplit_once(['.', ',']).filter(|parts| zeros(parts.1)).map_or(cell, |parts| parts.0);
    let groups: Vec<&str> = cell.split([',', '.', ' ', '\'', '\u{A0}', '\u{202F}']).collect();
    let may_be_fraction = cell.contains('.') || cell.contains(',') && separator == b';';
    match groups[..] {
        [plain] => plain.parse().ok(),
        [_, "000"] if may_be_fraction => None,
        [first, ref rest @ ..]
            if (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3) =>
        {
            groups.concat().parse().ok()
        }
        _ => None,
    }
}

fn scientific(cell: &str) -> Option<u64> {
    let (mantissa, exponent) = cell.split_once(['e', 'E'])?;
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let exponent = usize::from(exponent.parse::<u8>().ok()?);
    if let Some((digits, rest)) = fraction.split_at_checked(exponent) {
        return format!("{whole}{digits}").parse().ok().filter(|_| rest.bytes().all(|b| b == b'0'));
    }
    // R leaves out trailing zeros, with a small e and only where that is shorter. It never rounds.
    let plain = format!("{whole}{fraction:0<exponent$}");
    let is_from_r = cell.contains('e') && cell.len() < plain.len() && !fraction.ends_with('0');
    plain.parse().ok().filter(|_| is_from_r)
}
