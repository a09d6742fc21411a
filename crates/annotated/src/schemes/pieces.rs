//! The sum ℓᵀ A ⋯ A f, which the cross-edge schemes and the multi-pass path scheme share.

use lowbound_graph::format::Update;

use crate::public::Arc;
use crate::stream::Multigraph;

/// What an update adds to.
#[derive(Clone, Copy)]
pub(crate) enum Piece {
    /// An entry of the vector ℓ.
    Left(usize, u64),
    /// An entry of the vector f.
    Right(usize, u64),
    /// An entry of the matrix A.
    Middle(Arc),
    /// The edge from s to t, which is counted apart.
    Direct(u64),
}

/// How a scheme splits an update into pieces.
pub(crate) type Split<'a> = &'a dyn Fn(Update, &mut dyn FnMut(Piece));

/// All the pieces of a graph, for the prover.
#[derive(Default)]
pub(crate) struct Pieces {
    pub(crate) left: Vec<(usize, u64)>,
    pub(crate) right: Vec<(usize, u64)>,
    pub(crate) middle: Vec<Arc>,
    pub(crate) direct: u64,
}

impl Pieces {
    pub(crate) fn of(graph: &Multigraph, split: Split<'_>) -> Self {
        let mut pieces = Pieces::default();
        for update in graph.updates() {
            split(update, &mut |piece| pieces.add(piece));
        }
        pieces
    }

    pub(crate) fn add(&mut self, piece: Piece) {
        match piece {
            Piece::Left(v, value) => self.left.push((v, value)),
            Piece::Right(v, value) => self.right.push((v, value)),
            Piece::Middle(arc) => self.middle.push(arc),
            Piece::Direct(value) => self.direct += value,
        }
    }
}
