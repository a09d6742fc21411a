//! Telling an r-clique from no (s + 1)-clique (Braverman et al., Theorem 2).

use super::groups::{self, clique_sizes, group, pair_count, pairs};
use crate::analysis::decomposition::{Class, decompose};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Braverman.at("Theorem 2");
    Construction::new("clique-gap", "Telling a clique of r from none above s", build)
        .source(source)
        .idea(
            "Each element has a group of r vertices, numbered in base s. A player q who holds the \
             element joins the vertices whose numbers first differ in digit q. One such layer is \
             s-partite, and all of them together are the whole clique.",
        )
        .bound("Ω(m/(r² log_s² r)), one pass")
        .vertices("rn, and 2⌊√m⌋ + 2 more if padded")
        .precondition("2 ≤ s < r")
        .parameter("r", Some("4"), "the clique on a hit")
        .parameter("s", Some("2"), "the largest clique on a miss")
        .parameter("m", None, "pad every instance to exactly this many edges")
        .parameter("mend", None, "with --as-printed and m, mend=universe takes m/(2r²) elements")
        .default_n(3)
        .erratum(
            Erratum::new(
                "clique-gap-universe",
                source,
                Kind::Typo,
                "The padded graph has m/r vertices and plays on m/(2r) elements, but each element \
                 takes r vertices.",
                Replay::Gadget(Settings::new(4).with_param("m", 32)),
            )
            .repair("The universe has m/(2r²) elements; m/(2r) is the number of their vertices."),
        )
        .erratum(
            Erratum::new(
                "clique-gap-padding",
                source,
                Kind::MissingPrecondition,
                "The padding goes on m/(2r) vertices, which for a small m cannot hold it. The \
                 paper's assumption r = o(√m) covers this for all large m.",
                Replay::Gadget(Settings::new(1).with_param("m", 32).with_param("mend", "universe")),
            )
            .repair("Pad inside a complete bipartite graph with ⌊√m⌋ + 1 new vertices a side."),
        )
        .erratum(
            Erratum::new(
                "clique-decomposition",
                Paper::Braverman.at("the decomposition behind Theorem 2"),
                Kind::FalseClaim,
                "K_n is said to split into ⌈log₂ n⌉ complete bipartite graphs. It takes n − 1 \
                 (Graham and Pollak).",
                Replay::Run(split_k4),
            )
            .repair("Drop the word \"complete\". The reduction needs only bipartite pieces."),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let (r, s) = clique_sizes(settings)?;
    let s = s.unwrap_or(2);
    let players = (r - 1).ilog(s) as usize + 1;
    // The first of the digits in which two places differ.
    let layer = |(a, b): (usize, usize)| {
        (1..=players).find(|&q| a / s.pow((players - q) as u32) != b / s.pow((players - q) as u32))
    };
    let padding = padding(settings, r, s)?;
    let vertices = padding.map_or(r * n, |padding| padding.vertices);
    let spec = Spec::new(Game::multi_disj(players, n), Model::EdgeArrival, Problem::Clique);
    let mut g = Builder::new(spec.gap(r, ..=s).vertices(vertices).edges_at_most(pair_count(n, r)))?;
    let layers: Vec<Player> = pairs(r).filter_map(layer).map(Player::new).collect();
    for i in 1..=n {
        let v = group(&mut g, i, r, |_| ALICE);
        for ((a, b), &player) in pairs(r).zip(&layers) {
            g.edge_if(holds(player, i), v[a], v[b]);
        }
    }
    if let Some(Padding { m, sides, .. }) = padding {
        let size = |player| layers.iter().filter(|&&owner| owner == player).count();
        let most = layers.len() + (n - 1) * g.game().players().map(size).max().unwrap_or(0);
        if m < most {
            return refuse(format!(
                "the groups alone can have {most} edges, so m must be at least that, not {m}"
            ));
        }
        let last = Player::new(players);
        let (left, right) = (g.row(last, "p", 1..=sides[0]), g.row(last, "q", 1..=sides[1]));
        g.pad(m, &left, &right);
    }
    groups::layout(&mut g, r);
    g.finish()
}

#[derive(Clone, Copy)]
struct Padding {
    m: usize,
    sides: [usize; 2],
    /// Of the whole graph.
    vertices: usize,
}

fn padding(settings: &Settings, r: usize, s: usize) -> Result<Option<Padding>, Error> {
    let too_many_elements = commits(settings, "universe")?;
    if !settings.params.contains_key("m") {
        return Ok(None);
    }
    let (n, m) = (settings.n, settings.number("m")?);
    if !settings.as_printed {
        let side = m.isqrt() + 1;
        return Ok(Some(Padding { m, sides: [side; 2], vertices: r * n + 2 * side }));
    }
    let half = m / (2 * r);
    let universe = if too_many_elements { half } else { half / r };
    if s != 2 || n != universe {
        return refuse(format!(
            "the printed padding is built for s = 2, and m = {m} fixes its n at {universe}"
        ));
    }
    Ok(Some(Padding { m, sides: [half / 2, half - half / 2], vertices: 2 * half }))
}

fn split_k4() -> Evidence {
    let k4 = pattern("K4");
    let is_biclique = |piece: &Graph| {
        let used: Vec<usize> = piece.vertices().filter(|&v| piece.degree(v) > 0).collect();
        ["K1,1", "K1,2", "K1,3", "K2,2"]
            .iter()
            .any(|name| pattern(name).is_isomorphic_to(&piece.induced(&used)))
    };
    let piece = |set: u32| {
        Graph::undirected(4, k4.edges().zip(0..).filter(|(_, k)| set >> k & 1 == 1).map(|e| e.0))
    };
    let splits =
        (0..64).filter(|&set| is_biclique(&piece(set)) && is_biclique(&piece(!set))).count();
    let pieces = decompose(&k4, Class::Bipartite).map_or(0, |pieces| pieces.len());
    Evidence::new(
        format!(
            "K4: {splits} of the 64 ways to split its edges in two give complete bipartite graphs, \
             and it splits into {pieces} bipartite graphs"
        ),
        splits == 0,
        pieces == 2,
    )
}
