//! GADGET: a construction and its settings.

use std::path::Path;

use anyhow::{Result, bail};
use clap::Args;
use lowbound_graph::{Oracle, Pattern};
use lowbound_reductions::{Construction, Error, Gadget, Settings};
use lowbound_script::program;

use super::Sizes;

/// A gadget that must be named.
#[derive(Args)]
pub(crate) struct GadgetArgs {
    /// An id from `lowbound list`, a .rhai or .json file, or exec:COMMAND for a program
    #[arg(value_name = "GADGET")]
    pub(crate) name: String,
    #[command(flatten)]
    pub(crate) settings: SettingsArgs,
}

impl GadgetArgs {
    /// The files that it may name.
    pub(crate) fn files(&self) -> impl Iterator<Item = &Path> {
        let own = Some(&self.name).filter(|name| lowbound_script::is_file(name));
        own.into_iter().chain(&self.settings.pattern).map(Path::new)
    }

    /// The gadget at its one size.
    pub(crate) fn gadget(&self) -> Result<Gadget> {
        self.settings.gadget(&self.settings.construction(&self.name)?)
    }
}

/// The flags that follow a gadget's name.
#[derive(Args)]
pub(crate) struct SettingsArgs {
    /// The construction's size; where several make sense, also 8,16,64 or 16..4096 (doubling) or 2-9
    #[arg(long, short, value_name = "N")]
    pub(crate) n: Option<Sizes>,
    /// The pattern: K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, 1-2,2-3, '1>2,3>2' or a file
    #[arg(long, value_name = "H")]
    pub(crate) pattern: Option<String>,
    /// A parameter of the construction; `lowbound show` lists them
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
    pub(crate) param: Vec<(String, String)>,
    /// Follow the paper's literal text instead of the repaired one
    #[arg(long)]
    pub(crate) as_printed: bool,
    /// A program that gives the value of the problem `custom`
    #[arg(long, value_name = "exec:COMMAND")]
    pub(crate) oracle: Option<String>,
}

impl SettingsArgs {
    /// Whether any of the flags was used.
    pub(crate) fn is_given(&self) -> bool {
        let SettingsArgs { n, pattern, param, as_printed, oracle } = self;
        n.is_some() || pattern.is_some() || !param.is_empty() || *as_printed || oracle.is_some()
    }

    /// What the flags add to the identity of a long run, beyond the settings.
    pub(crate) fn identity(&self) -> String {
        self.oracle.as_ref().map_or(String::new(), |oracle| format!(" oracle {oracle}"))
    }

    /// The construction with this id, in this file or from this program, with the oracle if one was given.
    pub(crate) fn construction(&self, name: &str) -> Result<Construction> {
        if !program::is_named(name) && lowbound_streaming::find(name).is_ok() {
            bail!(
                "{name} is an algorithm, not a gadget; `lowbound list --algorithms` describes it"
            );
        }
        let construction = if program::is_named(name) {
            program::start(name)?
        } else {
            lowbound_script::load(name)?
        };
        if self.as_printed && lowbound_reductions::catalogue::find(name).is_err() {
            note!("note: --as-printed changes only the papers' gadgets, and {name} is not one");
        }
        Ok(match &self.oracle {
            Some(text) => construction.with_oracle(oracle(text)?),
            None => construction,
        })
    }

    /// `defaults` under every flag but `--n`, and the sizes asked for or else the default one.
    pub(crate) fn over(&self, defaults: Settings) -> Result<(Settings, Vec<usize>)> {
        let mut settings = defaults.printed(self.as_printed);
        if let Some(text) = &self.pattern {
            settings.pattern = Some(pattern(text)?);
        }
        settings.params.extend(self.param.iter().cloned());
        let sizes = self.n.clone().map_or(vec![settings.n], |sizes| sizes.0);
        Ok((settings, sizes))
    }

    /// The settings at each size asked for, or at the default size.
    pub(crate) fn at_each_size(&self, construction: &Construction) -> Result<Vec<Settings>> {
        let (settings, sizes) = self.over(construction.settings())?;
        let sizes = admitted(construction, &settings, sizes)?;
        Ok(sizes.into_iter().map(|n| settings.clone().with_n(n)).collect())
    }

    /// The gadget, for a command that takes one size.
    pub(crate) fn gadget(&self, construction: &Construction) -> Result<Gadget> {
        let [settings] = &self.at_each_size(construction)?[..] else {
            bail!("this command takes one size; give --n a single number");
        };
        Ok(construction.build(settings)?)
    }
}

/// Of several sizes, those that a script does not refuse, with a note on the others.
pub(crate) fn admitted(
    construction: &Construction,
    settings: &Settings,
    sizes: Vec<usize>,
) -> Result<Vec<usize>> {
    if sizes.len() < 2 || construction.source.is_some() || construction.has_fixed_size() {
        return Ok(sizes);
    }
    let (mut kept, mut skipped) = (Vec::new(), Vec::new());
    // The largest comes first, so that a size past a limit is refused at once.
    for &n in sizes.iter().rev() {
        match construction.build(&settings.clone().with_n(n)) {
            Err(Error::NotApplicable(why)) => skipped.insert(0, (n, why)),
            built => built.map(|_| kept.insert(0, n))?,
        }
    }
    if let Some((_, why)) = skipped.first().filter(|_| kept.is_empty()) {
        bail!("{why}");
    }
    for alike in skipped.chunk_by(|a, b| a.1 == b.1) {
        let sizes = lowbound_graph::text::joined(alike.iter().map(|skip| skip.0), ", ");
        note!("note: skipped n = {sizes}: {}", alike[0].1);
    }
    Ok(kept)
}

/// The program that `--oracle` names.
pub(crate) fn oracle(text: &str) -> Result<Oracle> {
    let Some(command) = text.trim().strip_prefix("exec:") else {
        bail!("write the oracle as exec:COMMAND, such as --oracle 'exec:python3 oracle.py'");
    };
    Ok(Oracle::exec(command)?)
}

/// The pattern that `--pattern` names.
pub(crate) fn pattern(text: &str) -> Result<Pattern> {
    let (pattern, notes) = Pattern::parse_or_read(text)?;
    for line in notes {
        note!("note: {text}: {line}");
    }
    Ok(pattern)
}

fn key_and_value(text: &str) -> Result<(String, String), String> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE, such as r=8")?;
    if value.contains('=') {
        return Err("repeat --param for each parameter, as in --param r=8 --param s=2".to_owned());
    }
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}
