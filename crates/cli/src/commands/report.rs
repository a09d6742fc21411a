//! `lowbound report`.

use crate::{Global, Status};

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &Global) -> anyhow::Result<Status> {
    anyhow::bail!("`report` is not built yet")
}
