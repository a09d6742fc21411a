//! Gadgets as a user might write them, and a reader for what is drawn of them.

use lowbound_graph::{Model, Problem};
use lowbound_reductions::guard::{x, y};
use lowbound_reductions::{ALICE, BOB, Builder, Construction, Game, Guard, Spec, catalogue};

pub(crate) const HOSTILE: &str = r#"</script><b>&"_%\"#;

pub(crate) fn named(id: &str) -> Construction {
    catalogue::find(id).unwrap().clone()
}

/// One size, no source and no layout. Alice ties down a vertex with a hostile label when `alice`
/// holds, and Bob when he lacks the element.
pub(crate) fn own(alice: Guard, declares_gap: bool) -> Construction {
    let build = move |_: &_| {
        let spec = Spec::new(Game::disj(1), Model::VertexArrival, Problem::Connectivity);
        let mut g = Builder::new(if declares_gap { spec.gap(false, true) } else { spec })?;
        let (v, a, b) = (g.vertex(ALICE, HOSTILE), g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
        g.edge(a, b);
        g.edge_if(&alice, a, v);
        g.edge_if(!y(1), b, v);
        g.finish()
    };
    Construction::new("../<b>mine.json", HOSTILE, build).idea(HOSTILE).only_n(1)
}

pub(crate) fn sound() -> Construction {
    own(!x(1), true)
}

/// One edge, which either player may insert.
pub(crate) fn set_by_both() -> Construction {
    let build = |_: &_| {
        let spec = Spec::new(Game::disj(1), Model::EdgeArrival, Problem::Connectivity);
        let mut g = Builder::new(spec.multigraph())?;
        let (a, b) = (g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
        g.edge_if(!x(1), a, b);
        g.edge_if(!y(1), a, b);
        g.finish()
    };
    Construction::new("both", "Either player may join a and b", build).only_n(1)
}

/// Every text of an SVG, which must be well formed.
pub(crate) fn texts(svg: &[u8]) -> Vec<String> {
    let document = roxmltree::Document::parse(str::from_utf8(svg).unwrap()).unwrap();
    let titles = document.descendants().filter(|node| node.has_tag_name("title"));
    titles.map(|title| title.text().unwrap_or_default().to_owned()).collect()
}
