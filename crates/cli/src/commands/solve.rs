//! `lowbound solve`.

use crate::{Global, Status};

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &Global) -> anyhow::Result<Status> {
    anyhow::bail!("`solve` is not built yet")
}
