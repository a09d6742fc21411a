//! The pages of `docs/` that are made from the declarations.

use lowbound_graph::text::joined;
use lowbound_reductions::erratum::CAVEAT;
use lowbound_reductions::{Construction, FOUND, catalogue};
use lowbound_report::errata::{self, Replayed};

use crate::desk::checkout;

const REGENERATE: &str = "LOWBOUND_REGENERATE=1 cargo test -p lowbound generated_docs";

const SKELETONS: &str = "
## Skeletons

`even-cycle`, `small-diameter` and `three-connected` take `--param skeleton=NAME`. Any skeleton without
the component C gives a correct gadget, and `show` states the bound from its real number of edges.
Left out, the densest that works for C is taken. A geometry exists for each prime q, and between
those sizes the first n vertices of the next larger one are used. For `small-diameter`, n counts the
vertices on each side.

| Name | Graph | Edges | Works when C contains |
|---|---|---|---|
| `polarity` | polarity graph of PG(2, q); not for `small-diameter` | order n^(3/2) | C4 |
| `plane` | incidence graph of PG(2, q) | order n^(3/2) | C4 |
| `quadrangle` | incidence graph of the quadrangle W(q) | order n^(4/3) | C4 or C6 |
| `brown` | Brown's graph, or its bipartite double | order n^(5/3) | K3,3 |
| `biclique` | complete bipartite, with one side too small for C | order n | two vertices on each side |
| `greedy` | pairs taken in a fixed shuffled order while C stays out; small n only | no guarantee | anything |
";

#[test]
fn the_page_of_constructions_is_up_to_date() {
    let mut page = String::from(
        "# Constructions\n\n\
         An input is a hit if the sets intersect or the queried bit is 1, and otherwise a miss. In a \
         bound, p is the number of passes, m the number of edges and G' a skeleton: a graph without \
         the pattern, whose edges are the game's elements. |H| is the number of vertices of the \
         pattern. Bounds are in bits, with the pattern fixed.\n\n\
         Each entry is what `show` prints at the default size. With another size or pattern, `show` \
         gives the choices that the proof makes for it.\n\n\
         ```sh\n\
         lowbound list\n\
         lowbound show even-cycle --n 57 --param skeleton=polarity\n\
         lowbound classify --pattern K3,3\n\
         ```\n",
    );
    for paper in
        catalogue::all().chunk_by(|a, b| a.source.unwrap().paper == b.source.unwrap().paper)
    {
        let from = paper[0].source.unwrap().paper;
        page += &format!(
            "\n## {}\n\n{}\n\n| Construction | Shows | Bound |\n|---|---|---|\n",
            from.authors(),
            from.citation()
        );
        for c in paper {
            page += &format!(
                "| [{0}](#{0}) | {1} | {2} |\n",
                c.id,
                escaped(&c.title),
                escaped(&c.bound)
            );
        }
        page.extend(paper.iter().map(construction));
    }
    compare("docs/constructions.md", &(page + SKELETONS));
}

#[test]
fn the_page_of_classics_is_up_to_date() {
    let mut page = String::from(
        "# Classics\n\n\
         Well-known reductions from the wider literature. Each is a script in \
         [`reductions/`](../reductions) that is built into the binary, so its id works wherever \
         that of a [construction](constructions.md) does, and the script is a start for your own.\n\n\
         Each was rebuilt without the text that it is after, and may differ from it; so may the \
         attribution. Where ours is knowingly simpler or weaker, its idea says so, and the bound is \
         always the one that this gadget gives. A fault in one is ours, and never an erratum.\n\n\
         ```sh\n\
         lowbound list --model CONGEST\n\
         lowbound verify bit-radius --n 2-8 --prove\n\
         lowbound show min-cut\n\
         ```\n\n\
         | Id | Shows | After | Game | Model | Bound |\n|---|---|---|---|---|---|\n",
    );
    for c in lowbound_script::catalogue::classics() {
        let gadget = c.build(&c.settings()).unwrap();
        let (game, model) = (gadget.game().kind().to_string(), gadget.model().code().to_owned());
        let cells = [c.title.clone(), c.after.clone().unwrap(), game, model, c.bound.clone()];
        let cells = joined(cells.iter().map(|cell| escaped(cell)), " | ");
        page += &format!("| [{0}](../reductions/{0}.rhai) | {cells} |\n", c.id);
    }
    compare("docs/classics.md", &page);
}

#[test]
fn the_page_of_found_gadgets_is_up_to_date() {
    let mut page = format!(
        "# Found by search\n\n\
         Each of these was {FOUND}. Each is in the catalogue, and its gap is \
         [proved for every n](every-n.md). [Searching](search.md) explains the commands.\n"
    );
    for c in lowbound_script::catalogue::found() {
        let gadget = c.build(&c.settings()).unwrap();
        let claims = gadget.claims().iter().map(|claim| claim.describe(&gadget));
        let class = Some(joined(claims, " and ")).filter(|class| !class.is_empty());
        page += &format!(
            "\n## {}\n\n{}: {} bits in the {} model{}.\n\n{}\n\n```text\n{}\nlowbound verify {0} --all-n\n```\n",
            c.id,
            escaped(&c.title),
            c.bound,
            gadget.model(),
            class.map_or(String::new(), |class| format!(", when the graph is {class}")),
            escaped(&c.idea),
            c.found.as_ref().unwrap(),
        );
    }
    compare("docs/found.md", &(page + include_str!("found.md")));
}

fn construction(c: &Construction) -> String {
    let facts = c.facts(&c.build(&c.settings()).unwrap());
    let cell = |(heading, text): &(&str, String)| match (*heading, text.split_once(' ')) {
        ("Shown at", _) => format!("`{text}`"),
        ("Erratum", Some((id, kind))) => format!("[{id}](errata.md#{id}) {kind}"),
        _ => escaped(text),
    };
    let rows = facts
        .chunk_by(|a, b| a.0 == b.0)
        .map(|same| format!("| {} | {} |\n", same[0].0, joined(same.iter().map(cell), "<br>")));
    format!(
        "\n### {}\n\n{}. {}\n\n| | |\n|---|---|\n{}",
        c.id,
        escaped(&c.title),
        escaped(&c.idea),
        joined(rows, "")
    )
}

#[test]
fn the_page_of_errata_is_up_to_date() {
    let entries = errata::all().unwrap();
    let mut page = format!(
        "# Errata\n\n\
         Places where a paper's printed text, as we read it, does not work. {CAVEAT}\n\n\
         lowbound builds the repaired text by default, and the literal one with `--as-printed`. Where \
         one slip hides another, `--param mend=…` repairs only the first. `lowbound errata` replays \
         every entry, and finds each gadget's counterexample anew.\n\n\
         | Kind | Meaning |\n|---|---|\n\
         | false claim | A statement does not hold as printed. |\n\
         | typo | A slip with an obvious reading. |\n\
         | missing precondition | The text needs a condition or a step that it does not give. |\n"
    );
    for paper in entries.chunk_by(|a, b| a.paper == b.paper) {
        let from = paper[0].paper;
        page += &format!(
            "\n## {}\n\n{}\n\n| Erratum | Where | Kind |\n|---|---|---|\n",
            from.authors(),
            from.citation()
        );
        for entry in paper {
            let result = entry.source.trim_start_matches(from.authors()).trim_start_matches(", ");
            page += &format!("| [{0}](#{0}) | {result} | {1} |\n", entry.id, entry.kind);
        }
        page.extend(paper.iter().map(erratum));
    }
    compare("docs/errata.md", &page);
}

fn erratum(entry: &Replayed) -> String {
    let rows = entry
        .rows()
        .into_iter()
        .map(|(heading, text)| format!("- **{heading}:** {}\n", escaped(&text)));
    let status = if entry.replay.starts_with("lowbound verify") { "  # exits 1" } else { "" };
    format!(
        "\n### {}\n\n{}: {}.\n\n{}\n```sh\n{}{status}\n```\n",
        entry.id,
        entry.source,
        entry.kind,
        joined(rows, ""),
        entry.replay
    )
}

/// An underscore inside a word is safe, but not one after a prime.
fn escaped(text: &str) -> String {
    text.replace('|', "\\|")
        .replace('*', "\\*")
        .replace('<', "&lt;")
        .replace("'_", "'\\_")
        .replace("_{", "\\_{")
}

fn compare(path: &str, page: &str) {
    let page = format!("<!-- Generated. To update: {REGENERATE} -->\n{page}");
    if std::env::var_os("LOWBOUND_REGENERATE").is_some() {
        lowbound_graph::files::write(&checkout(path), &page).unwrap();
    }
    let stored = lowbound_graph::files::read_text(&checkout(path)).unwrap();
    assert!(stored.lines().eq(page.lines()), "{path} is stale; run {REGENERATE}");
}
