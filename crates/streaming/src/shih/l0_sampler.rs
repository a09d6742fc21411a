//! ℓ₀-samplers: linear sketches of a set, from which a few members can be drawn.
//!
//! In each row a member goes to level j with probability 2^−(j + 1). A cell holds the number of its
//! members and their exclusive or, so a cell of one member shows it, and never shows a wrong one. Rows
//! are independent, and each is used for one draw. A draw that fails moves on to the next row, so all
//! the draws from a set share the spare rows.

use lowbound_protocol::{BitReader, BitWriter, DecodeError, Public, width};

/// A row has no cell of one member with at most this probability. The worst is a set of two members.
const ROW_FAILS: f64 = 0.35;
/// The probability with which some draw from some vertex's set may fail.
const ERROR: f64 = 0.01;

/// The shape of each vertex's sketch.
#[derive(Clone, Copy)]
pub(super) struct Samplers {
    /// Tells these samplers' random choices from those of others.
    key: u64,
    member_bits: u32,
    rows: usize,
    levels: usize,
}

#[derive(Clone, Copy, Default)]
struct Cell {
    count: u32,
    members: u32,
}

/// The cells of one vertex, of which there are none until its set has had a member.
#[derive(Clone, Default)]
pub(super) struct Sketch {
    cells: Vec<Cell>,
    /// The length of their encoding.
    bits: u64,
}

impl Sketch {
    /// The length of what [`Samplers::encode`] writes.
    pub(super) fn bits(&self) -> u64 {
        1 + self.bits
    }
}

/// The fewest rows of which `draws` succeed, except with probability `error`.
fn rows_for(draws: usize, error: f64) -> usize {
    // For each number below `draws`, the probability that exactly so many rows have succeeded.
    let mut behind: Vec<f64> = (0..draws).map(|successes| f64::from(successes == 0)).collect();
    let mut rows = 0;
    while behind.iter().sum::<f64>() > error {
        let mut moving_up = 0.0;
        for chance in &mut behind {
            let before = *chance;
            *chance = before * ROW_FAILS + moving_up;
            moving_up = before * (1.0 - ROW_FAILS);
        }
        rows += 1;
    }
    rows
}

impl Samplers {
    /// Enough for `draws` from the set of each of `vertices`.
    pub(super) fn new(key: u64, vertices: usize, draws: usize) -> Self {
        let member_bits = width(vertices as u64);
        let rows = rows_for(draws, ERROR / vertices.max(1) as f64);
        Samplers { key, member_bits, rows, levels: member_bits as usize + 2 }
    }

    pub(super) fn rows(&self) -> usize {
        self.rows
    }

    pub(super) fn cells(&self) -> usize {
        self.rows * self.levels
    }

    fn cell_bits(&self, cell: Cell) -> u64 {
        let members = if cell.count > 0 { self.member_bits } else { 0 };
        BitWriter::number_bits(cell.count as usize) + u64::from(members)
    }

    /// Inserts `member` into the sketch of `owner` if `change` is 1, and deletes it if that is −1.
    pub(super) fn update(
        &self,
        public: &Public,
        sketch: &mut Sketch,
        (owner, member): (usize, usize),
        change: i32,
    ) {
        if sketch.cells.is_empty() {
            sketch.cells = vec![Cell::default(); self.cells()];
            sketch.bits = self.cells() as u64;
        }
        let pair = public.random_word(&[self.key, owner as u64, member as u64]);
        for (row, cells) in sketch.cells.chunks_mut(self.levels).enumerate() {
            let level = public.random_word(&[pair ^ row as u64]).trailing_zeros() as usize;
            let cell = &mut cells[level.min(self.levels - 1)];
            sketch.bits -= self.cell_bits(*cell);
            cell.count = cell.count.wrapping_add_signed(change);
            cell.members ^= member as u32;
            sketch.bits += self.cell_bits(*cell);
        }
    }

    /// A member drawn from `row`, unless that fails or the set is empty.
    pub(super) fn draw(&self, sketch: &Sketch, row: usize) -> Option<usize> {
        let cells = sketch.cells.chunks(self.levels).nth(row)?;
        cells.iter().find(|cell| cell.count == 1).map(|cell| cell.members as usize)
    }

    pub(super) fn encode(&self, sketch: &Sketch, out: &mut BitWriter) {
        out.bit(!sketch.cells.is_empty());
        for cell in &sketch.cells {
            out.number(cell.count as usize);
            if cell.count > 0 {
                out.fixed(cell.members.into(), self.member_bits);
            }
        }
    }

    pub(super) fn decode(&self, message: &mut BitReader<'_>) -> Result<Sketch, DecodeError> {
        let mut sketch = Sketch::default();
        let cells = if message.bit()? { self.cells() } else { 0 };
        for _ in 0..cells {
            let count = message.number()? as u32;
            let members = if count > 0 { message.fixed(self.member_bits)? as u32 } else { 0 };
            let cell = Cell { count, members };
            sketch.cells.push(cell);
            sketch.bits += self.cell_bits(cell);
        }
        Ok(sketch)
    }
}

#[cfg(test)]
#[test]
fn no_set_makes_a_row_fail_more_often_than_is_allowed_for() {
    for vertices in [3, 4, 8, 64, 256] {
        // The last level takes all members that reach it, and each earlier one half of them.
        let mut fails: Vec<f64> = (0..vertices).map(|size| f64::from(size != 1)).collect();
        for _ in 1..Samplers::new(0, vertices, 1).levels {
            let level = |size: usize| {
                let mut chance = 0.5f64.powi(size as i32);
                let mut total = 0.0;
                for staying in 0..=size {
                    total += if staying == 1 { 0.0 } else { chance * fails[size - staying] };
                    chance *= (size - staying) as f64 / (staying + 1) as f64;
                }
                total
            };
            fails = (0..vertices).map(level).collect();
        }
        let worst = fails[1..].iter().copied().fold(0.0, f64::max);
        assert!((1.0 / 3.0..=ROW_FAILS).contains(&worst), "{vertices}: {worst}");
    }
}
