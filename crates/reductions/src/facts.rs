//! What a construction declares, as text for people.

use lowbound_graph::text::{grouped, joined};

use crate::{Answer, Claim, Construction, Gadget};

impl Claim {
    /// The claim in words, such as `a path once a, b are deleted`.
    pub fn describe(&self, gadget: &Gadget) -> String {
        self.in_words(|v| gadget.label(v))
    }
}

impl Construction {
    /// The declarations as headed lines, for `gadget`, which this construction built. A heading
    /// appears once for each of its lines, and not at all if there is nothing to say.
    #[doc(hidden)]
    pub fn facts(&self, gadget: &Gadget) -> Vec<(&'static str, String)> {
        let game = gadget.game();
        let n = gadget.settings().n;
        let count = grouped(gadget.vertex_count() as u64);
        let gap = gadget.gap().map(|gap| {
            let side = |answer| {
                format!("{}: {}", game.describe(answer), gadget.describe_side(gap.side(answer)))
            };
            joined(Answer::BOTH.map(side), "; ")
        });
        let vertices = if self.vertices.is_empty() {
            count
        } else {
            format!("{}; here {count}", self.vertices)
        };
        let mut facts = vec![
            ("Source", self.credit().unwrap_or_default()),
            ("Bound", self.bound.clone()),
            ("Needs", self.preconditions.join("; ")),
            (
                "Shown at",
                if self.has_fixed_size() { format!("n = {n}") } else { gadget.arguments() },
            ),
            ("Game", game.to_string()),
            ("Model", gadget.model().to_string()),
            ("Problem", gadget.problem().to_string()),
            ("Gap", gap.unwrap_or_default()),
            ("Gap", gadget.describe_shift().unwrap_or_default()),
            ("Stream", gadget.extras().to_string()),
            ("Vertices", vertices),
        ];
        facts.extend(gadget.claims().iter().map(|claim| ("Side claim", claim.describe(gadget))));
        facts.extend(gadget.notes().iter().map(|note| ("Note", note.clone())));
        facts.extend(self.parameters.iter().map(|parameter| {
            let default =
                joined(parameter.default.iter().map(|value| format!(" (default {value})")), "");
            ("Parameter", format!("{}: {}{default}", parameter.key, parameter.meaning))
        }));
        facts.extend(
            self.errata
                .iter()
                .map(|erratum| ("Erratum", format!("{} ({})", erratum.id, erratum.kind))),
        );
        facts.retain(|fact| !fact.1.is_empty());
        facts
    }
}
