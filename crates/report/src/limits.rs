//! The sizes past which a figure or a plot is refused.

/// Vertices in a figure.
pub const FIGURE_VERTICES: u64 = 400;
/// Edges in a figure, counting every edge that some input may give.
pub const FIGURE_EDGES: u64 = 4_000;
/// Measured lines in a plot.
pub const PLOT_LINES: u64 = 40;
