//! Whether an algorithm may run on a stream: its problem, its model, its hint and its promise.

use lowbound_graph::text::excerpt;
use lowbound_graph::{Extras, Graph, Model, Problem};
use lowbound_reductions::{Answer, Gadget};

use crate::players::Protocol;
use crate::{BitWriter, Declaration, Error, Options, Public};

impl Declaration {
    /// Why it cannot be played on `gadget` with `options`, if it cannot. A promise is tried on a
    /// few inputs here, and checked again on the input of every run.
    pub fn applies_to(&self, gadget: &Gadget, options: &Options) -> Result<(), Error> {
        let protocol = Protocol::new(gadget, self, options)?;
        let game = gadget.game();
        let inputs =
            |answer| [game.typical(answer, 0), game.sample(answer, 1), game.sample(answer, 2)];
        let has_promise = self.keeps.is_some() || self.counts_edges && gadget.is_directed();
        let sides = Answer::BOTH.into_iter().filter(|_| has_promise);
        sides.flat_map(inputs).try_for_each(|input| protocol.check_promise(&input))
    }

    /// The model in which it reads a stream of `problem` when `offered` is the strongest on offer.
    pub(crate) fn admit(
        &self,
        problem: &Problem,
        extras: Extras,
        offered: Model,
        by: &str,
    ) -> Result<Model, Error> {
        if !self.can_solve(problem) {
            return Err(Error::NotApplicable(format!(
                "solves {}, not {problem}; `lowbound list --algorithms` shows what each one solves",
                self.problem
            )));
        }
        let lacking = extras.without(self.takes);
        if lacking.any() {
            let advice = match self.external {
                true => {
                    format!("if it can, run it as exec:takes={}:COMMAND", extras.names().join("+"))
                }
                false => {
                    "store-all can, and `lowbound list --algorithms` shows any others".to_owned()
                }
            };
            return Err(Error::NotApplicable(format!(
                "cannot take {lacking}, which this stream has; {advice}"
            )));
        }
        if self.model > offered {
            return Err(Error::NotApplicable(format!(
                "needs the {} model, but {by} gives only the {offered} model",
                self.model
            )));
        }
        Ok(if self.external { offered } else { self.model })
    }

    /// The vertices of its hint: those of the parameter, or else those found in `graphs`.
    pub(crate) fn hinted(
        &self,
        vertices: usize,
        graphs: impl FnOnce() -> Result<(Graph, Graph), Error>,
    ) -> Result<Vec<usize>, Error> {
        let Some(hint) = self.hint else { return Ok(Vec::new()) };
        let vertex = |word: &str| {
            let number = word.parse::<usize>().ok().filter(|v| (1..=vertices).contains(v));
            number.map(|v| v - 1).ok_or_else(|| {
                let key = hint.key;
                let word = excerpt(word);
                Error::NotApplicable(format!(
                    "needs vertices from 1 to {vertices} for {key}, as in {key}=1+4+5, not `{word}`"
                ))
            })
        };
        let mut set = match self.param(hint.key) {
            Some(text) => {
                let words = text.split(['+', ',', ' ']).filter(|word| !word.is_empty());
                words.map(vertex).collect::<Result<_, _>>()?
            }
            None => graphs().map(|(certain, possible)| (hint.find)(&certain, &possible))?,
        };
        set.sort_unstable();
        set.dedup();
        Ok(set)
    }

    /// The length of its hint when that is written as a set; 0 if it takes none.
    pub(crate) fn hint_bits(&self, public: &Public) -> u64 {
        let mut out = BitWriter::new();
        if self.hint.is_some() {
            out.set(&public.hint, public.vertices);
        }
        out.written()
    }

    /// Checks its promise, if it has one, on the graph that `graph` makes.
    pub(crate) fn check_promise<G: std::borrow::Borrow<Graph>>(
        &self,
        public: &Public,
        graph: impl FnOnce() -> G,
    ) -> Result<(), Error> {
        let may_repeat = self.counts_edges && public.directed && !public.problem.minds_directions();
        if !may_repeat && self.keeps.is_none() {
            return Ok(());
        }
        let graph = graph();
        let graph = graph.borrow();
        if may_repeat && graph.edges().any(|(u, v)| graph.has_edge(v, u)) {
            let why = format!(
                "needs each edge once, and to {} two opposite arcs of this graph are the same edge",
                public.problem
            );
            return Err(Error::NotApplicable(why).about(&self.name));
        }
        let kept = self.keeps.map_or(Ok(()), |keeps| keeps(graph, public));
        kept.map_err(|why| Error::BrokenPromise(why).about(&self.name))
    }
}
