//! The inputs that a live gadget offers: few enough to solve them all beforehand.

use lowbound_reductions::{Answer, Construction, Gadget, Game, GameKind, Input, RawInput};

/// Inputs of one live gadget.
const MOST_INPUTS: u64 = 4_608;

/// The inputs of a game that differ from a fixed one in the first few elements only.
pub(super) struct Window {
    /// How many elements can be changed.
    pub(super) free: usize,
    pub(super) inputs: Vec<Input>,
}

fn is_small(game: &Game) -> bool {
    game.input_count().is_some_and(|count| count <= MOST_INPUTS)
}

/// The gadget itself or the largest smaller one, down to n = 2, all of whose inputs can be offered.
pub(super) fn playable(construction: &Construction, gadget: &Gadget) -> Gadget {
    const LARGEST: usize = 16;
    let settings = gadget.settings();
    let smaller = (2..settings.n.min(LARGEST)).rev().filter(|_| !is_small(gadget.game()));
    let mut smaller = smaller.filter_map(|n| construction.build(&settings.clone().with_n(n)).ok());
    smaller.find(|small| is_small(small.game())).unwrap_or_else(|| gadget.clone())
}

impl Window {
    pub(super) fn of(game: &Game, seed: u64) -> Window {
        let of_size = |free: usize| match game.kind() {
            _ if free == game.universe() => *game,
            GameKind::Index => Game::index(free),
            GameKind::Perm => Game::perm(free),
            GameKind::MultiDisj => Game::multi_disj(game.player_count(), free),
            _ => Game::disj(free),
        };
        let free = (1..=game.universe().min(16)).rev().find(|&free| is_small(&of_size(free)));
        let free = free.unwrap_or(1);
        let rest = game.typical(Answer::Miss, seed).to_raw();
        let widened = |small: Input| {
            let mut raw: RawInput = small.to_raw();
            for (set, rest) in raw.sets.iter_mut().zip(&rest.sets) {
                set.extend(rest.iter().filter(|&&element| element > free));
            }
            raw.perm.iter_mut().for_each(|perm| perm.extend(free + 1..=game.universe()));
            game.input(&raw).ok()
        };
        Window {
            free,
            inputs: of_size(free).inputs().into_iter().flatten().filter_map(widened).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_on_a_large_game_is_small_and_has_both_answers() {
        for game in
            [Game::non_empty_disj(40), Game::multi_disj(5, 9), Game::index(64), Game::perm(16)]
        {
            let Window { free, inputs } = Window::of(&game, 1);
            assert!(free < game.universe() && inputs.len() as u64 <= MOST_INPUTS, "{game}");
            assert!(Answer::BOTH.iter().all(|&answer| inputs.iter().any(|i| i.answer() == answer)));
        }
    }
}
