//! The limits under which an algorithm runs.

use clap::Args;
use lowbound_graph::Model;
use lowbound_protocol::Options;

#[derive(Args)]
pub(crate) struct LimitArgs {
    /// The most passes allowed; an algorithm that trades space against passes plans for this many
    #[arg(long, value_name = "P")]
    passes: Option<usize>,
    /// The most bits that the algorithm's encoded memory may take after any item
    #[arg(long, value_name = "BITS")]
    budget: Option<u64>,
    /// The strongest stream model on offer: EA, VA or AL [default: all that the graph allows]
    #[arg(long, value_name = "MODEL")]
    model: Option<Model>,
    /// Encode, drop and decode the memory after every item, which is slow and measures any algorithm
    /// exactly
    #[arg(long)]
    every_item: bool,
}

impl LimitArgs {
    pub(crate) fn options(&self, seed: u64) -> Options {
        let mut options =
            Options::default().with_passes(self.passes).with_budget(self.budget).with_seed(seed);
        options.model = self.model;
        options.every_item = self.every_item;
        options
    }
}
