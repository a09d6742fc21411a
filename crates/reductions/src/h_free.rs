//! Diameter and connectivity on graphs with no induced H, and on those a few vertices away from one
//! (Oostveen and van Leeuwen, Theorems 2, 3, 5 and 6). The graph arrives as adjacency lists.
//!
//! ```
//! use lowbound_graph::Problem;
//! use lowbound_reductions::h_free::classify;
//!
//! let cases = classify(&Problem::Diameter, &"P4".parse()?)?;
//! assert_eq!(cases[0].complexity(), "O(log n)");
//! let hard = cases[1].hardness.as_ref().unwrap();
//! assert_eq!((hard.construction, hard.modulator), ("simple-al", &["a", "b"][..]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Pattern, Problem, Property};

use crate::analysis::{check_undirected, detour};
use crate::classify::Bound;
use crate::{Error, Paper, Source};

/// The graphs that an algorithm must handle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Graphs {
    /// Those with no induced H.
    Free,
    /// Those with a given set of k vertices, the modulator, whose deletion leaves no induced H.
    Modulator,
    /// The same, where what is left must also be connected.
    ConnectedRest,
}

/// What is known of one class of graphs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Case {
    /// The class.
    pub graphs: Graphs,
    /// The lower bound, if the paper gives one.
    pub hardness: Option<Hardness>,
    /// The upper bound; at worst the one for all graphs.
    pub upper: Bound,
    /// What the paper leaves open.
    pub open: Option<&'static str>,
}

/// Why p passes need [`Hardness::SPACE`] bits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hardness {
    /// The theorem.
    pub source: Source,
    /// The id of the construction whose graphs are in the class.
    pub construction: &'static str,
    /// The labels of the vertices to delete from those graphs first.
    pub modulator: &'static [&'static str],
}

impl Hardness {
    /// The bound of all four theorems.
    pub const SPACE: &str = "Ω(n/p)";
}

impl Graphs {
    /// Its name in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Graphs::Free => "free",
            Graphs::Modulator => "modulator",
            Graphs::ConnectedRest => "connected-modulator",
        }
    }

    /// The class in words.
    pub fn describe(self, h: &Pattern) -> String {
        match self {
            Graphs::Free => format!("with no induced {h}"),
            Graphs::Modulator => format!("given k vertices whose deletion leaves no induced {h}"),
            Graphs::ConnectedRest => {
                format!(
                    "given k vertices whose deletion leaves a connected graph with no induced {h}"
                )
            }
        }
    }
}

impl Case {
    /// The bounds in one phrase, or `open`.
    pub fn complexity(&self) -> String {
        match self.hardness {
            Some(_) => format!("{}, {}", Hardness::SPACE, self.upper.space),
            None if self.open.is_some() => "open".to_owned(),
            None => self.upper.space.clone(),
        }
    }
}

/// Each class of graphs that the theorems speak of. `problem` is diameter or connectivity.
pub fn classify(problem: &Problem, h: &Pattern) -> Result<Vec<Case>, Error> {
    check_undirected(h)?;
    let (findings, general) = if *problem == Problem::Diameter {
        let near = |graphs| (graphs, diameter_near_free(h, graphs));
        let free = (Graphs::Free, diameter_free(h));
        (vec![free, near(Graphs::Modulator), near(Graphs::ConnectedRest)], "O(n²)")
    } else if *problem == Problem::Connectivity {
        let near = (Graphs::Modulator, connectivity_near_free(h));
        (vec![(Graphs::Free, connectivity_free(h)), near], "O(n log n)")
    } else {
        let why = format!("the theorems are about diameter and connectivity, not {problem}");
        return Err(Error::NotApplicable(why));
    };
    let mut cases = Vec::new();
    for (graphs, finding) in findings {
        let mut case = Case { graphs, hardness: None, upper: upper(general, None), open: None };
        match finding {
            Finding::Hard(result, construction, modulator) => {
                let source = Paper::Oostveen.at(result);
                case.hardness = Some(Hardness { source, construction, modulator });
            }
            Finding::Easy(bound) => case.upper = bound,
            Finding::Open(question) => case.open = Some(question),
        }
        cases.push(case);
    }
    Ok(cases)
}

enum Finding {
    /// The theorem, the construction and its modulator.
    Hard(&'static str, &'static str, &'static [&'static str]),
    Easy(Bound),
    Open(&'static str),
}

fn upper(space: &str, result: Option<&'static str>) -> Bound {
    let source = result.map(|result| Paper::Oostveen.at(result));
    Bound { space: space.to_owned(), source, construction: None }
}

fn named(name: &str) -> Pattern {
    name.parse().expect("a valid pattern")
}

/// Whether `h` has this induced subgraph. A graph without that one is then without `h` too.
fn has(h: &Graph, name: &str) -> bool {
    named(name).find_in(h, true).is_some()
}

/// Whether `h` is an induced subgraph of this graph.
fn is_within(h: &Pattern, name: &str) -> bool {
    h.find_in(&named(name), true).is_some()
}

fn diameter_free(h: &Pattern) -> Finding {
    let construction = if !Property::Forest.holds(h) {
        "windmill"
    } else if !Property::MaxDegree(2).holds(h) {
        "windmill-claw-free"
    } else if has(h, "2K2") {
        "split"
    } else if has(h, "4K1") || has(h, "P4+P1") {
        "split-three-cliques"
    } else if is_within(h, "P4") {
        // A connected graph with no induced P4 has diameter 1 or 2, and its edge count says which.
        return Finding::Easy(upper(
            "O(log n)",
            Some("the remark after Theorem 2, for connected graphs"),
        ));
    } else {
        return Finding::Open("Theorem 2 leaves out 3P1, P3+P1 and P2+2P1.");
    };
    Finding::Hard("Theorem 2", construction, &[])
}

fn diameter_near_free(h: &Pattern, graphs: Graphs) -> Finding {
    if let Finding::Hard(_, construction, _) = diameter_free(h) {
        Finding::Hard("Theorem 3", construction, &[])
    } else if has(h, "P4") || has(h, "P3+P1") {
        Finding::Hard("Theorem 3", "simple-al", &["a", "b"])
    } else if has(h, "P3") && graphs == Graphs::Modulator {
        Finding::Hard("Theorem 3", "simple-al", &["a", "b", "c"])
    } else if is_within(h, "K2") {
        Finding::Easy(upper("O(k log n) in O(2^k k) passes", Some("Theorem 11")))
    } else if is_within(h, "P3") {
        // What is left is one clique.
        Finding::Easy(upper("O(k log n) in O(2^k k) passes", Some("Theorem 15")))
    } else {
        Finding::Open("Theorem 3 leaves out 3P1, P2+P1 and P2+2P1.")
    }
}

fn connectivity_free(h: &Pattern) -> Finding {
    let around = |(u, v)| detour(h, (u, v), |a, b| (a, b) == (u, v)).map(|path| path.len());
    let construction = match h.edges().filter_map(around).min() {
        // All cycles of the plain gadget have length 6, and all of the subdivided one length 8.
        Some(6) => "simple-al-conn-subdivided",
        Some(_) => "simple-al-conn",
        None if !Property::MaxDegree(2).holds(h) => "cycles",
        None if components(h).iter().any(|path| path.len() >= 7) => "simple-al-conn-p7-free",
        // A union of cliques is connected if it has every edge, and a complete multipartite graph
        // if it has any.
        None if is_within(h, "P3") || is_within(h, "P2+P1") => {
            return Finding::Easy(upper("O(log n)", None));
        }
        None => {
            return Finding::Open("Theorem 5 leaves out unions of paths of at most 6 vertices.");
        }
    };
    Finding::Hard("Theorem 5", construction, &[])
}

fn connectivity_near_free(h: &Pattern) -> Finding {
    if !Property::MaxDegree(1).holds(h) {
        Finding::Hard("Theorem 6", "simple-al-conn", &["a", "b"])
    } else if is_within(h, "K2") {
        Finding::Easy(upper("O(k log n)", Some("Observation 32")))
    } else if is_within(h, "2K1") {
        Finding::Easy(upper("O(k log n)", Some("Observation 33")))
    } else {
        Finding::Open("Theorem 6 leaves out unions of single edges and vertices.")
    }
}
