//! Figures of gadgets.
//!
//! A [`Figure`] is first worked out as a [`Scene`], in which everything has its place. The scene is
//! then painted as a picture or written as TikZ.

mod arrange;
mod automatic;
mod caption;
mod compose;
mod content;
mod curve;
mod highlight;
mod inset;
mod legend;
mod matrix;
mod names;
mod notation;
mod paint;
mod permutation;
mod ports;
mod region;
mod scene;
mod tags;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;

pub(crate) use highlight::Highlighter;
use lowbound_graph::limits::{TooLarge, check};
use lowbound_reductions::{Construction, Gadget, Input, Settings};
pub(crate) use names::{brief, unnamed_pattern};
pub(crate) use scene::Scene;

use crate::{Error, Format, limits};

/// A drawing of a gadget. Without an input, guarded edges are dashed and labelled with their
/// guards; with one, the edges that are present are solid and the witness is highlighted.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Figure<'a> {
    gadget: &'a Gadget,
    input: Option<&'a Input>,
    legend: bool,
    guards: bool,
    shade_cliques: bool,
    all_permutations: bool,
    compact: bool,
}

impl<'a> Figure<'a> {
    /// The gadget with all its guarded edges.
    pub fn new(gadget: &'a Gadget) -> Self {
        Figure {
            gadget,
            input: None,
            legend: true,
            guards: true,
            shade_cliques: true,
            all_permutations: false,
            compact: false,
        }
    }

    /// The graph for one input instead.
    pub fn input(self, input: impl Into<Option<&'a Input>>) -> Self {
        Figure { input: input.into(), ..self }
    }

    /// Whether a legend and a caption stand under the graph, as they do by default.
    pub fn legend(self, legend: bool) -> Self {
        Figure { legend, ..self }
    }

    /// Whether dashed edges are labelled with their guards, as they are by default.
    pub fn guards(self, guards: bool) -> Self {
        Figure { guards, ..self }
    }

    /// Whether a shaded region stands for the edges of a fixed clique, as it does by default.
    pub fn shade_cliques(self, shade_cliques: bool) -> Self {
        Figure { shade_cliques, ..self }
    }

    /// Whether the edges of every permutation are drawn, and every vertex keeps its place. By
    /// default a gadget in which the permutation moves several edges at once is drawn for the
    /// identity, and an input sets its blocks in the permutation's order.
    pub fn all_permutations(self, all_permutations: bool) -> Self {
        Figure { all_permutations, ..self }
    }

    /// Whether it is spaced for half of a slide, and not for the width of a paper.
    pub(crate) fn compact(self, compact: bool) -> Self {
        Figure { compact, ..self }
    }

    /// The bytes of the figure's file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        self.scene()?.render(format)
    }

    pub(crate) fn scene(&self) -> Result<Scene, Error> {
        fits(self.gadget, "draw a smaller gadget")?;
        if self.input.is_some_and(|input| input.game() != self.gadget.game()) {
            return Err(Error::Unsuitable("the input belongs to another game".to_owned()));
        }
        if let Some(input) = self.input {
            let absent = |absent| Error::Unsuitable(format!("on this input {absent}"));
            self.gadget.check_deletions(input).map_err(absent)?;
        }
        compose::scene(self)
    }

    /// Builds a gadget that is small enough to draw. One that is not is refused with the largest
    /// size that is, and is not built if a smaller one already shows that.
    pub fn build(construction: &Construction, settings: &Settings) -> Result<Gadget, Error> {
        let at = |n: usize| construction.build(&settings.clone().with_n(n));
        let smaller = (3..usize::BITS).map(|power| 1 << power).take_while(|&n| n < settings.n);
        let mut probes = smaller.filter_map(|n| at(n).ok());
        let gadget = match probes.find(|gadget| fits(gadget, "").is_err()) {
            Some(too_large) => too_large,
            None => at(settings.n)?,
        };
        let n = gadget.settings().n;
        if fits(&gadget, "").is_err() {
            let tried = (1..n.min(2 * limits::FIGURE_VERTICES as usize)).rev();
            let largest = tried.into_iter().find(|&n| at(n).is_ok_and(|g| fits(&g, "").is_ok()));
            let advice = match largest {
                Some(n) => format!("the largest that can be drawn is --n {n}"),
                None => "export it with `lowbound build --format dot` instead".to_owned(),
            };
            let already = if n < settings.n { "already " } else { "" };
            fits(&gadget, &advice).map_err(|cause| {
                Error::Unsuitable(format!("too large to draw: {already}at n = {n}, {cause}"))
            })?;
        }
        Ok(gadget)
    }
}

impl Scene {
    pub(crate) fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Tikz => Ok(tikz::document(self)?.into_bytes()),
            _ => self.picture().render(format),
        }
    }
}

fn fits(gadget: &Gadget, advice: &str) -> Result<(), TooLarge> {
    check("vertices", gadget.vertex_count() as u64, limits::FIGURE_VERTICES, advice)?;
    let edges = gadget.guarded_edge_count().max(gadget.padded_to().unwrap_or(0) as u64);
    check("edges", edges, limits::FIGURE_EDGES, advice)
}
