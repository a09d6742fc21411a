//! A broken gadget to find the fault in. The verifier finds it again whenever the lesson is
//! written, and checks the repair.

use super::Scripts;
use super::example::{examine, holds_on, mistaken};
use crate::Error;
use crate::site::live::Look;
use crate::site::prose::Prose;
use crate::site::slide::Slide;
use crate::site::stills;

pub(super) struct Exercise {
    /// The script's file name, without its extension.
    pub(super) name: &'static str,
    pub(super) script: &'static str,
    pub(super) question: &'static str,
    /// The checks that it fails, by the verifier's names.
    pub(super) fails: &'static [&'static str],
    /// Why it fails them.
    pub(super) answer: &'static str,
    /// A piece of the script, and what must stand in its place.
    pub(super) repair: [&'static str; 2],
}

impl Exercise {
    /// The question, and the folded answer.
    pub(super) fn slides(&self, scripts: Scripts, look: Look) -> Result<[Slide; 2], Error> {
        let path = format!("course/broken-{}.rhai", self.name);
        let broken = scripts.compiled(&path, self.script)?;
        let report = examine(&broken)?;
        let failed = report.checks.iter().filter(|check| check.detail.is_some());
        let is_as_told = failed.map(|check| check.name.as_str()).eq(self.fails.iter().copied());
        let example = report.counterexample.as_ref().filter(|_| is_as_told);
        let example = example.ok_or_else(|| mistaken(&path, report.summary()))?;
        let [fault, mended] = self.repair;
        let checked = holds_on(&scripts.compiled(&path, &self.script.replacen(fault, mended, 1))?)?;

        let mut question = Slide::new("exercise", "Exercise: find the fault")
            .say(self.question)
            .panel(stills::whole(&broken, look)?)
            .command(format!("lowbound verify {path}"));
        question.attachment = Some((path, self.script));
        let change = match mended {
            "" => format!("Without `{fault}`"),
            _ => format!("With `{mended}` for `{fault}`"),
        };
        let shown = match example.check.as_str() {
            "locality" => stills::whole(&broken, look)?,
            _ => stills::instance(&broken, look, &example.inputs)?,
        };
        let detail = example.detail.replace(" \"", " “").replace('"', "”");
        let answer = Slide::new("answer", "Answer")
            .say(self.answer)
            .quote(Prose::plain(&format!("The verifier reports: {detail}.")))
            .say(&format!("{change} the script holds on {checked}."))
            .panel(shown)
            .command(example.replay.clone());
        Ok([question, Slide { folded: true, ..answer }])
    }
}

#[cfg(test)]
mod tests {
    use lowbound_reductions::{catalogue, user};

    use super::*;

    const SOUND: Exercise = Exercise {
        name: "models",
        script: r#"{"format": 1, "model": "AL", "game": {"kind": "disj", "players": 2, "universe": 1},
            "problem": {"kind": "connectivity"}, "hit": false, "miss": true,
            "vertices": [{"label": "v", "owner": 1}, {"label": "a", "owner": 1}, {"label": "b", "owner": 2}],
            "edges": [{"ends": ["a", "b"]}, {"ends": ["a", "v"], "when": "!x[1]"},
                      {"ends": ["b", "v"], "when": "!y[1]"}]}"#,
        question: "",
        fails: &["locality"],
        answer: "",
        repair: [r#""AL""#, r#""VA""#],
    };

    #[test]
    fn an_exercise_is_refused_if_its_fault_is_another_or_its_repair_does_not_work() {
        let scripts = Scripts::new(|id| catalogue::find(id).cloned(), user::from_json);
        assert!(SOUND.slides(scripts, Look::default()).is_ok());
        let other_fault = Exercise { fails: &["gap-hit"], ..SOUND };
        let no_repair = Exercise { repair: [r#""AL""#, r#""CONGEST""#], ..SOUND };
        for planted in [other_fault, no_repair] {
            assert!(
                planted
                    .slides(scripts, Look::default())
                    .unwrap_err()
                    .to_string()
                    .contains("refuted")
            );
        }
    }
}
