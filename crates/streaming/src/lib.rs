//! The graph streaming algorithms of lowbound.
