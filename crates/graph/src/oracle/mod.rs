//! The exact algorithms behind [`Problem::solve`](crate::Problem::solve), one to a file.

mod bipartite;
mod clique;
mod connectivity;
mod diameter;
mod marked;
mod matching;
mod subgraph;
mod triangles;
mod vertex_cover;

pub(crate) use bipartite::bipartite;
pub(crate) use clique::clique;
pub(crate) use connectivity::connectivity;
pub use diameter::component_diameters;
pub(crate) use diameter::{diameter, diameters};
pub(crate) use marked::{edges_between, short_path};
pub(crate) use matching::matching;
pub(crate) use subgraph::{embed, find_copy};
pub(crate) use triangles::triangles;
pub(crate) use vertex_cover::vertex_cover;
