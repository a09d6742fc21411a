//! How far a construction can be proved within an allowance.

use lowbound_reductions::{Construction, Settings};

use crate::{Method, Options, Report, Verdict, verify};

/// Proves the gap and the side claims at the size in `settings` and then at larger ones up to
/// `most_n`, each within `effort` steps a side (see [`Options::effort`]). It returns the last proof
/// that held, or the refutation if it meets one.
pub fn largest_proved(
    construction: &Construction,
    settings: &Settings,
    most_n: usize,
    effort: u64,
) -> Option<Report> {
    // 2, 3, 4, 6, 8, 12, …; a size that the construction does not take is passed over.
    let next = |&n: &usize| {
        Some(if n.is_power_of_two() { n + n.div_ceil(2) } else { n.next_power_of_two() })
    };
    let options = Options::new(Method::Prove).effort(effort);
    let mut best = None;
    for n in
        std::iter::successors(Some(settings.n), next).take_while(|&n| n <= most_n.max(settings.n))
    {
        let Ok(gadget) = construction.build(&settings.clone().with_n(n)) else { continue };
        match verify(&gadget, &options) {
            Ok(report) if report.verdict == Verdict::Holds => best = Some(report),
            Ok(report) if report.verdict == Verdict::Refuted => return Some(report),
            _ => break,
        }
    }
    best
}
