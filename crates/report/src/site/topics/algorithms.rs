//! The streaming algorithms beside the bounds: the experiments, and a table of them all.

use lowbound_graph::text::joined;
use lowbound_streaming::experiments::{Varied, experiments};

use crate::site::topic::{Page, Topic};
use crate::{Against, Error, Plot};

pub(super) const TOPIC: Topic = Topic {
    slug: "algorithms",
    name: "Algorithms",
    title: "The algorithms that meet the bounds",
    summary: "The papers’ streaming algorithms with their memory measured: the easy and the hard \
              side of each dichotomy, space against passes, and the wall where memory runs out.",
    fill,
};

fn fill(page: &mut Page) -> Result<(), Error> {
    for section in experiments().chunk_by(|a, b| a.section == b.section) {
        page.section(section[0].section);
        for experiment in section {
            let against = match experiment.varied {
                // Constructions mean different things by n, but all have vertices.
                Varied::Size => Against::Vertices,
                Varied::Passes => Against::Passes,
                Varied::Budget => Against::Budget,
            };
            let name = format!("experiment.{}", experiment.id);
            page.sweeps(&name, experiment.sweeps.clone(), experiment.reading, |plot| {
                let plot =
                    plot.against(against).title(experiment.title).subtitle(experiment.sentence);
                experiment.headings.iter().copied().fold(plot, Plot::heading)
            })?;
        }
    }
    page.section("Every algorithm");
    page.prose("The passes and the space here are the upper bounds that each algorithm claims, in bits, on n \
         vertices and m edges. N is the size of a gadget’s game, and Õ hides logarithms.");
    let rows = lowbound_streaming::all().iter().map(|algorithm| {
        let promise = algorithm.promise.iter().map(|promise| format!(". Promised: {promise}"));
        vec![
            format!("`{}`", algorithm.name),
            format!("{}{}", algorithm.title, joined(promise, "")),
            algorithm.model.to_string(),
            algorithm.passes.clone(),
            algorithm.space.clone(),
            joined(algorithm.source, ""),
        ]
    });
    page.table(&["Name", "What it does", "Model", "Passes", "Bits, at most", "Source"], rows);
    page.command("list --algorithms");
    Ok(())
}
