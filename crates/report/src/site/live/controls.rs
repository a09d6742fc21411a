//! The buttons that change a live gadget's input, and the address that remembers it.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;
use lowbound_reductions::{Gadget, Input, Part, Player};
use serde_json::{Value, json};

/// The input as the page's address writes it: `sets=101.011`, `perm=2.1&index=2`.
pub(super) fn key(input: &Input) -> String {
    let (raw, game) = (input.to_raw(), input.game());
    let bits = |(set, player): (&Vec<usize>, _)| {
        joined((1..=game.set_size(player)).map(|k| u8::from(set.contains(&k))), "")
    };
    let parts = [
        ("sets", joined(raw.sets.iter().zip(game.players()).map(bits), ".")),
        ("perm", joined(raw.perm.iter().flatten(), ".")),
        ("index", joined(raw.index, "")),
    ];
    joined(
        parts
            .iter()
            .filter(|part| !part.1.is_empty())
            .map(|(name, value)| format!("{name}={value}")),
        "&",
    )
}

/// A control for each part of the input, with the choices that the window has for it.
pub(super) fn controls(gadget: &Gadget, inputs: &[Input]) -> Vec<Value> {
    let game = gadget.game();
    let raws: Vec<_> = inputs.iter().map(Input::to_raw).collect();
    let control = |(part, holder, name): (Part, Player, String)| {
        let (kind, choices) = match part {
            Part::Set => {
                let holds = |k| raws.iter().map(move |raw| raw.sets[holder.index()].contains(&k));
                let varies = |k| holds(k).any(|held| held) && !holds(k).all(|held| held);
                ("set", json!(Vec::from_iter((1..=game.set_size(holder)).map(varies))))
            }
            Part::Perm => {
                let images = |i: usize| {
                    BTreeSet::from_iter(raws.iter().filter_map(|raw| Some(raw.perm.as_ref()?[i])))
                };
                ("perm", json!(Vec::from_iter((0..game.universe()).map(images))))
            }
            Part::Index => {
                let has_cells = game.width() > 1 || game.permuter().is_some();
                let indices = BTreeSet::from_iter(raws.iter().filter_map(|raw| raw.index));
                let choice =
                    |index| json!({"index": index, "cell": has_cells.then(|| game.cell(index))});
                ("index", json!(Vec::from_iter(indices.into_iter().map(choice))))
            }
        };
        let mut letters = name.chars();
        let legend: String =
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        json!({"kind": kind, "player": holder.index(), "legend": legend, "choices": choices, "cell_names": game.cell_names()})
    };
    game.parts().into_iter().map(control).collect()
}
