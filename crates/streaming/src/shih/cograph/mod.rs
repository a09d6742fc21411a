//! An induced path on four vertices, or that the graph is a cograph (Shih et al., Theorem 27).
//!
//! An induced P4 lies inside one component, inside one component of the complement, and inside one
//! class of Lemma 28's partition around a root. Each round splits every part in all these ways, which
//! takes a constant share off it. The printed Algorithm 1 recurses as soon as one split succeeds; see
//! the erratum `cograph-passes`.

mod classes;
mod roots;

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use self::classes::{Check, Classes};
use self::roots::RootSearch;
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
    .counts_edges()
    .source(Paper::Shih.at("Theorem 27"))
}

/// What a pass is for, with what only that pass needs. The steps up to `CoComponents` make a round.
enum Step {
    Components(Partition),
    /// The degree of each vertex within its part.
    Degrees(Column),
    Roots(RootSearch),
    Sides,
    Across,
    Check(Check),
    ClassComponents(Partition),
    CoComponents(CoComponents),
    /// For each vertex, bit i says that it is adjacent to suspect i.
    Witness(Column),
}

impl Step {
    const COUNT: usize = 9;

    /// Its number in a message, by which `decode` knows it.
    fn number(&self) -> usize {
        match self {
            Step::Components(_) => 0,
            Step::Degrees(_) => 1,
            Step::Roots(_) => 2,
            Step::Sides => 3,
            Step::Across => 4,
            Step::Check(_) => 5,
            Step::ClassComponents(_) => 6,
            Step::CoComponents(_) => 7,
            Step::Witness(_) => 8,
        }
    }
}

struct Cograph {
    step: Step,
    /// The least vertex of each vertex's part.
    part: Column,
    classes: Classes,
}

impl Cograph {
    /// Takes new parts. One of at most three vertices holds no P4, and falls apart.
    fn split(&mut self, labels: &[usize]) {
        let sizes = sizes(labels);
        let parts = (0..labels.len()).map(|v| if sizes[labels[v]] > 3 { labels[v] } else { v });
        self.part = Vec::from_iter(parts).into();
        self.classes = Classes::new(labels.len());
    }
}

impl Algorithm for Cograph {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let step = Step::Components(Partition::singletons(n));
        Ok(Cograph { step, part: Column::zeros(n), classes: Classes::new(n) })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(a, b) = item else { return Ok(()) };
        let Cograph { step, part, classes } = self;
        if part[a] != part[b] && !matches!(step, Step::Witness(_)) {
            return Ok(());
        }
        match step {
            Step::Components(components) | Step::ClassComponents(components) => {
                components.union(a, b);
            }
            Step::CoComponents(routine) => routine.take(part, a, b),
            _ => {}
        }
        for (v, w) in [(a, b), (b, a)] {
            match step {
                Step::Degrees(degree) => degree.add(v, 1),
                Step::Roots(search) => search.take(part, v, w),
                Step::Sides => classes.find_side(v, w),
                Step::Across => classes.count_across(v, w),
                Step::Check(check) => classes.check(check, part, v, w),
                Step::Witness(adjacent) => classes.watch_suspects(adjacent, v, w),
                Step::Components(_) | Step::ClassComponents(_) | Step::CoComponents(_) => {}
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let n = public.vertices;
        self.step = match &mut self.step {
            Step::Components(components) => {
                let labels = components.labels();
                self.split(&labels);
                Step::Degrees(Column::zeros(n))
            }
            Step::Degrees(degree) => {
                Step::Roots(RootSearch::new(&self.part, degree.reset().into(), Column::zeros(n)))
            }
            Step::Roots(search) => {
                self.classes.set_roots(&search.roots(&self.part));
                Step::Sides
            }
            Step::Sides => Step::Across,
            Step::Across => Step::Check(self.classes.start_check(&self.part, Column::zeros(n))),
            Step::Check(check) => match self.classes.end_check(check, &self.part) {
                Some(labels) => {
                    self.split(&labels);
                    Step::ClassComponents(Partition::singletons(n))
                }
                None => Step::Witness(Column::zeros(n)),
            },
            Step::ClassComponents(components) => {
                let labels = components.labels();
                self.split(&labels);
                Step::CoComponents(CoComponents::new(&self.part, 2))
            }
            Step::CoComponents(routine) => match routine.end_pass(&self.part) {
                Progress::Unfinished => return Ok(Next::Pass),
                Progress::CoPath(vertices) => {
                    return copy_found(copy_among(public, &vertices, &path(4).complement()));
                }
                Progress::Components(labels) => {
                    self.split(&labels);
                    Step::Components(Partition::singletons(n))
                }
            },
            Step::Witness(adjacent) => {
                if let Some(copy) = self.classes.witness(public, adjacent) {
                    return copy_found(Some(copy));
                }
                self.classes.add_accomplice(&self.part, adjacent);
                Step::Witness(Column::zeros(n))
            }
        };
        if (0..n).all(|v| self.part[v] == v) {
            return copy_found(None);
        }
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        // Every step has the same layout, in which a column that it lacks takes the bits of zeros.
        let none = Column::zeros(0);
        let (degree, tally) = match &self.step {
            Step::Degrees(degree) => (degree, &none),
            Step::Roots(search) => (&search.degree, &search.high_neighbours),
            Step::Check(check) => (&self.classes.across, &check.joined),
            Step::Witness(adjacent) => (&self.classes.across, adjacent),
            _ => (&self.classes.across, &none),
        };
        out.below(self.step.number(), Step::COUNT);
        for column in [&self.part, &self.classes.role, degree, tally] {
            column.encode(out);
        }
        out.list_below(&self.classes.suspects, public.vertices);
        match &self.step {
            Step::Components(components) | Step::ClassComponents(components) => {
                components.encode(out)
            }
            Step::CoComponents(routine) => routine.encode(out),
            _ => {}
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let n = public.vertices;
        let Cograph { step, part, classes } = self;
        let number = message.below(Step::COUNT)?;
        let mut tally = Column::zeros(n);
        for column in [&mut *part, &mut classes.role, &mut classes.across, &mut tally] {
            column.decode(message)?;
        }
        classes.suspects = message.list_below(n)?;
        // Before there are roots, the third column holds the degrees within the parts.
        *step = match number {
            0 => Step::Components(Partition::singletons(n)),
            1 => Step::Degrees(classes.across.reset().into()),
            2 => Step::Roots(RootSearch::new(part, classes.across.reset().into(), tally)),
            3 => Step::Sides,
            4 => Step::Across,
            5 => Step::Check(classes.start_check(part, tally)),
            6 => Step::ClassComponents(Partition::singletons(n)),
            7 => Step::CoComponents(CoComponents::new(part, 2)),
            _ => Step::Witness(tally),
        };
        match step {
            Step::Components(components) | Step::ClassComponents(components) => {
                components.decode(message)?
            }
            Step::CoComponents(routine) => routine.decode(part, message)?,
            _ => {}
        }
        Ok(())
    }
}
