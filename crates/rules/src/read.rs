//! Reading the rules off a construction, and comparing it with them size by size.

use lowbound_reductions::{Construction, Counts, Error, Gadget, Settings};

use crate::fact::{Fact, Index, Kind};
use crate::frame::{Frame, Sides};
use crate::limits;
use crate::naming::Naming;
use crate::rule::{self, Rule};
use crate::unread::Unread;

/// Rules are read at these sizes above the least. A construction that slips at one still shows its
/// rules at another, so that the slip can be named.
const READ_AT: [usize; 2] = [17, 20];
/// The least n is looked for up to this one.
const LATEST_START: usize = 16;

/// The rules that a construction follows: its vertices, edges and marks for every n at once.
#[derive(Clone, Debug)]
pub struct Rules {
    pub(crate) naming: Naming,
    pub(crate) frame: Frame,
    /// Unless the gap is not declared, or does not grow by a fixed step.
    pub(crate) sides: Option<Sides>,
    /// The graph in each shape that it has. It has at least one.
    pub(crate) graph: Shapes,
    /// For each side claim, the vertices that it names, unless the claim changes with n.
    pub(crate) claims: Vec<Option<Shapes>>,
    /// The gadget that they were read off.
    pub(crate) sample: Gadget,
    pub(crate) least_n: usize,
    pub(crate) matches_up_to: usize,
    /// The sizes up to there at which the construction is not what the rules say.
    pub(crate) departures: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Shapes {
    pub(crate) hereditary: Option<Vec<Rule>>,
    pub(crate) chain: Option<Vec<Rule>>,
}

impl Shapes {
    fn of(facts: &[Fact], n: usize, dimensions: usize) -> Option<Shapes> {
        let hereditary = rule::hereditary(facts, n);
        let chain = (dimensions == 1).then(|| rule::chain(facts, n)).flatten();
        // Two shapes that agree at this size and the next agree at all.
        let agrees = |chain: &Vec<Rule>| {
            hereditary
                .as_ref()
                .is_none_or(|other| rule::spell_out(other, n + 1) == rule::spell_out(chain, n + 1))
        };
        let chain = chain.filter(agrees);
        (hereditary.is_some() || chain.is_some()).then_some(Shapes { hereditary, chain })
    }

    /// The simpler of the two.
    pub(crate) fn rules(&self) -> &[Rule] {
        self.hereditary.as_ref().or(self.chain.as_ref()).map_or(&[], Vec::as_slice)
    }
}

/// The least size at which `construction` is built, with what it builds there.
pub(crate) fn first(construction: &Construction, settings: &Settings) -> Result<Gadget, Error> {
    let sizes = (1..=LATEST_START).filter(|_| !construction.has_fixed_size());
    let mut built = sizes.map(|n| construction.build(&settings.clone().with_n(n)));
    built.find(Result::is_ok).unwrap_or_else(|| construction.build(settings))
}

impl Rules {
    /// The rules of `construction` under `settings`, whose size does not matter. It is compared
    /// with them at every n up to [`limits::MATCHED`], or fewer if it grows large.
    pub fn followed_by(construction: &Construction, settings: &Settings) -> Result<Rules, Unread> {
        let rules = Rules::read(construction, settings)?;
        rules.departures.first().copied().map_or(Ok(rules), |n| Err(Unread::Departs(n)))
    }

    /// The same, allowing for a few sizes that depart from them.
    pub(crate) fn read(construction: &Construction, settings: &Settings) -> Result<Rules, Unread> {
        if construction.has_fixed_size() {
            return Err(Unread::OneSize);
        }
        let refused = |error: Error| Unread::Sizes(error.to_string());
        let smallest = first(construction, settings).map_err(refused)?;
        Frame::of(&smallest)?;
        let least_n = smallest.settings().n;
        let build = |n| construction.build(&settings.clone().with_n(n)).map_err(refused);
        let attempt = |above: usize| {
            let mut rules =
                Rules::guess(build(least_n + above)?, &build(least_n + above + 1)?, least_n)?;
            rules.compare(&build, construction.settings().n)?;
            Ok(rules)
        };
        let fewest = |found: &Result<Rules, Unread>| {
            found.as_ref().map_or(usize::MAX, |rules| rules.departures.len())
        };
        let best = match attempt(READ_AT[0]) {
            found if fewest(&found) <= 1 => found,
            found => std::cmp::min_by_key(found, attempt(READ_AT[1]), fewest),
        }?;
        // Rules that fit fewer than half of the sizes were never its rules.
        if 2 * best.departures.len() > best.matches_up_to
            && best.departures[0] <= best.sample.settings().n
        {
            return Err(Unread::Shape);
        }
        Ok(best)
    }

    fn guess(sample: Gadget, next: &Gadget, least_n: usize) -> Result<Rules, Unread> {
        let n = sample.settings().n;
        let naming = Naming::of(&sample, next)?;
        let graph =
            Shapes::of(&naming.facts(&sample)?, n, naming.dimensions).ok_or(Unread::Shape)?;
        let named =
            |claim| Shapes::of(&naming.named_by(claim, &sample).ok()?, n, naming.dimensions);
        let claims = sample.claims().iter().map(named).collect();
        let frame = Frame::of(&sample)?;
        let sides = Sides::through(&sample, next);
        Ok(Rules {
            naming,
            frame,
            sides,
            graph,
            claims,
            sample,
            least_n,
            matches_up_to: 0,
            departures: Vec::new(),
        })
    }

    /// Compares the sizes in turn, and the `usual` one however large it is.
    fn compare(
        &mut self,
        build: &impl Fn(usize) -> Result<Gadget, Unread>,
        usual: usize,
    ) -> Result<(), Unread> {
        let mut compared = 0;
        let mut misfits = Vec::new();
        for n in self.least_n..=limits::MATCHED {
            let gadget = build(n)?;
            self.compare_one(&gadget, &mut misfits);
            self.matches_up_to = n;
            compared += gadget.vertex_count() + gadget.edge_count();
            if compared > limits::MATCHED_FACTS && n > self.sample.settings().n {
                break;
            }
        }
        if usual > self.matches_up_to {
            self.compare_one(&build(usual)?, &mut misfits);
        }
        // A gap that is mostly off its line has no line. Otherwise those sizes are departures.
        if 2 * misfits.len() > self.matches_up_to {
            self.sides = None;
        } else {
            self.departures.append(&mut misfits);
            self.departures.sort_unstable();
            self.departures.dedup();
        }
        Ok(())
    }

    /// Notes a departure, or among `misfits` a gap that is off its line.
    fn compare_one(&mut self, gadget: &Gadget, misfits: &mut Vec<usize>) {
        let n = gadget.settings().n;
        let facts = self.naming.facts(gadget);
        let is_same = facts.is_ok_and(|facts| facts == rule::spell_out(self.graph.rules(), n))
            && Frame::of(gadget).is_ok_and(|frame| self.has_frame(frame))
            && gadget
                .declared_vertex_count()
                .is_none_or(|declared| declared == gadget.vertex_count())
            && gadget.claims().len() == self.claims.len();
        // The two ends of a very short chain run into each other. Those sizes are proved apart.
        if n >= self.shortest() || is_same {
            self.departures.extend((!is_same).then_some(n));
            misfits.extend(self.sides.filter(|sides| !sides.fit(gadget)).map(|_| n));
            self.compare_claims(gadget);
        }
    }

    /// A problem whose size grows with n leaves the rules as they are, but no gap to prove.
    fn has_frame(&mut self, mut frame: Frame) -> bool {
        if frame.problem.kind() == self.frame.problem.kind()
            && frame.problem.k() != self.frame.problem.k()
        {
            self.sides = None;
            frame.problem = self.frame.problem.clone();
        }
        // A small size may have no room for the rules with weights or deletions.
        frame.extras.weights |= self.frame.extras.weights;
        frame.extras.deletions |= self.frame.extras.deletions;
        frame == self.frame
    }

    fn compare_claims(&mut self, gadget: &Gadget) {
        let n = gadget.settings().n;
        let claims = gadget.claims().iter().zip(self.sample.claims());
        for ((claim, usual), named) in claims.zip(&mut self.claims) {
            let is_same = (claim.parts().0, claim.side()) == (usual.parts().0, usual.side());
            let facts = self.naming.named_by(claim, gadget);
            named.take_if(|named| !is_same || facts != Ok(rule::spell_out(named.rules(), n)));
        }
    }

    /// The least n at which the rules speak.
    pub(crate) fn shortest(&self) -> usize {
        if self.graph.hereditary.is_some() { 0 } else { 2 * rule::depth(self.graph.rules()) }
    }

    /// The least n at which the construction is built.
    pub fn least_n(&self) -> usize {
        self.least_n
    }

    /// The n up to which the construction was compared with the rules.
    pub fn compared_up_to(&self) -> usize {
        self.matches_up_to
    }

    /// The most indices that one vertex has.
    pub(crate) fn arity(&self) -> usize {
        let vertices =
            self.graph.rules().iter().filter(|rule| matches!(rule.fact.kind, Kind::Vertex(_)));
        vertices.map(Rule::variables).max().unwrap_or(0)
    }

    /// The powers of n in the exact counts.
    pub(crate) fn counts(&self) -> Counts {
        let rules = self.graph.rules();
        let owner = |class: u32| {
            let own = rules.iter().filter(move |rule| rule.fact.ends[0].class == class);
            own.filter_map(|rule| {
                if let Kind::Vertex(owner) = rule.fact.kind { Some(owner) } else { None }
            })
        };
        let may_cross = |rule: &&Rule| {
            let [u, v] = rule.fact.ends.map(|end| end.class);
            owner(u).any(|one| owner(v).any(|other| one != other))
        };
        let links = || rules.iter().filter(|rule| rule.fact.is_link());
        let has_one_owner = |rule: &Rule| {
            rule.fact.ends.iter().all(|end| owner(end.class).min() == owner(end.class).max())
        };
        let cut = links().filter(may_cross).map(Rule::variables).max().unwrap_or(0);
        Counts {
            vertices: self.arity(),
            universe: self.naming.dimensions,
            edges: links().map(Rule::variables).max().unwrap_or(0),
            cut: links().all(has_one_owner).then_some(cut),
        }
    }

    /// Whether renaming the indices in any order leaves hereditary rules as they are.
    pub(crate) fn is_symmetric(&self) -> bool {
        let rules = self.graph.rules();
        let is_ordered =
            |rule: &Rule| rule.fact.when.bits().iter().any(|bit| bit.0 == crate::fact::Bit::Known);
        // Swapping two neighbours at a size with room for any rule generates every order.
        let n = 5;
        let facts = rule::spell_out(rules, n as usize);
        let survives = |k: i32| {
            let swap = |index| match index {
                Index::At(i) if i == k || i == k + 1 => Index::At(2 * k + 1 - i),
                other => other,
            };
            let mut swapped: Vec<Fact> = facts.iter().map(|fact| fact.map(&swap)).collect();
            swapped.sort_unstable();
            swapped == facts
        };
        !rules.iter().any(is_ordered) && (1..n).all(survives)
    }
}
