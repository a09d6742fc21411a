//! The gadgets that were found by search.

use lowbound_graph::Property;
use lowbound_graph::text::grouped;
use lowbound_reductions::blow_up::in_question;
use lowbound_reductions::{Answer, Construction, FOUND, catalogue};

use crate::site::exhibit::Exhibit;
use crate::site::topic::{Page, Topic};
use crate::{Error, Figure};

/// The patterns whose blow-ups are searched for as the page is made have up to so many vertices.
const VERTICES: usize = 7;

pub(super) const TOPIC: Topic = Topic {
    slug: "found",
    name: "Found",
    title: "Gadgets that a search found",
    summary: "Rules are small, so a solver can look for them. These bounds come from no paper.",
    fill,
};

fn fill(page: &mut Page) -> Result<(), Error> {
    page.prose(&format!(
        "Each of these was {FOUND}. Its own page, among the constructions, says what is proved of it."
    ));
    for construction in std::mem::take(&mut page.found) {
        state(page, &construction)?;
    }

    page.section("Question 6 of Shih et al.");
    page.prose(
        "They ask whether Ω(n²/p) bits are needed for every oriented bipartite pattern in which some \
         component has a cycle, and a vertex that is neither a source nor a sink. A blow-up shows that \
         for one pattern. Results for small patterns do not settle the question.",
    );
    let blow_up = catalogue::find("blow-up")?;
    let row = |k: usize| {
        let (connected, others): (Vec<_>, Vec<_>) =
            in_question(k).into_iter().partition(|h| Property::Connected.holds(h));
        let counts = [connected, others]
            .map(|all| [all.len(), all.iter().filter(|h| blow_up.applies_to(h)).count()]);
        [k].into_iter().chain(counts.concat()).map(|count| grouped(count as u64)).collect()
    };
    let header = ["Vertices", "Connected", "With a blow-up", "Disconnected", "With a blow-up"];
    page.table(&header, (4..=VERTICES).map(row));
    page.command(&format!("search --patterns {VERTICES}"));
    Ok(())
}

/// The result, its proof in words, a hit, and the commands that find and check it.
fn state(page: &mut Page, construction: &Construction) -> Result<(), Error> {
    let gadget = construction.build(&construction.settings())?;
    page.section(&construction.title);
    page.prose(&format!(
        "`{}` shows that {} bits are needed in the {} model. {}",
        construction.id,
        construction.bound,
        gadget.model(),
        construction.idea
    ));
    let hit = gadget.game().typical(Answer::Hit, page.context.seed);
    let name = format!("found.{}", construction.id);
    page.drawing(|files| Exhibit::figure(&name, Figure::new(&gadget).input(&hit), files))?;
    page.command(construction.found.as_deref().unwrap_or_default().trim_start_matches("lowbound "));
    page.command(&format!("verify {} --all-n", construction.id));
    Ok(())
}
