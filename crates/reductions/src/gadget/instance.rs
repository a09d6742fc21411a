//! Reading the guards as true or false: for a whole input, or with one player's share only.

use lowbound_graph::{Graph, Mark, Model, Stream};

use super::edges::IMAGE;
use super::{Gadget, NotLocal};
use crate::guard::Atom;
use crate::{ALICE, Guard, Input, Player, Share};

impl Gadget {
    /// The graph for `input`, in time linear in the size of the gadget.
    ///
    /// # Panics
    /// If `input` belongs to another game.
    pub fn instance(&self, input: &Input) -> Graph {
        assert_eq!(input.game(), self.game(), "the input belongs to another game");
        let truth = |atom: Atom| atom.is_true(self.game(), input.share(atom.player()));
        let present =
            self.edges.list.iter().filter(|edge| self.edges.decode(edge.1).evaluate(&truth));
        let edges = present.map(|edge| self.resolve(edge.0, input.share(ALICE)));
        let mut graph = Graph::new(self.vertex_count(), self.is_directed(), edges);
        if self.padding.is_some() {
            let edges = graph.edges().chain(self.padding(graph.edge_count()));
            graph = Graph::new(self.vertex_count(), self.is_directed(), edges);
        }
        let marks = self.marks.iter().filter(|mark| mark.2.evaluate(&truth));
        graph.with_marks(marks.map(|&(mark, v, _)| (mark, v)))
    }

    /// The part of the stream that one player emits, made from that player's share alone. A gadget
    /// streams in its own model or a weaker one; asked for a stronger one, it checks locality there.
    ///
    /// A guarded edge is streamed by the player whom its guard names, and a fixed one by the owner
    /// of its later end. [`Gadget::padding`] is not included.
    pub fn stream(&self, share: &Share, model: Model) -> Result<Stream, NotLocal> {
        if model <= self.model() { self.check_locality() } else { self.check_locality_in(model) }?;
        let (player, own) = (share.player(), self.vertices_of(share.player()));
        let truth = |atom: Atom| atom.is_true(self.game(), share);
        let mut pairs: Vec<(u32, u32)> = Vec::new();
        for &(ends, code) in &self.edges.list {
            let guard = self.edges.decode(code);
            let knower = if ends[0].max(ends[1]) >= IMAGE { Some(ALICE) } else { guard.player() };
            if knower.is_some_and(|knower| knower != player) || !guard.evaluate(&truth) {
                continue;
            }
            let (u, v) = self.resolve(ends, share);
            let (earlier, later) = (u.min(v), u.max(v));
            let entries = match model {
                _ if u == v => [None, None],
                Model::EdgeArrival => {
                    let edge = if self.is_directed() { (u, v) } else { (earlier, later) };
                    [(knower.is_some() || own.contains(&later)).then_some(edge), None]
                }
                Model::VertexArrival => [own.contains(&later).then_some((later, earlier)), None],
                _ => [(u, v), (v, u)].map(|entry| own.contains(&entry.0).then_some(entry)),
            };
            pairs.extend(entries.into_iter().flatten().map(|(u, v)| (u as u32, v as u32)));
        }
        pairs.sort_unstable_by_key(|&(u, v)| u64::from(u) << 32 | u64::from(v));
        pairs.dedup();
        let mut marks: Vec<(Mark, usize)> = (self.marks.iter())
            .filter(|(_, v, guard)| self.streamer(guard, *v) == player && guard.evaluate(&truth))
            .map(|&(mark, v, _)| (mark, v))
            .collect();
        marks.sort_unstable();
        marks.dedup();
        let vertices = (model != Model::EdgeArrival).then(|| own.map(|v| v as u32).collect());
        Ok(Stream::from_parts(marks, vertices, pairs))
    }

    /// Who streams something with this guard whose last vertex is `later`.
    pub(super) fn streamer(&self, guard: &Guard, later: usize) -> Player {
        guard.player().unwrap_or_else(|| self.owner(later))
    }

    /// The vertices that two ends stand for. Only an image looks at Alice's share.
    #[inline]
    fn resolve(&self, ends: [u32; 2], alice: &Share) -> (usize, usize) {
        let vertex = |end| match (self.edges.image(end), alice.perm()) {
            (Some((family, i)), Some(perm)) => family[perm[i - 1] - 1] as usize,
            _ => end as usize,
        };
        (vertex(ends[0]), vertex(ends[1]))
    }
}
