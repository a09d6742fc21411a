//! A compiled script, which is run once for its `about` and then once for each gadget.

use lowbound_graph::limits::check;
use lowbound_reductions::user::fault;
use lowbound_reductions::{Construction, Error, Gadget, Settings};
use rhai::AST;

use crate::about::About;
use crate::building::NO_GADGET;
use crate::run::Run;
use crate::{limits, sandbox};

/// The construction in `text`, the contents of the script `name`.
pub fn compile(name: &str, text: &str) -> Result<Construction, Error> {
    check("bytes of script", text.len() as u64, limits::BYTES, "write a JSON gadget instead")?;
    let script = Script {
        name: name.to_owned(),
        compares_bits: text.split("bit").skip(1).any(|after| after.trim_start().starts_with('(')),
        ast: sandbox::compile(text).map_err(|(line, cause)| fault(name, line, cause))?,
    };
    Ok(script.survey()?.construction(name, move |settings| script.build(settings)))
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
        let run = Run::new(Settings::new(4), true);
        let ended = self.run(&run);
        let state = run.state();
        if state.is_survey { ended.map(|()| About::default()) } else { Ok(state.about.clone()) }
    }

    fn build(&self, settings: &Settings) -> Result<Gadget, Error> {
        let run = Run::new(settings.clone(), false);
        let ended = self.run(&run);
        let mut state = run.state();
        if let Some(why) = state.refusal.take() {
            return Err(Error::NotApplicable(why));
        }
        ended?;
        let in_file = |cause: String| fault(&self.name, None, cause);
        let mut draft = state.draft.take().ok_or_else(|| in_file(NO_GADGET.to_owned()))?;
        for line in state.printed.drain(..) {
            draft.step(|builder| builder.note(line)).map_err(in_file)?;
        }
        draft.finish().map_err(in_file)
    }

    /// A fault comes with whatever was printed before it.
    fn run(&self, run: &Run) -> Result<(), Error> {
        sandbox::run(&self.ast, self.compares_bits, run).map_err(|(line, cause)| {
            let printed: String =
                run.state().printed.iter().map(|line| format!("\n  printed: {line}")).collect();
            fault(&self.name, line, format!("{cause}{printed}"))
        })
    }
}
