//! Counting the s–t walks of at most k edges in ⌈k/2⌉ passes (Theorem 10).
//!
//! An extra vertex t' has a loop and a copy of every arc into t, so the walks of exactly k edges to t'
//! are those of 1 to k edges to t. They are ℓᵀ Aᵏ⁻² f, where ℓ is the row of s and f the column of
//! t'. Each pass takes the verifier's two vectors one factor further from their ends.

use lowbound_graph::format::Update;
use lowbound_graph::limits::check;

use super::no_wrong_answer;
use super::pieces::{Piece, Pieces};
use crate::blocks::{Blocks, extend};
use crate::design::{Design, Estimate};
use crate::error::refuse;
use crate::field::Field;
use crate::memory::{Layout, Memory, fold_arc, sketch_vertex};
use crate::proof::{Draft, Reading, forge};
use crate::public::{Arc, Public};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection, limits};

pub(crate) struct Walks {
    ends: (usize, usize),
    /// The k − 1 inner vertices of a walk, each of which has a variable.
    inner: usize,
}

/// The arrays: the vector from s and the one from t', and then each as this pass makes it anew.
const FORWARD: usize = 0;
const BACKWARD: usize = 1;
const NEXT: usize = 2;

impl Walks {
    pub(crate) fn new(ends: (usize, usize), k: usize) -> Result<Self, Error> {
        check("edges in the path", k as u64, limits::MULTIPASS_EDGES, "use k-path")?;
        if k < 2 {
            return refuse("k-path-multipass needs k ≥ 2; k-path takes any k");
        }
        Ok(Walks { ends, inner: k - 1 })
    }

    #[inline]
    fn split(&self, public: &Public, update: Update, visit: &mut dyn FnMut(Piece)) {
        public.arcs(update, |(u, v, change)| {
            self.split_arc(public, (u, v, change), visit);
            if v == self.ends.1 {
                self.split_arc(public, (u, public.n, change), visit);
            }
        });
    }

    #[inline]
    fn split_arc(&self, public: &Public, arc @ (u, v, change): Arc, visit: &mut dyn FnMut(Piece)) {
        visit(Piece::Middle(arc));
        if u == self.ends.0 {
            visit(Piece::Left(v, change));
        }
        if v == public.n {
            visit(Piece::Right(u, change));
        }
    }

    /// For an odd k, only the forward vector moves in the last pass.
    fn moves_backward(&self, pass: usize) -> bool {
        2 * pass < self.inner
    }

    #[inline]
    fn add(&self, public: &Public, memory: &mut Memory, pass: usize, piece: Piece) {
        let Memory { bases, arrays, .. } = memory;
        let (field, back) = (public.field, self.inner - 1 - pass);
        match piece {
            Piece::Left(v, change) if pass == 0 => {
                sketch_vertex(public, &mut arrays[NEXT + FORWARD], &bases[0], v, change);
            }
            Piece::Right(v, change) if pass == 0 => {
                sketch_vertex(public, &mut arrays[NEXT + BACKWARD], &bases[back], v, change);
            }
            Piece::Middle(arc) if pass > 0 => {
                let (old, new) = arrays.split_at_mut(NEXT);
                let (from, to, value) = fold_arc(public, [&bases[pass - 1], &bases[pass]], arc);
                field.add_product(&mut new[FORWARD][to], old[FORWARD][from], value);
                if self.moves_backward(pass) {
                    let (from, to, value) = fold_arc(public, [&bases[back], &bases[back + 1]], arc);
                    field.add_product(&mut new[BACKWARD][from], value, old[BACKWARD][to]);
                }
            }
            _ => {}
        }
    }
}

/// The prover on its way through the grid of nodes.
struct Prover {
    field: Field,
    /// ã transposed, so that applying a block moves a row vector on by one factor.
    transposed: Blocks,
    /// f̃ at each node.
    right: Vec<Vec<u64>>,
    values: Vec<u64>,
}

impl Prover {
    /// Goes on from `row`, the product up to a variable at `node`, with `later` variables to come.
    fn go_on(&mut self, row: &[u64], node: usize, later: usize) {
        if later == 0 {
            return self.values.push(self.field.dot(row, &self.right[node]));
        }
        for next in 0..self.right.len() {
            self.go_on(&self.transposed.apply(next, node, row), next, later - 1);
        }
    }
}

/// ℓ̃(X₁)ᵀ ã(X₁, X₂) ⋯ f̃(Xⱼ) at every node, for j = `variables`.
pub(crate) fn polynomial(public: &Public, variables: usize, pieces: &Pieces) -> Vec<u64> {
    let degree = public.degree(2);
    let arcs = pieces.middle.iter().filter(|_| variables > 1);
    let transposed: Vec<Arc> = arcs.map(|&(u, v, value)| (v, u, value)).collect();
    let mut prover = Prover {
        field: public.field,
        transposed: Blocks::new(public, degree, &transposed),
        right: extend(public, degree, &pieces.right),
        values: Vec::new(),
    };
    for (node, row) in extend(public, degree, &pieces.left).iter().enumerate() {
        prover.go_on(row, node, variables - 1);
    }
    prover.values
}

impl Design for Walks {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate {
        let nodes = public.nodes(2);
        let inner = self.inner as i32;
        let s = public.s as f64;
        let entries = if inner > 1 {
            graph.arc_count() + graph.degree.min(public.n as f64) + 1.0
        } else {
            0.0
        };
        let coefficients = nodes.powi(inner);
        let cells = Blocks::cells_of(public, entries);
        let walks: f64 = (0..=inner).map(|edges| graph.degree.powi(edges)).sum();
        Estimate {
            coefficients,
            prover_elements: nodes * (nodes * cells + 2.0 * s + public.t as f64),
            steps: Blocks::steps(public, nodes, entries) + 1.5 * coefficients * (cells + 2.0 * s),
            count: walks * graph.multiplicity,
            degree: (self.inner * public.degree(2)) as f64,
        }
    }

    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error> {
        if lie && self.ends.0 == self.ends.1 {
            return no_wrong_answer();
        }
        let mut pieces = Pieces::of(graph, &|update, visit| self.split(public, update, visit));
        self.split_arc(public, (public.n, public.n, 1), &mut |piece| pieces.add(piece));
        let mut coefficients = polynomial(public, self.inner, &pieces);
        if lie {
            let degrees = vec![public.degree(2); self.inner];
            forge(public, &degrees, &mut coefficients, |walks| u64::from(walks == 0));
        }
        Ok(Draft::of(coefficients))
    }

    fn layout(&self, public: &Public) -> Layout {
        Layout { points: self.inner, arrays: vec![public.s; 4] }
    }

    fn passes(&self) -> usize {
        (self.inner + 1).div_ceil(2)
    }

    fn take(&self, public: &Public, memory: &mut Memory, pass: usize, update: Update) {
        self.split(public, update, &mut |piece| self.add(public, memory, pass, piece));
    }

    fn end_pass(&self, public: &Public, memory: &mut Memory, pass: usize) {
        let mut add = |piece| self.add(public, memory, pass, piece);
        self.split_arc(public, (public.n, public.n, 1), &mut add);
        for side in [FORWARD, BACKWARD] {
            if side == FORWARD || self.moves_backward(pass) {
                memory.arrays.swap(side, NEXT + side);
                memory.arrays[NEXT + side].fill(0);
            }
        }
    }

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection> {
        let expected = public.field.dot(&memory.arrays[FORWARD], &memory.arrays[BACKWARD]);
        let degrees = vec![public.degree(2); self.inner];
        let walks = proof.sum("the walks", &degrees, &memory.points, expected)?;
        let found = walks > 0 || self.ends.0 == self.ends.1;
        Ok(Accepted { count: Some(("walk", walks)), ..Accepted::of(found.into()) })
    }
}
