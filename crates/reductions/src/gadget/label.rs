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
    #[inline]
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
    #[inline]
    fn from((name, i): (&'a str, usize)) -> Self {
        Label::new(name, &[i])
    }
}

impl<'a> From<(&'a str, usize, usize)> for Label<'a> {
    #[inline]
    fn from((name, i, j): (&'a str, usize, usize)) -> Self {
        Label::new(name, &[i, j])
    }
}

impl<'a> From<(&'a str, usize, usize, usize)> for Label<'a> {
    #[inline]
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

/// So many names are sought one by one, which is quicker than hashing. Few gadgets have more.
const FEW_NAMES: usize = 8;

/// A label in 8 bytes. From the top: the number of its name, how many subscripts it has, and the
/// subscripts, which share their bits equally.
#[derive(Clone, Copy, Debug)]
struct Packed(u64);

impl Packed {
    const SUBSCRIPT_BITS: usize = 52;
    const NAME_SHIFT: usize = Self::SUBSCRIPT_BITS + 2;
    /// The bits of each subscript, by how many there are.
    const WIDTHS: [usize; 4] = [0, 31, 26, 17];
    /// In place of a name: the label does not fit, and the low bits are its place in a list.
    const WIDE: u64 = u64::MAX >> Self::NAME_SHIFT;

    #[inline]
    fn new(name: u32, label: &Label<'_>) -> Option<Self> {
        let width = Self::WIDTHS[label.count];
        let [i, j, k] = label.subscripts.map(|subscript| subscript as u64);
        if u64::from(name) >= Self::WIDE || (i | j | k) >> width != 0 {
            return None;
        }
        let head =
            u64::from(name) << Self::NAME_SHIFT | (label.count as u64) << Self::SUBSCRIPT_BITS;
        Some(Packed(head | k << (2 * width) | j << width | i))
    }

    fn wide(place: usize) -> Self {
        Packed(Self::WIDE << Self::NAME_SHIFT | place as u64)
    }

    /// The number of the name and the subscripts. `wide` lists the labels that did not fit.
    fn unpack(self, wide: &[(u32, [u32; 3])]) -> (u32, [u32; 3]) {
        let name = self.0 >> Self::NAME_SHIFT;
        if name == Self::WIDE {
            return wide[self.0 as u32 as usize];
        }
        let count = (self.0 >> Self::SUBSCRIPT_BITS) as usize % 4;
        let width = Self::WIDTHS[count];
        let mut subscripts = [ABSENT; 3];
        for (place, subscript) in subscripts[..count].iter_mut().enumerate() {
            *subscript = ((self.0 >> (place * width)) % (1 << width)) as u32;
        }
        (name as u32, subscripts)
    }
}

/// Labels at 8 bytes each, or 24 with very large subscripts, with every name stored once.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    names: Vec<String>,
    numbers: HashMap<String, u32>,
    packed: Vec<Packed>,
    wide: Vec<(u32, [u32; 3])>,
}

impl Labels {
    #[inline]
    pub(super) fn push(&mut self, label: Label<'_>) {
        let mut few = self.names.iter().take(FEW_NAMES);
        // Names are a letter or two long, so a loop beats the call that `==` makes.
        let name = match few.position(|name| name.bytes().eq(label.name.bytes())) {
            Some(number) => number as u32,
            None => self.number_of(label.name),
        };
        let packed = Packed::new(name, &label).unwrap_or_else(|| self.keep_wide(name, label));
        self.packed.push(packed);
    }

    /// The number of a name, which is added if it is new.
    fn number_of(&mut self, name: &str) -> u32 {
        if let Some(&number) = self.numbers.get(name) {
            return number;
        }
        let number = self.names.len() as u32;
        self.numbers.insert(name.to_owned(), number);
        self.names.push(name.to_owned());
        number
    }

    #[cold]
    fn keep_wide(&mut self, name: u32, label: Label<'_>) -> Packed {
        let subscript =
            |i| label.subscripts().get(i).map_or(ABSENT, |&number: &usize| number as u32);
        self.wide.push((name, [0, 1, 2].map(subscript)));
        Packed::wide(self.wide.len() - 1)
    }

    pub(super) fn get(&self, index: usize) -> Label<'_> {
        let (name, subscripts) = self.packed[index].unpack(&self.wide);
        let count = subscripts.iter().take_while(|&&number| number != ABSENT).count();
        Label::new(&self.names[name as usize], &subscripts.map(|number| number as usize)[..count])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_come_back_whole_on_both_sides_of_every_width() {
        let names: Vec<String> = (0..1100).map(|number| format!("v{number}")).collect();
        let mut given = Vec::new();
        for name in &names {
            given.push(Label::new(name, &[]));
        }
        for name in [&names[0], &names[1022], &names[1023]] {
            for number in (0..32).flat_map(|bits| [(1 << bits) - 1, 1 << bits]) {
                let lists: [&[usize]; 6] = [
                    &[number],
                    &[number, 1],
                    &[1, number],
                    &[number, 1, 2],
                    &[1, number, 2],
                    &[1, 2, number],
                ];
                given.extend(lists.map(|subscripts| Label::new(name, subscripts)));
            }
        }
        let mut labels = Labels::default();
        for &label in &given {
            labels.push(label);
        }
        for (index, &label) in given.iter().enumerate() {
            assert_eq!(labels.get(index), label);
        }
    }
}
