//! The reduction itself: the players of a game simulate a streaming algorithm.

use std::sync::Arc;

use lowbound_graph::{Graph, Model, Stream};
use lowbound_reductions::{Gadget, Gap, Input, Player};

use crate::header::Header;
use crate::meter::Meter;
use crate::solve::finish;
use crate::turn::{Reply, Task, next_pass};
use crate::{
    BitWriter, Bits, Carriers, Declaration, Error, Message, Options, Public, Transcript, Turn,
};

/// A transcript always keeps the content of messages up to this long.
const SHORT_MESSAGE: u64 = 256;

/// Plays `algorithm` among the players of `gadget`, who hold `input`.
///
/// With k players, p passes make kp − 1 messages. The last player reads the game's answer off the
/// algorithm's value.
///
/// # Panics
/// If `input` belongs to another game.
pub fn run(
    gadget: &Gadget,
    input: &Input,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Transcript, Error> {
    Protocol::new(gadget, algorithm, options)?.run(input)
}

/// An algorithm and a gadget that suit each other, before any input is known.
pub(crate) struct Protocol<'a> {
    gadget: &'a Gadget,
    algorithm: &'a Declaration,
    options: &'a Options,
    public: Public,
    gap: Gap,
}

impl<'a> Protocol<'a> {
    pub(crate) fn new(
        gadget: &'a Gadget,
        algorithm: &'a Declaration,
        options: &'a Options,
    ) -> Result<Self, Error> {
        let gap = gadget.gap().ok_or_else(|| {
            Error::NotApplicable(format!(
                "{} declares no gap, so its players cannot read off an answer; `lowbound verify` \
                 shows the gap that it allows",
                gadget.name()
            ))
        })?;
        let public =
            public_for(gadget, algorithm, options).map_err(|e| e.about(&algorithm.name))?;
        Ok(Protocol { gadget, algorithm, options, public, gap })
    }

    pub(crate) fn check_promise(&self, input: &Input) -> Result<(), Error> {
        self.gadget
            .check_deletions(input)
            .map_err(|absent| Error::NotApplicable(format!("on this input {absent}")))?;
        self.algorithm.check_promise(&self.public, || self.gadget.instance(input))
    }

    pub(crate) fn run(&self, input: &Input) -> Result<Transcript, Error> {
        self.run_with(input, Meter::new(self.options))
    }

    /// The same for a search among many inputs, which needs only their messages: a program is not
    /// started once for each item to check its budget.
    pub(crate) fn run_for_messages(&self, input: &Input) -> Result<Transcript, Error> {
        let mut meter = Meter::new(self.options);
        meter.thorough &= !self.algorithm.external;
        self.run_with(input, meter)
    }

    fn run_with(&self, input: &Input, meter: Meter) -> Result<Transcript, Error> {
        assert_eq!(input.game(), self.gadget.game(), "the input belongs to another game");
        self.check_promise(input)?;
        self.play(input, meter).map_err(|error| error.about(&self.algorithm.name))
    }

    fn play(&self, input: &Input, mut meter: Meter) -> Result<Transcript, Error> {
        let (gadget, game) = (self.gadget, self.gadget.game());
        let mut public = self.public.clone();
        let streams = input.shares().iter().map(|share| gadget.stream(share, public.model));
        let streams = streams.collect::<Result<Vec<_>, _>>()?;
        let mut padding = Stream::of_edges([]);
        let mut turns = Vec::new();
        let mut memory: Option<Bits> = None;
        let mut header = BitWriter::new().finish();
        let mut count_bits = 0;
        let mut shift = 0;
        let stop = loop {
            let player = Player::new(turns.len() % streams.len() + 1);
            let own = &streams[player.index()];
            let ends_pass = player.number() == streams.len();
            if public.pass == 1 {
                let share = input.share(player);
                let known = Header::of(gadget, &header, share, own.entries())?;
                (header, count_bits) = known.encode(player);
                if ends_pass {
                    padding = Stream::of_edges(gadget.padding(known.edges));
                    shift = gadget.shift_heard(share, &known.numbers);
                    (header, count_bits) = (BitWriter::new().finish(), 0);
                }
            }
            let parts = [own, &padding];
            let parts = &parts[..1 + usize::from(ends_pass)];
            let task =
                Task { public: &public, received: memory.as_ref(), streams: parts, ends_pass };
            let reply = self.algorithm.play.turn(task, &mut meter)?;
            let mut turn = Turn {
                pass: public.pass,
                player,
                items: parts.iter().map(|part| part.items()).sum(),
                peak_state_bits: std::mem::take(&mut meter.peak),
                message: None,
            };
            match reply {
                Reply::Stop(stop) => {
                    turns.push(turn);
                    break stop;
                }
                Reply::Send(bits) => {
                    let to = Player::new(player.number() % streams.len() + 1);
                    turn.message = Some(self.message(to, &header, count_bits, &bits));
                    turns.push(turn);
                    memory = Some(bits);
                }
            }
            if ends_pass {
                next_pass(&mut public)?;
            }
        };
        let (solution, _) = finish(stop, &public, meter.output)?;
        let answer = self.gap.read(Gap::unshifted(solution.value, shift));
        Ok(Transcript {
            model: public.model,
            streams,
            padding,
            turns,
            solution,
            answer,
            correct: answer == input.answer(),
            outside_bound: !game.covers_passes(public.pass),
            shift,
            peak_exact: meter.exact,
            hint_bits: self.algorithm.hint_bits(&public),
            hint: public.hint,
            side_only: self.algorithm.one_family,
        })
    }

    fn message(&self, to: Player, header: &Bits, count_bits: u64, memory: &Bits) -> Message {
        let bits = header.len() + memory.len();
        let kept = self.options.keep_messages || bits <= SHORT_MESSAGE;
        let content = kept.then(|| match header.is_empty() {
            true => memory.clone(),
            false => header.iter().chain(memory.iter()).collect(),
        });
        Message { to, bits, count_bits, announced_bits: header.len() - count_bits, content }
    }
}

pub(crate) fn public_for(
    gadget: &Gadget,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Public, Error> {
    options.check()?;
    let own = gadget.stream_model();
    let (offered, by) = match options.model.map(Model::streamed) {
        Some(model) if model > own => {
            return Err(Error::NotApplicable(format!(
                "cannot be given the {model} model: the players of {} can stream only the {own} \
                 model or a weaker one",
                gadget.name()
            )));
        }
        Some(model) => (model, "--model"),
        None => (own, gadget.name()),
    };
    let model = algorithm.admit(gadget.problem(), gadget.extras(), offered, by)?;
    let n = gadget.vertex_count();
    let mut public = Public::new(n, gadget.problem(), model, &algorithm.params, options);
    public.directed = gadget.is_directed();
    public.extras = gadget.extras();
    public.gap = gadget.gap().filter(|_| gadget.moves().is_empty());
    public.hint = algorithm.hinted(n, || {
        let edges = gadget.guarded_edges()?;
        let graph = |fixed| {
            Graph::undirected(n, edges.iter().filter(|e| e.is_fixed() == fixed).map(|e| e.ends))
        };
        Ok((graph(true), graph(false)))
    })?;
    if algorithm.one_family {
        public.carriers = Some(Arc::new(Carriers::of(gadget)?));
    }
    algorithm.play.admit(&public)?;
    Ok(public)
}
