//! Skeletons: graphs with many edges and no copy of a connected pattern C, whose edges are the
//! universe of a game. Any C-free graph gives a correct gadget, and a denser one a better bound.

mod geometry;

use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, excerpt, joined};
use lowbound_graph::traversal::two_colouring;
use lowbound_graph::{Pattern, seed};
use rand::seq::SliceRandom;

use crate::{Construction, Error, Settings, limits};
use geometry::Edge;

/// Up to this many vertices, `auto` also tries the greedy skeleton, which is often the densest.
const GREEDY_COMPETES: usize = 24;

/// The vertices of a skeleton.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// n in all. An edge has its smaller end first.
    Any,
    /// n a side. An edge has its left end first, and each side counts from 0.
    Bipartite,
}

pub(crate) struct Skeleton {
    /// Element k is edge k − 1.
    pub(crate) edges: Vec<Edge>,
    description: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Polarity,
    Plane,
    Quadrangle,
    Brown,
    Biclique,
    Greedy,
}

const FAMILIES: [(&str, Family); 6] = [
    ("polarity", Family::Polarity),
    ("plane", Family::Plane),
    ("quadrangle", Family::Quadrangle),
    ("brown", Family::Brown),
    ("biclique", Family::Biclique),
    ("greedy", Family::Greedy),
];

impl Construction {
    /// Declares the parameter that [`Skeleton::new`] reads.
    pub(crate) fn skeleton(self) -> Self {
        let meaning = "polarity, plane, quadrangle, brown, biclique or greedy; left out, the densest that avoids the pattern";
        self.parameter("skeleton", None, meaning)
    }
}

impl Skeleton {
    /// The `c`-free skeleton that `settings` asks for.
    pub(crate) fn new(settings: &Settings, c: &Pattern, shape: Shape) -> Result<Self, Error> {
        let n = settings.n;
        let skeleton = match settings.params.get("skeleton") {
            None => Self::densest(n, c, shape)?,
            Some(name) => {
                let usable = FAMILIES.iter().filter(|(_, family)| family.avoids(c, shape));
                let Some((_, family)) = usable.clone().find(|known| known.0 == name) else {
                    return Err(Error::NotApplicable(format!(
                        "`{}` is not a skeleton that is known to work here; for this pattern skeleton may be {}",
                        excerpt(name),
                        joined(usable.map(|known| known.0), ", ")
                    )));
                };
                family.build(n, c, shape)?
            }
        };
        match skeleton.edges.is_empty() {
            true => Err(Error::NotApplicable(format!(
                "at n = {n} the skeleton has no edge; choose a larger --n"
            ))),
            false => Ok(skeleton),
        }
    }

    fn densest(n: usize, c: &Pattern, shape: Shape) -> Result<Self, Error> {
        let families =
            FAMILIES.map(|known| known.1).into_iter().filter(|family| family.avoids(c, shape));
        let has_geometry =
            families.clone().any(|family| !matches!(family, Family::Greedy | Family::Biclique));
        let vertices = if shape == Shape::Any { n } else { 2 * n };
        let competes =
            vertices as u64 <= greedy_limit(c) && (vertices <= GREEDY_COMPETES || !has_geometry);
        let mut best = None::<Skeleton>;
        // The densest geometries come first, so that a size past the limit is refused at once.
        let mut families: Vec<Family> =
            families.filter(|&family| competes || family != Family::Greedy).collect();
        families.sort_by_key(|&family| family != Family::Brown);
        for family in families {
            let next = family.build(n, c, shape)?;
            best = best.filter(|best| best.edges.len() >= next.edges.len()).or(Some(next));
        }
        best.filter(|best| !best.edges.is_empty())
            .map_or_else(|| Family::Greedy.build(n, c, shape), Ok)
    }

    /// The skeleton and the bound that its real number of edges gives, such as `Ω(|G'|/p)`.
    pub(crate) fn note(&self, bound: &str) -> String {
        let edges = counted(self.edges.len() as u64, "edge");
        format!(
            "The skeleton G' is {}. It has {edges}, which is the |G'| of the bound {bound}.",
            self.description
        )
    }
}

/// A pattern too large to search for is allowed only where it cannot fit.
fn greedy_limit(c: &Pattern) -> u64 {
    match c.vertex_count() as u64 {
        vertices if vertices > limits::GREEDY_PATTERN_VERTICES => vertices - 1,
        _ if c.edge_count() <= 9 => limits::GREEDY_VERTICES,
        _ => limits::GREEDY_VERTICES_LARGE_PATTERN,
    }
}

/// One less than the smaller side of a connected bipartite pattern: too few vertices to hold it.
fn too_narrow(c: &Pattern) -> usize {
    let left = two_colouring(c).map_or(0, |sides| sides.iter().filter(|&&side| side).count());
    left.min(c.vertex_count() - left).saturating_sub(1)
}

impl Family {
    /// Whether the family's graphs have this shape and are known to be free of `c`.
    fn avoids(self, c: &Pattern, shape: Shape) -> bool {
        let has =
            |name: &str| name.parse::<Pattern>().is_ok_and(|part| part.find_in(c, false).is_some());
        match self {
            Family::Polarity => shape == Shape::Any && has("C4"),
            Family::Plane => has("C4"),
            Family::Quadrangle => has("C4") || has("C6"),
            Family::Brown => has("K3,3"),
            Family::Biclique => c.parts().is_empty() && too_narrow(c) > 0,
            Family::Greedy => true,
        }
    }

    fn build(self, n: usize, c: &Pattern, shape: Shape) -> Result<Skeleton, Error> {
        let (mut edges, description) = match self {
            Family::Greedy => {
                (greedy(n, c, shape)?, "a greedy maximal graph without the pattern".to_owned())
            }
            Family::Biclique => {
                let left = too_narrow(c).min(n);
                check_edges(left * n)?;
                let right = if shape == Shape::Any { left..n } else { 0..n };
                let name = format!("K{left},{}", right.len());
                ((0..left).flat_map(|u| right.clone().map(move |v| (u, v))).collect(), name)
            }
            _ => self.geometric(n, shape)?,
        };
        edges.sort_unstable();
        Ok(Skeleton { edges, description })
    }

    /// The first vertices of the smallest member that has enough of them.
    fn geometric(self, n: usize, shape: Shape) -> Result<(Vec<Edge>, String), Error> {
        let halved = shape == Shape::Any && matches!(self, Family::Plane | Family::Quadrangle);
        let (left, right) = if halved { (n.div_ceil(2), n / 2) } else { (n, n) };
        let size_and_degree = |q: usize| match self {
            Family::Quadrangle => (geometry::point_count(q, 4), q + 1),
            Family::Brown => (q.pow(3), q * (q - 1)),
            _ => (geometry::point_count(q, 3), q + 1),
        };
        let mut primes = (2usize..).filter(|&q| (2..=q.isqrt()).all(|d| q % d != 0));
        let q = primes
            .find(|&q| size_and_degree(q).0 >= left && (q > 2 || self != Family::Brown))
            .unwrap_or(2);
        let (size, degree) = size_and_degree(q);
        check_edges(left * degree)?;
        let (pairs, name): (Box<dyn Iterator<Item = Edge>>, _) = match (self, shape) {
            (Family::Polarity, _) => {
                (Box::new(geometry::orthogonal(q)), format!("the polarity graph of PG(2, {q})"))
            }
            (Family::Plane, _) => {
                (Box::new(geometry::orthogonal(q)), format!("the incidence graph of PG(2, {q})"))
            }
            (Family::Quadrangle, _) => (
                Box::new(geometry::quadrangle(q)),
                format!("the incidence graph of the quadrangle W({q})"),
            ),
            (_, Shape::Any) => {
                (Box::new(geometry::spheres(q)), format!("Brown's graph modulo {q}"))
            }
            _ => (
                Box::new(geometry::spheres(q)),
                format!("the bipartite double of Brown's graph modulo {q}"),
            ),
        };
        let kept = pairs.filter(|&(u, v)| u < left && v < right);
        let edges = match shape {
            Shape::Any if halved => kept.map(|(u, v)| (u, left + v)).collect(),
            Shape::Any => kept.filter(|(u, v)| u < v).collect(),
            Shape::Bipartite => kept.collect(),
        };
        Ok((edges, if right < size { format!("part of {name}") } else { name }))
    }
}

fn check_edges(count: usize) -> Result<(), Error> {
    Ok(check("skeleton edges", count as u64, limits::SKELETON_EDGES, "choose a smaller --n")?)
}

/// The pairs are tried in a shuffled order that is the same on every run.
fn greedy(n: usize, c: &Pattern, shape: Shape) -> Result<Vec<Edge>, Error> {
    let offset = if shape == Shape::Any { 0 } else { n };
    let advice = "choose a smaller --n, or another --param skeleton";
    check("vertices in a greedy skeleton", (n + offset) as u64, greedy_limit(c), advice)?;
    let pairs = (0..n).flat_map(|u| (offset..offset + n).map(move |v| (u, v)));
    let mut pairs: Vec<Edge> = pairs.filter(|(u, v)| u < v).collect();
    pairs.shuffle(&mut seed::random(seed::DEFAULT, 0));
    Ok(c.saturate(n + offset, &pairs).edges().map(|(u, v)| (u, v - offset)).collect())
}

#[cfg(test)]
mod tests {
    use lowbound_graph::Graph;

    use super::*;

    fn graph(family: Family, n: usize, c: &Pattern, shape: Shape) -> Graph {
        let offset = if shape == Shape::Any { 0 } else { n };
        let edges = family.build(n, c, shape).unwrap().edges;
        let graph = Graph::undirected(n + offset, edges.iter().map(|&(u, v)| (u, v + offset)));
        assert_eq!(graph.edge_count(), edges.len(), "an edge is repeated");
        graph
    }

    #[test]
    fn whole_geometries_have_their_known_numbers_of_edges() {
        let c4 = "C4".parse().unwrap();
        let edges = |family, n, shape| graph(family, n, &c4, shape).edge_count();
        for q in [2, 3, 5, 7] {
            let plane = q * q + q + 1;
            let space = (q + 1) * (q * q + 1);
            assert_eq!(edges(Family::Polarity, plane, Shape::Any), q * (q + 1) * (q + 1) / 2);
            assert_eq!(edges(Family::Plane, plane, Shape::Bipartite), (q + 1) * plane);
            assert_eq!(edges(Family::Quadrangle, space, Shape::Bipartite), (q + 1) * space);
        }
        assert_eq!([27, 125].map(|n| edges(Family::Brown, n, Shape::Any)), [81, 1250]);
    }

    #[test]
    fn every_family_is_free_of_the_patterns_that_it_is_offered_for() {
        for c in
            ["C4", "C6", "C8", "K2,3", "K3,3", "P4"].map(|name| name.parse::<Pattern>().unwrap())
        {
            for shape in [Shape::Any, Shape::Bipartite] {
                for (name, family) in FAMILIES.into_iter().filter(|known| known.1.avoids(&c, shape))
                {
                    let small = matches!(family, Family::Greedy | Family::Biclique);
                    for n in [1, 2, 7, 13].into_iter().chain(if small {
                        vec![]
                    } else {
                        vec![31, 40, 125]
                    }) {
                        assert!(
                            c.find_in(&graph(family, n, &c, shape), false).is_none(),
                            "{name} {c} {n}"
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn a_greedy_skeleton_can_take_no_further_edge() {
        for c in ["C4", "C6", "K3,3", "1-2-3-4-1,4-5", "2K2"]
            .map(|name| name.parse::<Pattern>().unwrap())
        {
            let skeleton = graph(Family::Greedy, 9, &c, Shape::Any);
            for edge in skeleton.complement().edges() {
                let larger = Graph::undirected(9, skeleton.edges().chain([edge]));
                assert!(c.find_in(&larger, false).is_some(), "{c}");
            }
        }
    }
}
