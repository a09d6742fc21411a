//! The streaming algorithms beside the bounds: the experiments, and a table of them all.

use lowbound_graph::text::joined;
use lowbound_streaming::experiments::{Varied, experiments};

use crate::site::topic::{Page, Topic};
use crate::{Against, Error};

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
            // Several subjects have different meanings of n, so the plot chooses their common axis.
            let against = match experiment.varied {
                Varied::Size => None,
                Varied::Passes => Some(Against::Passes),
                Varied::Budget => Some(Against::Budget),
            };
            let name = format!("experiment.{}", experiment.id);
            page.sweeps(&name, experiment.sweeps.clone(), experiment.reading, |plot| {
                plot.against(against).title(experiment.title)
            })?;
        }
    }
    page.section("Every algorithm");
    page.prose("The passes and the space here are what each algorithm claims, in bits.");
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
    page.table(&["Name", "What it does", "Model", "Passes", "Space", "Source"], rows);
    page.command("list --algorithms");
    Ok(())
}
