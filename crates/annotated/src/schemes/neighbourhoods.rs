//! Short paths (Theorem 8) and shortest paths (Corollary 9), in one pass.
//!
//! The verifier keeps Ã(v, r) for every vertex v. For any set S it can then check the polynomial
//! Σ Ã(v, X) over S, whose n values say which vertices S has an edge to. Everything here is made of
//! that step: growing the ball around s, confirming a path's edges, and seeing that a set is closed.

use lowbound_graph::format::Update;
use lowbound_graph::traversal::{Search, UNREACHED};
use lowbound_graph::{Solution, Value, Witness};

use super::no_wrong_answer;
use crate::design::{Design, Estimate};
use crate::error::demand;
use crate::memory::{Layout, Memory};
use crate::proof::{Draft, Reading};
use crate::public::{Arc, Public};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection};

pub(crate) struct Neighbourhoods {
    pub(crate) ends: (usize, usize),
    /// The most edges of the path. Without it, the shortest path is asked for.
    pub(crate) most: Option<usize>,
}

/// The step, as the prover writes it or as the verifier reads it: from a set to its neighbours.
type Step<'a> = &'a mut dyn FnMut(&[bool]) -> Result<Vec<bool>, Rejection>;

/// What the lists of a proof of the shortest path say.
enum Claim {
    Path(Vec<usize>),
    /// A set that holds s but not t, and that no edge leaves.
    Closed(Vec<bool>),
}

fn only(n: usize, member: usize) -> Vec<bool> {
    (0..n).map(|v| v == member).collect()
}

impl Neighbourhoods {
    /// Whether t is within `most` edges of s. It stops early at t, or when the ball stops growing.
    fn reaches(&self, n: usize, most: usize, step: Step<'_>) -> Result<bool, Rejection> {
        let mut ball = only(n, self.ends.0);
        for _ in 0..most {
            if ball[self.ends.1] || !grow(&mut ball, step)? {
                break;
            }
        }
        Ok(ball[self.ends.1])
    }

    fn confirm(&self, n: usize, claim: &Claim, step: Step<'_>) -> Result<(), Rejection> {
        let (s, t) = self.ends;
        match claim {
            Claim::Closed(set) => {
                demand(set[s] && !set[t], "its set parts s from t")?;
                demand(!grow(&mut set.clone(), step)?, "no edge leaves its set")
            }
            Claim::Path(path) => {
                demand(path.last() == Some(&t), "its path ends at t")?;
                for hop in path.windows(2) {
                    demand(step(&only(n, hop[0]))?[hop[1]], "its path is in the graph")?;
                }
                let has_shorter = path.len() > 1 && self.reaches(n, path.len() - 2, step)?;
                demand(!has_shorter, "no path is shorter")
            }
        }
    }

    fn read_claim(&self, n: usize, proof: &mut Reading<'_, '_>) -> Result<Claim, Rejection> {
        if !proof.bits.bit()? {
            return Ok(Claim::Closed((0..n).map(|_| proof.bits.bit()).collect::<Result<_, _>>()?));
        }
        let later = (0..proof.bits.below(n)?).map(|_| proof.vertex());
        Ok(Claim::Path([Ok(self.ends.0)].into_iter().chain(later).collect::<Result<_, _>>()?))
    }
}

/// Adds the set's neighbours to it, and says whether any was new.
fn grow(set: &mut [bool], step: Step<'_>) -> Result<bool, Rejection> {
    let mut has_grown = false;
    for (is_neighbour, is_member) in step(set)?.into_iter().zip(set) {
        has_grown |= is_neighbour && !*is_member;
        *is_member |= is_neighbour;
    }
    Ok(has_grown)
}

impl Claim {
    fn write(&self, n: usize, out: &mut lowbound_protocol::BitWriter) {
        out.bit(matches!(self, Claim::Path(_)));
        match self {
            Claim::Closed(set) => {
                for &member in set {
                    out.bit(member);
                }
            }
            Claim::Path(path) => {
                out.below(path.len() - 1, n);
                for &v in path[1..].iter() {
                    out.below(v, n);
                }
            }
        }
    }
}

/// The number of edges from `set` to each vertex.
fn edges_from(set: &[bool], arcs: &[Arc]) -> Vec<u64> {
    let mut counts = vec![0; set.len()];
    for &(_, v, copies) in arcs.iter().filter(|arc| set[arc.0]) {
        counts[v] += copies;
    }
    counts
}

impl Design for Neighbourhoods {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate {
        let search = Search::from_source(&graph.simple, self.ends.0);
        let farthest = search.farthest().map_or(0, |v| search.distance[v]);
        let steps = match (self.most, search.distance[self.ends.1]) {
            (Some(most), distance) => most.min(distance.min(farthest + 1) as usize),
            (None, UNREACHED) => 1,
            (None, distance) => 2 * distance as usize,
        };
        let (n, steps) = (public.n as f64, steps as f64);
        Estimate {
            coefficients: steps * n,
            prover_elements: n,
            steps: steps * (8.0 * n + graph.arc_count()),
            count: graph.degree,
            degree: n - 1.0,
        }
    }

    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error> {
        let (s, t) = self.ends;
        let n = public.n;
        let arcs = graph.arcs(public);
        if lie && (s == t || self.most == Some(0)) {
            return no_wrong_answer();
        }
        let search = Search::from_source(&graph.simple, s);
        let is_near = search.distance[t] != UNREACHED
            && self.most.is_none_or(|most| search.distance[t] as usize <= most);
        let Draft { mut lists, mut coefficients } = Draft::default();
        // A liar hides the edges into t, or makes one up.
        let mut step = |set: &[bool]| {
            let mut counts = edges_from(set, &arcs);
            counts[t] = if lie { u64::from(!is_near) } else { counts[t] };
            coefficients.extend(&counts);
            Ok(counts.iter().map(|&count| count > 0).collect())
        };
        let written = if let Some(most) = self.most {
            self.reaches(n, most, &mut step).map(drop)
        } else {
            let claim = match (is_near, lie) {
                (true, false) => Claim::Path(search.path_to(t)),
                (false, false) => {
                    Claim::Closed(search.distance.iter().map(|&d| d != UNREACHED).collect())
                }
                (true, true) => Claim::Closed((0..n).map(|v| v != t).collect()),
                (false, true) => Claim::Path(vec![s, t]),
            };
            claim.write(n, &mut lists);
            self.confirm(n, &claim, &mut step)
        };
        written.expect("the prover's counts bear out its claim");
        Ok(Draft { lists, coefficients })
    }

    fn layout(&self, public: &Public) -> Layout {
        Layout { points: 1, arrays: vec![public.n] }
    }

    fn take(&self, public: &Public, memory: &mut Memory, _: usize, update: Update) {
        public.arcs(update, |(u, v, change)| {
            public.field.add_product(&mut memory.arrays[0][u], memory.bases[0][v], change);
        });
    }

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection> {
        let n = public.n;
        let claim = self.most.is_none().then(|| self.read_claim(n, proof)).transpose()?;
        let mut step = |set: &[bool]| {
            let sketches = memory.arrays[0].iter().zip(set).filter(|(_, is_member)| **is_member);
            let expected = sketches.fold(0, |sum, (&sketch, _)| public.field.add(sum, sketch));
            let mut neighbours = vec![false; n];
            let mut watch = |v: usize, count| neighbours[v] = count > 0;
            let read =
                proof.polynomial("a neighbourhood", &[n - 1], &memory.points, expected, &mut watch);
            proof.hold(|out| {
                if let Some(claim) = &claim {
                    claim.write(n, out);
                }
                for &member in set.iter().chain(&neighbours) {
                    out.bit(member);
                }
            });
            read.map(|_| neighbours)
        };
        let Some(stated) = &claim else {
            return Ok(Accepted::of(self.reaches(n, self.most.unwrap_or(0), &mut step)?.into()));
        };
        self.confirm(n, stated, &mut step)?;
        let solution = match stated {
            Claim::Path(path) => Solution::new(path.len() - 1, Some(Witness::Path(path.clone()))),
            Claim::Closed(_) => Solution::new(Value::Infinite, None),
        };
        Ok(Accepted { solution, count: None })
    }
}
