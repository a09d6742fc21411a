//! Diameter in little space and many passes (Oostveen and van Leeuwen, Theorems 11 and 15).
//!
//! A search from one source remembers distances only for X and for each clique; any other vertex's
//! follows from its list (Lemmas 10 and 14). One source of each class is enough. Each pass also finds
//! the next class that occurs, so the 2^k that do not are never tried.

use std::collections::BTreeMap;

use lowbound_graph::{Item, Problem, Value};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public, width};
use lowbound_reductions::Paper;

use super::modulator::{Class, GivenCover, GivenDeletionSet, Modulator, Setting};
use crate::parts::answer;

pub(super) fn declarations() -> Vec<Declaration> {
    fn with<S: Setting>(name: &str, title: &str) -> Declaration {
        S::declare(Declaration::of::<ManyPassDiameter<S>>(name, title))
            .solves("diameter", |problem| *problem == Problem::Diameter)
    }
    vec![
        with::<GivenCover>("cover-diameter", "Searches from each class of twins, keeping distances to a cover")
            .passes("O(2^k k)")
            .space("O(k log n)")
            .source(Paper::Oostveen.at("Theorem 11")),
        with::<GivenDeletionSet>("cliques-diameter", "Searches from each class of twins, keeping distances to a deletion set and its cliques")
            .passes("O(2^k ℓk)")
            .space("O((k + ℓ) log n)")
            .source(Paper::Oostveen.at("Theorem 15")),
    ]
}

const FAR: usize = usize::MAX;

/// FAR wraps round to 0, the shortest code.
fn code(distance: usize) -> usize {
    distance.wrapping_add(1)
}

struct ManyPassDiameter<S> {
    set: Modulator<S>,
    /// The source of the current search; the first pass has none.
    source: Option<(Class, usize)>,
    /// The least class above the source's that this pass has met.
    next: Option<(Class, usize)>,
    to_set: Vec<usize>,
    /// The least distance within each clique that has been reached.
    to_cliques: BTreeMap<usize, usize>,
    /// The length of the encoding of the distances in both.
    distance_bits: u64,
    improved: bool,
    /// The largest distance seen in this pass, which is right if nothing improved.
    farthest: usize,
    diameter: usize,
}

impl<S: Setting> ManyPassDiameter<S> {
    fn relax(&mut self, class: &Class, is_source: bool) {
        let through_clique = class.clique.and_then(|least| self.to_cliques.get(&least).copied());
        let nearest =
            class.neighbours.iter().map(|&place| self.to_set[place]).chain(through_clique).min();
        let own = class.place.map_or(FAR, |place| self.to_set[place]);
        let distance =
            if is_source { 0 } else { own.min(nearest.unwrap_or(FAR).saturating_add(1)) };
        self.farthest = self.farthest.max(distance);
        if distance == FAR {
            return;
        }
        let mut lower = |known: &mut usize, to: usize| {
            if to < *known {
                self.improved = true;
                self.distance_bits += BitWriter::number_bits(code(to));
                self.distance_bits -= BitWriter::number_bits(code(*known));
                *known = to;
            }
        };
        if let Some(place) = class.place {
            lower(&mut self.to_set[place], distance);
        }
        for &place in class.neighbours.iter() {
            lower(&mut self.to_set[place], distance + 1);
        }
        if let Some(least) = class.clique {
            let known = self.to_cliques.get(&least).copied();
            if known.is_none_or(|known| distance < known) {
                self.improved = true;
                self.distance_bits += BitWriter::number_bits(distance);
                self.distance_bits -= known.map_or(0, BitWriter::number_bits);
                self.to_cliques.insert(least, distance);
            }
        }
    }

    fn recount(&mut self) {
        let codes = self.to_set.iter().map(|&known| code(known));
        let codes = codes.chain(self.to_cliques.values().copied());
        self.distance_bits = codes.map(BitWriter::number_bits).sum();
    }
}

impl<S: Setting> Algorithm for ManyPassDiameter<S> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(ManyPassDiameter {
            set: Modulator::new(public)?,
            source: None,
            next: None,
            to_set: vec![FAR; public.hint.len()],
            to_cliques: BTreeMap::new(),
            distance_bits: public.hint.len() as u64,
            improved: false,
            farthest: 0,
            diameter: 0,
        })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Vertex(v, list) = item else { return Ok(()) };
        let class = self.set.classify(v, list)?;
        if let Some((_, source)) = self.source {
            self.relax(&class, v == source);
        }
        let is_later = self.source.as_ref().is_none_or(|source| class > source.0);
        if is_later && self.next.as_ref().is_none_or(|next| class < next.0) {
            self.next = Some((class, v));
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        let farthest = std::mem::take(&mut self.farthest);
        if std::mem::take(&mut self.improved) {
            return Ok(Next::Pass);
        }
        if farthest == FAR {
            return answer(Value::Infinite);
        }
        self.diameter = self.diameter.max(farthest);
        self.source = self.next.take();
        self.to_set.fill(FAR);
        self.to_cliques.clear();
        self.recount();
        if self.source.is_some() { Ok(Next::Pass) } else { answer(self.diameter) }
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        for vertex in [&self.source, &self.next] {
            out.option(vertex.as_ref(), |out, (class, v)| {
                self.set.encode_class(public, class, out);
                out.below(*v, public.vertices);
            });
        }
        for number in [self.farthest, self.diameter] {
            out.number(code(number));
        }
        out.number(self.to_cliques.len());
        let names = self.to_cliques.len() as u64 * u64::from(width(public.vertices as u64));
        out.block(names + self.distance_bits, |out| {
            for &distance in &self.to_set {
                out.number(code(distance));
            }
            for (&least, &distance) in &self.to_cliques {
                out.below(least, public.vertices);
                out.number(distance);
            }
        });
        out.bit(self.improved);
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let n = public.vertices;
        for vertex in [&mut self.source, &mut self.next] {
            *vertex = message.option(|m| Ok((self.set.decode_class(public, m)?, m.below(n)?)))?;
        }
        let distance =
            |message: &mut BitReader<'_>| message.number().map(|code| code.wrapping_sub(1));
        self.farthest = distance(message)?;
        self.diameter = distance(message)?;
        let cliques = message.number()?;
        for known in &mut self.to_set {
            *known = distance(message)?;
        }
        for _ in 0..cliques {
            self.to_cliques.insert(message.below(n)?, message.number()?);
        }
        self.recount();
        self.improved = message.bit()?;
        Ok(())
    }
}
