//! Filling a row by running its algorithm, among a gadget's players or on a whole graph.

use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Gadget, Settings};

use super::family::Drawn;
use super::row::Row;
use crate::{Declaration, Error, Options};

impl Row {
    pub(super) fn set_settings(&mut self, settings: &Settings) {
        self.n = settings.n;
        self.pattern = settings.pattern.as_ref().map(ToString::to_string).unwrap_or_default();
        self.params =
            joined(settings.params.iter().map(|(key, value)| format!("{key}={value}")), " ");
        self.as_printed = settings.as_printed;
    }

    pub(super) fn play(
        &mut self,
        gadget: &Gadget,
        side: Answer,
        algorithm: &Declaration,
        options: &Options,
    ) -> Result<(), Error> {
        let game = gadget.game();
        self.set_settings(gadget.settings());
        self.problem = gadget.problem().to_string();
        self.vertices = gadget.vertex_count();
        self.record_game(gadget);
        self.expected = side.to_string();
        let transcript = crate::run(gadget, &game.typical(side, options.seed), algorithm, options)?;
        self.answer = transcript.answer.to_string();
        self.correct = transcript.correct;
        self.model = transcript.model;
        self.passes_used = transcript.passes();
        self.transcript_bits = transcript.transcript_bits();
        self.largest_message_bits = transcript.largest_message_bits();
        self.peak_state_bits = transcript.peak_state_bits();
        self.peak_exact = transcript.peak_exact;
        self.hint_bits = transcript.hint_bits;
        Ok(())
    }

    pub(super) fn solve(
        &mut self,
        Drawn { graph, problem, known }: Drawn,
        algorithm: &Declaration,
        options: &Options,
    ) -> Result<(), Error> {
        self.problem = problem.to_string();
        self.vertices = graph.vertex_count();
        let exact = || problem.solve_within(&graph, None).map(|solution| solution.value);
        let expected = known.map_or_else(exact, Ok);
        self.expected = expected.map_err(|why| Error::Program(why.to_string()))?.to_string();
        let solved = crate::solve(&graph, &problem, algorithm, options)?;
        self.answer = solved.solution.value.to_string();
        self.correct = self.answer == self.expected;
        self.model = solved.model;
        self.passes_used = solved.passes;
        self.peak_state_bits = solved.peak_state_bits;
        self.peak_exact = solved.peak_exact;
        self.hint_bits = solved.hint_bits;
        Ok(())
    }
}
