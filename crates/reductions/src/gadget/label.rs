//! Vertex labels: a name and up to three subscripts.

use std::collections::HashMap;
use std::fmt;

/// A label, made from `"a"`, `("a", i)`, `("a", i, j)` or `("a", i, j, k)`. As text, each subscript
/// follows an underscore: `a_2_3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label<'a> {
    name: &'a str,
    subscripts: [usize; 3],
    count: usize,
}

impl<'a> Label<'a> {
    fn new(name: &'a str, given: &[usize]) -> Self {
        let mut subscripts = [0; 3];
        subscripts[..given.len()].copy_from_slice(given);
        Label { name, subscripts, count: given.len() }
    }

    /// The part before the subscripts. It can be any text.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// The subscripts.
    pub fn subscripts(&self) -> &[usize] {
        &self.subscripts[..self.count]
    }
}

/// Reads back the text form: up to three trailing `_number` parts become subscripts.
impl<'a> From<&'a str> for Label<'a> {
    fn from(mut name: &'a str) -> Self {
        let mut subscripts = Vec::new();
        while let Some((head, tail)) = name.rsplit_once('_').filter(|split| !split.0.is_empty()) {
            match tail.parse::<u32>() {
                Ok(number)
                    if subscripts.len() < 3 && number != ABSENT && number.to_string() == tail =>
                {
                    subscripts.insert(0, number as usize);
                    name = head;
                }
                _ => break,
            }
        }
        Label::new(name, &subscripts)
    }
}

impl<'a> From<(&'a str, usize)> for Label<'a> {
    fn from((name, i): (&'a str, usize)) -> Self {
        Label::new(name, &[i])
    }
}

impl<'a> From<(&'a str, usize, usize)> for Label<'a> {
    fn from((name, i, j): (&'a str, usize, usize)) -> Self {
        Label::new(name, &[i, j])
    }
}

impl<'a> From<(&'a str, usize, usize, usize)> for Label<'a> {
    fn from((name, i, j, k): (&'a str, usize, usize, usize)) -> Self {
        Label::new(name, &[i, j, k])
    }
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)?;
        self.subscripts().iter().try_for_each(|subscript| write!(f, "_{subscript}"))
    }
}

const ABSENT: u32 = u32::MAX;

/// Labels at 16 bytes each, with every name stored once.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    names: Vec<String>,
    numbers: HashMap<String, u32>,
    packed: Vec<(u32, [u32; 3])>,
}

impl Labels {
    pub(super) fn push(&mut self, label: Label<'_>) {
        let name = self.numbers.get(label.name).copied().unwrap_or_else(|| {
            self.numbers.insert(label.name.to_owned(), self.names.len() as u32);
            self.names.push(label.name.to_owned());
            self.names.len() as u32 - 1
        });
        let subscript =
            |i| label.subscripts().get(i).map_or(ABSENT, |&number: &usize| number as u32);
        self.packed.push((name, [0, 1, 2].map(subscript)));
    }

    pub(super) fn get(&self, index: usize) -> Label<'_> {
        let (name, packed) = self.packed[index];
        let count = packed.iter().take_while(|&&number| number != ABSENT).count();
        Label::new(&self.names[name as usize], &packed.map(|number| number as usize)[..count])
    }
}
