//! What a script declares before it builds: `about`, `gadget`, and the values that they take.

use lowbound_graph::limits::check;
use lowbound_graph::text::{excerpt, joined};
use lowbound_graph::{Pattern, Problem};
use lowbound_reductions::user::Draft;
use lowbound_reductions::{Call, Game, GameKind, Side, Spec};
use rhai::{Array, Dynamic, Engine, EvalAltResult, ImmutableString, Map, Position};

use crate::about::About;
use crate::guards::guard;
use crate::limits;
use crate::run::Run;
use crate::values::{Outcome, expect, natural};

/// The entries of a map, taken out one by one so that a misspelt key is left over.
struct Entries {
    left: Map,
    asked: Vec<&'static str>,
}

impl Entries {
    fn new(map: Map) -> Self {
        Entries { left: map, asked: Vec::new() }
    }

    fn take(&mut self, key: &'static str) -> Option<Dynamic> {
        self.asked.push(key);
        self.left.remove(key)
    }

    fn typed<T: Clone + Send + Sync + 'static>(
        &mut self,
        key: &'static str,
        kind: &str,
    ) -> Outcome<Option<T>> {
        self.take(key).map(|value| expect(value, key, kind)).transpose()
    }

    fn text(&mut self, key: &'static str) -> Outcome<Option<String>> {
        Ok(self.typed::<ImmutableString>(key, "text")?.map(String::from))
    }

    fn number(&mut self, key: &'static str) -> Outcome<Option<usize>> {
        self.typed(key, "a whole number")?.map(natural).transpose()
    }

    fn flag(&mut self, key: &'static str) -> Outcome<bool> {
        Ok(self.typed(key, "true or false")?.unwrap_or(false))
    }

    fn finish(self) -> Outcome<()> {
        let unknown = |key: &str| {
            format!(
                "there is no key `{}` here; the keys are {}",
                excerpt(key),
                joined(&self.asked, ", ")
            )
        };
        self.left.keys().next().map_or(Ok(()), |key| Err(unknown(key).into()))
    }
}

fn pattern(text: &str) -> Outcome<Pattern> {
    Ok(text.parse().map_err(|error: lowbound_graph::PatternError| error.to_string())?)
}

pub(super) fn register(engine: &mut Engine, run: &Run) {
    engine
        .register_type_with_name::<Game>("game")
        .register_type_with_name::<Problem>("problem")
        .register_type_with_name::<Side>("range");
    for &(name, call) in GameKind::ALL.iter().flat_map(|kind| kind.calls()) {
        match call {
            Call::One(game) => engine.register_fn(name, move |n: i64| natural(n).map(game)),
            Call::Two(game) => engine.register_fn(name, move |a: i64, b: i64| -> Outcome<_> {
                Ok(game(natural(a)?, natural(b)?))
            }),
        };
    }
    engine.register_fn("custom_game", |map: Map| custom_game(Entries::new(map)));
    // A problem that takes a size or a pattern is a function of it.
    for kind in Problem::kinds().filter(|kind| Problem::named(kind, None, false, None).is_err()) {
        let name = kind.replace('-', "_");
        if takes_size(kind) {
            engine.register_fn(name, move |k: i64| -> Outcome<_> {
                Ok(Problem::named(kind, None, false, Some(natural(k)?))?)
            });
        } else {
            engine.register_fn(name, move |text: &str| -> Outcome<_> {
                Ok(Problem::named(kind, Some(pattern(text)?), false, None)?)
            });
        }
    }
    engine.register_fn("induced", |text: &str| pattern(text).map(Problem::InducedSubgraph));
    engine.register_fn("at_least", |least: i64| natural(least).map(|least| Side::from(least..)));
    engine.register_fn("at_most", |most: i64| natural(most).map(|most| Side::from(..=most)));
    engine.register_fn("between", |least: i64, most: i64| -> Outcome<Side> {
        Ok((natural(least)?..=natural(most)?).into())
    });

    let shared = run.clone();
    engine.register_fn("about", move |map: Map| -> Outcome<()> {
        let mut state = shared.state();
        state.about = about(Entries::new(map))?;
        end_survey(&mut state.is_survey)
    });
    let shared = run.clone();
    engine.register_fn("gadget", move |map: Map| -> Outcome<()> {
        let mut state = shared.state();
        end_survey(&mut state.is_survey)?;
        let earlier = state.draft.replace(Draft::new(spec(Entries::new(map))?)?);
        earlier.map_or(Ok(()), |_| Err("a script calls gadget once".into()))
    });
    let shared = run.clone();
    engine.register_fn("param", move |key: &str| -> Outcome<Dynamic> {
        let state = shared.state();
        let missing = || format!("`{}` is not among the params that about declares", excerpt(key));
        let text = state.settings.params.get(key).ok_or_else(missing)?;
        Ok(text.parse::<i64>().map_or_else(|_| text.into(), Dynamic::from))
    });
    let shared = run.clone();
    engine.register_fn("require", move |holds: bool, why: &str| -> Outcome<()> {
        shared.state().refusal = (!holds).then(|| why.to_owned());
        if holds { Ok(()) } else { Err(terminated(why)) }
    });
    provide_constants(engine, run);
}

/// Unlike a script's own constants, these can be seen inside its functions.
fn provide_constants(engine: &mut Engine, run: &Run) {
    let settings = run.state().settings.clone();
    let pattern = settings.pattern.map(|pattern| {
        let edge = |(u, v): (usize, usize)| {
            Dynamic::from([u, v].map(|end| Dynamic::from(end as i64 + 1)).to_vec())
        };
        let edges: Array = pattern.edges().map(edge).collect();
        let entries = [
            ("name", pattern.to_string().into()),
            ("vertices", (pattern.vertex_count() as i64).into()),
            ("edges", edges.into()),
        ];
        Dynamic::from(entries.into_iter().map(|(key, value)| (key.into(), value)).collect::<Map>())
    });
    #[expect(deprecated, reason = "rhai marks this stable hook as volatile by deprecating it")]
    engine.on_var(move |name, _, context| {
        let constant = match name {
            "n" => Some(Dynamic::from(settings.n as i64)),
            "ALICE" => Some(Dynamic::from(1_i64)),
            "BOB" => Some(Dynamic::from(2_i64)),
            "pattern" => pattern.clone(),
            _ => None,
        };
        Ok(constant.filter(|_| !context.scope().contains(name)))
    });
}

/// An error that a script cannot catch.
fn terminated(why: &str) -> Box<EvalAltResult> {
    EvalAltResult::ErrorTerminated(why.into(), Position::NONE).into()
}

fn end_survey(is_survey: &mut bool) -> Outcome<()> {
    if std::mem::take(is_survey) { Err(terminated("surveyed")) } else { Ok(()) }
}

fn about(mut entries: Entries) -> Outcome<About> {
    let params = entries.typed::<Map>("params", "a map such as #{ r: 3 }")?.unwrap_or_default();
    let about = About {
        title: entries.text("title")?,
        idea: entries.text("idea")?.unwrap_or_default(),
        after: entries.text("after")?,
        found: entries.text("found")?,
        vertices: entries.text("vertices")?.unwrap_or_default(),
        bound: entries.text("bound")?.unwrap_or_default(),
        default_n: entries.number("default_n")?,
        least_n: entries.number("least_n")?,
        pattern: entries.text("pattern")?.map(|text| pattern(&text).map(|_| text)).transpose()?,
        params: params
            .into_iter()
            .map(|(key, default)| (key.into(), default.to_string()))
            .collect(),
    };
    entries.finish().map(|()| about)
}

fn spec(mut entries: Entries) -> Outcome<Spec> {
    let game = entries.typed::<Game>("game", "a game such as disj(n)")?;
    let model = entries.text("model")?;
    let problem = entries.take("problem");
    let (hit, miss) = (entries.take("hit"), entries.take("miss"));
    let vertices = entries.number("vertices")?;
    let is_directed = entries.flag("directed")?;
    let is_multigraph = entries.flag("multigraph")?;
    entries.finish()?;
    let (Some(game), Some(model), Some(problem)) = (game, model, problem) else {
        return Err("gadget needs a game, a model and a problem".into());
    };
    let problem = match problem.clone().into_string() {
        Ok(kind) => named_problem(&kind)?,
        Err(_) => expect(problem, "problem", "a name such as \"diameter\", or subgraph(\"K3\")")?,
    };
    let mut spec = Spec::new(game, model.parse()?, problem.clone());
    match (hit, miss) {
        (Some(hit), Some(miss)) => spec = spec.gap(side(hit, &problem)?, side(miss, &problem)?),
        (None, None) => {}
        _ => return Err("give both hit and miss, or neither".into()),
    }
    if let Some(count) = vertices {
        check("vertices in a script", count as u64, limits::ADDED, "choose a smaller --n")
            .map_err(|limit| limit.to_string())?;
        spec = spec.vertices(count);
    }
    if is_multigraph {
        spec = spec.multigraph();
    }
    Ok(if is_directed { spec.directed() } else { spec })
}

fn custom_game(mut entries: Entries) -> Outcome<Game> {
    let players = entries.number("players")?;
    let universe = entries.number("universe")?;
    let is_one_way = entries.flag("one_way")?;
    let (hit, miss) = (entries.take("hit"), entries.take("miss"));
    entries.finish()?;
    let (Some(universe), Some(hit), Some(miss)) = (universe, hit, miss) else {
        return Err("custom_game needs a universe, and a guard for each of hit and miss".into());
    };
    let game =
        Game::custom(players.unwrap_or(2), universe, is_one_way, [guard(hit)?, guard(miss)?]);
    Ok(game.map_err(|error| error.to_string())?)
}

/// The problem of this kind, which must take nothing more.
fn named_problem(kind: &str) -> Result<Problem, String> {
    Problem::named(kind, None, false, None).map_err(|why| {
        let call = kind.replace('-', "_");
        match Problem::kinds().any(|known| known == kind) {
            true if takes_size(kind) => format!("{kind} needs its size; write {call}(3)"),
            true => format!("{kind} needs a pattern; write {call}(\"K3\")"),
            false => why,
        }
    })
}

fn takes_size(kind: &str) -> bool {
    Problem::named(kind, None, false, Some(1)).is_ok()
}

fn side(value: Dynamic, problem: &Problem) -> Outcome<Side> {
    let what = format!("a side of {problem}");
    match value.as_int() {
        _ if !problem.is_numeric() => expect::<bool>(value, &what, "true or false").map(Side::from),
        Ok(exactly) => natural(exactly).map(Side::from),
        _ if value.to_string() == "infinite" => Ok(Side::new(u64::MAX, u64::MAX)),
        _ => {
            expect(value, &what, "a number, \"infinite\", at_least(k), at_most(k) or between(j, k)")
        }
    }
}
