//! ℓ₀-samplers: linear sketches of a set, from which one member can be drawn.
//!
//! A member's word is its number and a random fingerprint. In each row a member goes to level j with
//! probability 2^−(j + 1), and a cell is the exclusive or of its members' words, so inserting and
//! deleting are the same. A cell that holds one member shows it, and a row has such a cell with
//! probability about 2/3 or more.

use lowbound_protocol::{BitReader, BitWriter, DecodeError, Public, width};

const FINGERPRINT_BITS: u32 = 32;

/// The shape of each vertex's independent samplers.
#[derive(Clone, Copy)]
pub(super) struct Samplers {
    /// Tells these samplers' random choices from those of others.
    key: u64,
    member_bits: u32,
    count: usize,
    rows: usize,
    levels: usize,
}

/// The cells of one vertex's samplers, of which there are none until its set has had a member,
/// and how many of them are not 0.
#[derive(Clone, Default)]
pub(super) struct Sketch(Vec<u64>, u64);

impl Samplers {
    /// `count` samplers for each of `vertices`, of which none fails with probability 0.99.
    pub(super) fn new(key: u64, vertices: usize, count: usize) -> Self {
        let member_bits = width(vertices as u64);
        let rows = (100 * count * vertices).max(1).ilog(3) as usize + 2;
        Samplers { key, member_bits, count, rows, levels: member_bits as usize + 2 }
    }

    pub(super) fn cells(&self) -> usize {
        self.count * self.rows * self.levels
    }

    fn word(&self, public: &Public, member: usize) -> u64 {
        let fingerprint = public.random_word(&[self.key, member as u64]) >> (64 - FINGERPRINT_BITS);
        (fingerprint | 1) << self.member_bits | member as u64
    }

    /// Inserts `member` into all samplers of `owner`, or deletes it from all.
    pub(super) fn toggle(&self, public: &Public, sketch: &mut Sketch, owner: usize, member: usize) {
        sketch.0.resize(self.cells(), 0);
        let word = self.word(public, member);
        let pair = public.random_word(&[self.key, owner as u64, member as u64]);
        for (row, cells) in sketch.0.chunks_mut(self.levels).enumerate() {
            let level = public.random_word(&[pair ^ row as u64]).trailing_zeros() as usize;
            let cell = &mut cells[level.min(self.levels - 1)];
            sketch.1 -= u64::from(*cell != 0);
            *cell ^= word;
            sketch.1 += u64::from(*cell != 0);
        }
    }

    /// A member drawn by sampler `which`, unless that fails or the set is empty.
    pub(super) fn draw(&self, public: &Public, sketch: &Sketch, which: usize) -> Option<usize> {
        let cells = sketch.0.chunks(self.rows * self.levels).nth(which)?;
        let member = |cell: u64| (cell & ((1 << self.member_bits) - 1)) as usize;
        cells
            .iter()
            .find(|&&cell| cell == self.word(public, member(cell)))
            .map(|&cell| member(cell))
    }

    /// The length of what [`Self::encode`] writes.
    pub(super) fn bits(&self, sketch: &Sketch) -> u64 {
        1 + sketch.0.len() as u64 + sketch.1 * u64::from(self.member_bits + FINGERPRINT_BITS)
    }

    pub(super) fn encode(&self, sketch: &Sketch, out: &mut BitWriter) {
        out.option(Some(&sketch.0).filter(|cells| !cells.is_empty()), |out, cells| {
            for &cell in cells {
                let bits = self.member_bits + FINGERPRINT_BITS;
                out.option(Some(cell).filter(|&cell| cell != 0), |out, cell| out.fixed(cell, bits));
            }
        });
    }

    pub(super) fn decode(&self, message: &mut BitReader<'_>) -> Result<Sketch, DecodeError> {
        let cells = if message.bit()? { self.cells() } else { 0 };
        let mut cell =
            |_| message.option(|message| message.fixed(self.member_bits + FINGERPRINT_BITS));
        let cells: Vec<u64> =
            (0..cells).map(|i| Ok(cell(i)?.unwrap_or(0))).collect::<Result<_, DecodeError>>()?;
        let used = cells.iter().filter(|&&cell| cell != 0).count();
        Ok(Sketch(cells, used as u64))
    }
}
