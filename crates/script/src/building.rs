//! A script's vertices, edges, marks and claims.

use lowbound_graph::limits::check;
use rhai::{Array, Dynamic, Engine};

use crate::guards::guard;
use crate::{Outcome, Run, expect, natural};
use lowbound_reductions::user::Draft;
use lowbound_reductions::{Answer, Builder, Claim, End, Family, Guard, Vertex};

use crate::limits;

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

    fn edge(&self, guard: Guard, u: Dynamic, v: Dynamic) -> Outcome<()> {
        let end = |end: Dynamic| {
            end.clone().try_cast::<End>().map_or_else(|| vertex(end).map(End::from), Ok)
        };
        // A long guard takes as much memory as many edges.
        let (size, u, v) = (guard.extent().0 as usize, end(u)?, end(v)?);
        self.build(size, |builder| builder.edge_if(guard, u, v))
    }

    fn claim(&self, name: &str, about: Array, on: Option<Answer>) -> Outcome<()> {
        let (size, claim) = (1 + about.len(), Claim::named(name, vertices(about)?)?);
        self.build(size, |builder| builder.claim(on.into_iter().fold(claim, Claim::on)))
    }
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
        ($run:ident: $($name:literal => |$($argument:ident: $kind:ty),*| $body:expr;)*) => {$({
            let $run = run.clone();
            engine.register_fn($name, move |$($argument: $kind),*| -> Outcome<_> { $body });
        })*};
    }
    engine
        .register_type_with_name::<Vertex>("vertex")
        .register_type_with_name::<End>("image")
        .register_type_with_name::<Family>("family");
    engine
        .register_fn("==", |u: Vertex, v: Vertex| u == v)
        .register_fn("!=", |u: Vertex, v: Vertex| u != v);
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
        "edge" => |u: Dynamic, v: Dynamic| run.edge(Guard::ALWAYS, u, v);
        "edge_if" => |when: Dynamic, u: Dynamic, v: Dynamic| run.edge(guard(when)?, u, v);
        "path" => |list: Array| vertices(list).and_then(|all| run.build(all.len(), |builder| builder.path(all)));
        "clique" => |list: Array| vertices(list).and_then(|all| run.build(all.len() * all.len() / 2, |builder| builder.clique(&all)));
        "family" => |list: Array| vertices(list).and_then(|all| run.build(all.len(), |builder| builder.family(all)));
        "image" => |family: Family, i: i64| natural(i).and_then(|i| run.build(1, |builder| builder.image(family, i)));
        "mark_if" => |when: Dynamic, mark: &str, v: Vertex| {
            let (when, mark) = (guard(when)?, mark.parse()?);
            run.build(when.extent().0 as usize, |builder| builder.mark_if(when, mark, v))
        };
        "place" => |v: Vertex, x: Dynamic, y: Dynamic| {
            let position = (coordinate(x)?, coordinate(y)?);
            run.draft(0, |draft| draft.place(v, position))
        };
        "claim" => |name: &str| run.claim(name, Array::new(), None);
        "claim" => |name: &str, about: Array| run.claim(name, about, None);
        "claim_on" => |side: &str, name: &str| run.claim(name, Array::new(), Some(answer(side)?));
        "claim_on" => |side: &str, name: &str, about: Array| run.claim(name, about, Some(answer(side)?));
    }
}
