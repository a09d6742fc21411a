//! Any orientation of a forest by colour coding, as Shih et al. print it (Proposition 36).
//!
//! Root each tree at its centre. For every node x, vertex u and colouring, a table holds the colour
//! sets of the colourful copies of x's subtree that can hang on u. Pass j fills the tables of the
//! subtrees of height j − 1. If the roots' trees can then share out the colours, up to r more passes
//! trace the copy from the roots down. A leaf has its own colour only; see the erratum `forest-leaves`.

use std::cell::OnceCell;

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::colour_family::Colourings;
use super::colour_sets::ColourSets;
use super::rooted_forest::{Node, PROBLEM, asks_for_forest, rooted_at_centres, ways_to_hang};
use crate::parts::{check_table, copy_found, pattern};

pub(super) fn declaration() -> Declaration {
    let title = "Assembles a colourful forest from its leaves upwards, under Lemma 14's colourings";
    Declaration::of::<ColourfulForest>("oriented-forest-colours", title)
        .solves(PROBLEM, asks_for_forest)
        .passes("2r, where r is the largest radius of a tree")
        .space("Õ(n)")
        .slow()
        .source(Paper::Shih.at("Lemma 14 and Proposition 36"))
}

struct ColourfulForest {
    nodes: Vec<Node>,
    colourings: Colourings,
    /// The paper's W, by node, and then by vertex and colouring.
    hanging: Vec<Vec<ColourSets>>,
    /// The paper's D, in the same order. It follows from `hanging`, and is worked out when needed.
    rooted: Vec<OnceCell<Vec<ColourSets>>>,
    /// For each node, the sets of colours that its subtree can have, and how many lack a given colour.
    possible: Vec<(ColourSets, u64)>,
    trace: Option<Trace>,
}

/// A colourful copy, as far as it is known.
struct Trace {
    colouring: usize,
    /// The colours of each node's subtree, once its parent is placed.
    colours: Vec<usize>,
    image: Vec<Option<usize>>,
}

impl ColourfulForest {
    fn cell(&self, v: usize, colouring: usize) -> usize {
        v * self.colourings.count() + colouring
    }

    /// The colour sets of the copies of the subtree of `x` with `x` at `v`.
    fn copies(&self, x: usize, v: usize, colouring: usize) -> ColourSets {
        let mut sets = ColourSets::only(1 << self.colourings.of(v)[colouring]);
        for &child in &self.nodes[x].children {
            sets = sets.joined_with(self.hanging[child][self.cell(v, colouring)]);
        }
        sets
    }

    /// Notes that the copies of `x` at `v` can hang on `u`.
    fn hang(&mut self, n: usize, x: usize, v: usize, u: usize) {
        let count = self.colourings.count();
        let mut table = std::mem::take(&mut self.hanging[x]);
        let rooted = self.rooted[x].get_or_init(|| {
            (0..n * count).map(|cell| self.copies(x, cell / count, cell % count)).collect()
        });
        for (c, &colour) in self.colourings.of(u).iter().enumerate() {
            table[self.cell(u, c)] |= rooted[self.cell(v, c)].without(colour);
        }
        self.hanging[x] = table;
    }

    /// Puts `x` at `v`, and shares the rest of its subtree's colours among its children.
    fn place(&self, trace: &mut Trace, x: usize, v: usize) {
        let children = &self.nodes[x].children;
        let cell = self.cell(v, trace.colouring);
        let choices = Vec::from_iter(children.iter().map(|&child| self.hanging[child][cell]));
        let rest = trace.colours[x] ^ 1 << self.colourings.of(v)[trace.colouring];
        let shares = ColourSets::split(rest, &choices).expect("the tables promised a copy");
        for (&child, share) in children.iter().zip(shares) {
            trace.colours[child] = share;
        }
        trace.image[x] = Some(v);
    }

    fn fits(&self, trace: &Trace, x: usize, v: usize) -> bool {
        self.copies(x, v, trace.colouring).contains(trace.colours[x])
    }

    /// The roots of a copy that is colourful in this colouring, if there is one.
    fn place_roots(&self, n: usize, colouring: usize) -> Option<Trace> {
        let k = self.nodes.len();
        let roots = Vec::from_iter((0..k).filter(|&x| self.nodes[x].parent.is_none()));
        let mut choices = vec![ColourSets::default(); roots.len()];
        for (&root, choice) in roots.iter().zip(&mut choices) {
            for v in 0..n {
                *choice |= self.copies(root, v, colouring);
            }
        }
        let shares = ColourSets::split((1 << k) - 1, &choices)?;
        let mut trace = Trace { colouring, colours: vec![0; k], image: vec![None; k] };
        for (root, share) in roots.into_iter().zip(shares) {
            trace.colours[root] = share;
            let v = (0..n).find(|&v| self.fits(&trace, root, v))?;
            self.place(&mut trace, root, v);
        }
        Some(trace)
    }

    /// Whether the table of `x` has been begun by this pass.
    fn is_begun(&self, x: usize, pass: usize) -> bool {
        self.nodes[x].parent.is_some() && self.nodes[x].height < pass
    }
}

impl Algorithm for ColourfulForest {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let nodes = rooted_at_centres(pattern(public));
        let k = nodes.len();
        let colourings = Colourings::perfect(n, k)?;
        check_table(n * k, 256 * colourings.count(), "use oriented-forest")?;
        let mut possible = Vec::new();
        for node in &nodes {
            let has_its_size = |set: usize| set.count_ones() as usize == node.listed.len();
            let sets = ColourSets::all_such_that(k, has_its_size);
            possible.push((sets, sets.without(0).len()));
        }
        Ok(ColourfulForest {
            hanging: vec![vec![ColourSets::default(); n * colourings.count()]; k],
            rooted: vec![OnceCell::new(); k],
            nodes,
            colourings,
            possible,
            trace: None,
        })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(tail, head) = item else { return Ok(()) };
        let mut trace = self.trace.take();
        for x in 0..self.nodes.len() {
            let Some(y) = self.nodes[x].parent else { continue };
            for (v, u) in ways_to_hang(pattern(public), (x, y), (tail, head)) {
                if let Some(trace) = &mut trace {
                    let is_due = trace.image[x].is_none() && trace.image[y] == Some(u);
                    if is_due && self.fits(trace, x, v) {
                        self.place(trace, x, v);
                    }
                } else if self.nodes[x].height + 1 == public.pass {
                    self.hang(public.vertices, x, v, u);
                }
            }
        }
        self.trace = trace;
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if self.nodes.iter().any(|node| node.height > public.pass) {
            return Ok(Next::Pass);
        }
        if self.trace.is_none() {
            let mut colourings = 0..self.colourings.count();
            self.trace = colourings.find_map(|c| self.place_roots(public.vertices, c));
        }
        let Some(trace) = &self.trace else { return copy_found(None) };
        match trace.image.iter().copied().collect() {
            Some(copy) => copy_found(Some(copy)),
            None => Ok(Next::Pass),
        }
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        let k = self.nodes.len();
        out.option(self.trace.as_ref(), |out, trace| {
            out.below(trace.colouring, self.colourings.count());
            for (&colours, &image) in trace.colours.iter().zip(&trace.image) {
                out.below(colours, 1 << k);
                out.option(image, |out, v| out.below(v, public.vertices));
            }
        });
        for x in (0..k).filter(|&x| self.is_begun(x, public.pass)) {
            let (possible, bits) = self.possible[x];
            out.block(bits * self.hanging[x].len() as u64, |out| {
                let colours = (0..public.vertices).flat_map(|u| self.colourings.of(u));
                for (sets, &colour) in self.hanging[x].iter().zip(colours) {
                    sets.encode(possible.without(colour), out);
                }
            });
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let k = self.nodes.len();
        self.trace = message.option(|message| {
            let colouring = message.below(self.colourings.count())?;
            let mut trace = Trace { colouring, colours: Vec::new(), image: Vec::new() };
            for _ in 0..k {
                trace.colours.push(message.below(1 << k)?);
                trace.image.push(message.option(|message| message.below(public.vertices))?);
            }
            Ok(trace)
        })?;
        for x in 0..k {
            if self.is_begun(x, public.pass) {
                let colours = (0..public.vertices).flat_map(|u| self.colourings.of(u));
                for (sets, &colour) in self.hanging[x].iter_mut().zip(colours) {
                    *sets = ColourSets::decode(self.possible[x].0.without(colour), message)?;
                }
            }
        }
        Ok(())
    }
}
