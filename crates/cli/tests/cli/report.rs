//! `draw`, `plot` and `report`.

use std::fs;

use crate::desk::Desk;

/// Every file of a site's subfolders, by its name.
fn files(desk: &Desk, site: &str) -> Vec<(String, Vec<u8>)> {
    let folders = ["constructions", "data", "figures", "plots"];
    let entries = folders.iter().flat_map(|name| desk.path(site).join(name).read_dir().unwrap());
    let named = entries
        .map(|entry| entry.unwrap())
        .map(|entry| (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap()));
    let mut files: Vec<_> = named.collect();
    files.sort();
    files
}

#[test]
fn a_handout_is_the_same_on_any_threads_and_its_commands_make_its_files() {
    let desk = Desk::new();
    let printed = desk.ok("report split-conn --n 3 --seed 7 --threads 1 --out one");
    assert!(printed.trim_end().ends_with("split-conn.html"), "{printed}");
    desk.ok("report split-conn --n 3 --seed 7 --threads 3 --out three");
    let site = files(&desk, "one");
    assert!(site == files(&desk, "three"));

    let page = desk.read("one/constructions/split-conn.html");
    let page = page.replace("<span>", "").replace("</span>", "");
    let commands = page.split("<code>lowbound ").skip(1).filter_map(|rest| rest.split('<').next());
    let mut compared = 0;
    for command in commands {
        let Some((_, rest)) = command.split_once(" -o ") else { continue };
        let name = rest.split(' ').next().unwrap();
        desk.ok(command);
        let mut made = desk.read(name);
        if name.ends_with(".csv") {
            // The last column of a sweep's file is the stamp for --resume and merge.
            made = made.lines().flat_map(|line| [line.rsplit_once(',').unwrap().0, "\n"]).collect();
        }
        assert!(site.contains(&(name.to_owned(), made.into_bytes())), "{command}");
        compared += 1;
    }
    assert!(compared >= 7, "{compared}");
}

#[test]
fn a_report_with_a_refuted_claim_is_written_and_exits_1() {
    let desk = Desk::new();
    let results = desk.json(1, "report dense-diameter --n 2 --as-printed");
    assert_eq!(results[0]["verdict"], "refuted");
    assert!(desk.read(results[1]["page"].as_str().unwrap()).contains("--as-printed"));
}

#[test]
fn bad_requests_are_refused_and_write_nothing() {
    let desk = Desk::new();
    desk.refuses("draw windmill -o figure.jpg", ".svg, .png, .pdf");
    desk.refuses("draw windmill --n 5000 -o figure.svg", "the largest that can be drawn");
    desk.refuses("plot missing.csv -o plot.svg", "missing.csv");
    desk.refuses("report windmil", "windmill");
    desk.refuses("report --n 3", "handout");
    desk.refuses("report windmill --course", "--course");
    desk.refuses("report windmill windmill-perm --n 3", "power of two");
    assert_eq!(desk.path("").read_dir().unwrap().count(), 0);
}

#[test]
fn a_sweep_can_be_piped_into_a_plot() {
    let desk = Desk::new();
    let csv = desk.ok("sweep cycles --n 4,8");
    assert!(desk.pipe(&csv, "plot - -o -").stdout.starts_with("<svg"));
    assert!(desk.pipe(&csv, "plot - -o plot.tex").stderr.contains("include the PDF"));
}

#[test]
fn the_course_and_its_deck_have_the_same_slides_and_their_commands_run() {
    let desk = Desk::new();
    let written = &desk.json(0, "report --course --slides --out .")[0];
    let deck = desk.read(written["slides"].as_str().unwrap());
    let overview = desk.read(written["page"].as_str().unwrap());
    let between = |text: &str, start: &str, end: char| -> Vec<String> {
        text.split(start).skip(1).map(|rest| rest.split(end).next().unwrap().to_owned()).collect()
    };
    let mut headings = Vec::new();
    for lesson in between(&overview, "<li><a href=\"", '"') {
        let page = desk.read(&lesson);
        for part in ["hit", "miss", "sides", "live", "exercise", "answer"] {
            assert!(page.contains(&format!("<section id=\"{part}\"")), "{lesson} lacks {part}");
        }
        assert!(!page.contains("**") && !page.contains('$'), "{lesson} has stray markup");
        headings.extend(between(&page, "<h2>", '<').into_iter().filter(|h| h != "Try it"));
    }
    assert_eq!(headings, between(&deck, "\\begin{frame}{", '}'));
    assert!(!deck.contains("U+"), "a lesson has a character that TeX cannot set");

    // Figures are tested elsewhere, and verifying a catalogue's script measures it at large sizes.
    let is_own = |command: &String| {
        command.contains("broken-")
            || !["draw", "report", "verify"].iter().any(|c| command.starts_with(c))
    };
    let commands = Vec::from_iter(between(&deck, "% lowbound ", '\n').into_iter().filter(is_own));
    assert!(commands.len() > 10, "{commands:?}");
    for command in commands {
        desk.exits(i32::from(command.contains("broken-")), &command);
    }
}
