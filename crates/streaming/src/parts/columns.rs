//! Tables with one number for each vertex.

use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

/// Writes each column in the width of its largest entry, so a column of zeros takes one bit.
pub(crate) fn encode_columns<'a>(
    out: &mut BitWriter,
    columns: impl IntoIterator<Item = &'a Vec<usize>>,
) {
    for column in columns {
        let bits = width(column.iter().max().map_or(0, |&most| most as u64 + 1));
        out.number(bits as usize);
        column.iter().for_each(|&entry| out.fixed(entry as u64, bits));
    }
}

/// Reads as many entries as each column has.
pub(crate) fn decode_columns<'a>(
    message: &mut BitReader<'_>,
    columns: impl IntoIterator<Item = &'a mut Vec<usize>>,
) -> Result<(), DecodeError> {
    for column in columns {
        let bits = message.number()? as u32;
        for entry in column {
            *entry = message.fixed(bits)? as usize;
        }
    }
    Ok(())
}

/// How often each number below `labels.len()` occurs in `labels`.
pub(crate) fn sizes(labels: &[usize]) -> Vec<usize> {
    let mut sizes = vec![0; labels.len()];
    labels.iter().for_each(|&label| sizes[label] += 1);
    sizes
}
