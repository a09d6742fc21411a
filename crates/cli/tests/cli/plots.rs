//! Plots of the classic gadgets, which are scripts that the library's own tests cannot load.

use crate::desk::Desk;

/// The texts of the plot of `store-all` on a gadget.
fn plotted(id: &str, sizes: &str) -> String {
    let desk = Desk::new();
    let csv = desk.ok(&format!("sweep {id} --algorithm store-all --n {sizes} --trials 1"));
    let svg = desk.pipe(&csv, "plot - -o -").stdout;
    let texts = svg.split("<title>").filter_map(|rest| Some(rest.split_once("</title>")?.0));
    Vec::from_iter(texts).join(" ")
}

#[test]
fn store_all_far_flatter_than_its_floor_is_explained_by_the_vertices_or_the_fixed_edges() {
    // It has 4n + 8 log n vertices, and so many edges that store-all keeps a bit for each pair.
    let dense = plotted("bit-vertex-cover", "4..16");
    for words in ["only go from 32 to 96", "but 2.02 in the vertices", "(32 to 96 vertices)"] {
        assert!(dense.contains(words), "{dense}");
    }
    let sparse = plotted("hamiltonian-path", "4..16");
    assert!(sparse.contains("the fixed edges") && !sparse.contains("in the vertices"), "{sparse}");
    assert!(!plotted("induced-c4", "4..16").contains("flat"));
}

#[test]
fn a_game_of_n_log_n_elements_gets_that_floor_and_one_that_grows_in_jumps_gets_no_formula() {
    assert!(plotted("turnstile-min-cut", "64..1024").contains("needs Ω(n log n) bits"));
    assert!(plotted("even-cycle", "16..256").contains("At n = 256"));
}
