//! A script's vertices, edges, marks and claims.

use lowbound_graph::limits::check;
use lowbound_graph::text::excerpt;
use lowbound_reductions::user::Draft;
use lowbound_reductions::{Announced, Answer, Builder, End, Family, Guard, Vertex};
use rhai::{Array, Dynamic, Engine};

use crate::guards::{check_in, guard};
use crate::limits;
use crate::run::Run;
use crate::values::{Outcome, expect, natural};

pub(super) const NO_GADGET: &str =
    "call gadget(#{ game: …, model: …, problem: … }) before the first vertex";

impl Run {
    /// Takes a step that adds so many vertices and edges.
    fn draft<R>(
        &self,
        adds: usize,
        step: impl FnOnce(&mut Draft) -> Result<R, String>,
    ) -> Outcome<R> {
        let mut state = self.state();
        state.added = state.added.saturating_add(adds as u64);
        check(
            "vertices and edges in a script",
            state.added,
            limits::ADDED,
            "choose a smaller --n, or end the loop",
        )
        .map_err(|limit| limit.to_string())?;
        Ok(step(state.draft.as_mut().ok_or(NO_GADGET)?)?)
    }

    fn build<R>(&self, adds: usize, step: impl FnOnce(&mut Builder) -> R) -> Outcome<R> {
        self.draft(adds, |draft| draft.step(step))
    }

    fn vertex(&self, owner: i64, name: &str, subscripts: &[i64]) -> Outcome<Vertex> {
        let owner = natural(owner)?;
        self.draft(1, |draft| draft.vertex(owner, &label(name, subscripts)))
    }

    /// [`Run::build`] for a step that takes guards. A long guard takes as much memory as many edges.
    fn guarded<'g, R>(
        &self,
        guards: impl Iterator<Item = &'g Guard> + Clone,
        step: impl FnOnce(&mut Draft) -> Result<R, String>,
    ) -> Outcome<R> {
        self.draft(guards.clone().map(|guard| guard.extent().0 as usize).sum(), |draft| {
            guards.clone().try_for_each(|guard| check_in(&draft.game(), guard))?;
            step(draft)
        })
    }

    fn when(&self, when: Dynamic, step: impl FnOnce(&mut Builder, Guard)) -> Outcome<()> {
        let when = guard(when)?;
        self.guarded([&when].into_iter(), |draft| draft.step(|builder| step(builder, when.clone())))
    }

    fn edge(
        &self,
        when: Dynamic,
        ends: [Dynamic; 2],
        deletes: bool,
        weight: Option<Dynamic>,
    ) -> Outcome<()> {
        let [u, v] = ends.map(end);
        let ends = [u?, v?];
        let weight = weight.map(self::weight).transpose()?;
        let when = guard(when)?;
        self.guarded([&when].into_iter(), |draft| draft.edge(when.clone(), ends, deletes, weight))
    }

    fn shape(&self, shape: &Shape, lists: [Array; 2], weight: Option<Dynamic>) -> Outcome<()> {
        let [left, right] = lists.map(vertices);
        let (left, right) = (left?, right?);
        let weight = weight.map(self::weight).transpose()?;
        self.build((shape.edges)(left.len(), right.len()), |builder| match weight {
            Some(weight) => builder.weighing(weight, |builder| (shape.add)(builder, &left, &right)),
            None => (shape.add)(builder, &left, &right),
        })
    }

    fn announce(&self, name: &str, terms: Array) -> Outcome<Announced> {
        let terms = terms.into_iter().map(term).collect::<Outcome<Vec<_>>>()?;
        self.guarded(terms.iter().map(|term| &term.0), |draft| draft.announce(name, terms.clone()))
    }

    fn move_gap(&self, when: Dynamic, by: Dynamic, times: i64) -> Outcome<()> {
        let (times, number) = match by.as_int() {
            Ok(amount) => (amount.saturating_mul(times), None),
            _ => (times, Some(expect(by, "a move", "a whole number, or what announce returned")?)),
        };
        self.when(when, |builder, when| builder.move_gap_if(when, times, number))
    }

    /// Puts the vertices in a line, with its middle at (x, y) and steps of (dx, dy).
    fn place_line(&self, list: Array, numbers: [Dynamic; 4]) -> Outcome<()> {
        let all = vertices(list)?;
        let [x, y, dx, dy] = numbers.map(coordinate);
        let [x, y, dx, dy] = [x?, y?, dx?, dy?];
        self.draft(0, |draft| {
            all.iter().enumerate().try_for_each(|(i, &v)| {
                let steps = i as f64 - (all.len() - 1) as f64 / 2.0;
                draft.place(v, (x + steps * dx, y + steps * dy))
            })
        })
    }

    fn mark(&self, when: Dynamic, mark: &str, v: Vertex) -> Outcome<()> {
        let mark = mark.parse()?;
        self.when(when, |builder, when| builder.mark_if(when, mark, v))
    }

    fn claim(&self, name: &str, about: Array, on: Option<Answer>) -> Outcome<()> {
        let about = vertices(about)?;
        self.draft(1 + about.len(), |draft| draft.claim(name, about, on))
    }
}

/// Fixed edges among one list of vertices, or between two.
struct Shape {
    name: &'static str,
    has_two_lists: bool,
    /// About how many, given the lengths of the lists.
    edges: fn(usize, usize) -> usize,
    add: fn(&mut Builder, &[Vertex], &[Vertex]),
}

static SHAPES: [Shape; 5] = [
    Shape {
        name: "path",
        has_two_lists: false,
        edges: |k, _| k,
        add: |g, all, _| g.path(all.iter().copied()),
    },
    Shape { name: "cycle", has_two_lists: false, edges: |k, _| k, add: |g, all, _| g.cycle(all) },
    Shape {
        name: "clique",
        has_two_lists: false,
        edges: |k, _| k * k / 2,
        add: |g, all, _| g.clique(all),
    },
    Shape { name: "biclique", has_two_lists: true, edges: |j, k| j * k, add: Builder::biclique },
    Shape { name: "matching", has_two_lists: true, edges: |k, _| k, add: Builder::matching },
];

const USE_EDGE_IF: &str = "for an edge that depends on the input, write edge_if(guard, u, v)";

fn weight(value: Dynamic) -> Outcome<u64> {
    if let Some(weight) = value.as_int().ok().and_then(|whole| u64::try_from(whole).ok()) {
        return Ok(weight);
    }
    // Our own types would print as their names in Rust.
    let instead = if value.is::<Guard>() {
        format!(", not a guard; {USE_EDGE_IF}")
    } else if !(value.is_int() || value.is_float() || value.is_bool() || value.is_string()) {
        String::new()
    } else {
        format!(", not {}", excerpt(&value.to_string()))
    };
    Err(format!("a weight must be a whole number from 1 up{instead}").into())
}

fn end(value: Dynamic) -> Outcome<End> {
    if value.is::<Guard>() {
        return Err(
            format!("an end of an edge must be a vertex, not a guard; {USE_EDGE_IF}").into()
        );
    }
    match value.clone().try_cast::<End>() {
        Some(image) => Ok(image),
        None => vertex(value).map(End::from),
    }
}

/// A guard that counts 1, or a guard in a list with what it counts.
fn term(value: Dynamic) -> Outcome<(Guard, u64)> {
    let Some(pair) = value.clone().try_cast::<Array>() else { return Ok((guard(value)?, 1)) };
    let [when, amount] = <[Dynamic; 2]>::try_from(pair)
        .map_err(|_| "a term of a sum is a guard, or a pair such as [x(1), 3]")?;
    Ok((guard(when)?, natural(expect(amount, "an amount", "a whole number")?)? as u64))
}

fn label(name: &str, subscripts: &[i64]) -> String {
    subscripts.iter().fold(name.to_owned(), |label, subscript| format!("{label}_{subscript}"))
}

fn vertex(value: Dynamic) -> Outcome<Vertex> {
    expect(
        value,
        "an end of an edge or a member of a list",
        "a vertex, as vertex() and find() return",
    )
}

fn vertices(list: Array) -> Outcome<Vec<Vertex>> {
    list.into_iter().map(vertex).collect()
}

fn coordinate(value: Dynamic) -> Outcome<f64> {
    value.as_int().map(|whole| whole as f64).or_else(|_| expect(value, "a coordinate", "a number"))
}

fn answer(side: &str) -> Outcome<Answer> {
    Ok(Answer::BOTH
        .into_iter()
        .find(|answer| answer.to_string() == side)
        .ok_or("a side is \"hit\" or \"miss\"")?)
}

pub(super) fn register(engine: &mut Engine, run: &Run) {
    /// Registers each function with its own handle on the run.
    macro_rules! functions {
        ($run:ident: $($name:expr => |$($argument:ident: $kind:ty),*| $body:expr;)*) => {$({
            let $run = run.clone();
            engine.register_fn($name, move |$($argument: $kind),*| -> Outcome<_> { $body });
        })*};
    }
    engine
        .register_type_with_name::<Vertex>("vertex")
        .register_type_with_name::<End>("image")
        .register_type_with_name::<Announced>("announced number")
        .register_type_with_name::<Family>("family");
    engine
        .register_fn("==", |u: Vertex, v: Vertex| u == v)
        .register_fn("!=", |u: Vertex, v: Vertex| u != v);
    for shape in SHAPES.iter().filter(|shape| !shape.has_two_lists) {
        functions! { run:
            shape.name => |all: Array| run.shape(shape, [all, Array::new()], None);
            shape.name => |all: Array, weight: Dynamic| run.shape(shape, [all, Array::new()], Some(weight));
        }
    }
    for shape in SHAPES.iter().filter(|shape| shape.has_two_lists) {
        functions! { run:
            shape.name => |left: Array, right: Array| run.shape(shape, [left, right], None);
            shape.name => |left: Array, right: Array, weight: Dynamic| run.shape(shape, [left, right], Some(weight));
        }
    }
    functions! { run:
        "vertex" => |owner: i64, name: &str| run.vertex(owner, name, &[]);
        "vertex" => |owner: i64, name: &str, i: i64| run.vertex(owner, name, &[i]);
        "vertex" => |owner: i64, name: &str, i: i64, j: i64| run.vertex(owner, name, &[i, j]);
        "vertex" => |owner: i64, name: &str, i: i64, j: i64, k: i64| run.vertex(owner, name, &[i, j, k]);
        "find" => |name: &str| run.draft(0, |draft| draft.find(name));
        "find" => |name: &str, i: i64| run.draft(0, |draft| draft.find(&label(name, &[i])));
        "find" => |name: &str, i: i64, j: i64| run.draft(0, |draft| draft.find(&label(name, &[i, j])));
        "find" => |name: &str, i: i64, j: i64, k: i64| run.draft(0, |draft| draft.find(&label(name, &[i, j, k])));
        "row" => |owner: i64, name: &str, count: i64| {
            let limit = check("items in a list", natural(count)? as u64, limits::ARRAY as u64, "use vertex and find");
            limit.map_err(|limit| limit.to_string())?;
            (1..=count).map(|i| run.vertex(owner, name, &[i]).map(Dynamic::from)).collect::<Outcome<Array>>()
        };
        "edge" => |u: Dynamic, v: Dynamic| run.edge(true.into(), [u, v], false, None);
        "edge" => |u: Dynamic, v: Dynamic, weight: Dynamic| run.edge(true.into(), [u, v], false, Some(weight));
        "edge_if" => |when: Dynamic, u: Dynamic, v: Dynamic| run.edge(when, [u, v], false, None);
        "edge_if" => |when: Dynamic, u: Dynamic, v: Dynamic, weight: Dynamic| run.edge(when, [u, v], false, Some(weight));
        "delete_if" => |when: Dynamic, u: Dynamic, v: Dynamic| run.edge(when, [u, v], true, None);
        "delete_if" => |when: Dynamic, u: Dynamic, v: Dynamic, weight: Dynamic| run.edge(when, [u, v], true, Some(weight));
        "announce" => |name: &str, terms: Array| run.announce(name, terms);
        "move_gap" => |by: Dynamic| run.move_gap(true.into(), by, 1);
        "move_gap" => |by: Dynamic, times: i64| run.move_gap(true.into(), by, times);
        "move_gap_if" => |when: Dynamic, by: Dynamic| run.move_gap(when, by, 1);
        "move_gap_if" => |when: Dynamic, by: Dynamic, times: i64| run.move_gap(when, by, times);
        "family" => |list: Array| vertices(list).and_then(|all| run.build(all.len(), |builder| builder.family(all)));
        "image" => |family: Family, i: i64| natural(i).and_then(|i| run.build(1, |builder| builder.image(family, i)));
        "mark" => |mark: &str, v: Vertex| run.mark(true.into(), mark, v);
        "mark_if" => |when: Dynamic, mark: &str, v: Vertex| run.mark(when, mark, v);
        "place" => |v: Vertex, x: Dynamic, y: Dynamic| {
            let position = (coordinate(x)?, coordinate(y)?);
            run.draft(0, |draft| draft.place(v, position))
        };
        "place" => |list: Array, x: Dynamic, y: Dynamic, dx: Dynamic, dy: Dynamic| run.place_line(list, [x, y, dx, dy]);
        "claim" => |name: &str| run.claim(name, Array::new(), None);
        "claim" => |name: &str, about: Array| run.claim(name, about, None);
        "claim_on" => |side: &str, name: &str| run.claim(name, Array::new(), Some(answer(side)?));
        "claim_on" => |side: &str, name: &str, about: Array| run.claim(name, about, Some(answer(side)?));
    }
}
