//! Sweep CSV files and shards. What merges must merge again to itself.
#![no_main]

use lowbound_protocol::{journal, sweep};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = sweep::parse(text);
    let parts: Vec<_> =
        text.split('\u{c}').map(|part| ("part".to_owned(), part.to_owned())).collect();
    if let Ok(whole) = journal::merge(&parts) {
        assert_eq!(journal::merge(&[("whole".to_owned(), whole.clone())]).unwrap(), whole);
    }
});
