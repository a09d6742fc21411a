//! Alice and Bob, each with their own side of a gadget.

use lowbound_congest::{Algorithm, Network, Options};
use lowbound_reductions::{Answer, Gadget, catalogue};

fn built(id: &str, n: usize) -> Gadget {
    let construction = catalogue::find(id).unwrap();
    construction.build(&construction.settings().with_n(n)).unwrap()
}

#[test]
fn two_players_simulate_what_the_whole_network_does_and_so_solve_their_game() {
    for (gadget, algorithm, cut) in [
        (built("even-cycle", 13), Algorithm::C4, 13),
        (built("windmill", 5), Algorithm::Diameter, 5),
    ] {
        for seed in 0..12 {
            let input = gadget.game().sample(Answer::from_hit(seed % 2 == 0), seed);
            let network = Network::of_gadget(&gadget, &input).unwrap();
            let mut shared = algorithm.run(&network, &Options::default()).unwrap();
            assert_eq!(algorithm.answer(&gadget, &shared), Some(input.answer()));
            let room = cut * shared.traffic.bandwidth;
            let bound = gadget.game().universe() as f64 / room as f64;
            assert_eq!(algorithm.round_bound(&gadget, &shared), Some(bound));
            let across = shared.traffic.cut.take().unwrap();
            assert_eq!(across.edges, cut);
            assert!(0 < across.bits && across.bits <= 2 * room * shared.traffic.rounds);
            assert!(across.bits < across.transcript_bits);
            assert_eq!(
                shared,
                crate::run(&algorithm, &gadget.instance(&input), &Options::default())
            );
        }
    }
}

#[test]
fn with_no_edge_but_the_cut_every_bit_crosses_it() {
    let gadget = built("even-cycle", 7);
    let network = Network::of_gadget(&gadget, &gadget.game().input_of_sets(&[&[], &[]]).unwrap());
    let traffic = Algorithm::C4.run(&network.unwrap(), &Options::default()).unwrap().traffic;
    assert_eq!((traffic.cut.unwrap().bits, traffic.bits), (14 * 3 * 4, 14 * 3 * 4));
}

#[test]
fn a_gadget_whose_cut_depends_on_the_input_is_refused_with_the_edge() {
    let gadget = built("simple-va", 3);
    let refusal = Network::of_gadget(&gadget, &gadget.game().typical(Answer::Hit, 1)).unwrap_err();
    let refusal = refusal.to_string();
    assert!(
        refusal.contains("the cut between them depends on the input")
            && refusal.contains("the edge"),
        "{refusal}"
    );
}
