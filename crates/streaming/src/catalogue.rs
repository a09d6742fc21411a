//! The list of algorithms.

use std::sync::LazyLock;

use lowbound_graph::Problem;
use lowbound_graph::text::{excerpt, suggestion};
use lowbound_protocol::{Declaration, Error, Options};
use lowbound_reductions::Gadget;
use lowbound_reductions::classify::Bound;

use crate::{braverman, general, oostveen, shih};

static ALL: LazyLock<Vec<Declaration>> =
    LazyLock::new(|| [general::all(), shih::all(), oostveen::all(), braverman::all()].concat());

/// Every algorithm: the general ones, then those of each paper.
pub fn all() -> &'static [Declaration] {
    &ALL
}

/// The algorithms that can be played on `gadget` with `options`.
pub fn applicable(gadget: &Gadget, options: &Options) -> Vec<&'static Declaration> {
    all().iter().filter(|algorithm| algorithm.applies_to(gadget, options).is_ok()).collect()
}

/// The algorithm that the command line calls `NAME`, `NAME:KEY=VALUE:KEY=VALUE` or `exec:COMMAND`.
pub fn find(text: &str) -> Result<Declaration, Error> {
    if let Some(command) = text.trim().strip_prefix("exec:") {
        return Declaration::exec(command);
    }
    let mut parts = text.split(':').map(str::trim);
    let name = parts.next().unwrap_or_default();
    let algorithm = all().iter().find(|algorithm| algorithm.name == name).ok_or_else(|| {
        let hint = match suggestion(name, all().iter().map(|algorithm| algorithm.name.as_str())) {
            hint if hint.is_empty() => "; `lowbound list --algorithms` shows them all".to_owned(),
            hint => hint,
        };
        Error::Unknown(format!("there is no algorithm `{}`{hint}", excerpt(name)))
    })?;
    parts.try_fold(algorithm.clone(), |algorithm, part| {
        let (key, value) = part.split_once('=').ok_or_else(|| {
            Error::Unknown(format!(
                "write a parameter as {name}:KEY=VALUE, not `{}`",
                excerpt(part)
            ))
        })?;
        algorithm.with_param(key.trim(), value.trim())
    })
}

/// [`find`] for each of a list separated by commas. An `exec:` takes the rest of the text.
pub fn find_each(list: &str) -> Result<Vec<Declaration>, Error> {
    let mut found = Vec::new();
    let mut rest = list.trim_start();
    while let Some((first, others)) = rest.split_once(',').filter(|_| !rest.starts_with("exec:")) {
        found.push(find(first)?);
        rest = others.trim_start();
    }
    found.push(find(rest)?);
    Ok(found)
}

/// The algorithm here that gives an upper bound, if there is one. Most cite the same result.
pub fn meeting(upper: &Bound, problem: &Problem) -> Option<&'static Declaration> {
    let all = all();
    let named = |name: &str| all.iter().find(|a| a.name == name);
    let found = match upper.source {
        None if upper.space == "O(n log n)" => named("union-find"),
        None => named("store-all").filter(|_| upper.space == "O(n²)"),
        Some(source) if matches!(source.result, "Theorem 3" | "Corollary 33") => {
            named("turan-threshold")
        }
        Some(source) if source.result == "Observation 32" => named("cover-connectivity"),
        Some(source) => {
            all.iter().rfind(|a| !a.slow && a.source.is_some_and(|own| own.cites(source)))
        }
    };
    found.filter(|algorithm| algorithm.can_solve(problem))
}
