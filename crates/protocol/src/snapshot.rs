//! An algorithm's memory in the middle of a turn, for those who want to watch it.

use lowbound_graph::Stream;
use lowbound_reductions::Gadget;

use crate::meter::Meter;
use crate::players::public_for;
use crate::turn::{Reply, Task};
use crate::{Bits, Declaration, Error, Names, Options, Public};

/// Encodes the memory that a player has after any part of a turn.
#[derive(Debug)]
pub struct Snapshots<'a> {
    algorithm: &'a Declaration,
    options: &'a Options,
    public: Public,
}

impl<'a> Snapshots<'a> {
    /// For an algorithm that can be played on `gadget`, takes no hint and is no outside program.
    pub fn new(
        gadget: &Gadget,
        algorithm: &'a Declaration,
        options: &'a Options,
    ) -> Result<Self, Error> {
        algorithm.applies_to(gadget, options)?;
        if algorithm.hint.is_some() || algorithm.external {
            return Err(Error::NotApplicable("cannot be watched".into()).about(&algorithm.name));
        }
        let public = public_for(gadget, algorithm, options)?;
        Ok(Snapshots { algorithm, options, public })
    }

    /// The memory of a player who is given `received` in this pass and then streams only `part`,
    /// which is in the algorithm's own model.
    pub fn after(
        &self,
        pass: usize,
        received: Option<&Bits>,
        part: &Stream,
    ) -> Result<Bits, Error> {
        let public = Public { pass, ..self.public.clone() };
        let task = Task { public: &public, received, streams: &[part], ends_pass: false };
        match self.algorithm.play.turn(task, &mut Meter::new(self.options))? {
            Reply::Send(memory) => Ok(memory),
            Reply::Stop(_) => unreachable!("an algorithm answers only at the end of a pass"),
        }
    }

    /// What `memory` holds when it is read in this pass, if the algorithm can say.
    pub fn in_words(&self, pass: usize, memory: &Bits, names: &dyn Names) -> Option<String> {
        (self.algorithm.in_words)(&Public { pass, ..self.public.clone() }, memory, names)
    }
}
