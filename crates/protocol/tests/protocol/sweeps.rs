use lowbound_protocol::sweep::{Outcome, Subject, Sweep};
use lowbound_protocol::{Error, Options, run};
use lowbound_reductions::{Answer, Settings, catalogue};

use crate::{forgetful, gadget, honest};

pub(crate) fn sweep() -> Sweep {
    let subject = Subject::Gadget(catalogue::find("simple-va").unwrap().clone());
    let mut sweep = Sweep::new(subject, vec![honest(), forgetful()], vec![4, 8]);
    (sweep.passes, sweep.budgets, sweep.trials) = (vec![1, 2], vec![30, 10_000], 3);
    sweep
}

#[test]
fn any_subset_of_the_jobs_gives_the_rows_of_the_whole_sweep() {
    let (sweep, mut some) = (sweep(), Vec::new());
    let all = sweep.rows().unwrap();
    assert_eq!(Vec::from_iter(all.iter().map(|row| row.job)), Vec::from_iter(1..=48));
    let deliver = |row| {
        some.push(row);
        Ok::<(), Error>(())
    };
    sweep.run((2..48).step_by(5), deliver).unwrap();
    assert_eq!(some, Vec::from_iter(all.into_iter().skip(2).step_by(5)));
}

#[test]
fn a_row_can_be_repeated_from_its_own_columns() {
    for row in sweep().rows().unwrap().into_iter().filter(|row| row.algorithm == "honest") {
        let gadget = gadget(&row.reduction, Settings::new(row.n));
        let input = gadget.game().typical(Answer::from_hit(row.expected == "hit"), row.seed);
        let options =
            Options::default().with_seed(row.seed).with_passes(row.passes).with_budget(row.budget);
        match run(&gadget, &input, &honest(), &options) {
            Ok(transcript) => {
                assert_eq!((row.correct, row.transcript_bits), (true, transcript.transcript_bits()))
            }
            Err(_) => assert_eq!((row.correct, row.outcome), (false, Outcome::OverBudget)),
        }
        assert_eq!(row.game().as_ref(), Some(gadget.game()));
        assert_eq!(
            row.state_floor().unwrap().bits,
            (row.n - 1) as f64 / (2 * row.passes.unwrap() - 1) as f64
        );
    }
}
