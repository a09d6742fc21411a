//! The small set X that the algorithms are built around, and the vertices' classes with respect to it.

use std::collections::HashMap;
use std::marker::PhantomData;

use lowbound_graph::Model;
use lowbound_protocol::{BitReader, BitWriter, Declaration, DecodeError, Error, Hint, Public};

use super::hints;

/// What X is, and where it comes from.
pub(super) trait Setting: 'static {
    /// Whether X is the ends of a greedy matching, and so part of the memory.
    const GREEDY: bool = false;
    /// Whether the rest is a union of cliques, and not independent.
    const CLIQUES: bool = false;

    /// Adds the hint, the promise and the parameters.
    fn declare(algorithm: Declaration) -> Declaration;
}

/// A vertex cover is given.
pub(super) struct GivenCover;
/// A vertex cover of at most twice the least size is built during the pass.
pub(super) struct GreedyCover;
/// A deletion set to ℓ cliques is given.
pub(super) struct GivenDeletionSet;

impl Setting for GivenCover {
    fn declare(algorithm: Declaration) -> Declaration {
        (algorithm.model(Model::AdjacencyList))
            .hint(Hint::new("cover", "vertex cover", hints::vertex_cover))
            .promise("the k given vertices cover every edge", hints::is_vertex_cover)
    }
}

impl Setting for GreedyCover {
    const GREEDY: bool = true;

    fn declare(algorithm: Declaration) -> Declaration {
        let meaning =
            "stop with an error on finding that no cover has k vertices; by default never";
        algorithm.model(Model::AdjacencyList).parameter("k", meaning)
    }
}

impl Setting for GivenDeletionSet {
    const CLIQUES: bool = true;

    fn declare(algorithm: Declaration) -> Declaration {
        (algorithm.model(Model::AdjacencyList))
            .hint(Hint::new("deleted", "deletion set to cliques", hints::deletion_set))
            .promise("deleting the k given vertices leaves ℓ cliques", hints::is_deletion_set)
    }
}

/// What a vertex's list shows of it. Two vertices outside X of one class are twins.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Class {
    /// For a vertex of X, its place there.
    pub(super) place: Option<usize>,
    /// The least vertex of its clique, itself included, if the rest is a union of cliques.
    pub(super) clique: Option<usize>,
    /// The places of its neighbours in X, in increasing order.
    pub(super) neighbours: Vec<usize>,
}

/// The set X.
pub(super) struct Modulator<S> {
    members: Vec<usize>,
    places: HashMap<usize, usize>,
    most_matched: usize,
    setting: PhantomData<S>,
}

impl<S: Setting> Modulator<S> {
    pub(super) fn new(public: &Public) -> Result<Self, Error> {
        let most_matched = public.number("k")?.unwrap_or(usize::MAX);
        let mut set = Modulator {
            members: Vec::new(),
            places: HashMap::new(),
            most_matched,
            setting: PhantomData,
        };
        for &v in public.hint.iter() {
            set.add(v);
        }
        Ok(set)
    }

    fn add(&mut self, v: usize) {
        self.places.insert(v, self.members.len());
        self.members.push(v);
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    /// Reads the list of `v`. A greedy X first grows if `v` and a neighbour are both outside it, so a
    /// vertex that stays outside has all its neighbours inside, now and for good.
    pub(super) fn classify(&mut self, v: usize, list: &[usize]) -> Result<Class, Error> {
        let is_outside = |v: &&usize| !self.places.contains_key(v);
        if S::GREEDY
            && is_outside(&&v)
            && let Some(&partner) = list.iter().find(is_outside)
        {
            for end in [v, partner] {
                self.add(end);
            }
            if self.len() / 2 > self.most_matched {
                let k = self.most_matched;
                let why =
                    format!("more than {k} edges are disjoint, so no vertex cover has k = {k}");
                return Err(Error::BrokenPromise(why));
            }
        }
        let place = self.places.get(&v).copied();
        let mut least = v;
        let mut neighbours = Vec::new();
        for &w in list {
            match self.places.get(&w) {
                Some(&place) => neighbours.push(place),
                None => least = least.min(w),
            }
        }
        neighbours.sort_unstable();
        Ok(Class { place, clique: (S::CLIQUES && place.is_none()).then_some(least), neighbours })
    }

    pub(super) fn encode(&self, public: &Public, out: &mut BitWriter) {
        if S::GREEDY {
            out.list_below(&self.members, public.vertices);
        }
    }

    pub(super) fn decode(
        &mut self,
        public: &Public,
        message: &mut BitReader<'_>,
    ) -> Result<(), DecodeError> {
        if S::GREEDY {
            for v in message.list_below(public.vertices)? {
                self.add(v);
            }
        }
        Ok(())
    }

    pub(super) fn encode_class(&self, public: &Public, class: &Class, out: &mut BitWriter) {
        out.option(class.place, |out, place| out.below(place, self.len()));
        if let Some(least) = class.clique {
            out.below(least, public.vertices);
        }
        out.set(&class.neighbours, self.len());
    }

    pub(super) fn decode_class(
        &self,
        public: &Public,
        message: &mut BitReader<'_>,
    ) -> Result<Class, DecodeError> {
        let place = message.option(|message| message.below(self.len()))?;
        let clique =
            (S::CLIQUES && place.is_none()).then(|| message.below(public.vertices)).transpose()?;
        Ok(Class { place, clique, neighbours: message.set(self.len())? })
    }
}
