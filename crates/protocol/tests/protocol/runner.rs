use lowbound_graph::{Graph, Item, Model, Problem, Solution, Value};
use lowbound_protocol::{
    Algorithm, BitReader, BitWriter, Declaration, DecodeError, Error, Next, Options, Public, run,
    solve,
};
use lowbound_reductions::{Answer, Settings};

use crate::{Remember, forgetful, gadget, honest};

#[test]
fn an_algorithm_that_leaves_part_of_its_state_out_of_the_encoding_gets_answers_wrong() {
    let gadget = gadget("split-conn", Settings::new(3));
    let wrong = |algorithm: Declaration| {
        let runs = gadget
            .game()
            .inputs()
            .unwrap()
            .map(|input| run(&gadget, &input, &algorithm, &Options::default()));
        runs.filter(|run| !run.as_ref().unwrap().correct).count()
    };
    assert_eq!(wrong(honest()), 0);
    assert!(wrong(forgetful()) > 0);
}

#[test]
fn p_passes_among_k_players_make_kp_minus_one_messages() {
    let gadget = gadget("clique-gap", Settings::new(2).with_param("r", 8));
    let input = gadget.game().typical(Answer::Hit, 1);
    let transcript = run(&gadget, &input, &honest(), &Options::default().with_passes(2)).unwrap();
    let hops: Vec<_> = transcript
        .messages()
        .map(|(turn, m)| (turn.pass, turn.player.number(), m.to.number()))
        .collect();
    assert_eq!(hops, [(1, 1, 2), (1, 2, 3), (1, 3, 1), (2, 1, 2), (2, 2, 3)]);
    assert!(transcript.correct && !transcript.outside_bound);
}

#[test]
fn a_second_pass_on_a_one_way_game_is_flagged() {
    let gadget = gadget("windmill-perm", Settings::new(2));
    let input = gadget.game().typical(Answer::Miss, 1);
    let flagged = |passes| {
        run(&gadget, &input, &honest(), &Options::default().with_passes(passes))
            .unwrap()
            .outside_bound
    };
    assert_eq!((flagged(1), flagged(2)), (false, true));
}

#[test]
fn the_edge_count_of_a_padded_gadget_is_sent_and_charged() {
    let gadget = gadget("clique-gap", Settings::new(2).with_param("r", 8).with_param("m", 300));
    let mut options = Options::default().with_passes(2);
    options.keep_messages = true;
    for answer in Answer::BOTH {
        let transcript =
            run(&gadget, &gadget.game().typical(answer, 1), &honest(), &options).unwrap();
        let items = |pass| {
            transcript
                .turns
                .iter()
                .filter(|turn| turn.pass == pass)
                .map(|turn| turn.items)
                .sum::<usize>()
        };
        assert_eq!((items(1), items(2), transcript.correct), (300, 300, true));
        assert_eq!(
            Vec::from_iter(transcript.messages().map(|(_, m)| m.count_bits)),
            [9, 9, 0, 0, 0]
        );
        let (turn, first) = transcript.messages().next().unwrap();
        assert_eq!(first.content.as_ref().unwrap().reader().below(301), Ok(turn.items));
        assert_eq!(first.bits, turn.peak_state_bits + 9);
    }
}

#[test]
fn a_stronger_model_than_the_gadget_gives_is_refused_with_the_reason() {
    let gadget = gadget("split-conn", Settings::new(3));
    let refusal = honest().model(Model::AdjacencyList).applies_to(&gadget, &Options::default());
    let reason =
        "honest needs the adjacency-list model, but split-conn gives only the vertex-arrival model";
    assert_eq!(refusal, Err(Error::NotApplicable(reason.into())));
}

/// Its memory swells to 100 bits after `FROM` items, and is empty again after `TO`. With `FROM` = 0
/// it does not read its own message.
struct Swell<const FROM: usize, const TO: usize>(usize);

impl<const FROM: usize, const TO: usize> Algorithm for Swell<FROM, TO> {
    fn start(_: &Public) -> Result<Self, Error> {
        Ok(Swell(0))
    }

    fn take(&mut self, _: &Public, _: Item<'_>) -> Result<(), Error> {
        self.0 += 1;
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        Ok(Next::Answer(Solution::new(Value::Infinite, None)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        out.fixed(self.0 as u64, 20);
        (0..80).filter(|_| (FROM..TO).contains(&self.0)).for_each(|_| out.bit(false));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.0 = message.fixed(20)? as usize;
        for _ in (0..80).filter(|_| FROM > 0 && (FROM..TO).contains(&self.0)) {
            message.bit()?;
        }
        Ok(())
    }
}

fn long_path() -> Graph {
    Graph::undirected(1001, (0..1000).map(|v| (v, v + 1)))
}

#[test]
fn a_sampled_peak_says_so_and_a_budget_is_held_against_every_item() {
    let peak = |algorithm: &Declaration, options: &Options| {
        let solved = solve(&long_path(), &Problem::Diameter, algorithm, options);
        solved.map(|solved| (solved.peak_state_bits, solved.peak_exact))
    };
    let wide = Declaration::of::<Swell<400, 450>>("wide", "");
    let narrow = Declaration::of::<Swell<401, 402>>("narrow", "");
    let mut exact = Options::default();
    exact.every_item = true;
    assert_eq!(peak(&wide, &Options::default()), Ok((100, false)));
    assert_eq!(peak(&narrow, &Options::default()), Ok((20, false)));
    assert_eq!(peak(&narrow, &exact), Ok((100, true)));
    assert_eq!(peak(&narrow, &Options::default().with_budget(100)), Ok((100, true)));
    let tight = peak(&narrow, &Options::default().with_budget(99));
    assert!(matches!(tight, Err(Error::OverBudget(_))));
}

#[test]
fn one_pass_without_players_loses_what_the_encoding_leaves_out() {
    let value = |algorithm: Declaration| {
        let solved = solve(&long_path(), &Problem::Connectivity, &algorithm, &Options::default());
        solved.unwrap().solution.value
    };
    assert_eq!(value(honest()), Value::Bool(true));
    assert_eq!(value(Declaration::of::<Remember<0>>("empty", "")), Value::Bool(false));
}

/// Says that its ten bits are three.
struct Understated;

impl Algorithm for Understated {
    const RUNNING_SIZE: bool = true;

    fn start(_: &Public) -> Result<Self, Error> {
        Ok(Understated)
    }

    fn take(&mut self, _: &Public, _: Item<'_>) -> Result<(), Error> {
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        Ok(Next::Answer(Solution::new(Value::Infinite, None)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        out.block(3, |out| out.fixed(0, 10));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(message.fixed(10).map(drop)?)
    }
}

#[test]
fn a_running_size_that_is_not_the_length_of_the_encoding_is_caught() {
    let algorithm = Declaration::of::<Understated>("understated", "");
    let error = solve(&long_path(), &Problem::Diameter, &algorithm, &Options::default());
    assert!(error.unwrap_err().to_string().ends_with("it counts 3 bits and writes 10"));
}

#[test]
fn a_message_must_be_read_to_its_end() {
    let gadget = gadget("windmill", Settings::new(1));
    let careless = Declaration::of::<Swell<0, 1000>>("careless", "");
    let outcome =
        run(&gadget, &gadget.game().typical(Answer::Hit, 1), &careless, &Options::default());
    assert_eq!(outcome.unwrap_err(), Error::Decode(DecodeError::Unread(80)));
}
