//! Reading inputs as users write them: lists, bit strings and JSON files.

use std::path::Path;

use lowbound_graph::files;
use lowbound_graph::text::{counted, excerpt};

use super::{Game, Input, InputError, RawInput};

/// The newest format of an input file, which is also that of a file without a `format` key.
const FORMAT: u64 = 1;

impl RawInput {
    /// The numbers in `1,3`, `1 3` or `{1, 3}`; the empty text is the empty list.
    pub fn parse_list(text: &str) -> Result<Vec<usize>, InputError> {
        let inner =
            text.trim().trim_start_matches(['{', '[', '(']).trim_end_matches(['}', ']', ')']);
        let words =
            inner.split([',', ';', ' ', '\t']).filter(|word| !word.is_empty() && *word != "∅");
        let refuse = |word| {
            InputError::Unreadable(format!(
                "`{}` is not a whole number; write a list such as 1,3",
                excerpt(word)
            ))
        };
        words.map(|word| word.parse().map_err(|_| refuse(word))).collect()
    }
}

impl Game {
    /// The elements of a set written with one `0` or `1` for each element of the universe.
    pub fn parse_bits(&self, text: &str) -> Result<Vec<usize>, InputError> {
        let bits: Vec<char> = text.chars().filter(|&c| !c.is_whitespace() && c != '_').collect();
        let refuse =
            |why: String| Err(InputError::Unreadable(format!("`{}` {why}", excerpt(text))));
        if bits.iter().any(|&c| c != '0' && c != '1') {
            return refuse("is not a string of 0s and 1s".to_owned());
        }
        let mut sizes = self.players().take(self.set_count()).map(|player| self.set_size(player));
        if bits.len() != self.universe() && !sizes.any(|size| size == bits.len()) {
            let given = counted(bits.len() as u64, "bit");
            return refuse(format!("has {given}, but the game is {self}; --n sets the size"));
        }
        Ok((1..=bits.len()).filter(|&element| bits[element - 1] == '1').collect())
    }

    /// The input in a JSON file: an object with `sets`, `perm` and `index`, or any of lowbound's
    /// results that holds such an object under `inputs`.
    pub fn read_input(&self, path: &Path) -> Result<Input, InputError> {
        let text =
            files::read_text(path).map_err(|error| InputError::Unreadable(error.to_string()))?;
        let in_file =
            |why: String| InputError::Unreadable(format!("{}: {why}", files::display_name(path)));
        let not_input = |error: serde_json::Error| {
            in_file(format!("{error}; an input is JSON such as {{\"sets\": [[1,3],[2,3]]}}"))
        };
        let json: serde_json::Value = serde_json::from_str(&text).map_err(not_input)?;
        if let Some(format) = json.get("format").filter(|&format| format != FORMAT) {
            return Err(in_file(format!(
                "it has format {format}, and this lowbound reads format {FORMAT}"
            )));
        }
        let nested = ["/inputs", "/counterexample/inputs", "/graph/inputs"]
            .iter()
            .find_map(|key| json.pointer(key));
        let raw = match nested {
            Some(inputs) => serde::Deserialize::deserialize(inputs),
            None => serde_json::from_str(&text),
        };
        self.input(&raw.map_err(not_input)?).map_err(|error| in_file(error.to_string()))
    }
}
