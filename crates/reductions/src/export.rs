//! One instance of a gadget, as a graph file.

use std::io::{self, Write};

use lowbound_graph::format::{Document, Format};
use serde_json::json;

use crate::user::json::{ProblemFile, SideFile};
use crate::{Answer, Gadget, Input};

impl Gadget {
    /// Writes the graph for `input`, with its labels, owners and declarations where `format` has
    /// room for them.
    pub fn write_instance(
        &self,
        input: &Input,
        format: Format,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let game = self.game();
        let settings = self.settings();
        let mut about = vec![
            ("format", json!(1)),
            ("reduction", json!(self.name())),
            ("n", json!(settings.n)),
            ("game", json!(game.kind())),
            ("players", json!(game.player_count())),
            ("universe", json!(game.universe())),
            ("model", json!(self.model())),
            ("inputs", json!(input)),
            ("answer", json!(input.answer())),
            ("problem", json!(ProblemFile::of(self.problem()))),
        ];
        if let Some(gap) = self.gap() {
            let side = |answer| {
                let side = gap.side(answer);
                let shift = self.shift(input);
                match i64::try_from(side.max).map(|most| most.saturating_add(shift)) {
                    // On this input no graph can be on that side.
                    Ok(most) if most < 0 => json!({"max": most}),
                    _ => json!(SideFile::of(side.shifted(shift), self.problem())),
                }
            };
            about.extend([("hit", side(Answer::Hit)), ("miss", side(Answer::Miss))]);
        }
        if let Some(pattern) = &settings.pattern {
            about.push(("pattern", json!(pattern.to_string())));
        }
        if !settings.params.is_empty() {
            about.push(("params", json!(settings.params)));
        }
        // Beside its kind, players and universe, a game may have keys of its own.
        let keys = game.to_keys();
        if keys.len() > 3 {
            about.push(("game_keys", json!(keys)));
        }
        if settings.as_printed {
            about.push(("as_printed", json!(true)));
        }
        let edge = |u, v| {
            let (owner, fixed, copies) = self.origin_on(u, v, input);
            let mut keys = vec![("owner", json!(owner)), ("fixed", json!(fixed))];
            if self.extras().parallel_edges && !self.extras().weights {
                keys.push(("copies", json!(copies)));
            }
            keys
        };
        let document = Document {
            graph: &self.instance(input),
            name: &|v| self.label(v).to_string(),
            about,
            vertex: &|v| vec![("owner", json!(self.owner(v)))],
            edge: &edge,
        };
        format.write_document(&document, out)
    }
}
