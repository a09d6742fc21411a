//! The verifier's run: its passes over the stream, and then its one pass over the proof.

use lowbound_graph::seed::Random;
use lowbound_protocol::Bits;
use lowbound_reductions::Player;

use crate::design::Design;
use crate::memory::Memory;
use crate::proof::{Reading, Registers};
use crate::public::Public;
use crate::{Accepted, Rejection, UpdateStream};

/// A verifier that has seen the stream and waits for a proof.
pub struct Verifier<'a> {
    design: &'a dyn Design,
    public: &'a Public,
    memory: Memory,
    hand_offs: Vec<HandOff>,
}

/// The verifier's memory on its way from one player of a gadget to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HandOff {
    /// The pass that the sender has made, counting from 1.
    pub pass: usize,
    /// The sender.
    pub from: Player,
    /// The receiver.
    pub to: Player,
    /// The length of the message.
    pub bits: u64,
}

/// How a proof fared, and what it cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The answer, or why there is none.
    pub verdict: Result<Accepted, Rejection>,
    /// The length of the proof.
    pub help_bits: u64,
    /// The length of the verifier's encoded state at its peak, with its points, its Lagrange tables
    /// and its registers for reading the proof.
    pub verifier_bits: u64,
    /// The messages between the players, if the stream has several.
    pub hand_offs: Vec<HandOff>,
}

impl<'a> Verifier<'a> {
    /// The memory is encoded, dropped and decoded after each player's part of each pass.
    pub(crate) fn after_stream(
        design: &'a dyn Design,
        public: &'a Public,
        stream: &UpdateStream,
        mut random: Random,
    ) -> Self {
        let layout = design.layout(public);
        let players = stream.parts.len();
        let mut memory = Memory::new(public, &layout, &mut random);
        let mut hand_offs = Vec::new();
        for pass in 0..design.passes() {
            for (part, number) in stream.parts.iter().zip(1..) {
                for &update in part.iter() {
                    design.take(public, &mut memory, pass, update);
                }
                if number == players {
                    design.end_pass(public, &mut memory, pass);
                    if pass + 1 == design.passes() {
                        break;
                    }
                }
                let message = memory.encode(public, false);
                drop(memory);
                memory = message
                    .decode(|bits| Memory::decode(public, &layout, bits))
                    .expect("a memory decodes in its own layout");
                let from = Player::new(number);
                let to = Player::new(number % players + 1);
                let hand_off = HandOff { pass: pass + 1, from, to, bits: message.len() };
                hand_offs.extend((players > 1).then_some(hand_off));
            }
        }
        Verifier { design, public, memory, hand_offs }
    }

    /// Reads `proof` once from the front. A verifier is used up, since its verdict tells of its points.
    pub fn check(mut self, proof: &Bits) -> Outcome {
        let Verifier { design, public, .. } = self;
        let mut registers = Registers::default();
        let verdict = proof.decode(|bits| {
            design.conclude(
                public,
                &mut self.memory,
                &mut Reading::new(bits, public, &mut registers),
            )
        });
        // The layout is fixed, so the memory is as long now as it has ever been.
        let verifier_bits = self.memory.encode(public, true).len() + registers.bits();
        Outcome { verdict, help_bits: proof.len(), verifier_bits, hand_offs: self.hand_offs }
    }
}
