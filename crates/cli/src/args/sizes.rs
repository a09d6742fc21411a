//! Lists and ranges of numbers.

use std::str::FromStr;

/// `8`, `8,16,64`, `16..4096` (doubling) or `2-9` (every number), and lists of those.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sizes(pub(crate) Vec<usize>);

const MOST: usize = 10_000;

impl FromStr for Sizes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |text: &str| {
            text.trim().replace('_', "").parse::<usize>().map_err(|_| {
                format!(
                    "`{text}` is not a whole number; write 8, 8,16,64, 16..4096 (doubling) or 2-9"
                )
            })
        };
        let mut sizes = Vec::new();
        for part in text.split(',') {
            if part.len() > 2 && part.starts_with('0') && part.as_bytes()[1].is_ascii_digit() {
                return Err(format!(
                    "commas separate values; write {} for one number",
                    text.replace(',', "")
                ));
            }
            let (range, doubling) =
                part.split_once("..").map_or((part.split_once('-'), false), |r| (Some(r), true));
            let (first, last) = range.filter(|range| !range.0.is_empty()).unwrap_or((part, part));
            let first = number(first)?;
            let last = number(last.trim_start_matches('='))?;
            if first > last {
                return Err(format!("the range {part} is empty; put the smaller number first"));
            }
            let step = |&n: &usize| Some(if doubling { n.saturating_mul(2).max(1) } else { n + 1 });
            let steps =
                std::iter::successors(Some(first), |n| if *n < last { step(n) } else { None });
            sizes.extend(steps.map(|n| n.min(last)).take(MOST + 1));
            if sizes.len() > MOST {
                return Err(format!(
                    "that is more than {MOST} values; FIRST..LAST doubles instead"
                ));
            }
        }
        Ok(Sizes(sizes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_double_or_count_and_include_their_end() {
        assert_eq!("16..100,2-4,7".parse(), Ok(Sizes(vec![16, 32, 64, 100, 2, 3, 4, 7])));
        for bad in ["", "-3", "9..2", "1-99999999999", "1.5", "1,024"] {
            assert!(bad.parse::<Sizes>().is_err(), "{bad}");
        }
    }
}
