//! Induced patterns whose complement is hard (Shih et al., Proposition 21, and 2K2).

use super::{induced_c4, nonbipartite};
use crate::analysis::check_undirected;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Shih.at("Proposition 21");
    Construction::new("induced-complement", "An induced pattern is as hard as its complement", build)
        .source(source)
        .idea(
            "A graph has an induced H exactly when its complement has the complement of H. So build \
             the gadget for the complement of H, and let every player flip the pairs that are \
             theirs. The fixed pairs are flipped too.",
        )
        .bound("Ω(n²/p)")
        .vertices("as for the complement of H")
        .precondition("the complement of H is not bipartite, or H is 2K2")
        .pattern("3K1")
        .domain(Domain::graphs(|s| s.pattern().and_then(complement).is_ok()))
        .default_n(2)
        .erratum(
            Erratum::new(
                "induced-complement",
                source,
                Kind::Typo,
                "The statement asks for a bipartite complement, and the proof for a non-bipartite \
                 one. Taken literally it covers P3, which Proposition 24 finds in near-linear space.",
                Replay::Run(test_hypotheses),
            )
            .repair("Require a non-bipartite complement."),
        )
}

fn complement(h: &Pattern) -> Result<Pattern, Error> {
    check_undirected(h)?;
    let complement = Pattern::new(h.complement())?;
    match Property::Bipartite.holds(&complement) && !pattern("2K2").is_isomorphic_to(h) {
        true => refuse(format!("the complement of {h} is bipartite")),
        false => Ok(complement),
    }
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let complement = complement(h)?;
    if Property::Bipartite.holds(&complement) {
        return induced_c4::gadget(n, h, true);
    }
    let (copies, choice) = nonbipartite::choose(&complement)?;
    let game = Game::multi_disj(copies.spokes.len(), n * n);
    let mut g = copies.build_complement(n, game, Problem::InducedSubgraph(h.clone()))?;
    g.note(format!("This is said of the complement of H. {choice}"));
    g.finish()
}

/// For how many small patterns does the proof find the odd cycle that it starts from?
fn test_hypotheses() -> Evidence {
    let complements =
        lowbound_graph::all_graphs(3).into_iter().chain(lowbound_graph::all_graphs(4));
    let (printed, repaired): (Vec<Graph>, Vec<Graph>) =
        complements.partition(|c| Property::Bipartite.holds(c));
    let starts =
        |c: &&Graph| Pattern::new((*c).clone()).is_ok_and(|c| nonbipartite::choose(&c).is_ok());
    let [as_printed, once_repaired] =
        [&printed, &repaired].map(|all| all.iter().filter(starts).count());
    Evidence::new(
        format!(
            "on 3 and 4 vertices the proof applies to {as_printed} of the {} patterns with a bipartite \
             complement, P3 being one, and to {once_repaired} of the other {}",
            printed.len(),
            repaired.len()
        ),
        as_printed < printed.len(),
        once_repaired == repaired.len(),
    )
}
