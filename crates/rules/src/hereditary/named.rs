//! Certificates that the core alone names: a far pair, a set that is cut off, a centre.
//!
//! Adding indices can bring two vertices closer, so "far apart" is not kept by itself. But if one
//! named pair were ever too close, it would be so on the core and the indices of one short path. So
//! it is enough to ask the solver at that one size. The certificate may depend on how the core's
//! indices are ordered and on its own bits, and on nothing else.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::symbolic::{Query, Union};
use lowbound_graph::text::{counted, joined};
use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Mark, Problem};
use lowbound_logic::{Bound, Circuit, GaveUp, Solver, Sum, Wire};
use lowbound_reductions::guard::{asks, holds};
use lowbound_reductions::{Answer, Gadget, Guard, Input};
use lowbound_verify::Wired;

use super::Hereditary;
use super::method::Certificate;
use crate::argument::{Argument, Obstacle, open};
use crate::fact::{Index, Spot};
use crate::limits;
use crate::rule::{increasing, tuples};

/// The most ways in which the core's own bits may change the certificate.
const MOST_CASES: usize = 64;

/// A vertex as the core sees it. Index 2k is the core's kth, and 2k + 1 any just after that one.
type Name = (u32, [Option<i32>; 2]);

/// What is claimed of the named vertices.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Candidate {
    Apart(Name, Name, u64),
    Cut(BTreeSet<Name>, u64),
    Centre(Name, u64),
}

/// `path` is the most indices on any path, if there is a most.
pub(super) fn argue(
    rules: &Hereditary<'_>,
    answer: Answer,
    certificate: Certificate,
    path: Option<usize>,
) -> Result<Argument, Obstacle> {
    let arity = rules.rules.arity();
    let (more, spare) = match certificate {
        Certificate::FarPair(least) | Certificate::NoCentre(least) => {
            // A path that is shorter than `least` has fewer inner vertices by two.
            let inner = (least.saturating_sub(2) as usize).saturating_mul(arity);
            let spare = if matches!(certificate, Certificate::NoCentre(_)) { arity } else { 0 };
            (path.map_or(inner, |most| most.min(inner)), spare)
        }
        Certificate::Cut(most) => ((most as usize).saturating_add(1).saturating_mul(2 * arity), 0),
        Certificate::Centre(_) => (arity, 0),
    };
    // If the game's own core names too little, any further index may join it.
    for core in [0, 1].map(|further| rules.core(answer) + spare + further) {
        let n = core.saturating_add(more).max(rules.rules.least_n);
        if n > limits::CUT_OFF {
            return open("the cut-off for a far pair or a cut would be too large");
        }
        let gadget = (rules.build)(n).map_err(|error| Obstacle::Open(error.to_string()))?;
        let search = Search::new(rules, &gadget, answer, core)?;
        if let Some(found) = search.cover(certificate)? {
            let (what, core) =
                (search.describe(certificate, &found), counted(core as u64, "index"));
            let reason =
                format!("{what}; a counterexample would show on a core of {core} and {more} more");
            return Ok(Argument { cut_off: n, reason });
        }
    }
    open("no far pair, cut or centre that the core alone names serves for every input")
}

struct Search<'a> {
    rules: &'a Hereditary<'a>,
    gadget: &'a Gadget,
    answer: Answer,
    core: usize,
    spots: Vec<Spot>,
    wired: Wired<'a>,
    union: Union,
    is_symmetric: bool,
    /// Where among the indices the core may lie.
    placements: Vec<Vec<i32>>,
    distance: Problem,
}

/// The inputs that one certificate must serve: which of the core's indices make up the game's
/// elements, and perhaps the values of the core's bits.
struct Case<'a> {
    roles: &'a [i32],
    bits: Vec<bool>,
}

impl<'a> Search<'a> {
    fn new(
        rules: &'a Hereditary<'a>,
        gadget: &'a Gadget,
        answer: Answer,
        core: usize,
    ) -> Result<Self, Obstacle> {
        if !gadget.marks().is_empty() {
            return open("the gadget has marks that its problem does not ask about");
        }
        let spots =
            rules.rules.naming.spots(gadget).map_err(|why| Obstacle::Open(why.to_string()))?;
        let mut wired = Wired::new(gadget).map_err(GaveUp::from)?;
        let union = wired.union();
        let is_symmetric = rules.rules.is_symmetric();
        let placements =
            increasing(core, if is_symmetric { core } else { gadget.settings().n } as i32);
        let distance = Problem::named("distance", None, false, None).map_err(Obstacle::Open)?;
        Ok(Search {
            rules,
            gadget,
            answer,
            core,
            spots,
            wired,
            union,
            is_symmetric,
            placements,
            distance,
        })
    }

    /// Certificates that between them serve every input, if there are any.
    fn cover(&self, certificate: Certificate) -> Result<Option<BTreeSet<Candidate>>, GaveUp> {
        let names = self.names(&self.placements[0]);
        let centres: Vec<Option<Name>> = match certificate {
            Certificate::NoCentre(_) => {
                names.iter().copied().filter(is_one_vertex).map(Some).collect()
            }
            _ => vec![None],
        };
        let mut found = BTreeSet::new();
        let mut all_roles = tuples(self.rules.core(self.answer), self.core as i32);
        // Under symmetric rules, each new index of the core may as well be the next.
        let is_in_turn = |roles: &Vec<i32>| {
            (0..roles.len()).all(|i| roles[i] <= 1 + roles[..i].iter().max().unwrap_or(&0))
        };
        all_roles.retain(|roles| !self.is_symmetric || is_in_turn(roles));
        for roles in &all_roles {
            for &centre in &centres {
                let Some(served) = self.cover_roles(roles, certificate, centre)? else {
                    return Ok(None);
                };
                found.extend(served);
            }
        }
        Ok(Some(found))
    }

    fn cover_roles(
        &self,
        roles: &[i32],
        certificate: Certificate,
        centre: Option<Name>,
    ) -> Result<Option<Vec<Candidate>>, GaveUp> {
        let whole = Case { roles, bits: Vec::new() };
        let place = &self.placements[0];
        let mut solver = self.solver(&whole, place)?;
        let bits = self.wires(&mut solver.circuit, &self.core_bits(place));
        let mut served = Vec::new();
        while let Some(input) = self.solution(&mut solver)? {
            let candidates = self.candidates(certificate, centre, &self.gadget.instance(&input));
            if served.is_empty()
                && let Some(one) = self.first_sound(&candidates, &whole)?
            {
                return Ok(Some(vec![one]));
            }
            let case = Case { roles, bits: bits.iter().map(|&bit| solver.value(bit)).collect() };
            match self.first_sound(&candidates, &case)? {
                Some(one) if served.len() < MOST_CASES => served.push(one),
                _ => return Ok(None),
            }
            solver.require(bits.iter().zip(&case.bits).map(|(bit, &value)| bit.is(!value)));
        }
        Ok(Some(served))
    }

    /// Each vertex by its name, when the core lies at `place`.
    fn names(&self, place: &[i32]) -> Vec<Name> {
        let n = self.gadget.settings().n as i32;
        let code = |index: Index| {
            let k = index.number()?;
            Some(match place.binary_search(&k) {
                // A subscript beside the indices, such as 0 or n + 1, is one vertex's own.
                _ if k < 1 => 2 * k,
                _ if k > n => 2 * (k - n + self.core as i32),
                Ok(rank) => 2 * rank as i32 + 2,
                Err(_) if self.is_symmetric => 1,
                Err(rank) => 2 * rank as i32 + 1,
            })
        };
        self.spots.iter().map(|spot| (spot.class, spot.at.map(code))).collect()
    }

    fn element(&self, indices: &[i32]) -> usize {
        indices.iter().fold(0, |sum, &k| sum * self.gadget.settings().n + k as usize - 1) + 1
    }

    /// What the players know of the elements that lie within the core.
    fn core_bits(&self, place: &[i32]) -> Vec<Guard> {
        let game = self.gadget.game();
        let mut bits = Vec::new();
        for ranks in tuples(self.rules.rules.naming.dimensions, self.core as i32) {
            let element =
                self.element(&Vec::from_iter(ranks.iter().map(|&rank| place[rank as usize - 1])));
            bits.extend(game.players().take(game.set_count()).map(|player| holds(player, element)));
            bits.extend((game.index_count() > 0).then(|| asks(element)));
        }
        bits
    }

    fn wires(&self, circuit: &mut Circuit, guards: &[Guard]) -> Vec<Wire> {
        let mut wiring = lowbound_reductions::Wiring::new(self.gadget.game().variables());
        guards.iter().map(|guard| wiring.guard(circuit, guard)).collect()
    }

    /// A solver for the inputs of `case`, with the core at `place`.
    fn solver(&self, case: &Case<'_>, place: &[i32]) -> Result<Solver, GaveUp> {
        let game = self.gadget.game();
        let mut solver = Solver::new(self.wired.circuit.clone(), self.rules.allowance);
        game.variables().require(&mut solver, Some(self.answer))?;
        let mut demands = Vec::new();
        for (role, ranks) in case.roles.chunks(self.rules.rules.naming.dimensions).enumerate() {
            let element =
                self.element(&Vec::from_iter(ranks.iter().map(|&rank| place[rank as usize - 1])));
            demands
                .extend(game.elementwise(element).map(|game| game.core(self.answer)[role].clone()));
        }
        demands.extend(
            self.core_bits(place).into_iter().zip(&case.bits).map(|(bit, &value)| bit ^ !value),
        );
        for wire in self.wires(&mut solver.circuit, &demands) {
            solver.require([wire]);
        }
        Ok(solver)
    }

    fn solution(&self, solver: &mut Solver) -> Result<Option<Input>, GaveUp> {
        if !solver.solve()? {
            return Ok(None);
        }
        let input = self.gadget.game().variables().read(|wire| solver.value(wire));
        input.map(Some).ok_or_else(|| GaveUp::Because("the solver broke the promise".to_owned()))
    }

    fn length(&self, graph: &Graph, u: usize, v: usize) -> u64 {
        let graph = if self.union.graph.is_directed() {
            graph.clone()
        } else {
            graph.underlying().into_owned()
        };
        self.distance.solve(&graph.with_marks([(Mark::Source, u), (Mark::Target, v)])).value.level()
    }

    /// The certificates that are right on `graph`, with the core in its first place.
    fn candidates(
        &self,
        certificate: Certificate,
        centre: Option<Name>,
        graph: &Graph,
    ) -> Vec<Candidate> {
        let names = self.names(&self.placements[0]);
        let named = || graph.vertices().filter(|&v| is_one_vertex(&names[v]));
        match certificate {
            Certificate::FarPair(least) | Certificate::NoCentre(least) => {
                let starts = named().filter(|&u| centre.is_none_or(|centre| names[u] == centre));
                let pairs = starts.flat_map(|u| named().map(move |v| (u, v)));
                let pairs = pairs
                    .filter(|(u, v)| u < v || centre.is_some() || self.union.graph.is_directed());
                let far = pairs.filter(|&(u, v)| self.length(graph, u, v) >= least);
                far.map(|(u, v)| Candidate::Apart(names[u], names[v], least)).collect()
            }
            Certificate::Centre(most) => {
                let is_central =
                    |&u: &usize| graph.vertices().all(|v| self.length(graph, u, v) <= most);
                named().filter(is_central).map(|u| Candidate::Centre(names[u], most)).collect()
            }
            Certificate::Cut(most) => {
                let mut sets = components(graph);
                sets.extend(
                    self.gadget.problem().solve(graph).witness.map(|witness| witness.vertices()),
                );
                sets.extend(named().map(|v| vec![v]));
                sets.sort_by_key(Vec::len);
                let sets = sets
                    .into_iter()
                    .map(|set| BTreeSet::from_iter(set.into_iter().map(|v| names[v])));
                // Both sides must have a vertex at every size.
                let splits = |set: &BTreeSet<Name>| {
                    [true, false]
                        .iter()
                        .all(|&side| named().any(|v| set.contains(&names[v]) == side))
                };
                sets.filter(splits).map(|set| Candidate::Cut(set, most)).collect()
            }
        }
    }

    fn first_sound(
        &self,
        candidates: &[Candidate],
        case: &Case<'_>,
    ) -> Result<Option<Candidate>, GaveUp> {
        'candidates: for candidate in candidates {
            for place in &self.placements {
                if self.can_fail(candidate, case, place)? {
                    continue 'candidates;
                }
            }
            return Ok(Some(candidate.clone()));
        }
        Ok(None)
    }

    /// Whether the solver cannot rule out an input of `case` on which `candidate` is wrong.
    fn can_fail(
        &self,
        candidate: &Candidate,
        case: &Case<'_>,
        place: &[i32],
    ) -> Result<bool, GaveUp> {
        let names = self.names(place);
        let vertices: BTreeMap<Name, usize> = names.iter().copied().zip(0..).collect();
        let has_distance = |u: &Name, v: usize, bound| {
            let (mut solver, mut union) = (self.solver(case, place)?, self.union.clone());
            union.add_mark(Mark::Source, vertices[u], Wire::TRUE, &mut solver.circuit);
            union.add_mark(Mark::Target, v, Wire::TRUE, &mut solver.circuit);
            Query { problem: &self.distance, union: &union, bound }.pose(&mut solver)?;
            solver.solve()
        };
        match candidate {
            Candidate::Apart(u, v, least) => has_distance(u, vertices[v], Bound::AtMost(least - 1)),
            Candidate::Centre(u, most) => (0..names.len()).try_fold(false, |fails, v| {
                Ok(fails || has_distance(u, v, Bound::AtLeast(most + 1))?)
            }),
            Candidate::Cut(set, most) => {
                let mut terms = Vec::new();
                for (u, v, _) in self
                    .union
                    .edges()
                    .filter(|&(u, v, _)| set.contains(&names[u]) != set.contains(&names[v]))
                {
                    let weight = self.union.weight(u, v);
                    terms.push((Wire::TRUE, weight.least()));
                    terms
                        .extend(weight.terms().iter().map(|&(wire, amount)| (wire, amount as i64)));
                }
                let mut solver = self.solver(case, place)?;
                solver.require_sum(&Sum::new(terms), Bound::AtLeast(most + 1))?;
                solver.solve()
            }
        }
    }

    fn describe(&self, certificate: Certificate, found: &BTreeSet<Candidate>) -> String {
        const SHOWN: usize = 3;
        let name = |&(class, codes): &Name| {
            let index = |code: Option<i32>| match code {
                None => Index::Absent,
                Some(code) if code % 2 != 0 => Index::Variable(u8::MAX, 0),
                Some(code) if code < 2 => Index::At(code / 2),
                Some(code) if code > 2 * self.core as i32 => {
                    Index::End(code / 2 - self.core as i32)
                }
                Some(code) => Index::Variable((code / 2 - 1) as u8, 0),
            };
            self.rules.rules.vertex_name(Spot { class, at: codes.map(index) })
        };
        let one = |candidate: &Candidate| match candidate {
            Candidate::Apart(u, v, _) => format!("{} and {}", name(u), name(v)),
            Candidate::Cut(set, _) => format!("{{{}}}", joined(set.iter().map(name), ", ")),
            Candidate::Centre(u, _) => name(u),
        };
        let mut listed = joined(found.iter().take(SHOWN).map(one), ", or ");
        listed.extend(
            (found.len() > SHOWN).then(|| format!(", or one of {} more", found.len() - SHOWN)),
        );
        match certificate {
            Certificate::FarPair(_) => format!("the far pair is {listed}"),
            Certificate::Cut(_) => format!("the cut is around {listed}"),
            Certificate::Centre(_) => format!("the centre is {listed}"),
            Certificate::NoCentre(_) => format!("each vertex is in a far pair: {listed}"),
        }
    }
}

/// Whether no other vertex has that name.
fn is_one_vertex(name: &Name) -> bool {
    name.1.iter().flatten().all(|code| code % 2 == 0)
}
