//! gzip. A compressed file counts by its unpacked size.

use std::io::{self, BufWriter, Read, Write};

use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;

use crate::{limits, memory};

const MAGIC: [u8; 2] = [0x1F, 0x8B];
/// No byte of gzip unpacks to more bytes than this.
const BEST_RATIO: u64 = 1_032;

/// The contents of `bytes` if they are gzip, and otherwise `bytes` themselves. Contents of more
/// than `limit` bytes are refused without being stored.
pub fn unpack(bytes: Vec<u8>, limit: u64) -> io::Result<Vec<u8>> {
    if !bytes.starts_with(&MAGIC) {
        return Ok(bytes);
    }
    // The last four bytes give the size, unless the file has several parts or was cut short.
    let stated = bytes.last_chunk().map_or(0, |&last| u64::from(u32::from_le_bytes(last)));
    if stated <= BEST_RATIO * bytes.len() as u64 {
        let advice = "use a smaller file, or fetch this one again if it was cut short";
        fits(stated, limit, advice)?;
        if let Some(contents) = unpack_at_most(&bytes, stated)? {
            return Ok(contents);
        }
    }
    let mut counted = MultiGzDecoder::new(&bytes[..]).take(limit + 1);
    let size = io::copy(&mut counted, &mut io::sink()).map_err(damaged)?;
    fits(size, limit, "use a smaller file")?;
    Ok(unpack_at_most(&bytes, size)?.unwrap_or_default())
}

fn fits(size: u64, limit: u64, advice: &str) -> io::Result<()> {
    limits::check("bytes, once unpacked,", size, limit, advice).map_err(io::Error::other)?;
    memory::check(size, advice).map_err(io::Error::other)
}

/// The contents, unless they are longer than `size`.
fn unpack_at_most(bytes: &[u8], size: u64) -> io::Result<Option<Vec<u8>>> {
    let mut contents = Vec::with_capacity(size as usize + 1);
    MultiGzDecoder::new(bytes).take(size + 1).read_to_end(&mut contents).map_err(damaged)?;
    Ok((contents.len() as u64 <= size).then_some(contents))
}

fn damaged(error: io::Error) -> io::Error {
    io::Error::other(format!("it is compressed with gzip, but damaged or cut short ({error})"))
}

/// Sends what `fill` writes to `out` as gzip.
pub fn pack(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut packer = BufWriter::new(GzEncoder::new(out, Compression::default()));
    fill(&mut packer)?;
    packer.into_inner()?.finish().map(drop)
}
