//! Unpacking and decoding. The text must be tidy, and must be the same after a trip through gzip.
#![no_main]

use lowbound_graph::files;

const LIMIT: u64 = 100_000;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(bytes) = files::unpack(data.to_vec(), LIMIT) else { return };
    assert!(bytes.len() as u64 <= LIMIT);
    let Ok(text) = files::decode_any(bytes.clone()) else { return };
    assert!(!text.content.contains(['\r', '\0', '\u{FEFF}']));
    // Packing is slow, so only some inputs take the trip.
    if bytes.len().is_multiple_of(16) {
        let mut packed = Vec::new();
        files::pack(&mut packed, |out| out.write_all(&bytes)).unwrap();
        assert_eq!(files::unpack(packed, LIMIT).unwrap(), bytes);
    }
});
