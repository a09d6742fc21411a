//! Tables with one number for each vertex.

use std::ops::Deref;

use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

/// Numbers that are written in the width of the largest, so a column of zeros takes one bit.
#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    entries: Vec<usize>,
    largest: usize,
}

impl Column {
    pub(crate) fn zeros(length: usize) -> Self {
        Column { entries: vec![0; length], largest: 0 }
    }

    /// Raises an entry to `value`, unless it is larger already.
    #[inline]
    pub(crate) fn raise(&mut self, place: usize, value: usize) {
        self.entries[place] = self.entries[place].max(value);
        self.largest = self.largest.max(value);
    }

    #[inline]
    pub(crate) fn add(&mut self, place: usize, amount: usize) {
        self.raise(place, self.entries[place] + amount);
    }

    /// Returns the entries and leaves zeros.
    pub(crate) fn reset(&mut self) -> Vec<usize> {
        std::mem::replace(self, Column::zeros(self.len())).entries
    }

    #[inline]
    pub(crate) fn encode(&self, out: &mut BitWriter) {
        let bits = width(self.largest as u64 + 1);
        out.number(bits as usize);
        out.block(u64::from(bits) * self.len() as u64, |out| {
            for &entry in &self.entries {
                out.fixed(entry as u64, bits);
            }
        });
    }

    /// Reads as many entries as it has.
    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        let bits = message.number()? as u32;
        self.largest = 0;
        for entry in &mut self.entries {
            *entry = message.fixed(bits)? as usize;
            self.largest = self.largest.max(*entry);
        }
        Ok(())
    }
}

impl From<Vec<usize>> for Column {
    fn from(entries: Vec<usize>) -> Self {
        Column { largest: entries.iter().copied().max().unwrap_or(0), entries }
    }
}

impl Deref for Column {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        &self.entries
    }
}

/// How often each number below `labels.len()` occurs in `labels`.
pub(crate) fn sizes(labels: &[usize]) -> Vec<usize> {
    let mut sizes = vec![0; labels.len()];
    for &label in labels {
        sizes[label] += 1;
    }
    sizes
}
