//! A game as the keys of a JSON object.

use lowbound_graph::text::{excerpt, joined, suggestion};
use serde_json::{Map, Value, json};

use super::{Game, GameKind};
use crate::Guard;

/// The keys that are left to read. Each is taken out, so that a misspelt one is left over.
pub(super) struct Keys {
    left: Map<String, Value>,
    asked: Vec<&'static str>,
    /// As given, or else 2.
    pub(super) players: usize,
    pub(super) universe: usize,
}

impl Keys {
    fn take<T>(
        &mut self,
        key: &'static str,
        form: &str,
        read: impl Fn(&Value) -> Option<T>,
    ) -> Result<Option<T>, String> {
        self.asked.push(key);
        let given = self.left.shift_remove(key).filter(|value| !value.is_null());
        given
            .map(|value| read(&value).ok_or(format!("the game's {key} must be {form}")))
            .transpose()
    }

    pub(super) fn number(&mut self, key: &'static str) -> Result<Option<usize>, String> {
        self.take(key, "a whole number", |value| value.as_u64()?.try_into().ok())
    }

    pub(super) fn flag(&mut self, key: &'static str) -> Result<bool, String> {
        Ok(self.take(key, "true or false", Value::as_bool)?.unwrap_or(false))
    }

    pub(super) fn formula(&mut self, key: &'static str) -> Result<Guard, String> {
        let form = "a formula such as \"x[1] & y[1]\"";
        let text = self.take(key, form, |value| value.as_str().map(str::to_owned))?;
        let text = text.ok_or(format!("the game needs the key {key}, {form}"))?;
        text.parse().map_err(|error: crate::Error| error.to_string())
    }

    /// The rows and columns of the universe, if `width` sets it out as a grid.
    pub(super) fn grid(&mut self) -> Result<(usize, usize), String> {
        match self.number("width")?.unwrap_or(1) {
            width if width > 0 && self.universe.is_multiple_of(width) => {
                Ok((self.universe / width, width))
            }
            _ => Err("the game's width must divide the universe".to_owned()),
        }
    }
}

impl Game {
    /// The game as a JSON gadget writes it.
    #[doc(hidden)]
    pub fn to_keys(&self) -> Map<String, Value> {
        let shared = [
            ("kind", json!(self.kind())),
            ("players", json!(self.player_count())),
            ("universe", json!(self.universe())),
        ];
        let all = shared.into_iter().chain(self.definition().keys());
        all.map(|(key, value)| (key.to_owned(), value)).collect()
    }

    /// The game that [`Game::to_keys`] wrote.
    #[doc(hidden)]
    pub fn from_keys(keys: Map<String, Value>) -> Result<Game, String> {
        let mut keys = Keys { left: keys, asked: Vec::new(), players: 2, universe: 0 };
        let name = keys.take("kind", "text", |value| value.as_str().map(str::to_owned))?;
        let kind: GameKind = name.ok_or("the game needs a kind, such as disj")?.parse()?;
        keys.players = keys.number("players")?.unwrap_or(2);
        keys.universe = keys.number("universe")?.ok_or("the game needs the key universe")?;
        let game = (kind.about().read)(&mut keys)?;
        if game.player_count() != keys.players {
            let own = game.player_count();
            let given = keys.players;
            return Err(format!("{kind} has {own} players, not {given}; multi-disj has more"));
        }
        // Any game may spell out what is so of it anyway.
        let usual = [("width", json!(game.width())), ("non_empty", json!(false))];
        let is_usual = |key: &str, value: &Value| {
            value.is_null() || usual.iter().any(|usual| (usual.0, &usual.1) == (key, value))
        };
        match keys.left.iter().find(|(key, value)| !is_usual(key, value)) {
            None => Ok(game),
            Some((key, _)) => Err(format!(
                "{kind} takes no key `{}`; its keys are {}",
                excerpt(key),
                joined(&keys.asked, ", ")
            )),
        }
    }
}

/// Reads the name in JSON, in either case.
impl std::str::FromStr for GameKind {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let wanted = name.to_lowercase().replace('_', "-");
        let ids: Vec<String> = GameKind::ALL.iter().map(|kind| kind.id()).collect();
        let place = ids.iter().position(|id| *id == wanted).ok_or_else(|| {
            let hint = suggestion(name, ids.iter().map(String::as_str));
            format!("the game's kind must be one of {}{hint}", joined(&ids, ", "))
        })?;
        Ok(GameKind::ALL[place])
    }
}
