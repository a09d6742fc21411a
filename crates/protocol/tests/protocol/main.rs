//! The runner, as an algorithm from outside the workspace meets it.

mod codec;
mod csv;
mod floors;
mod fooling;
mod runner;
mod sweeps;

use lowbound_graph::{Graph, Item, Solution};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::{Gadget, Settings, catalogue};

/// Stores every edge, answers in the last pass allowed, and encodes its first `SENT` edges only.
struct Remember<const SENT: usize>(Vec<usize>);

impl<const SENT: usize> Algorithm for Remember<SENT> {
    fn start(_: &Public) -> Result<Self, Error> {
        Ok(Remember(Vec::new()))
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if let (Item::Edge(u, v), 1) = (item, public.pass) {
            self.0.push(u * public.vertices + v);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if public.pass < public.passes.unwrap_or(1) {
            return Ok(Next::Pass);
        }
        let n = public.vertices;
        let graph = Graph::new(n, public.directed, self.0.iter().map(|edge| (edge / n, edge % n)));
        Ok(Next::Answer(Solution::new(public.problem.solve(&graph).value, None)))
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.list_below(&self.0[..SENT.min(self.0.len())], public.vertices.pow(2));
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.0 = message.list_below(public.vertices.pow(2))?;
        Ok(())
    }
}

fn honest() -> Declaration {
    Declaration::of::<Remember<{ usize::MAX }>>("honest", "").trades_passes()
}

fn forgetful() -> Declaration {
    Declaration::of::<Remember<2>>("forgetful", "").trades_passes()
}

fn gadget(id: &str, settings: Settings) -> Gadget {
    catalogue::find(id).unwrap().build(&settings).unwrap()
}
