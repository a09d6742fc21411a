//! A program in any language as a family of gadgets. It is sent settings, and prints a JSON gadget
//! for each. Requests and replies are one line of JSON. It is not a sandbox.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use lowbound_graph::Pattern;
use lowbound_graph::external::{Program, Silence, Worker};
use lowbound_graph::text::excerpt;
use lowbound_reductions::limits::GADGET_FILE_BYTES;
use lowbound_reductions::user::{fault, from_json};
use lowbound_reductions::{Construction, Error, Gadget, Settings};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::about::About;
use crate::limits;

const PREFIX: &str = "exec:";
/// The version of the protocol, which is in every request.
const VERSION: u32 = 1;

/// The reply in which a program says what it is, before it is asked for a gadget.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Introduction {
    title: Option<String>,
    idea: Option<String>,
    bound: Option<String>,
    vertices: Option<String>,
    default_n: Option<usize>,
    least_n: Option<usize>,
    pattern: Option<String>,
    #[serde(default)]
    params: BTreeMap<String, Value>,
}

/// The keys of a reply that is not a gadget.
#[derive(Deserialize)]
struct Excuse {
    /// Why the settings are outside the hypothesis.
    refused: Option<String>,
    /// What went wrong in the program.
    failed: Option<String>,
}

/// Whether `name` has the form `exec:COMMAND`.
pub fn is_named(name: &str) -> bool {
    name.starts_with(PREFIX)
}

/// The construction of the program that the command line calls `exec:COMMAND` or
/// `exec:timeout=SECONDS:COMMAND`. The command is split into words as a shell would, and run without
/// one, with the user's own rights. It ends with the last clone of the construction.
pub fn start(name: &str) -> Result<Construction, Error> {
    let command = name.strip_prefix(PREFIX).unwrap_or(name);
    let program = Program::parse(command, Duration::from_secs(limits::SECONDS))
        .map_err(|why| Error::Unknown(why.to_string()))?;
    let worker =
        Worker::start(&program, GADGET_FILE_BYTES).map_err(|why| fault(name, None, why))?;
    let mut family =
        Family { name: name.to_owned(), program, worker: Ok(worker), built: HashMap::new() };
    let reply = family.ask(&json!({"lowbound": VERSION, "ask": "about"}))?;
    let about = parse::<Introduction>(name, &reply)?.checked(name)?;

    let family = Mutex::new(family);
    let build = move |settings: &Settings| {
        family.lock().unwrap_or_else(PoisonError::into_inner).gadget(settings)
    };
    Ok(about.construction(name, build))
}

impl Introduction {
    fn checked(self, name: &str) -> Result<About, Error> {
        if let Some(text) = &self.pattern {
            text.parse::<Pattern>().map_err(|why| fault(name, None, why))?;
        }
        let text = |value: Value| value.as_str().map_or(value.to_string(), str::to_owned);
        Ok(About {
            title: self.title,
            idea: self.idea.unwrap_or_default(),
            bound: self.bound.unwrap_or_default(),
            vertices: self.vertices.unwrap_or_default(),
            default_n: self.default_n,
            least_n: self.least_n,
            pattern: self.pattern,
            params: self.params.into_iter().map(|(key, default)| (key, text(default))).collect(),
            ..About::default()
        })
    }
}

struct Family {
    name: String,
    program: Program,
    /// The running program, or why it was stopped.
    worker: Result<Worker, String>,
    /// Each request is made once, so every check sees the same gadget, whatever the program does.
    built: HashMap<Value, Gadget>,
}

impl Family {
    fn gadget(&mut self, settings: &Settings) -> Result<Gadget, Error> {
        let request = request(settings);
        if let Some(gadget) = self.built.get(&request) {
            return Ok(gadget.clone());
        }
        let reply = self.ask(&request)?;
        let place = format!("{} at n = {}", self.name, settings.n);
        let excuse: Excuse = parse(&place, &reply)?;
        if let Some(why) = excuse.refused {
            return Err(Error::NotApplicable(why));
        } else if let Some(why) = excuse.failed {
            return Err(fault(&place, None, why));
        }
        let single = from_json(&place, &reply).map_err(|error| {
            // A reply has only the one line.
            Error::Malformed(error.to_string().replacen(": line 1: ", ": ", 1))
        })?;
        let gadget = single.build(&single.settings())?;
        self.built.insert(request, gadget.clone());
        Ok(gadget)
    }

    /// The reply to `request`. A program that gives none is stopped, and is not asked again.
    fn ask(&mut self, request: &Value) -> Result<String, Error> {
        let worker = self.worker.as_mut().map_err(|why| fault(&self.name, None, why))?;
        let deadline = Instant::now() + self.program.patience;
        let mut why = match worker.ask(format!("{request}\n"), deadline) {
            Ok(line) => return Ok(line),
            Err(Silence::Broke(why)) => why,
            Err(Silence::Late) => self.program.too_slow() + ". It must flush each reply",
        };
        if let Ok(worker) = std::mem::replace(&mut self.worker, Err(why.clone())) {
            why += &worker.abandon();
        }
        self.worker = Err(why.clone());
        Err(fault(&self.name, None, why))
    }
}

/// The settings, with a pattern's vertices counted from 1.
fn request(settings: &Settings) -> Value {
    let pattern = settings.pattern.as_ref().map(|h| {
        let edges = Vec::from_iter(h.edges().map(|(u, v)| [u + 1, v + 1]));
        json!({
            "name": h.to_string(), "vertices": h.vertex_count(), "directed": h.is_directed(),
            "edges": edges,
        })
    });
    json!({
        "lowbound": VERSION, "ask": "gadget", "n": settings.n, "params": settings.params,
        "pattern": pattern,
    })
}

fn parse<T: DeserializeOwned>(place: &str, reply: &str) -> Result<T, Error> {
    serde_json::from_str(reply).map_err(|error| {
        let advice = "a reply is one JSON object on one line, so print the rest to stderr";
        fault(place, None, format!("it printed `{}` ({error}); {advice}", excerpt(reply)))
    })
}
