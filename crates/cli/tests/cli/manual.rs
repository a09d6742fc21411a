//! The commands that the help and the docs show are run as they stand.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

use crate::desk::{Desk, checkout};

#[test]
fn every_command_has_examples_in_its_help_and_they_work() {
    let help = Desk::new().ok("--help");
    let listed =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.get(2..)?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(commands.len() >= 18, "{commands:?}");
    for command in commands.into_iter().chain([""]) {
        let desk = Desk::new();
        let help = desk.ok(&format!("{command} --help"));
        let examples: Vec<&str> = help
            .split("Examples:\n")
            .nth(1)
            .unwrap_or_else(|| panic!("{command} has no examples"))
            .lines()
            .collect();
        assert!(
            examples.iter().any(|example| example.contains(&format!("lowbound {command}"))),
            "{command}"
        );
        examples.into_iter().for_each(|example| run_in_shell(&desk, example));
    }
}

#[test]
fn the_tutorial_goes_from_a_new_gadget_through_a_repair_to_a_proof_and_a_figure() {
    let desk = run_page(&checkout("docs/tutorial.md"));
    assert_eq!(desk.json(0, "verify ladder.rhai --n 8 --prove")[0]["verdict"], "holds");
    assert!(std::fs::read(desk.path("ladder.pdf")).unwrap().starts_with(b"%PDF"));
}

#[test]
fn the_commands_in_the_docs_work_and_their_links_lead_somewhere() {
    let pages = checkout("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    for page in pages.chain([checkout("README.md")]) {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for link in links.filter(|link| !link.contains(':')) {
            assert!(page.parent().unwrap().join(link).exists(), "{}: {link}", page.display());
        }
        if !page.ends_with("tutorial.md") {
            run_page(&page);
        }
    }
}

/// Runs the page's `sh` blocks in order, beside copies of the example files.
fn run_page(page: &Path) -> Desk {
    let desk = Desk::new();
    ["instances", "reductions"].into_iter().for_each(|folder| copy(&desk, folder));
    let text = std::fs::read_to_string(page).unwrap();
    let blocks = text.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    for line in blocks.flat_map(str::lines).filter(|line| !line.starts_with("cargo ")) {
        run_in_shell(&desk, line);
    }
    desk
}

fn copy(desk: &Desk, name: &str) {
    match checkout(name).read_dir() {
        Ok(entries) => entries.for_each(|entry| {
            copy(desk, &format!("{name}/{}", entry.unwrap().file_name().display()))
        }),
        Err(_) => desk.write(name, std::fs::read(checkout(name)).unwrap()),
    }
}

/// A line must exit 0, unless it ends with `# exits N`.
fn run_in_shell(desk: &Desk, line: &str) {
    // The whole report takes minutes in a test build. `.ci/run` makes it with the release binary.
    if line.split('#').next().unwrap().trim() == "lowbound report" {
        return;
    }
    let expected =
        line.split_once("# exits ").map_or(0, |(_, status)| status[..1].parse().unwrap());
    let binaries = Path::new(env!("CARGO_BIN_EXE_lowbound")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let output = Command::new("sh")
        .args(["-c", line])
        .current_dir(desk.path(""))
        .env("PATH", path)
        .output()
        .unwrap();
    assert_eq!(
        output.status.code(),
        Some(expected),
        "{line}\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
