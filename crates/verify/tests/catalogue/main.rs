//! The catalogue's constructions, verified.

mod classify;
mod declarations;
mod gaps;
mod h_free;
mod parameters;
mod patterns;

use lowbound_graph::Pattern;
use lowbound_reductions::{Construction, Gadget, Settings, catalogue};
use lowbound_verify::{Method, Options, Report, Verdict, verify};

fn construction(id: &str) -> &'static Construction {
    catalogue::find(id).unwrap()
}

fn pattern(text: &str) -> Pattern {
    text.parse().unwrap()
}

fn build(id: &str, settings: &Settings) -> Gadget {
    construction(id).build(settings).unwrap()
}

/// The report on a gadget that must hold.
#[track_caller]
fn holds(gadget: &Gadget, method: Method) -> Report {
    let report = verify(gadget, &Options::new(method)).unwrap();
    assert_eq!(report.verdict, Verdict::Holds, "{}: {}", gadget.arguments(), report.summary());
    report
}

#[track_caller]
fn refuses(id: &str, settings: &Settings, cause: &str) {
    let message = construction(id).build(settings).unwrap_err().to_string();
    assert!(message.contains(cause), "no `{cause}` in: {message}");
}
