//! Counting the edges from one set to another (Theorem 7), and what follows (Corollaries 11 and 12).
//!
//! The count is Σ ℓ(u)·A(u, w)·f(w). Once the verifier has sketched ℓ and f, in s elements each, it
//! can weigh every edge as it passes and need not sketch A. If the sets may come last and there is
//! only one pass, it sketches A as well, in s² elements.

use lowbound_graph::format::Update;
use lowbound_graph::{Mark, Value};

use super::no_wrong_answer;
use super::pieces::{Piece, Pieces};
use crate::blocks::extend;
use crate::design::{Design, Estimate};
use crate::error::{demand, refuse};
use crate::lagrange::basis_at_nodes;
use crate::memory::{Layout, Memory, fold_arc, sketch_arc, sketch_vertex};
use crate::proof::{Draft, Reading, forge, off_by_one};
use crate::public::{Arc, Public};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Form, Rejection, UpdateStream};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Question {
    /// ℓ is U and f is W.
    Cross,
    /// The same, less half of the count inside both sets.
    Unique,
    /// Both are U.
    Induced,
    Independent,
    /// ℓ is the heads of the arcs from s, and f the tails of those to t. A loop at every vertex adds
    /// the paths of two edges, and a counter those of one.
    Path((usize, usize)),
    /// The same with s = t, and without the loops.
    Rooted(usize),
}

pub(crate) struct CrossEdges {
    pub(crate) question: Question,
    pub(crate) form: Form,
}

/// The arrays: ℓ̃ at the first point, f̃ at the second, both at the other point (for `Unique`), the
/// running sums, and ã (for one pass in any order).
const LEFT: usize = 0;
const RIGHT: usize = 1;
const LEFT_AGAIN: usize = 2;
const RIGHT_AGAIN: usize = 3;
const SUMS: usize = 4;
const MIDDLE: usize = 5;

impl CrossEdges {
    fn terminals(&self) -> Option<(usize, usize)> {
        match self.question {
            Question::Path(ends) => Some(ends),
            Question::Rooted(root) => Some((root, root)),
            _ => None,
        }
    }

    #[inline]
    fn split(&self, public: &Public, update: Update, visit: &mut dyn FnMut(Piece)) {
        if let Some((s, t)) = self.terminals() {
            let is_inner = |v| v != s && v != t;
            return public.arcs(update, |(u, v, change)| match (is_inner(u), is_inner(v)) {
                (true, true) => visit(Piece::Middle((u, v, change))),
                (false, true) if u == s => visit(Piece::Left(v, change)),
                (true, false) if v == t => visit(Piece::Right(u, change)),
                (false, false) if u == s => visit(Piece::Direct(change)),
                _ => {}
            });
        }
        public.arcs(update, |arc| visit(Piece::Middle(arc)));
        let is_one_set = matches!(self.question, Question::Induced | Question::Independent);
        if let Update::Mark(mark, v) = update {
            if mark == Mark::U {
                visit(Piece::Left(v, 1));
            }
            if mark == if is_one_set { Mark::U } else { Mark::W } {
                visit(Piece::Right(v, 1));
            }
        }
    }

    /// Refuses a stream that breaks the promise of the ordered form.
    pub(crate) fn check_order(&self, stream: &UpdateStream) -> Result<(), Error> {
        let is_early = |update: &Update| match (*update, self.terminals()) {
            (Update::Edge(u, v, _), Some((s, t))) => {
                Some([u, v].iter().any(|&end| end == s || end == t))
            }
            (Update::Edge(..), None) => Some(false),
            (Update::Mark(Mark::U | Mark::W, _), None) => Some(true),
            _ => None,
        };
        let mut late =
            stream.parts.iter().flatten().filter_map(is_early).skip_while(|&early| early);
        if self.form != Form::Ordered || late.all(|early| !early) {
            return Ok(());
        }
        let first = if self.terminals().is_some() { "edges at its terminals" } else { "marks" };
        refuse(format!(
            "the ordered form needs the {first} before every other edge, and in this stream some \
             come later; use --passes 2, or --passes 1 with its larger memory"
        ))
    }

    fn is_unique(&self) -> bool {
        self.question == Question::Unique
    }

    /// How often the sum counts each thing asked for.
    fn times(&self, public: &Public) -> u64 {
        let is_symmetric =
            !matches!(self.question, Question::Cross | Question::Unique | Question::Path(_));
        if is_symmetric && !public.directed { 2 } else { 1 }
    }

    fn loops(&self, public: &Public) -> impl Iterator<Item = Arc> + use<> {
        (0..if matches!(self.question, Question::Path(_)) { public.n } else { 0 })
            .map(|v| (v, v, 1))
    }

    /// Adds one value of ã, between two columns, to the running sums.
    #[inline]
    fn weigh(&self, public: &Public, arrays: &mut [Vec<u64>], (from, to, value): Arc) {
        let field = public.field;
        let term = field.mul(field.mul(arrays[LEFT][from], value), arrays[RIGHT][to]);
        arrays[SUMS][0] = field.add(arrays[SUMS][0], term);
        if self.is_unique() {
            let again = field.mul(arrays[RIGHT_AGAIN][from], arrays[LEFT_AGAIN][to]);
            field.add_product(&mut arrays[SUMS][1], term, again);
        }
    }
}

/// Σ ℓ̃(X, y)·ã(X, y, X', y')·f̃(X', y') over the columns, at every pair of nodes. If `inside_both`,
/// each of ℓ̃ and f̃ is replaced by their product.
pub(crate) fn polynomial(public: &Public, pieces: &mut Pieces, inside_both: bool) -> Vec<u64> {
    let field = public.field;
    let degree = public.degree(if inside_both { 3 } else { 2 });
    let bases = basis_at_nodes(field, public.t, degree);
    let nodes = degree + 1;
    let sides = [&pieces.left, &pieces.right].map(|side| extend(public, degree, side));
    let weight = |side: usize, node: usize, (x, y): (usize, usize)| {
        let other = if inside_both { sides[1 - side][node][y] } else { 1 };
        field.mul(field.mul(bases[node][x], sides[side][node][y]), other)
    };
    pieces.middle.sort_unstable();
    let mut values = vec![0; nodes * nodes];
    for arcs in pieces.middle.chunk_by(|a, b| a.0 == b.0) {
        let tail: Vec<u64> =
            (0..nodes).map(|node| weight(0, node, public.place(arcs[0].0))).collect();
        if tail.iter().all(|&weight| weight == 0) {
            continue;
        }
        let mut heads = vec![0; nodes];
        for &(_, v, value) in arcs {
            let place = public.place(v);
            for (node, head) in heads.iter_mut().enumerate() {
                field.add_product(head, value, weight(1, node, place));
            }
        }
        for (row, &tail) in values.chunks_mut(nodes).zip(&tail).filter(|(_, tail)| **tail != 0) {
            for (sum, &head) in row.iter_mut().zip(&heads) {
                field.add_product(sum, tail, head);
            }
        }
    }
    values
}

impl Design for CrossEdges {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate {
        let n = public.n as f64;
        let second = if self.is_unique() { public.nodes(3) } else { 0.0 };
        let coefficients = public.nodes(2).powi(2) + second.powi(2);
        let nodes = public.nodes(2) + second;
        let arcs = graph.arc_count() + n;
        let count = match self.terminals() {
            Some(_) => (graph.degree.powi(2) + graph.degree + 1.0) * graph.multiplicity,
            None => (n * graph.degree).min(graph.arc_count() * graph.multiplicity),
        };
        Estimate {
            coefficients,
            prover_elements: nodes * (2 * public.s + public.t) as f64,
            steps: 3.0 * arcs * nodes + n * coefficients,
            count: count.max(2.0),
            degree: 2.0 * public.degree(if self.is_unique() { 3 } else { 2 }) as f64,
        }
    }

    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error> {
        let mut pieces = Pieces::of(graph, &|update, visit| self.split(public, update, visit));
        pieces.middle.extend(self.loops(public));
        let mut coefficients = polynomial(public, &mut pieces, false);
        let times = self.times(public);
        let direct = pieces.direct;
        let wrong = |sum| match self.question {
            Question::Independent | Question::Path(_) if sum + direct > 0 => {
                public.field.sub(0, direct)
            }
            _ => off_by_one(times)(sum),
        };
        match self.question {
            Question::Path((s, t)) if lie && s == t => return no_wrong_answer(),
            _ if lie => forge(public, &[public.degree(2); 2], &mut coefficients, wrong),
            _ => {}
        }
        if self.is_unique() {
            coefficients.extend(polynomial(public, &mut pieces, true));
        }
        Ok(Draft::of(coefficients))
    }

    fn layout(&self, public: &Public) -> Layout {
        let s = public.s;
        let again = if self.is_unique() { public.s } else { 0 };
        let sums =
            if matches!(self.question, Question::Unique | Question::Path(_)) { 2 } else { 1 };
        let middle = if self.form == Form::OnePass { s * s } else { 0 };
        Layout { points: 2, arrays: vec![s, s, again, again, sums, middle] }
    }

    fn passes(&self) -> usize {
        if self.form == Form::TwoPasses { 2 } else { 1 }
    }

    fn take(&self, public: &Public, memory: &mut Memory, pass: usize, update: Update) {
        let bases = [&memory.bases[0][..], &memory.bases[1]];
        let arrays = &mut memory.arrays;
        let sketch = |arrays: &mut [Vec<u64>], side: usize, again: usize, v, change| {
            sketch_vertex(public, &mut arrays[side], bases[side], v, change);
            if self.is_unique() {
                sketch_vertex(public, &mut arrays[again], bases[1 - side], v, change);
            }
        };
        self.split(public, update, &mut |piece| match piece {
            Piece::Middle(arc) if self.form == Form::OnePass => {
                sketch_arc(public, &mut arrays[MIDDLE], bases, arc);
            }
            Piece::Middle(arc) if pass + 1 == self.passes() => {
                self.weigh(public, arrays, fold_arc(public, bases, arc));
            }
            Piece::Left(v, change) if pass == 0 => sketch(arrays, LEFT, LEFT_AGAIN, v, change),
            Piece::Right(v, change) if pass == 0 => sketch(arrays, RIGHT, RIGHT_AGAIN, v, change),
            Piece::Direct(change) if pass == 0 => {
                arrays[SUMS][1] = public.field.add(arrays[SUMS][1], change);
            }
            _ => {}
        });
    }

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection> {
        let Memory { points, bases, arrays } = memory;
        for cell in 0..arrays[MIDDLE].len() {
            let value = arrays[MIDDLE][cell];
            self.weigh(public, arrays, (cell / public.s, cell % public.s, value));
        }
        for arc in self.loops(public) {
            self.weigh(public, arrays, fold_arc(public, [&bases[0], &bases[1]], arc));
        }
        let sum = proof.sum("the count", &[public.degree(2); 2], points, arrays[SUMS][0])?;
        demand(sum.is_multiple_of(self.times(public)), "the count is a whole number")?;
        let count = sum / self.times(public);
        let decided = |yes: bool, noun, count| Accepted {
            count: Some((noun, count)),
            ..Accepted::of(yes.into())
        };
        Ok(match self.question {
            Question::Unique => {
                proof.hold(|out| out.fixed(count, public.field.width()));
                let name = "the edges inside both sets";
                let twice = proof.sum(name, &[public.degree(3); 2], points, arrays[SUMS][1])?;
                demand(twice.is_multiple_of(2), "the count is a whole number")?;
                Accepted::of(Value::Number(public.field.sub(count, twice / 2)))
            }
            Question::Independent => decided(count == 0, "edge", count),
            Question::Path((s, t)) if s == t => Accepted::of(true.into()),
            Question::Path(_) => {
                let paths = public.field.add(count, arrays[SUMS][1]);
                decided(paths > 0, "path", paths)
            }
            _ => Accepted::of(Value::Number(count)),
        })
    }
}
