use std::fs;
use std::path::Path;

use lowbound_reductions::Construction;
use lowbound_reductions::guard::{x, y};
use lowbound_report::{Error, Site, Written};
use lowbound_verify::Verdict;

use crate::gadgets::{HOSTILE, own, sound};

fn write(construction: Construction, folder: &Path) -> Result<Written, Error> {
    let settings = construction.settings();
    Site::handout([(construction, settings)]).write(folder, || {})
}

fn page(construction: Construction) -> (Verdict, String) {
    let folder = tempfile::tempdir().unwrap();
    let written = write(construction, folder.path()).unwrap();
    assert_eq!(written.page, folder.path().join("constructions/b-mine.html"));
    (written.verdict(), fs::read_to_string(written.page).unwrap())
}

fn renamed(id: &str) -> Construction {
    let mut construction = sound();
    construction.id = id.to_owned();
    construction
}

#[test]
fn a_page_has_its_parts_in_order_and_keeps_hostile_text_as_text() {
    let (verdict, html) = page(sound());
    assert_eq!(verdict, Verdict::Holds);
    let parts = ["claim", "sides", "live", "protocol", "fool", "plots", "verified"];
    assert!(parts.map(|id| html.find(&format!("<section id=\"{id}\"")).unwrap()).is_sorted());
    assert!(!html.contains("</script><b>") && !html.contains("<b>mine"));
    assert_eq!(html.matches("</script>").count(), html.matches("<script ").count());
}

#[test]
fn a_refuted_gadget_gets_a_page_with_its_counterexample() {
    for (guard, words) in [(x(1), "counterexample.svg"), (!y(1), "cannot stream")] {
        let (verdict, html) = page(own(guard, true));
        assert!(verdict == Verdict::Refuted && html.contains(words), "{words}");
    }
}

#[test]
fn a_refuted_gadget_has_no_floor_beside_its_memory() {
    assert!(page(sound()).1.contains("Floor: every correct"));
    let (_, html) = page(own(x(1), true));
    assert!(html.contains("has not been shown to hold") && !html.contains("Floor: "));
    assert!(html.contains("nothing to plot: the gadget is refuted"));
}

#[test]
fn a_deck_has_the_gadgets_slides_and_figures_and_keeps_hostile_text_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let site = Site::handout([(sound(), sound().settings())]).slides(true);
    let deck =
        fs::read_to_string(site.write(folder.path(), || {}).unwrap().slides.unwrap()).unwrap();
    for heading in
        ["The gadget", "A hit beside a miss", "The protocol", "Too little memory is fooled"]
    {
        assert!(deck.contains(&format!("\\begin{{frame}}{{{heading}}}")), "{heading}");
    }
    assert!(
        fs::read(folder.path().join("slides/b-mine-sides-2.pdf")).unwrap().starts_with(b"%PDF")
    );
    assert!(deck.contains("{slides/b-mine-sides-2.pdf}") && !deck.contains(HOSTILE));
}

#[test]
fn a_gadget_without_a_gap_shows_the_one_that_was_seen() {
    assert!(page(own(!x(1), false)).1.contains("intersecting: <b>disconnected</b>"));
}

#[test]
fn a_new_site_removes_its_own_old_files_and_no_others() {
    let folder = tempfile::tempdir().unwrap();
    let at = |path: &str| folder.path().join(path);
    write(renamed("old"), folder.path()).unwrap();
    fs::write(at("figures/notes.txt"), "mine").unwrap();
    fs::write(at("figures/old.tex"), "edited").unwrap();
    write(renamed("new"), folder.path()).unwrap();
    assert!(at("constructions/new.html").exists() && !at("constructions/old.html").exists());
    assert!(at("figures/notes.txt").exists() && at("figures/old.tex").exists());
}

#[test]
fn a_foreign_or_edited_file_is_never_replaced_and_the_old_site_stays_whole() {
    let folder = tempfile::tempdir().unwrap();
    let at = |path: &str| folder.path().join(path);
    fs::write(at("index.html"), "mine").unwrap();
    assert!(write(sound(), folder.path()).unwrap_err().to_string().contains("index.html"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);

    write(renamed("kept"), &at("site")).unwrap();
    fs::write(at("site/assets/site.css"), "edited").unwrap();
    assert!(write(renamed("other"), &at("site")).unwrap_err().to_string().contains("edited"));
    assert!(at("site/constructions/kept.html").exists() && !at("site/figures/other.svg").exists());
}

#[test]
fn a_list_of_files_from_a_newer_release_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(".lowbound-report.json"), r#"{"format": 2}"#).unwrap();
    assert!(write(sound(), folder.path()).unwrap_err().to_string().contains("newer"));
}
