//! The names of vertices, stored end to end, and found again quickly.

use std::fmt::Write;
use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

/// In the table of numbers, a number that is no vertex's name.
const NONE: u32 = u32::MAX;

/// Distinct names, numbered from 0 in the order in which they came.
#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    text: String,
    /// Where each name ends in `text`.
    ends: Vec<usize>,
    /// The vertex of each name that is a number below `small`. Most large files have only these.
    by_number: Vec<u32>,
    small: usize,
    /// The other vertices, by the hashes of their names.
    by_hash: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Names {
    /// Names that will be looked up without hashing if they are numbers below `small`.
    pub(super) fn mostly_below(small: usize) -> Self {
        Names { small, ..Names::default() }
    }

    /// These names, unless two are equal.
    pub(super) fn distinct<S: AsRef<str>>(list: impl IntoIterator<Item = S>) -> Option<Self> {
        let mut names = Names::default();
        for (place, name) in list.into_iter().enumerate() {
            if names.insert(name.as_ref()) != place {
                return None;
            }
        }
        Some(names)
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// Whether every name is a small number, written in the one usual way.
    pub(super) fn are_small_numbers(&self) -> bool {
        self.by_hash.is_empty()
    }

    pub(super) fn get(&self, v: usize) -> Option<&str> {
        (v < self.len()).then(|| name_in(&self.text, &self.ends, v))
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|v| name_in(&self.text, &self.ends, v))
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let found = match self.small_number(name) {
            Some(number) => self.by_number.get(number).filter(|&&v| v != NONE),
            None => self.by_hash.find(self.hasher.hash_one(name), |&v| {
                name_in(&self.text, &self.ends, v as usize) == name
            }),
        };
        found.map(|&v| v as usize)
    }

    /// The vertex with this name, which is added if it is new.
    pub(super) fn insert(&mut self, name: &str) -> usize {
        if let Some(number) = self.small_number(name) {
            return self.insert_number(number as u64);
        }
        if let Some(v) = self.find(name) {
            return v;
        }
        let v = self.len();
        self.text.push_str(name);
        self.ends.push(self.text.len());
        let hash = |&v: &u32| self.hasher.hash_one(name_in(&self.text, &self.ends, v as usize));
        self.by_hash.insert_unique(self.hasher.hash_one(name), v as u32, hash);
        v
    }

    /// [`Names::insert`] for the name that is this number.
    #[inline]
    pub(super) fn insert_number(&mut self, number: u64) -> usize {
        match usize::try_from(number).ok().and_then(|number| self.by_number.get(number)) {
            Some(&v) if v != NONE => v as usize,
            _ => self.insert_unlisted(number),
        }
    }

    #[cold]
    fn insert_unlisted(&mut self, number: u64) -> usize {
        if number >= self.small as u64 {
            return self.insert(&number.to_string());
        }
        let number = number as usize;
        if number >= self.by_number.len() {
            self.by_number.resize((number + 1).next_power_of_two().min(self.small), NONE);
        }
        let v = self.len();
        self.by_number[number] = v as u32;
        write!(self.text, "{number}").expect("a string takes any text");
        self.ends.push(self.text.len());
        v
    }

    /// `007` and `+7` are names of their own, and not the number 7.
    fn small_number(&self, name: &str) -> Option<usize> {
        let is_usual = matches!(name.as_bytes(), [b'0'] | [b'1'..=b'9', ..]);
        is_usual.then(|| name.parse().ok())?.filter(|&number| number < self.small)
    }
}

fn name_in<'t>(text: &'t str, ends: &[usize], v: usize) -> &'t str {
    let start = v.checked_sub(1).map_or(0, |before| ends[before]);
    &text[start..ends[v]]
}

impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.ends == other.ends
    }
}

impl Eq for Names {}
