//! The shortcuts of a search against the solver without them.

use lowbound_graph::{Model, Problem, Property};

use super::*;
use crate::engine::Puzzle;

const SIZES: usize = 3;

/// Checks every shape and goal of `wanted`, and returns how many work.
fn working(wanted: &Wanted) -> usize {
    let options = Options::default();
    let mut search = Search::new(wanted, &options);
    search.allowance.steps = u64::MAX;
    for size in wanted.problem.marks().len() + 1..=wanted.most_vertices {
        search.try_once(size);
    }
    let mut count = 0;
    for shape in search.shapes() {
        let space = shape.space(wanted);
        for goal in search.goals(shape) {
            let works = |puzzle, sizes| {
                Attempt::new(&space, puzzle, search.sides(goal), &|| true).works_at(sizes).unwrap()
            };
            let plain = || shape.restricted(Puzzle::new(&space, search.allowance), &space);
            let what = format!("{}: {shape}, {goal:?}", wanted.command());
            if search.works_once[&(shape.size(), flattened(goal))] {
                let expected = works(plain(), SIZES);
                assert_eq!(
                    works(shape.puzzle(&space, search.allowance), SIZES),
                    expected,
                    "{what}"
                );
                count += usize::from(expected);
            } else {
                assert!(!works(plain(), 1), "{what}");
            }
        }
    }
    count
}

#[test]
fn neither_one_element_nor_symmetry_rules_out_a_shape_that_works() {
    let mut count = 0;
    for problem in [Problem::Connectivity, Problem::Reachability, Problem::Acyclic] {
        for model in [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList] {
            let wanted = Wanted::new(problem.clone(), model).most_vertices(4);
            count += working(&wanted) + working(&wanted.claim(Property::MaxDegree(3)));
        }
    }
    assert!(count > 10, "{count}");
}
