//! `lowbound verify`.

use crate::{Global, Status};

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &Global) -> anyhow::Result<Status> {
    anyhow::bail!("`verify` is not built yet")
}
