//! Gadgets written in [Rhai](https://rhai.rs), against the same builder as the catalogue.
//!
//! ```
//! let script = lowbound_script::compile("mine.rhai", &lowbound_script::starter("Mine"))?;
//! let gadget = script.build(&script.settings().with_n(10))?;
//! assert_eq!(gadget.vertex_count(), 12);
//! # Ok::<(), lowbound_reductions::Error>(())
//! ```
//!
//! This is a crate of its own so that the other libraries build without the script engine.

mod arithmetic;
mod building;
pub mod catalogue;
mod declaring;
mod guards;
pub mod limits;
pub mod program;
mod sandbox;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lowbound_graph::files;
use lowbound_graph::limits::check;
use rhai::{AST, Dynamic, EvalAltResult};

use lowbound_reductions::user::{self, Draft, fault};
use lowbound_reductions::{Construction, Error, Settings};

type Outcome<T> = Result<T, Box<EvalAltResult>>;

/// What a script says of itself in `about`.
#[derive(Clone, Default)]
struct About {
    title: Option<String>,
    idea: String,
    after: Option<String>,
    found: Option<String>,
    vertices: String,
    bound: String,
    default_n: Option<usize>,
    least_n: Option<usize>,
    pattern: Option<String>,
    params: BTreeMap<String, String>,
}

/// One run of a script, shared by the functions that it calls.
#[derive(Clone)]
struct Run(Arc<Mutex<State>>);

struct State {
    settings: Settings,
    /// Whether the run is only to read `about`, and so stops at `gadget`.
    is_survey: bool,
    about: About,
    draft: Option<Draft>,
    /// Vertices and edges added so far.
    added: u64,
    printed: Vec<String>,
    /// Why the settings are outside the script's hypothesis, if it said so.
    refusal: Option<String>,
}

impl Run {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A commented script that already verifies, for a new gadget with this title.
pub fn starter(title: &str) -> String {
    let title: String = title.chars().filter(|c| !c.is_control()).collect();
    include_str!("starter.rhai").replace("TITLE", &title.replace('\\', r"\\").replace('"', r#"\""#))
}

/// Whether `name` means a gadget file rather than an id of the catalogue.
pub fn is_file(name: &str) -> bool {
    let is_path = name.contains(['.', '/', '\\']);
    !program::is_named(name) && (is_path || !catalogue::has(name) && Path::new(name).is_file())
}

/// The construction with this id, or the one in the script or JSON file with this name. It never
/// starts a [`program`].
pub fn load(name: &str) -> Result<Construction, Error> {
    if !is_file(name) {
        return catalogue::find(name);
    }
    let text =
        files::read_text_up_to(Path::new(name), lowbound_reductions::limits::GADGET_FILE_BYTES)
            .map_err(|error| Error::Unknown(error.to_string()))?;
    if name.to_lowercase().ends_with(".json") || text.trim_start().starts_with('{') {
        user::from_json(name, &text)
    } else {
        compile(name, &text)
    }
}

/// The construction in `text`, the contents of the script `name`.
pub fn compile(name: &str, text: &str) -> Result<Construction, Error> {
    check("bytes of script", text.len() as u64, limits::BYTES, "write a JSON gadget instead")?;
    let script = Script {
        name: name.to_owned(),
        compares_bits: text.contains("bit("),
        ast: sandbox::compile(text).map_err(|(line, cause)| fault(name, line, cause))?,
    };
    let About { title, idea, after, found, vertices, bound, default_n, least_n, pattern, params } =
        script.survey()?;
    let mut construction =
        Construction::new(name, title.as_deref().unwrap_or(name), move |settings| {
            script.build(settings)
        });
    construction = construction.idea(&idea).bound(&bound).vertices(&vertices);
    construction = after.as_deref().into_iter().fold(construction, Construction::after);
    construction = found.as_deref().into_iter().fold(construction, Construction::found);
    construction = least_n.into_iter().fold(construction, Construction::least_n);
    construction = default_n
        .or(least_n.map(|least| least.max(4)))
        .into_iter()
        .fold(construction, Construction::default_n);
    construction = pattern.as_deref().into_iter().fold(construction, Construction::pattern);
    Ok(params.iter().fold(construction, |construction, (key, default)| {
        construction.parameter(key, Some(default), "")
    }))
}

struct Script {
    name: String,
    ast: AST,
    /// Whether it may compare the result of `bit` with a number, which needs the slower operators.
    compares_bits: bool,
}

impl Script {
    /// What `about` says. A fault after it is left for a build to find, at the size asked for.
    fn survey(&self) -> Result<About, Error> {
        let (run, ended) = self.run(Settings::new(4), true);
        let state = run.state();
        if state.is_survey { ended.map(|()| About::default()) } else { Ok(state.about.clone()) }
    }

    fn build(&self, settings: &Settings) -> Result<lowbound_reductions::Gadget, Error> {
        let (run, ended) = self.run(settings.clone(), false);
        let mut state = run.state();
        if let Some(why) = state.refusal.take() {
            return Err(Error::NotApplicable(why));
        }
        ended?;
        let in_file = |cause: String| fault(&self.name, None, cause);
        let mut draft =
            state.draft.take().ok_or_else(|| in_file(building::NO_GADGET.to_owned()))?;
        draft
            .step(|builder| state.printed.drain(..).for_each(|line| builder.note(line)))
            .map_err(in_file)?;
        draft.finish().map_err(in_file)
    }

    fn run(&self, settings: Settings, is_survey: bool) -> (Run, Result<(), Error>) {
        let state = State {
            settings,
            is_survey,
            about: About::default(),
            draft: None,
            added: 0,
            printed: Vec::new(),
            refusal: None,
        };
        let run = Run(Arc::new(Mutex::new(state)));
        let ended = sandbox::run(&self.ast, self.compares_bits, &run).map_err(|(line, cause)| {
            let printed: String =
                run.state().printed.iter().map(|line| format!("\n  printed: {line}")).collect();
            fault(&self.name, line, format!("{cause}{printed}"))
        });
        (run, ended)
    }
}

/// A number from a script as a size, an element or a player.
fn natural(number: i64) -> Outcome<usize> {
    number.try_into().map_err(|_| {
        format!("{number} is negative, and a count or an element is needed here").into()
    })
}

/// `value` as a `T`, which the script knows as `kind`.
fn expect<T: Clone + Send + Sync + 'static>(value: Dynamic, what: &str, kind: &str) -> Outcome<T> {
    value.try_cast().ok_or_else(|| format!("{what} must be {kind}").into())
}
