//! A program in any language as the streaming algorithm. Each turn is a new process, which gets the
//! public parameters, the previous message and its own part of the stream. It is not a sandbox.

mod process;
mod reply;
mod request;

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use lowbound_graph::Extras;
use lowbound_graph::external::Program;
use lowbound_graph::limits::check;

use crate::meter::Meter;
use crate::turn::{Play, Reply, Task};
use crate::{Bits, Declaration, Error, Public, limits};

/// With no players to hand over, a pass is cut into this many pieces, a process for each.
const PIECES: usize = 4;

struct External(Program);

impl Declaration {
    /// The program that the command line calls `exec:COMMAND` or `exec:timeout=SECONDS:COMMAND`,
    /// given the text after `exec:`. The command is split into words as a shell would, and run
    /// without one, with the user's own rights.
    ///
    /// A program would skip lines that it does not know, so it gets weights, deletions or parallel
    /// edges only if the text starts with, say, `takes=weights+deletions:`.
    pub fn exec(text: &str) -> Result<Declaration, Error> {
        let (takes, command) =
            match text.strip_prefix("takes=").and_then(|rest| rest.split_once(':')) {
                Some((names, command)) => (names.parse().map_err(Error::Unknown)?, command),
                None => (Extras::default(), text),
            };
        let program = Program::parse(command, Duration::from_secs(limits::TURN_SECONDS));
        let program = program.map_err(|why| Error::Unknown(why.to_string()))?;
        let mut declaration = Declaration::playing(
            &format!("exec:{text}"),
            "An external program",
            Arc::new(External(program)),
        );
        declaration.external = true;
        Ok(declaration.trades_passes().takes(takes))
    }

    /// Whether it is an external program, whose memory can be seen only in its messages.
    pub fn is_external(&self) -> bool {
        self.external
    }
}

impl Play for External {
    fn admit(&self, _: &Public) -> Result<(), Error> {
        Ok(())
    }

    fn turn(&self, task: Task<'_>, meter: &mut Meter) -> Result<Reply, Error> {
        let items = task.items();
        if meter.every_item || meter.thorough {
            let advice = "use a smaller graph, or leave out --budget and --every-item";
            check("items to start a program for", items as u64, limits::RESTARTS, advice)?;
        } else {
            meter.exact = false;
        }
        if meter.every_item || meter.cuts {
            let pieces = if meter.every_item || meter.thorough { items } else { PIECES.min(items) };
            return self.in_pieces(task, pieces.max(1), meter);
        }
        let reply = self.ask(task, 0..items, meter)?;
        if meter.thorough {
            // These runs only show the memory after each item. The turn itself stays one process,
            // so nothing shows that it could have gone on from them.
            meter.exact = false;
            for read in 1..items + usize::from(task.ends_pass) {
                self.ask(Task { ends_pass: false, ..task }, 0..read, meter)?;
            }
        }
        Ok(reply)
    }
}

impl External {
    /// A turn in which each piece of the stream goes to a new process, with the last one's message.
    fn in_pieces(&self, task: Task<'_>, pieces: usize, meter: &mut Meter) -> Result<Reply, Error> {
        let items = task.items();
        let mut memory: Option<Bits> = task.received.cloned();
        for piece in 0..pieces {
            let part = Task { received: memory.as_ref(), ends_pass: false, ..task };
            let range = piece * items / pieces..(piece + 1) * items / pieces;
            let Reply::Send(bits) = self.ask(part, range, meter)? else {
                unreachable!("an answer before the end of a pass is refused");
            };
            memory = Some(bits);
        }
        match memory {
            Some(bits) if !task.ends_pass => Ok(Reply::Send(bits)),
            // The process that ends the pass gets no item, so it answers from the bits alone.
            _ => self.ask(Task { received: memory.as_ref(), ..task }, 0..0, meter),
        }
    }

    /// One process, which gets these `items` of the task.
    fn ask(&self, task: Task<'_>, items: Range<usize>, meter: &mut Meter) -> Result<Reply, Error> {
        let public = task.public;
        let failure =
            |why: String| Error::Program(format!("failed in pass {}: {why}", public.pass));
        let request = request::text(&task, items)?;
        let printed = process::run(&self.0, request).map_err(failure)?;
        let reply = reply::parse(&printed, &task).map_err(|why| failure(why.to_string()))?;
        if let Reply::Send(bits) = &reply {
            meter.record(public, bits.len())?;
            if task.ends_pass && public.passes.is_none() {
                let why =
                    "sent a message where it should answer; give --passes to allow more than one";
                return Err(Error::OutOfPasses(why.into()));
            }
        }
        Ok(reply)
    }
}
