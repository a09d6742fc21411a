use lowbound_reductions::{Construction, Gadget};
use lowbound_report::{Figure, Format};

use crate::gadgets::{HOSTILE, named, set_by_both, sound, texts};

fn gadget(construction: &Construction) -> Gadget {
    construction.build(&construction.settings()).unwrap()
}

fn text(figure: Figure<'_>, format: Format) -> String {
    String::from_utf8(figure.render(format).unwrap()).unwrap()
}

#[test]
fn guarded_edges_are_dashed_and_labelled_until_an_input_settles_them() {
    let windmill = gadget(&named("windmill"));
    let open = text(Figure::new(&windmill).legend(false), Format::Svg);
    assert_eq!(open.matches("stroke-dasharray").count(), 4 * windmill.settings().n);
    assert!(texts(open.as_bytes()).contains(&"¬y_2".to_owned()));

    let hit = windmill.game().input_of_sets(&[&[1], &[1]]).unwrap();
    let settled = text(Figure::new(&windmill).input(&hit), Format::Svg);
    assert!(!settled.contains("stroke-dasharray"));
    assert_eq!(settled.matches(r#"class="edge""#).count(), windmill.vertex_count() - 1);
    assert_eq!(settled.matches(r#"class="glow" data-edge"#).count(), 10);
}

#[test]
fn a_hostile_label_stays_text() {
    let mine = gadget(&sound());
    assert!(texts(&Figure::new(&mine).render(Format::Svg).unwrap()).contains(&HOSTILE.to_owned()));
    let tikz = text(Figure::new(&mine), Format::Tikz);
    assert!(tikz.contains(r"\&\texttt{\char34}\texttt{\char95}\%\texttt{\char92}}"), "{tikz}");
    assert!(Figure::new(&mine).render(Format::Png).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn no_format_needs_a_system_font() {
    let mine = gadget(&sound());
    assert!(!text(Figure::new(&mine), Format::Svg).contains("<text"));
    let pdf = Figure::new(&mine).render(Format::Pdf).unwrap();
    assert!(String::from_utf8_lossy(&pdf).contains("/FontFile"));
}

#[test]
fn too_large_a_graph_is_refused_with_the_largest_size_that_works() {
    let windmill = named("windmill");
    let at = |n| Figure::build(&windmill, &windmill.settings().with_n(n));
    let refusal = at(10_000_000_000).unwrap_err().to_string();
    let n: usize = refusal.rsplit_once("--n ").unwrap().1.parse().unwrap();
    assert!(at(n).is_ok() && at(n + 1).is_err(), "{refusal}");
}

#[test]
fn an_input_of_another_game_is_refused() {
    let input = gadget(&sound()).game().input_of_sets(&[&[1], &[1]]).unwrap();
    assert!(Figure::new(&gadget(&named("windmill"))).input(&input).render(Format::Svg).is_err());
}

fn words(figure: Figure<'_>) -> Vec<String> {
    texts(&figure.render(Format::Svg).unwrap())
}

fn says(figure: Figure<'_>, phrase: &str) -> bool {
    words(figure).iter().any(|text| text.split(";  ").any(|clause| clause == phrase))
}

#[test]
fn guards_read_as_pairs_where_the_universe_is_a_square_by_design() {
    let dense = gadget(&named("dense-diameter"));
    assert!(says(Figure::new(&dense), "¬x_1,2"));
    assert!(says(Figure::new(&dense), "x_i,j: Alice holds (i, j)"));
    let input = dense.game().input_of_sets(&[&[2], &[2, 3]]).unwrap();
    assert!(says(Figure::new(&dense).input(&input), "Alice {(1,2)}; Bob {(1,2), (2,1)}"));

    let windmill = gadget(&named("windmill"));
    assert_eq!(windmill.game().grid(), Some((2, 2)));
    assert!(says(Figure::new(&windmill), "x_3"));
}

#[test]
fn a_large_matrix_has_one_rule_in_place_of_its_labels() {
    let path = named("index-3path");
    let large = path.build(&path.settings().with_n(5)).unwrap();
    assert!(says(Figure::new(&large), "l_i–r_j is an edge if x_i,j"));
    assert!(!says(Figure::new(&large), "x_1,2") && says(Figure::new(&gadget(&path)), "x_1,2"));
}

#[test]
fn a_guard_on_the_index_is_written_as_a_set() {
    let labels = words(Figure::new(&gadget(&named("three-connected"))));
    assert!(labels.contains(&"j≠3".to_owned()), "{labels:?}");
    assert!(!labels.iter().any(|label| label.contains('∨')));
}

#[test]
fn the_pattern_is_a_picture_and_its_name_has_subscripts() {
    let svg = text(Figure::new(&gadget(&named("oriented-biclique"))), Format::Svg);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let is_pattern = |node: &roxmltree::Node<'_, '_>| node.attribute("class") == Some("pattern");
    let pattern = document.descendants().find(is_pattern).unwrap();
    let count = |tag: &str| pattern.children().filter(|node| node.has_tag_name(tag)).count();
    assert_eq!((count("rect"), count("path")), (6, 2 * 9), "vertices, and arcs with their heads");
    assert!(says(Figure::new(&gadget(&named("three-connected"))), "K_3,3 ="));
}

#[test]
fn a_tangled_permutation_is_drawn_as_the_identity_unless_all_are_asked_for() {
    let diamond = gadget(&named("diamond-perm"));
    let edges = |figure| text(figure, Format::Svg).matches(r#"class="edge""#).count();
    let all = diamond.guarded_edges().unwrap().len();
    assert_eq!(edges(Figure::new(&diamond).all_permutations(true)), all);
    assert_eq!(edges(Figure::new(&diamond)), all - 8);
    assert!(words(Figure::new(&diamond))[0].contains("drawn for the identity"));
}

#[test]
fn a_pair_that_two_players_set_has_both_colours() {
    let shared = gadget(&set_by_both());
    let svg = text(Figure::new(&shared).legend(false), Format::Svg);
    let edge = svg.split(r#"class="edge""#).nth(1).unwrap().split("</g>").next().unwrap();
    assert!(edge.contains("#004488") && edge.contains("#e08a12"), "{edge}");
    let tikz = text(Figure::new(&shared), Format::Tikz);
    assert!(tikz.contains("postaction={draw=line2") && tikz.contains("set by two players"));
}

#[test]
fn tikz_can_set_every_sign_of_a_guard_and_a_legend() {
    for id in ["windmill-perm", "diamond-perm", "dense-diameter", "three-connected"] {
        let tikz = text(Figure::new(&gadget(&named(id))), Format::Tikz);
        assert!(!tikz.contains("[U+") && !tikz.contains("}_{,"), "{tikz}");
    }
    let tikz = text(Figure::new(&gadget(&named("dense-diameter"))), Format::Tikz);
    assert!(tikz.contains(r"$\overline{x}_{1,2}$"));
}
