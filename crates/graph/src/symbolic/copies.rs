//! One search for a pattern in the union of all edges, which serves every input at once.
//!
//! The search carries a condition along, narrowed by each edge that the copy needs: for lanes the
//! inputs that still fit, for a [`Listing`] the wires themselves.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Break, Continue};

use lowbound_logic::Wire;

use super::{UNION_VERTICES, Union};
use crate::limits::{TooLarge, check};
use crate::{Link, Pattern, Step, traversal};

/// What to look for.
#[derive(Clone, Debug)]
pub struct Shape {
    steps: Vec<Step>,
    /// For each step, its distance in the pattern from each earlier one, ignoring directions.
    distances: Vec<Vec<u32>>,
    induced: bool,
    vertices: usize,
    is_clique: bool,
}

impl Shape {
    /// The pattern with even its isolated vertices placed, so that each copy is met once.
    pub(crate) fn whole(pattern: &Pattern) -> Self {
        Shape { induced: false, ..Shape::of(pattern, true) }
    }

    /// A copy of `pattern`, induced or not.
    pub fn of(pattern: &Pattern, induced: bool) -> Self {
        // Unless the copy is induced, isolated vertices fit wherever there are vertices left.
        let needed = |step: &&Step| induced || step.in_degree + step.out_degree > 0;
        let steps: Vec<Step> = pattern.plan().iter().take_while(needed).cloned().collect();
        let underlying = pattern.underlying();
        let distances = steps.iter().enumerate().map(|(i, step)| {
            let distance = traversal::Search::from_source(&underlying, step.vertex).distance;
            steps[..i].iter().map(|earlier| distance[earlier.vertex]).collect()
        });
        Shape {
            distances: distances.collect(),
            steps,
            induced,
            vertices: pattern.vertex_count(),
            is_clique: false,
        }
    }

    /// A clique of any size, which may be past the limit on patterns.
    pub fn clique(size: usize) -> Self {
        let step = |vertex: usize| Step {
            vertex,
            links: vec![Link { from: true, to: true }; vertex],
            above: (0..vertex).collect(),
            out_degree: size - 1,
            in_degree: size - 1,
        };
        let distances = (0..size).map(|earlier| vec![1; earlier]).collect();
        Shape {
            steps: (0..size).map(step).collect(),
            distances,
            induced: false,
            vertices: size,
            is_clique: true,
        }
    }
}

/// The condition that a search carries.
pub trait Carrier {
    type Condition: Copy;

    /// The condition that `wire` is true as well, unless that is plainly impossible.
    fn narrow(&mut self, condition: Self::Condition, wire: Wire) -> Option<Self::Condition>;

    /// There is a copy under `condition`.
    fn found(&mut self, condition: Self::Condition) -> ControlFlow<()>;

    /// Called before each vertex is tried.
    fn step(&mut self) -> ControlFlow<()>;
}

/// The kinds of row that a [`Host`] has for each vertex.
#[derive(Clone, Copy)]
enum Row {
    /// The heads of its possible arcs.
    Out,
    /// The tails of its possible arcs.
    In,
    FixedOut,
    FixedIn,
    /// The ends of possible walks of exactly two edges, ignoring directions.
    TwoAway,
    ThreeAway,
}

const ROWS: usize = Row::ThreeAway as usize + 1;

/// The union as bit matrices.
#[derive(Debug)]
pub struct Host {
    n: usize,
    words: usize,
    rows: Vec<u64>,
    wires: Vec<Wire>,
    directed: bool,
}

impl Host {
    pub fn new(union: &Union) -> Result<Self, TooLarge> {
        let n = union.vertex_count();
        check(
            "vertices to search for a pattern",
            n as u64,
            UNION_VERTICES,
            "choose a smaller --n",
        )?;
        let words = n.div_ceil(64);
        let directed = union.graph.is_directed();
        let mut host = Host {
            n,
            words,
            rows: vec![0; ROWS * n * words],
            wires: vec![Wire::FALSE; n * n],
            directed,
        };
        for (u, (v, wire)) in (0..n).flat_map(|u| union.at(u).map(move |edge| (u, edge))) {
            host.wires[u * n + v] = wire;
            let entries =
                [(u, Row::Out, v), (v, Row::In, u), (u, Row::FixedOut, v), (v, Row::FixedIn, u)];
            for (owner, row, member) in
                entries.into_iter().take(if wire == Wire::TRUE { 4 } else { 2 })
            {
                let word = host.start(owner, row) + member / 64;
                host.rows[word] |= 1 << (member % 64);
            }
        }
        let underlying = union.graph.underlying();
        for (row, shorter) in
            [(Row::TwoAway, Row::Out), (Row::TwoAway, Row::In), (Row::ThreeAway, Row::TwoAway)]
        {
            for (u, v) in (0..n).flat_map(|u| underlying.neighbours(u).map(move |v| (u, v))) {
                let (to, from) = (host.start(u, row), host.start(v, shorter));
                for w in 0..words {
                    host.rows[to + w] |= host.rows[from + w];
                }
            }
        }
        Ok(host)
    }

    fn start(&self, v: usize, row: Row) -> usize {
        (ROWS * v + row as usize) * self.words
    }

    fn row(&self, v: usize, row: Row) -> &[u64] {
        &self.rows[self.start(v, row)..][..self.words]
    }

    /// Reports every copy of `shape` to `carrier`, until it breaks off.
    pub fn search<C: Carrier>(
        &self,
        shape: &Shape,
        carrier: &mut C,
        start: C::Condition,
    ) -> ControlFlow<()> {
        let k = shape.steps.len();
        if shape.vertices > self.n {
            return Continue(());
        }
        let mut domains = vec![0; (k + 1) * k * self.words];
        let degree = |v, kind| {
            self.row(v, kind).iter().map(|word| word.count_ones() as usize).sum::<usize>()
        };
        for v in 0..self.n {
            let (out_degree, in_degree) = (degree(v, Row::Out), degree(v, Row::In));
            for (i, step) in shape.steps.iter().enumerate() {
                let fits = out_degree >= step.out_degree && in_degree >= step.in_degree;
                domains[i * self.words + v / 64] |= u64::from(fits) << (v % 64);
            }
        }
        Search { host: self, shape, carrier, domains, image: Vec::new() }.extend(start)
    }

    /// Every copy of `shape` as the wires that it needs, or `None` if `go_on` says to stop. It is
    /// asked at each step, and told the number of wires listed.
    pub fn list(&self, shape: &Shape, go_on: impl FnMut(usize) -> bool) -> Option<Listing> {
        let mut lister = Lister::new(go_on, false);
        let finished = self.search(shape, &mut lister, 0).is_continue();
        if lister.copies.contains_key(&[][..]) {
            return Some(vec![Vec::new()]);
        }
        finished.then(|| lister.copies.into_values().map(|copy| copy.as_met).collect())
    }

    /// The same, each with the number of copies that need just those wires.
    pub(crate) fn count(
        &self,
        shape: &Shape,
        go_on: impl FnMut(usize) -> bool,
    ) -> Option<BTreeMap<Vec<Wire>, i64>> {
        let mut lister = Lister::new(go_on, true);
        let finished = self.search(shape, &mut lister, 0).is_continue();
        let counts = lister.copies.into_iter().map(|(wires, copy)| (wires, copy.count));
        finished.then(|| counts.collect())
    }
}

/// There is a copy exactly when all the wires of some entry are true. They are in the order in which
/// the search met them.
pub type Listing = Vec<Vec<Wire>>;

struct Lister<F> {
    /// A condition is a length of this stack.
    needed: Vec<Wire>,
    /// By their sorted wires.
    copies: BTreeMap<Vec<Wire>, Listed>,
    wires: usize,
    go_on: F,
    /// Whether to go on after a copy that is always there.
    wants_all: bool,
}

struct Listed {
    as_met: Vec<Wire>,
    count: i64,
}

impl<F> Lister<F> {
    fn new(go_on: F, wants_all: bool) -> Self {
        Lister { needed: Vec::new(), copies: BTreeMap::new(), wires: 0, go_on, wants_all }
    }
}

impl<F: FnMut(usize) -> bool> Carrier for Lister<F> {
    type Condition = usize;

    fn narrow(&mut self, length: usize, wire: Wire) -> Option<usize> {
        self.needed.truncate(length);
        if self.needed.contains(&!wire) {
            return None;
        }
        self.needed.extend((!self.needed.contains(&wire)).then_some(wire));
        Some(self.needed.len())
    }

    fn found(&mut self, length: usize) -> ControlFlow<()> {
        let mut copy = self.needed[..length].to_vec();
        copy.sort_unstable();
        let listed = self.copies.entry(copy).or_insert_with(|| {
            self.wires += length;
            Listed { as_met: self.needed[..length].to_vec(), count: 0 }
        });
        listed.count += 1;
        if length == 0 && !self.wants_all { Break(()) } else { Continue(()) }
    }

    fn step(&mut self) -> ControlFlow<()> {
        if (self.go_on)(self.wires) { Continue(()) } else { Break(()) }
    }
}

struct Search<'a, C> {
    host: &'a Host,
    shape: &'a Shape,
    carrier: &'a mut C,
    /// At each depth, the vertices that each step can still take.
    domains: Vec<u64>,
    image: Vec<usize>,
}

impl<C: Carrier> Search<'_, C> {
    fn extend(&mut self, condition: C::Condition) -> ControlFlow<()> {
        let depth = self.image.len();
        let k = self.shape.steps.len();
        let words = self.host.words;
        if depth == k {
            return self.carrier.found(condition);
        }
        for w in 0..words {
            let mut candidates = self.domains[(depth * k + depth) * words + w];
            while candidates != 0 {
                let v = 64 * w + candidates.trailing_zeros() as usize;
                candidates &= candidates - 1;
                self.carrier.step()?;
                if let Some(condition) = self.joined(condition, v)
                    && self.leaves_room(v)
                {
                    self.image.push(v);
                    self.extend(condition)?;
                    self.image.pop();
                }
            }
        }
        Continue(())
    }

    /// The condition under which `v` is joined to the earlier vertices as the next step asks.
    fn joined(&mut self, mut condition: C::Condition, v: usize) -> Option<C::Condition> {
        let host = self.host;
        for (link, &u) in self.shape.steps[self.image.len()].links.iter().zip(&self.image) {
            let both_ways = host.directed || link.from != link.to;
            for (wanted, tail, head) in
                [(link.from, u, v), (link.to, v, u)].into_iter().take(1 + usize::from(both_ways))
            {
                if wanted || self.shape.induced {
                    let wire = host.wires[tail * host.n + head];
                    match if wanted { wire } else { !wire } {
                        Wire::TRUE => {}
                        Wire::FALSE => return None,
                        wire => condition = self.carrier.narrow(condition, wire)?,
                    }
                }
            }
        }
        Some(condition)
    }

    /// Narrows the later steps' domains for `v` at this depth, and says whether none is empty.
    fn leaves_room(&mut self, v: usize) -> bool {
        let depth = self.image.len();
        let k = self.shape.steps.len();
        let words = self.host.words;
        let (above, below) = self.domains.split_at_mut((depth + 1) * k * words);
        (depth + 1..k).all(|later| {
            let step = &self.shape.steps[later];
            let domain = &mut below[later * words..][..words];
            domain.copy_from_slice(&above[(depth * k + later) * words..][..words]);
            domain[v / 64] &= !(1 << (v % 64));
            if step.above.contains(&depth) {
                domain[..v / 64].fill(0);
                domain[v / 64] &= u64::MAX << (v % 64);
            }
            let Link { from, to } = step.links[depth];
            let mut keep = |row, flip: u64| {
                for (word, allowed) in domain.iter_mut().zip(self.host.row(v, row)) {
                    *word &= allowed ^ flip;
                }
            };
            for (wanted, possible, fixed) in
                [(from, Row::Out, Row::FixedOut), (to, Row::In, Row::FixedIn)]
            {
                if wanted {
                    keep(possible, 0);
                } else if self.shape.induced {
                    keep(fixed, u64::MAX);
                }
            }
            match self.shape.distances[later][depth] {
                2 => keep(Row::TwoAway, 0),
                3 => keep(Row::ThreeAway, 0),
                _ => {}
            }
            // In a clique all the later steps draw on the same vertices.
            let needed = if self.shape.is_clique { k - depth - 1 } else { 1 };
            domain.iter().map(|word| word.count_ones() as usize).sum::<usize>() >= needed
        })
    }
}
