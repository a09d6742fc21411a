//! The verifier's memory: secret points, their Lagrange tables, and arrays of field elements.

use lowbound_graph::seed::Random;
use lowbound_protocol::{BitReader, BitWriter, Bits, DecodeError};
use rand::Rng;

use crate::lagrange::basis_at;
use crate::public::{Arc, Public};

/// The shape of a memory, which is public.
pub(crate) struct Layout {
    pub(crate) points: usize,
    pub(crate) arrays: Vec<usize>,
}

impl Layout {
    pub(crate) fn elements(&self, public: &Public) -> usize {
        self.points * (public.t + 1) + self.arrays.iter().sum::<usize>()
    }
}

pub(crate) struct Memory {
    pub(crate) points: Vec<u64>,
    /// The t basis polynomials at each point. They make an update take constant time.
    pub(crate) bases: Vec<Vec<u64>>,
    pub(crate) arrays: Vec<Vec<u64>>,
}

impl Memory {
    pub(crate) fn new(public: &Public, layout: &Layout, random: &mut Random) -> Self {
        let points = (0..layout.points).map(|_| random.random_range(0..public.field.prime));
        Self::at(public, points.collect(), layout.arrays.iter().map(|&len| vec![0; len]).collect())
    }

    fn at(public: &Public, points: Vec<u64>, arrays: Vec<Vec<u64>>) -> Self {
        let bases = points.iter().map(|&point| basis_at(public.field, public.t, point)).collect();
        Memory { points, bases, arrays }
    }

    /// The memory as bits. The tables count as memory, but need not be sent to another player.
    pub(crate) fn encode(&self, public: &Public, with_tables: bool) -> Bits {
        let mut out = BitWriter::new();
        let width = public.field.width();
        let tables = self.bases.iter().filter(|_| with_tables);
        for elements in [&self.points].into_iter().chain(&self.arrays).chain(tables) {
            for &element in elements.iter() {
                out.fixed(element, width);
            }
        }
        out.finish()
    }

    pub(crate) fn decode(
        public: &Public,
        layout: &Layout,
        message: &mut BitReader<'_>,
    ) -> Result<Self, DecodeError> {
        let mut read = |&len: &usize| -> Result<Vec<u64>, DecodeError> {
            (0..len).map(|_| message.fixed(public.field.width())).collect()
        };
        let points = read(&layout.points)?;
        Ok(Self::at(public, points, layout.arrays.iter().map(read).collect::<Result<_, _>>()?))
    }
}

/// Adds `change` at vertex `v` to the s values f̃(r, y) of a vector's extension, given the basis at r.
#[inline]
pub(crate) fn sketch_vertex(
    public: &Public,
    array: &mut [u64],
    basis: &[u64],
    v: usize,
    change: u64,
) {
    let (x, y) = public.place(v);
    public.field.add_product(&mut array[y], basis[x], change);
}

/// The columns (y, y') of the one value ã(r, y, r', y') that an entry changes, and by how much.
#[inline]
pub(crate) fn fold_arc(public: &Public, bases: [&[u64]; 2], (u, v, change): Arc) -> Arc {
    let ((xu, yu), (xv, yv)) = (public.place(u), public.place(v));
    (yu, yv, public.field.mul(public.field.mul(bases[0][xu], bases[1][xv]), change))
}

/// Adds an entry to the s × s values of a matrix's extension at two points.
#[inline]
pub(crate) fn sketch_arc(public: &Public, array: &mut [u64], bases: [&[u64]; 2], arc: Arc) {
    let (row, column, change) = fold_arc(public, bases, arc);
    let cell = &mut array[row * public.s + column];
    *cell = public.field.add(*cell, change);
}
