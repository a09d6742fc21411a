//! The command that makes a site, which each of its pages shows.

use lowbound_graph::text::{joined, shell_word};
use lowbound_reductions::Settings;

use super::{Scope, Site};

impl Site {
    /// The words of the command that makes this site, on which all gadgets share their flags.
    pub(super) fn words(&self) -> String {
        let named = self.constructions().into_iter().filter(|_| self.scope == Scope::Handout);
        let ids = named.map(|c| shell_word(&c.id));
        let mut words: Vec<String> = ["report".to_owned()].into_iter().chain(ids).collect();
        let changed = |differ: fn(&Settings, &Settings) -> bool| {
            let mut subjects = self.subjects.iter();
            subjects.find(|s| differ(&s.settings, &s.construction.settings())).map(|s| &s.settings)
        };
        if changed(|a, b| a.n != b.n).is_some() {
            let own = self
                .subjects
                .iter()
                .filter(|s| s.construction.id == self.subjects[0].construction.id);
            words.push(format!("--n {}", joined(own.map(|s| s.settings.n), ",")));
        }
        let pattern = changed(|a, b| a.pattern != b.pattern).and_then(|s| s.pattern.as_ref());
        words.extend(pattern.map(|h| format!("--pattern {}", shell_word(&h.to_string()))));
        let params = changed(|a, b| a.params != b.params).into_iter().flat_map(|s| &s.params);
        words.extend(
            params.map(|(key, value)| format!("--param {}", shell_word(&format!("{key}={value}")))),
        );
        words.extend(changed(|a, _| a.as_printed).map(|_| "--as-printed".to_owned()));
        words.extend((self.scope == Scope::Course).then(|| "--course".to_owned()));
        words.extend(self.slides.then(|| "--slides".to_owned()));
        words.join(" ")
    }
}
