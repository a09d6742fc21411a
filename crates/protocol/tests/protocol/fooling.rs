use lowbound_protocol::{Options, fool, run};
use lowbound_reductions::Settings;

use crate::{forgetful, gadget, honest};

#[test]
fn a_collision_gives_an_input_on_which_a_fresh_run_is_wrong() {
    for (id, n, passes) in [
        ("windmill", 4, 3),
        ("windmill", 80, 1),
        ("simple-va", 5, 2),
        ("two-nwo", 3, 1),
        ("two-nwo", 9, 1),
        ("windmill-perm", 4, 1),
        ("cycles-perm", 32, 1),
    ] {
        let (gadget, options) =
            (gadget(id, Settings::new(n)), Options::default().with_passes(passes));
        let collision =
            fool(&gadget, &forgetful(), &options, 1000, |_| {}).unwrap().collision.unwrap();
        assert_eq!(collision.messages.len(), 2 * passes - 1);
        assert_ne!(collision.spliced.answer(), collision.twins[1].answer());
        assert!(!run(&gadget, &collision.wrong, &forgetful(), &options).unwrap().correct, "{id}");
    }
}

#[test]
fn an_exact_algorithm_has_no_collision() {
    for (id, n, tried, exhaustive) in
        [("simple-va", 4, 14, true), ("windmill-perm", 4, 24, true), ("two-nwo", 3, 100, false)]
    {
        let attempt =
            fool(&gadget(id, Settings::new(n)), &honest(), &Options::default(), 100, |_| {})
                .unwrap();
        assert!(attempt.collision.is_none() && attempt.mistake.is_none());
        assert_eq!((attempt.tried, attempt.exhaustive), (tried, exhaustive));
    }
}
