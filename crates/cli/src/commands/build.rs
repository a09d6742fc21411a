//! `lowbound build`.

use crate::{Global, Status};

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &Global) -> anyhow::Result<Status> {
    anyhow::bail!("`build` is not built yet")
}
