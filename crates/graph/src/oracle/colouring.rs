//! A colouring with the fewest colours. A greedy one is improved by the SAT solver, a colour at a
//! time, until it meets the size of a clique or the solver finds none.

use super::clique::clique;
use crate::solution::{Clock, late};
use crate::symbolic::{Union, colours};
use crate::traversal::{degeneracy_order, two_colouring};
use crate::{Graph, Unsolved};

const UNCOLOURED: usize = usize::MAX;

/// The vertices of each colour.
pub(crate) fn colouring(graph: &Graph, clock: &Clock) -> Result<Vec<Vec<usize>>, Unsolved> {
    if let Some(side) = two_colouring(graph) {
        return Ok(classes(&side.into_iter().map(usize::from).collect::<Vec<_>>()));
    }
    let (order, core) = degeneracy_order(graph);
    let mut best = completed(graph, &order, vec![UNCOLOURED; order.len()]);
    let clique = clique(graph, clock)?;
    while best.len() > clique.len().max(3) {
        let k = best.len() - 1;
        // A vertex outside the k-core always has a colour left when its turn comes.
        let mut hard: Vec<usize> = clique.iter().copied().filter(|&v| core[v] >= k).collect();
        hard.extend(order.iter().rev().filter(|&&v| core[v] >= k && !clique.contains(&v)));
        let mut solver = clock.solver(0);
        let union = Union::always(&graph.induced(&hard));
        let as_listed: Vec<usize> = (0..hard.len()).collect();
        let has = colours::choose(&mut solver, &union, &as_listed, k).map_err(late)?;
        if !solver.solve().map_err(late)? {
            break;
        }
        let mut colour = vec![UNCOLOURED; order.len()];
        for (&v, has) in hard.iter().zip(has) {
            colour[v] = has.iter().position(|&wire| solver.value(wire)).unwrap_or(UNCOLOURED);
        }
        best = completed(graph, &order, colour);
    }
    Ok(best)
}

/// Some colouring, quickly.
pub(super) fn greedy(graph: &Graph) -> Vec<Vec<usize>> {
    completed(graph, &degeneracy_order(graph).0, vec![UNCOLOURED; graph.vertex_count()])
}

/// Gives each uncoloured vertex the first free colour, from the end of `order`.
fn completed(graph: &Graph, order: &[usize], mut colour: Vec<usize>) -> Vec<Vec<usize>> {
    for &v in order.iter().rev() {
        if colour[v] == UNCOLOURED {
            let mut is_used = vec![false; graph.degree(v)];
            for w in graph.neighbours(v).filter(|&w| colour[w] < graph.degree(v)) {
                is_used[colour[w]] = true;
            }
            colour[v] = is_used.iter().take_while(|&&used| used).count();
        }
    }
    classes(&colour)
}

fn classes(colour: &[usize]) -> Vec<Vec<usize>> {
    let mut classes = vec![Vec::new(); colour.iter().max().map_or(0, |last| last + 1)];
    for (v, &colour) in colour.iter().enumerate() {
        classes[colour].push(v);
    }
    classes.retain(|class| !class.is_empty());
    classes.sort();
    classes
}
