//! An induced path on four vertices, or that the graph is a cograph (Shih et al., Theorem 27).
//!
//! An induced P4 lies inside one component, inside one component of the complement, and inside one
//! class of Lemma 28's partition around a root. Each round splits every part in all these ways, which
//! takes a constant share off it. The printed Algorithm 1 recurses as soon as one split succeeds; see
//! the erratum `cograph-passes`.

use std::cmp::Reverse;
use std::collections::HashMap;

use lowbound_graph::{Graph, Item};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::co_components::{CoComponents, Progress};
use crate::parts::{Column, Partition, copy_among, copy_found, is_induced, path, sizes};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<Cograph>(
        "cograph",
        "Splits the graph until a P4 shows or no part can hold one",
    )
    .solves("induced P4", |problem| is_induced(problem, &path(4)))
    .passes("O(log² n)")
    .space("Õ(n)")
    .source(Paper::Shih.at("Theorem 27"))
}

/// What a pass is for. The steps up to `CoComponents` make a round.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Components,
    Degrees,
    HighNeighbours,
    RootNeighbours,
    Across,
    Check,
    ClassComponents,
    CoComponents,
    Witness,
}

const STEPS: [Step; 9] = {
    use Step::*;
    [
        Components,
        Degrees,
        HighNeighbours,
        RootNeighbours,
        Across,
        Check,
        ClassComponents,
        CoComponents,
        Witness,
    ]
};

struct Cograph {
    step: Step,
    /// The least vertex of each vertex's part.
    part: Column,
    /// `ROOT`, `NEAR` for the set A of the root's neighbours, and otherwise 0.
    role: Column,
    /// The degree within the part, and from `Check` on the number of neighbours across, A against B.
    degree: Column,
    /// What this pass counts. In `Witness`, bit i says that the vertex is adjacent to suspect i.
    count: Column,
    components: Option<Partition>,
    co_components: Option<CoComponents>,
    /// A root and the vertices that break its partition.
    suspects: Vec<usize>,
    /// Follows from the rest: the size of the part, or in `Check` the place in A by falling degree.
    derived: Vec<usize>,
}

const NEAR: usize = 1;
const ROOT: usize = 2;

impl Cograph {
    fn vertices(&self) -> std::ops::Range<usize> {
        0..self.part.len()
    }

    fn is_near(&self, v: usize) -> bool {
        self.role[v] == NEAR
    }

    fn begin(&mut self, step: Step) {
        self.step = step;
        let splits = matches!(step, Step::Components | Step::ClassComponents);
        self.components = splits.then(|| Partition::singletons(self.part.len()));
        self.co_components = (step == Step::CoComponents).then(|| CoComponents::new(&self.part, 2));
        self.derived = sizes(&self.part);
        if step == Step::Check {
            let mut near: Vec<usize> = self.vertices().filter(|&v| self.is_near(v)).collect();
            near.sort_by_key(|&v| (self.part[v], Reverse(self.degree[v])));
            for members in near.chunk_by(|&u, &v| self.part[u] == self.part[v]) {
                members.iter().enumerate().for_each(|(rank, &v)| self.derived[v] = rank);
            }
        }
    }

    /// Takes new parts. One of at most three vertices holds no P4, and falls apart.
    fn split(&mut self, labels: &[usize]) {
        let sizes = sizes(labels);
        let parts = self.vertices().map(|v| if sizes[labels[v]] > 3 { labels[v] } else { v });
        self.part = Vec::from_iter(parts).into();
        self.role.reset();
        self.degree.reset();
    }

    fn is_high(&self, v: usize) -> bool {
        4 * self.degree[v] > 3 * self.derived[self.part[v]]
    }

    /// A vertex of middle degree, else one of low degree with most high neighbours, else any.
    fn choose_roots(&mut self, high_neighbours: &[usize]) {
        let merit = |v: usize| match 4 * self.degree[v] < self.derived[self.part[v]] {
            true => 1 + high_neighbours[v],
            false if self.is_high(v) => 0,
            false => usize::MAX,
        };
        let mut root: Vec<usize> = self.vertices().collect();
        for v in self.vertices() {
            if merit(v) > merit(root[self.part[v]]) {
                root[self.part[v]] = v;
            }
        }
        for v in self.vertices() {
            self.role.raise(root[self.part[v]], ROOT);
        }
        self.degree.reset();
    }

    fn suspect(&mut self, vertices: &[usize]) {
        if self.suspects.is_empty() {
            let is_root =
                |&v: &usize| self.role[v] == ROOT && self.part[v] == self.part[vertices[0]];
            self.suspects =
                self.vertices().filter(is_root).chain(vertices.iter().copied()).collect();
        }
    }

    /// The neighbourhoods across must be nested, B must have no edge between two of its classes,
    /// and A no non-edge. The last is counted here and compared at the end of the pass.
    fn check(&mut self, v: usize, w: usize) {
        let differ = self.degree[v] != self.degree[w];
        match (self.is_near(v), self.is_near(w)) {
            (false, true) if self.derived[w] >= self.degree[v] => self.suspect(&[v, w]),
            (false, false) if differ => self.suspect(&[v, w]),
            (true, true) if differ => self.count.add(v, 1),
            _ => {}
        }
    }

    /// The step after `Check`.
    fn split_into_classes(&mut self, count: &[usize]) -> Step {
        let mut least = HashMap::new();
        let class = |v| *least.entry((self.part[v], self.is_near(v), self.degree[v])).or_insert(v);
        let classes: Vec<usize> = self.vertices().map(class).collect();
        let (in_class, mut near) = (sizes(&classes), vec![0; classes.len()]);
        self.vertices().filter(|&v| self.is_near(v)).for_each(|v| near[self.part[v]] += 1);
        let lacks = |v| self.is_near(v) && count[v] + in_class[classes[v]] < near[self.part[v]];
        if let Some(v) = self.vertices().find(|&v| lacks(v)) {
            self.suspect(&[v]);
        }
        if !self.suspects.is_empty() {
            return Step::Witness;
        }
        self.split(&classes);
        Step::ClassComponents
    }

    /// An induced P4 among the suspects and one more vertex.
    fn witness(&self, public: &Public, adjacent: &[usize]) -> Option<Vec<usize>> {
        self.vertices().filter(|v| !self.suspects.contains(v)).find_map(|other| {
            let vertices = [&self.suspects[..], &[other]].concat();
            let pairs = (0..vertices.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
            let edges = pairs.filter(|&(i, j)| adjacent[vertices[j]] >> i & 1 == 1);
            copy_among(public, &vertices, &Graph::undirected(vertices.len(), edges))
        })
    }

    /// The vertex of A that the first suspect after the root should be adjacent to and is not.
    fn accomplice(&self, adjacent: &[usize]) -> Option<usize> {
        let v = self.suspects[1];
        let missed = self.vertices().filter(|&x| {
            let other_class = !self.is_near(v) || self.degree[x] != self.degree[v];
            self.is_near(x) && self.part[x] == self.part[v] && adjacent[x] & 2 == 0 && other_class
        });
        missed.max_by_key(|&x| self.degree[x])
    }
}

impl Algorithm for Cograph {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let zeros = || Column::zeros(public.vertices);
        Ok(Cograph {
            step: Step::Components,
            part: zeros(),
            role: zeros(),
            degree: zeros(),
            count: zeros(),
            components: Some(Partition::singletons(public.vertices)),
            co_components: None,
            suspects: Vec::new(),
            derived: Vec::new(),
        })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(a, b) = item else { return Ok(()) };
        if self.part[a] != self.part[b] && self.step != Step::Witness {
            return Ok(());
        }
        if let Some(components) = &mut self.components {
            components.union(a, b);
        } else if let Some(routine) = &mut self.co_components {
            routine.take(&self.part, a, b);
        }
        for (v, w) in [(a, b), (b, a)] {
            match self.step {
                Step::Degrees => self.degree.add(v, 1),
                Step::HighNeighbours if self.is_high(w) => self.count.add(v, 1),
                Step::RootNeighbours if self.role[w] == ROOT => self.role.raise(v, NEAR),
                Step::Across if self.is_near(v) != self.is_near(w) => self.degree.add(v, 1),
                Step::Check => self.check(v, w),
                Step::Witness => {
                    let bit = self.suspects.iter().position(|&s| s == w).map_or(0, |i| 1 << i);
                    self.count.raise(v, self.count[v] | bit);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let count = self.count.reset();
        let mut next = STEPS[(self.step as usize + 1) % STEPS.len()];
        if let Some(mut components) = self.components.take() {
            self.split(&components.labels());
        }
        match (self.step, self.co_components.as_mut().map(|routine| routine.end_pass(&self.part))) {
            (_, Some(Progress::Unfinished)) => return Ok(Next::Pass),
            (_, Some(Progress::CoPath(vertices))) => {
                return copy_found(copy_among(public, &vertices, &path(4).complement()));
            }
            (_, Some(Progress::Components(labels))) => {
                self.split(&labels);
                next = Step::Components;
            }
            (Step::HighNeighbours, _) => self.choose_roots(&count),
            (Step::Check, _) => next = self.split_into_classes(&count),
            (Step::Witness, _) => {
                if let Some(copy) = self.witness(public, &count) {
                    return copy_found(Some(copy));
                }
                self.suspects.push(self.accomplice(&count).expect("a broken partition shows a P4"));
                next = Step::Witness;
            }
            _ => {}
        }
        if self.vertices().all(|v| self.part[v] == v) {
            return copy_found(None);
        }
        self.begin(next);
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.below(self.step as usize, STEPS.len());
        for column in [&self.part, &self.role, &self.degree, &self.count] {
            column.encode(out);
        }
        out.list_below(&self.suspects, public.vertices);
        self.components.iter().for_each(|components| components.encode(out));
        self.co_components.iter().for_each(|routine| routine.encode(out));
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let step = STEPS[message.below(STEPS.len())?];
        for column in [&mut self.part, &mut self.role, &mut self.degree, &mut self.count] {
            column.decode(message)?;
        }
        self.suspects = message.list_below(public.vertices)?;
        self.begin(step);
        self.components.iter_mut().try_for_each(|components| components.decode(message))?;
        Ok(self
            .co_components
            .iter_mut()
            .try_for_each(|routine| routine.decode(&self.part, message))?)
    }
}
