//! The sizes past which a simulation is refused, before it starts.

/// Nodes in a network.
pub const NODES: u64 = 2_000_000;
/// Nodes for `diameter`, in which every node learns its distance to every other.
pub const DIAMETER_NODES: u64 = 10_000;
/// Vertices in the tree that `tree` or `tester` looks for.
pub const TREE_VERTICES: u64 = 10;
/// Exchanges, times the nodes and the ends of edges.
pub const STEPS: u64 = 10_000_000_000;
/// Bits that an edge carries in a round, in each direction.
pub const BANDWIDTH: u64 = 1_000_000;
