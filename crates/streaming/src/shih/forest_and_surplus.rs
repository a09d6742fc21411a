//! An oriented forest beside a well-oriented graph, in a few passes (Shih et al., Section 7.3).
//!
//! `oriented-forest` looks for the trees that are not well-oriented, while the first pass also stores
//! a surplus of arcs. If all arcs fit, they are searched. If not, there are so many that the
//! well-oriented rest survives the deletion of any copy of the trees, so only the trees decide.

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Item, Pattern, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::oriented_forest::OrientedForest;
use super::rooted_forest::is_forest;
use super::turan_bound::surplus_for;
use crate::parts::{Store, copy_found, pattern, plain_pattern};

pub(super) fn declaration() -> Declaration {
    let title = "Runs oriented-forest, and stores enough arcs to hold the well-oriented rest";
    Declaration::of::<ForestAndSurplus>("forest-and-surplus", title)
        .solves("an oriented forest beside a well-oriented graph, as a subgraph", |problem| {
            plain_pattern(problem).filter(|h| h.is_directed()).is_some_and(|h| {
                let [trees, rest] = sides(h);
                !trees.is_empty() && !rest.is_empty() && is_forest(&h.induced(&trees))
            })
        })
        .passes("r, the largest radius of a tree")
        .space("Õ(n^(2 − 1/Δ'))")
        .source(Paper::Shih.at("Section 7.3"))
}

/// The vertices of the components that are not well-oriented, and those of the others.
fn sides(h: &Graph) -> [Vec<usize>; 2] {
    let mut sides = [Vec::new(), Vec::new()];
    for part in components(h) {
        let one_way = |&v: &usize| h.neighbours(v).len() == 0 || h.predecessors(v).len() == 0;
        sides[usize::from(part.iter().all(one_way))].extend(part);
    }
    sides
}

fn part_of(h: &Graph, vertices: &[usize]) -> Pattern {
    Pattern::new(h.induced(vertices)).expect("part of a pattern")
}

struct ForestAndSurplus {
    /// The public parameters of the search for the trees.
    for_trees: Public,
    trees: OrientedForest,
    room: usize,
    surplus: Store,
}

impl ForestAndSurplus {
    /// A copy of the whole pattern around this copy of its trees.
    fn completed(&self, h: &Graph, copy: &[usize]) -> Option<Vec<usize>> {
        let [trees, rest] = sides(h);
        let stored = self.surplus.graph();
        let others = Vec::from_iter(stored.vertices().filter(|v| !copy.contains(v)));
        let beside = part_of(h, &rest).find_in(&stored.induced(&others), false)?;
        let mut image = vec![0; h.vertex_count()];
        for (x, &v) in trees.into_iter().zip(copy) {
            image[x] = v;
        }
        for (x, place) in rest.into_iter().zip(beside) {
            image[x] = others[place];
        }
        Some(image)
    }
}

impl Algorithm for ForestAndSurplus {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let h = pattern(public);
        let [trees, rest] = sides(h);
        let mut for_trees = public.clone();
        for_trees.problem = Problem::Subgraph(part_of(h, &trees));
        Ok(ForestAndSurplus {
            trees: OrientedForest::start(&for_trees)?,
            for_trees,
            room: surplus_for(public.vertices, &h.induced(&rest), trees.len()),
            surplus: Store::new(public),
        })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if public.pass == 1 && self.surplus.len() < self.room {
            self.surplus.insert(item);
        }
        self.trees.take(&self.for_trees, item)
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let h = pattern(public);
        if self.surplus.len() < self.room {
            return copy_found(h.find_in(&self.surplus.graph(), false));
        }
        let Next::Answer(solution) = self.trees.end_pass(&self.for_trees)? else {
            self.for_trees.pass += 1;
            return Ok(Next::Pass);
        };
        copy_found(solution.witness.and_then(|copy| self.completed(h, &copy.vertices())))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.surplus.encode(out);
        self.trees.encode(&self.for_trees, out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.surplus.decode(message)?;
        self.trees.decode(&self.for_trees, message)
    }
}
