//! A clique gap from incidence lists (after Braverman et al., Theorem 5). The default is a narrower
//! gap than the theorem's, for which every list is known to its owner.

use super::groups::{self, clique_sizes, group, pair_count, pairs};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Braverman.at("Theorem 5");
    Construction::new("clique-gap-incidence", "A narrow clique gap is hard even from incidence lists", build)
        .source(source)
        .idea(
            "Each element has a group of r vertices in t blocks, one for each player, and different \
             blocks are always joined. A player who holds the element makes their own block a \
             clique, so nobody's lists depend on another's input. All t together give a clique of \
             r, and one alone a clique of at most ⌈r/t⌉ + t − 1.",
        )
        .bound("Ω(n/t²), one pass")
        .vertices("rn")
        .precondition("s < r, and ⌈r/t⌉ + t − 1 ≤ s for some t from 2 to r/2")
        .parameter("r", Some("4"), "the clique on a hit")
        .parameter("s", None, "the largest clique on a miss; left out, the least that works")
        .default_n(3)
        .erratum(
            Erratum::new(
                "incidence-lists",
                source,
                Kind::FalseClaim,
                "Each player adds a star, and the clique gap is right, but the list of a star's leaf \
                 depends on other players' inputs, so nobody can emit it. The theorem is left \
                 unproved; its statement is not refuted.",
                Replay::Gadget(Settings::new(1).with_param("r", 3).with_param("s", 2)),
            )
            .survives("A narrower gap, r against s from about 2√r − 1 upwards, which is what is built by default.")
            .repaired_at(Settings::new(1).with_param("r", 4).with_param("s", 3)),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let (r, s) = clique_sizes(settings)?;
    let (players, s) = if settings.as_printed { (r, s.unwrap_or(2)) } else { blocks(r, s)? };
    let spec = Spec::new(Game::multi_disj(players, n), Model::AdjacencyList, Problem::Clique);
    let mut g = Builder::new(spec.gap(r, ..=s).vertices(r * n).edges_at_most(pair_count(n, r)))?;
    let owner = |place: usize| Player::new(place * players / r + 1);
    for i in 1..=n {
        let v = group(&mut g, i, r, owner);
        for (a, b) in pairs(r) {
            let guard = match settings.as_printed {
                true => holds(owner(a), i) | holds(owner(b), i),
                false if owner(a) == owner(b) => holds(owner(a), i),
                false => Guard::ALWAYS,
            };
            g.edge_if(guard, v[a], v[b]);
        }
    }
    groups::layout(&mut g, r);
    g.finish()
}

/// The fewest blocks t that keep a miss at `s`, and that `s`.
fn blocks(r: usize, s: Option<usize>) -> Result<(usize, usize), Error> {
    let options = (2..=(r / 2).min(r.isqrt() + 1)).map(|t| (t, r.div_ceil(t) + t - 1));
    let Some(least) = options.clone().map(|option| option.1).min() else {
        return refuse(format!(
            "the repaired gadget needs r ≥ 4, not {r}; see `lowbound errata incidence-lists`"
        ));
    };
    let s = s.unwrap_or(least);
    options.into_iter().find(|option| option.1 <= s).map(|(t, _)| Ok((t, s))).unwrap_or_else(|| {
        refuse(format!(
            "no gadget is known for r = {r} and s = {s} in this model; s must be at least {least}. See \
             `lowbound errata incidence-lists`, or use clique-gap for edge arrival"
        ))
    })
}
