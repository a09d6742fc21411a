//! Seeded random graphs for the easy cases, which have no gadget. `sweep` takes them by name.

mod draft;
mod planted;
mod small_parameter;

use std::sync::LazyLock;

use lowbound_protocol::sweep::Family;

use draft::named;
use planted::{bipartite, cluster, cograph, multipartite, threshold, triangles};
use small_parameter::{few_cycles, forest, hubs, near_cliques, near_tree, small_cover};

static ALL: LazyLock<Vec<Family>> = LazyLock::new(|| {
    vec![
        Family::new("random-cover", "k vertices cover every edge", small_cover)
            .parameter("k", 4)
            .parameter("problem", "diameter"),
        Family::new("random-hubs", "A few hubs beside a small sparse graph", hubs)
            .parameter("k", 4),
        Family::new("random-cliques", "k vertices beside a few cliques", near_cliques)
            .parameter("k", 3)
            .parameter("cliques", 3)
            .parameter("problem", "diameter"),
        Family::new("random-forest", "A tree, or a tree less one edge", forest),
        Family::new("random-near-tree", "k vertices beside a path or a tree", near_tree)
            .parameter("k", 4)
            .parameter("shape", "tree"),
        Family::new("random-few-cycles", "A forest with k more edges", few_cycles)
            .parameter("k", 4),
        Family::new("random-cluster", "A union of cliques, or one with an induced P3", cluster),
        Family::new(
            "random-multipartite",
            "Complete multipartite, or with an induced co-P3",
            multipartite,
        ),
        Family::new("random-cograph", "A cograph, or one with an induced P4", cograph),
        Family::new(
            "random-threshold",
            "The deepest cograph, or one with an induced P4",
            threshold,
        ),
        Family::new(
            "random-bipartite",
            "Dense, bipartite and well-oriented, or with a copy of H",
            bipartite,
        )
        .pattern(named("C5")),
        Family::new("random-triangles", "Bipartite, or with about n³/27 triangles", triangles),
    ]
});

/// Every random family.
pub fn families() -> &'static [Family] {
    &ALL
}

/// The random family with this name.
pub fn family(name: &str) -> Option<&'static Family> {
    families().iter().find(|family| family.name == name)
}
