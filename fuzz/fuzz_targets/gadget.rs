//! JSON gadgets. What loads must give an instance, and must export as a gadget that loads.
#![no_main]

use lowbound_reductions::{Answer, user};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(gadget) =
        user::from_json("fuzz.json", text).and_then(|file| file.build(&file.settings()))
    else {
        return;
    };
    if gadget.game().universe() * gadget.game().player_count() < 1_000 {
        let input = gadget.game().sample(Answer::Hit, 1);
        let again = user::from_json("again.json", &user::to_json(&gadget, false).unwrap()).unwrap();
        assert_eq!(
            again.build(&again.settings()).unwrap().instance(&input),
            gadget.instance(&input)
        );
        let _ = gadget.stream(&input.shares()[0], gadget.model());
    }
});
