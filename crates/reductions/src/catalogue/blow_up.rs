//! Finding a pattern needs n² bits if it has a blow-up, which is searched for.

use lowbound_logic::Allowance;

use crate::analysis::oriented::check_simple;
use crate::blow_up::{BlowUp, is_in_question};
use crate::catalogue::prelude::*;
use crate::limits;

const PATTERN: &str = "1>2,2>3,3>4,4>1,4>5";

pub(super) fn construction() -> Construction {
    Construction::new("blow-up", "A pattern with a blow-up needs quadratic space", build)
        .found(&format!("lowbound search --pattern '{PATTERN}'"))
        .idea(
            "Copy some vertices of H for each i, and some others for each j. Each edge between \
             the two kinds gets a player, who adds it between copies i and j when holding the \
             pair (i, j). A common pair completes H. A search chooses the two sets so that no \
             miss holds a copy.",
        )
        .bound("Ω(n²/p)")
        .vertices("|H| + c(n − 1), where c vertices are copied")
        .precondition("the search finds a blow-up of H")
        .pattern(PATTERN)
        .domain(Domain::oriented(qualifies))
        .default_n(2)
}

fn qualifies(settings: &Settings) -> bool {
    settings.pattern().is_ok_and(|h| is_in_question(h) && choose(h).is_ok())
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let h = settings.pattern()?;
    choose(h)?.gadget(h, settings.n)
}

fn choose(h: &Pattern) -> Result<BlowUp, Error> {
    check_simple(h)?;
    match BlowUp::find(h, &mut Allowance { deadline: None, steps: limits::BLOW_UP_STEPS }) {
        Ok(Some(blow_up)) => Ok(blow_up),
        Ok(None) => refuse(format!("{h} has no blow-up")),
        Err(_) => refuse(format!(
            "no blow-up of {h} was found soon; `lowbound search --pattern` looks for longer"
        )),
    }
}
