//! Entries of a page's table that are stored once and referred to by number.

use std::collections::HashMap;
use std::hash::Hash;

use serde::{Serialize, Serializer};
use serde_json::Value;

/// It serialises as the list of its entries.
pub(super) struct Shelf<K> {
    entries: Vec<Value>,
    numbers: HashMap<K, usize>,
}

impl<K> Default for Shelf<K> {
    fn default() -> Self {
        Shelf { entries: Vec::new(), numbers: HashMap::new() }
    }
}

impl<K: Hash + Eq> Shelf<K> {
    /// The number of the entry for `key`, which is made if it is new.
    pub(super) fn number(&mut self, key: K, make: impl FnOnce(&K) -> Value) -> usize {
        *self.numbers.entry(key).or_insert_with_key(|key| {
            self.entries.push(make(key));
            self.entries.len() - 1
        })
    }
}

impl<K> Serialize for Shelf<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.entries.serialize(serializer)
    }
}
