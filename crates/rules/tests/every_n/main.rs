//! Proofs for every n, held against proofs at single sizes.

mod catalogue;
mod planted;
mod random;

use lowbound_reductions::Construction;
use lowbound_verify::{Method, Options, Report, verify};

fn all_n(construction: &Construction) -> Report {
    lowbound_rules::verify_all_n(construction, &construction.settings(), &Options::default())
        .unwrap()
}

fn at(construction: &Construction, n: usize, method: Method) -> Report {
    let gadget = construction.build(&construction.settings().with_n(n)).unwrap();
    verify(&gadget, &Options::new(method)).unwrap()
}
