//! FILE|GADGET: a user's graph, or a gadget with an input.

use std::path::Path;

use anyhow::{Result, bail};
use clap::Args;
use lowbound_graph::format::{NamedGraph, Update};
use lowbound_graph::text::{counted, excerpt, suggestion};
use lowbound_graph::{Pattern, Problem, files};
use lowbound_reductions::{Answer, Construction, Error, Gadget, Input, Settings, user};
use lowbound_script::{catalogue, program};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::{GraphFileArgs, InputArgs, SettingsArgs, pattern};

#[derive(Args)]
#[command(mut_arg("weighted", |flag| flag.hide(true)))]
pub(crate) struct SubjectArgs {
    /// A graph file or update list (- is standard input), an id from `lowbound list`, or a gadget's
    /// .rhai or .json file
    #[arg(value_name = "FILE|GADGET")]
    subject: Option<String>,
    #[command(flatten)]
    settings: SettingsArgs,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    reading: GraphFileArgs,
}

/// One graph to work on.
pub(crate) enum Subject {
    /// A graph from a file, with its updates if the file is an update list.
    File(Box<NamedGraph>, Option<Vec<Update>>),
    Gadget(Box<Gadget>, Input),
}

/// Takes each subject with the `--pattern`, unless that is the pattern of a gadget's own problem.
type Visit<'a> = &'a mut dyn FnMut(&Subject, Option<Pattern>) -> Result<()>;

impl SubjectArgs {
    /// Visits each graph in the file, or the gadget at each size.
    pub(crate) fn for_each(&self, seed: u64, visit: Visit<'_>) -> Result<()> {
        if self.reading.is_weighted() {
            bail!("this command does not use weights; leave out --weighted");
        }
        let Some(name) = self.subject.as_deref() else {
            bail!("name a graph file, or a gadget from `lowbound list`, to run it on");
        };
        let path = Path::new(name);
        if catalogue::has(name) || program::is_named(name) || name.to_lowercase().ends_with(".rhai")
        {
            return self.for_each_size(&self.settings.construction(name)?, seed, visit);
        } else if name != "-" && !lowbound_script::is_file(name) && !path.exists() {
            let hint = suggestion(name, catalogue::ids());
            bail!("`{}` is neither a file nor an id from `lowbound list`{hint}", excerpt(name));
        }
        let text = files::read_any_text(path)?;
        if is_json_gadget(&text.content) {
            if let Some(line) = &text.note {
                note!("note: {name}: {line}");
            }
            return self.for_each_size(&user::from_json(name, &text.content)?, seed, visit);
        }
        let SettingsArgs { n, param, as_printed, pattern: wanted, .. } = &self.settings;
        if n.is_some() || !param.is_empty() || *as_printed || self.input.is_given() {
            bail!(
                "--n, --param, --as-printed and the players' input are for a gadget, and {name} is a graph"
            );
        }
        let wanted = wanted.as_deref().map(pattern).transpose()?;
        let as_arcs = wanted.as_ref().is_some_and(|pattern| pattern.is_directed());
        if let Some((file, updates)) = self.reading.updates(path, &text, as_arcs)? {
            return visit(&Subject::File(file.into(), Some(updates)), wanted);
        }
        let mut graphs = self.reading.graphs(path, &text, as_arcs, false);
        graphs.try_for_each(|file| visit(&Subject::File(file?.into(), None), wanted.clone()))
    }

    fn for_each_size(
        &self,
        construction: &Construction,
        seed: u64,
        visit: Visit<'_>,
    ) -> Result<()> {
        if self.reading.is_given() {
            bail!(
                "--format, --columns, --directed and --mark are for a graph file; `lowbound build` writes one"
            );
        }
        for settings in self.settings.at_each_size(construction)? {
            let wanted = settings.pattern.clone().filter(|_| self.settings.pattern.is_some());
            let gadget = build(construction, settings)?;
            let wanted = wanted.filter(|pattern| gadget.problem().pattern() != Some(pattern));
            let input = self.input.or_random_hit(gadget.game(), seed)?;
            visit(&Subject::Gadget(gadget.into(), input), wanted)?;
        }
        Ok(())
    }
}

/// A pattern that the construction has no use for is left to the algorithm.
fn build(construction: &Construction, settings: Settings) -> Result<Gadget, Error> {
    let mut usual = settings.clone();
    usual.pattern = construction.settings().pattern;
    let Some(own) = usual.pattern.as_ref().filter(|_| usual.pattern != settings.pattern) else {
        return construction.build(&usual);
    };
    match construction.build(&settings) {
        Err(Error::NotApplicable(why)) => construction
            .build(&usual)
            .inspect(|_| note!("note: the gadget keeps its own pattern {own}, since {why}")),
        built => built,
    }
}

/// Node-link JSON has neither of these keys at its top level.
fn is_json_gadget(text: &str) -> bool {
    #[derive(Deserialize)]
    struct Keys {
        format: Option<IgnoredAny>,
        game: Option<IgnoredAny>,
    }
    text.trim_start().starts_with('{')
        && serde_json::from_str(text)
            .is_ok_and(|keys: Keys| keys.format.is_some() && keys.game.is_some())
}

impl Subject {
    /// The gadget's problem.
    pub(crate) fn problem(&self) -> Option<&Problem> {
        match self {
            Subject::Gadget(gadget, _) => Some(gadget.problem()),
            Subject::File(..) => None,
        }
    }

    /// The user's name for a vertex.
    pub(crate) fn name(&self, v: usize) -> String {
        match self {
            Subject::File(file, _) => file.name(v).into_owned(),
            Subject::Gadget(gadget, _) => gadget.label(v).to_string(),
        }
    }

    /// Its size, and where it came from.
    pub(crate) fn describe(&self, vertices: usize, edges: u64, noun: &str) -> String {
        let origin = match self {
            Subject::File(file, None) => format!("read as {}", file.format.name()),
            Subject::File(_, Some(updates)) => {
                format!("left by {}", counted(updates.len() as u64, "update"))
            }
            Subject::Gadget(gadget, _) => gadget.arguments(),
        };
        format!("{}, {}; {origin}", counted(vertices as u64, "vertex"), counted(edges, noun))
    }

    /// Adds to a result where the graph came from, and what the players make of the value.
    pub(crate) fn add_keys(&self, result: &mut Value, answer: Option<Answer>) {
        let keys = match self {
            Subject::File(file, updates) => {
                let format = if updates.is_some() { "updates" } else { file.format.name() };
                json!({"format": format, "notes": file.notes})
            }
            Subject::Gadget(gadget, input) => json!({
                "reduction": gadget.name(), "n": gadget.settings().n, "universe": gadget.game().universe(),
                "answer": answer, "expected": input.answer(), "correct": answer.map(|it| it == input.answer()),
            }),
        };
        for (key, value) in keys.as_object().into_iter().flatten() {
            result[key] = value.clone();
        }
    }

    /// The players' conclusion in words, on a gadget.
    pub(crate) fn conclusion(&self, answer: Option<Answer>) -> Option<String> {
        let Subject::Gadget(gadget, input) = self else { return None };
        let [said, truth] =
            [answer.unwrap_or(input.answer()), input.answer()].map(|it| gadget.game().describe(it));
        Some(match answer {
            Some(_) if said == truth => format!("{said}, which is correct"),
            Some(_) => format!("{said}, which is wrong"),
            None => format!("not settled, since this gadget's problem is {}", gadget.problem()),
        })
    }
}
