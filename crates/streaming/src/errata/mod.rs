//! Where the papers' algorithms do not work as printed. Each entry runs the printed text and the
//! repaired one.

use lowbound_reductions::erratum::Erratum;

/// The discrepancies in the papers' streaming algorithms.
pub fn errata() -> Vec<Erratum> {
    Vec::new()
}
