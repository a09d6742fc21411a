//! What a script or a program says of itself, before it builds a gadget.

use std::collections::BTreeMap;

use lowbound_reductions::{Construction, Error, Gadget, Settings};

#[derive(Clone, Default)]
pub(crate) struct About {
    pub(crate) title: Option<String>,
    pub(crate) idea: String,
    pub(crate) after: Option<String>,
    pub(crate) found: Option<String>,
    pub(crate) vertices: String,
    pub(crate) bound: String,
    pub(crate) default_n: Option<usize>,
    pub(crate) least_n: Option<usize>,
    /// Text that is known to be a pattern.
    pub(crate) pattern: Option<String>,
    /// Each with its default.
    pub(crate) params: BTreeMap<String, String>,
}

impl About {
    /// The construction called `name` that declares all this.
    pub(crate) fn construction(
        &self,
        name: &str,
        build: impl Fn(&Settings) -> Result<Gadget, Error> + Send + Sync + 'static,
    ) -> Construction {
        let title = self.title.as_deref().unwrap_or(name);
        let mut construction = Construction::new(name, title, build)
            .idea(&self.idea)
            .bound(&self.bound)
            .vertices(&self.vertices);
        if let Some(work) = &self.after {
            construction = construction.after(work);
        }
        if let Some(command) = &self.found {
            construction = construction.found(command);
        }
        if let Some(least) = self.least_n {
            let usual = construction.settings().n;
            construction = construction.least_n(least).default_n(usual.max(least));
        }
        if let Some(n) = self.default_n {
            construction = construction.default_n(n);
        }
        if let Some(pattern) = &self.pattern {
            construction = construction.pattern(pattern);
        }
        for (key, default) in &self.params {
            construction = construction.parameter(key, Some(default), "");
        }
        construction
    }
}
