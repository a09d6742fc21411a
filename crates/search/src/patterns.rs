//! Blow-ups, which show that finding a pattern needs Ω(n²/p) bits.
//!
//! Each vertex of the pattern is kept once, copied for each i, or copied for each j. Each edge between
//! the two kinds of copy gets a player of MULTI-DISJ on the pairs (i, j).

use lowbound_graph::Pattern;
use lowbound_graph::limits::check;
use lowbound_graph::text::shell_word;
use lowbound_logic::Allowance;
use lowbound_reductions::blow_up::{BlowUp, check_simple, in_question};
use lowbound_reductions::{Construction, catalogue};
use lowbound_rules::Rules;
use lowbound_rules::blueprint::About;
use serde::{Deserialize, Serialize};

use crate::{Error, Finding, Options};

/// What became of one pattern.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "status", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// No miss of this blow-up holds the pattern, at any n. Its vertices count from 1.
    #[non_exhaustive]
    Found {
        /// The vertices that are copied for each i.
        by_i: Vec<usize>,
        /// Those that are copied for each j.
        by_j: Vec<usize>,
        /// The edges between the two kinds.
        players: usize,
    },
    /// Every blow-up has a miss that holds the pattern.
    None,
    /// The time ran out.
    OutOfTime,
}

/// The patterns of up to `k` vertices that Question 6 of Shih et al. asks about, the smaller ones
/// first. Every other bipartite pattern is found in less than n² bits, and so has no blow-up.
pub fn open(k: usize) -> Result<Vec<Pattern>, Error> {
    let most = lowbound_reductions::limits::SWEPT_PATTERN_VERTICES;
    check("pattern vertices in a sweep", k as u64, most, "search for larger ones one by one")?;
    Ok((1..=k).flat_map(in_question).collect())
}

/// Looks for a blow-up of `h` with the fewest copied vertices.
pub fn search(h: &Pattern, options: &Options) -> Outcome {
    find(h, options).0
}

fn find(h: &Pattern, options: &Options) -> (Outcome, Option<BlowUp>) {
    match BlowUp::find(h, &mut Allowance { deadline: options.deadline(), steps: u64::MAX }) {
        Ok(Some(blow_up)) => {
            let [by_i, by_j] = blow_up.copied().map(|set| set.iter().map(|v| v + 1).collect());
            (Outcome::Found { by_i, by_j, players: blow_up.crossing(h).count() }, Some(blow_up))
        }
        Ok(None) => (Outcome::None, None),
        Err(_) => (Outcome::OutOfTime, None),
    }
}

/// [`search`], with the script of the blow-up that it finds.
pub fn write(h: &Pattern, options: &Options) -> Result<(Outcome, Option<Finding>), Error> {
    check_simple(h)?;
    let allowance = Allowance { deadline: options.deadline(), steps: u64::MAX };
    let (outcome, blow_up) = find(h, options);
    let Some(blow_up) = blow_up else { return Ok((outcome, None)) };
    options.tell("verifying");
    let pattern = h.clone();
    let built = Construction::new("blow-up", "", move |it| blow_up.gadget(&pattern, it.n));
    let unwritten = |why: String| Error::Unsupported(format!("the blow-up has no script: {why}"));
    let rules =
        Rules::followed_by(&built, &built.settings()).map_err(|e| unwritten(e.to_string()))?;
    let blueprint = rules.blueprint().map_err(|why| unwritten(why.to_string()))?;
    let general = catalogue::find("blow-up")?;
    let about = About {
        comment: "u_x_i and v_x_j are copies of the pattern's vertex x, and h_x is its only one."
            .into(),
        title: format!("Finding {h} needs quadratic space"),
        idea: general.idea.clone(),
        found: format!("lowbound search --pattern {}", shell_word(&h.to_string())),
        bound: general.bound.clone(),
    };
    Ok((outcome, Some(Finding::of(&blueprint, &about, &options.name, allowance)?)))
}
