use lowbound_reductions::{Construction, Gadget};
use lowbound_report::{Figure, Format};

use crate::gadgets::{HOSTILE, named, sound, texts};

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
