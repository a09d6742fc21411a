//! The course's way to the script engine, on which this crate does not depend.

use lowbound_reductions::{Construction, Gadget, Settings};

use crate::Error;

type Found = Result<Construction, lowbound_reductions::Error>;

/// What the course needs of `lowbound-script`, since its classics and its exercises are scripts:
/// `Scripts::new(lowbound_script::catalogue::find, lowbound_script::compile)`.
#[derive(Clone, Copy, Debug)]
pub struct Scripts {
    find: fn(&str) -> Found,
    compile: fn(&str, &str) -> Found,
}

impl Scripts {
    /// `find` gives the construction with an id, and `compile` the one in a script with this name
    /// and text.
    pub fn new(find: fn(&str) -> Found, compile: fn(&str, &str) -> Found) -> Self {
        Scripts { find, compile }
    }

    pub(super) fn gadget(self, id: &str, settings: &Settings) -> Result<Gadget, Error> {
        Ok((self.find)(id)?.build(settings)?)
    }

    /// A script's gadget, at its own size.
    pub(super) fn compiled(self, name: &str, text: &str) -> Result<Gadget, Error> {
        let construction = (self.compile)(name, text)?;
        Ok(construction.build(&construction.settings())?)
    }
}
