//! The space needed to find a pattern, by the four dichotomy theorems of Shih et al. Where those
//! leave an oriented pattern open, a blow-up of it is searched for.
//!
//! ```
//! use lowbound_reductions::classify::classify;
//!
//! let [plain_one_pass, ..] = classify(&"C5".parse()?)?;
//! assert_eq!(plain_one_pass.complexity(), "Θ(n²)");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use lowbound_graph::traversal::{components, two_colouring};
use lowbound_graph::{Graph, Pattern, Property};

use crate::analysis::is_cycle;
use crate::analysis::oriented::{check_simple, nwo_among};
use crate::{Error, Paper, Source, catalogue};

/// What is known of one variant of the problem.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// Whether the copy must be induced.
    pub induced: bool,
    /// Whether only one pass is allowed.
    pub single_pass: bool,
    /// The lower bound, if one is known.
    pub lower: Option<Bound>,
    /// The upper bound; at worst that of storing the graph.
    pub upper: Bound,
    /// What the paper leaves open, where the two are far apart.
    pub open: Option<&'static str>,
    /// Where both bounds are in terms of ex(n, H), what is known of that number.
    pub turan_number: Option<String>,
}

/// A bound on space in bits, for graphs of n vertices and p passes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// Such as `Ω(n²/p)`.
    pub space: String,
    /// The result that gives it, unless it is immediate or [found by search](Bound::is_found).
    pub source: Option<Source>,
    /// For a lower bound, the construction that shows it and the pattern to build that with.
    pub construction: Option<(&'static str, Pattern)>,
}

impl Bound {
    /// Whether it rests on a gadget that was found by search, and so on no paper.
    pub fn is_found(&self) -> bool {
        self.source.is_none() && self.construction.is_some()
    }
}

impl Class {
    /// The bounds in one phrase, or `open`.
    pub fn complexity(&self) -> String {
        match &self.lower {
            None if self.open.is_some() => "open".to_owned(),
            None => self.upper.space.clone(),
            Some(lower) if lower.space.strip_prefix('Ω') == self.upper.space.strip_prefix('O') => {
                lower.space.replace('Ω', "Θ")
            }
            Some(lower) => format!("{}, {}", lower.space, self.upper.space),
        }
    }
}

/// The plain problem in one pass and in many, then the induced problem likewise. A pattern with
/// arcs is classified as an oriented one.
pub fn classify(h: &Pattern) -> Result<[Class; 4], Error> {
    check_simple(h)?;
    let plain = if h.is_directed() { plain_oriented } else { plain_undirected };
    let class = |(induced, single_pass)| {
        let Known(mut lower, mut upper, open) =
            if induced { induced_any(h, single_pass) } else { plain(h, single_pass) };
        // Against a lower bound of ex(n, H), a power of n would look like a gap where there is none.
        let is_tight = lower.as_ref().is_some_and(|lower| lower.space == "Ω(ex(n, H)/p)")
            && (!h.is_directed() || is_cycle(h));
        if is_tight {
            upper = bound("Õ(ex(n, H))", "Section 1");
        }
        if let Some(lower) = lower.as_mut().filter(|_| single_pass) {
            lower.space = lower.space.replace("/p", "");
        }
        Class {
            induced,
            single_pass,
            lower,
            upper,
            open,
            turan_number: is_tight.then(|| turan_number(h)),
        }
    };
    Ok([(false, true), (false, false), (true, true), (true, false)].map(class))
}

/// The lower bound, the upper bound and the open question.
struct Known(Option<Bound>, Bound, Option<&'static str>);

fn bound(space: impl Into<String>, result: &'static str) -> Bound {
    Bound { space: space.into(), source: Some(Paper::Shih.at(result)), construction: None }
}

fn immediate(space: &str) -> Bound {
    Bound { space: space.to_owned(), source: None, construction: None }
}

/// `space`, by the first of the constructions `ids` that applies to `h`.
fn shown(space: &str, ids: &[&str], h: &Pattern) -> Option<Bound> {
    let construction = ids
        .iter()
        .map(|id| catalogue::find(id).expect("an id of the catalogue"))
        .find(|c| c.applies_to(h))?;
    Some(Bound {
        space: space.to_owned(),
        source: construction.source,
        construction: Some((&construction.id, h.clone())),
    })
}

fn quadratic(lower: Bound) -> Known {
    Known(Some(lower), immediate("O(n²)"), None)
}

fn undirected(h: &Pattern) -> Pattern {
    Pattern::new(h.underlying().into_owned()).unwrap_or_else(|_| h.clone())
}

/// Orienting the stream at random carries a multi-pass bound over to every orientation.
fn by_random_orientation(lower: Bound, result: &'static str) -> Bound {
    Bound { source: Some(Paper::Shih.at(result)), ..lower }
}

/// Õ(n^(2 − 1/Δ')), where Δ' is the least maximum degree of one side of the bipartite `h`.
fn turan_bound(h: &Graph) -> String {
    let side = two_colouring(h).unwrap_or_default();
    let delta = |part: &Vec<usize>| {
        let top = |of: bool| part.iter().filter(|&&v| side[v] == of).map(|&v| h.degree(v)).max();
        top(false).min(top(true)).unwrap_or(0)
    };
    match components(h).iter().map(delta).max().unwrap_or(0) {
        delta if delta < 2 || Property::Forest.holds(h) => "Õ(n)".to_owned(),
        delta => format!("Õ(n^({}/{delta}))", 2 * delta - 1),
    }
}

/// What is known of ex(n, H) for a bipartite `h` with a cycle.
fn turan_number(h: &Graph) -> String {
    if !is_cycle(h) {
        return format!("ex(n, H) = {}", turan_bound(h).replace('Õ', "O"));
    }
    // Bondy and Simonovits. A quarter of any arcs run one way across some cut, so the alternating
    // cycle has the same order as the undirected one.
    let half = h.vertex_count() / 2;
    let power = format!("n^({}/{half})", half + 1);
    if matches!(half, 2 | 3 | 5) {
        format!("ex(n, H) = Θ({power})")
    } else {
        format!(
            "ex(n, H) = O({power}), and its true order is an open question of extremal graph theory"
        )
    }
}

/// Theorems 3 and 4.
fn plain_undirected(h: &Pattern, single_pass: bool) -> Known {
    if let Some(lower) = shown("Ω(n²/p)", &["nonbipartite"], h) {
        return match is_cycle(h) && !single_pass {
            true => Known(Some(lower), bound("Õ(n²/p)", "Proposition 15"), None),
            false => quadratic(lower),
        };
    }
    if Property::MaxDegree(1).holds(h) {
        return Known(None, bound("Õ(1)", "Proposition 51"), None);
    }
    let upper = bound(turan_bound(h), "Theorem 3");
    if let Some(lower) =
        shown("Ω(n/p)", &["forest"], h).or_else(|| shown("Ω(ex(n, H)/p)", &["even-cycle"], h))
    {
        return Known(Some(lower), upper, None);
    }
    let ids: &[&str] =
        if single_pass { &["small-diameter", "three-connected"] } else { &["small-diameter"] };
    // Trees beside the one component with a cycle do not change the order of ex(n, H).
    let parts = components(h).into_iter().filter_map(|part| Pattern::new(h.induced(&part)).ok());
    let cyclic: Vec<Pattern> = parts.filter(|part| !Property::Forest.holds(part)).collect();
    let covering =
        ids.iter().find(|id| cyclic.len() == 1 && shown("", &[id], &cyclic[0]).is_some());
    if let Some(id) = covering {
        return Known(shown("Ω(ex(n, H)/p)", &[id], h), upper, None);
    }
    let lower = shown("Ω(ex(n, C)/p) for a component C", ids, h);
    let open = match single_pass {
        _ if lower.is_some() || !h.parts().is_empty() => {
            "Is ex(n, H) needed? The proofs give only ex(n, C), for a component C that qualifies."
        }
        true => "Is Ω(ex(n, H)) needed? (Question 2)",
        false => "Is Ω(ex(n, H)/p) needed? (Question 1)",
    };
    Known(lower, upper, Some(open))
}

/// Corollary 33, and Theorems 6 and 7.
fn plain_oriented(h: &Pattern, single_pass: bool) -> Known {
    let ids = ["nonbipartite", "oriented-even-cycle", "oriented-biclique", "oriented-c4-tail"];
    let in_one_pass = || shown("Ω(n²)", &["two-nwo", "nwo-with-cycle"], h).filter(|_| single_pass);
    if let Some(lower) = in_one_pass().or_else(|| shown("Ω(n²/p)", &ids, h)) {
        return quadratic(lower);
    }
    let nwo_parts: Vec<Vec<usize>> =
        components(h).into_iter().filter(|part| !nwo_among(h, part).is_empty()).collect();
    let Known(inherited, _, open) = plain_undirected(&undirected(h), false);
    let upper = match (nwo_parts.is_empty(), Property::Forest.holds(h), single_pass) {
        (true, ..) => bound(turan_bound(h), "Corollary 33"),
        (_, true, true) => bound("Õ(n)", "Proposition 41"),
        (_, true, false) => bound("Õ(n) in O(1) passes", "Proposition 36"),
        (_, _, true) => bound(turan_bound(h), "Corollary 45"),
        _ if Property::Forest.holds(&h.induced(&nwo_parts.concat())) => {
            bound(turan_bound(h) + " in O(1) passes", "Section 7.3")
        }
        _ => {
            let open = Known(None, immediate("O(n²)"), Some("Is Ω(n²/p) needed? (Question 6)"));
            return shown("Ω(n²/p)", &["blow-up"], h).map_or(open, quadratic);
        }
    };
    let lower = inherited.map(|lower| by_random_orientation(lower, "Proposition 32"));
    Known(lower, upper, open.map(|_| "The paper gives no matching lower bound."))
}

/// Theorems 5 and 8.
fn induced_any(h: &Pattern, single_pass: bool) -> Known {
    if h.vertex_count() < 3 {
        return Known(None, immediate("O(log n)"), None);
    }
    let ids = [
        "induced-nonbipartite",
        "induced-c4",
        "induced-complement",
        "induced-oriented-p3",
        "induced-oriented-p4",
    ];
    let inherited = || {
        shown("Ω(n²/p)", &ids, &undirected(h))
            .map(|lower| by_random_orientation(lower, "Corollary 46"))
    };
    if let Some(lower) = shown("Ω(n²/p)", &ids, h).or_else(inherited) {
        return quadratic(lower);
    }
    // What is left is P3, P4, and one edge or arc beside a vertex.
    match (h.edge_count(), single_pass) {
        (2, _) => Known(None, bound("Õ(n)", "Proposition 24"), None),
        (_, true) => Known(
            None,
            immediate("O(n²)"),
            Some("The paper's algorithm needs several passes, and it gives no bound for one."),
        ),
        (1, _) => Known(None, bound("Õ(n) in O(log n) passes", "Corollary 26"), None),
        _ => Known(None, bound("Õ(n) in O(log² n) passes", "Theorem 27"), None),
    }
}
