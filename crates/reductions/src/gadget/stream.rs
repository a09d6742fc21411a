//! Reading the guards as true or false with one player's share only.

use lowbound_graph::format::Update;
use lowbound_graph::{Mark, Model, Stream};

use super::edges::{FIXED, IMAGE, is_negated};
use super::{Gadget, NotLocal};
use crate::Share;

impl Gadget {
    /// The strongest model in which its players can feed a streaming algorithm. Lists have no
    /// room for directions, deletions or padding.
    pub fn stream_model(&self) -> Model {
        let needs_edges = self.is_directed() || self.extras.deletions || self.padding.is_some();
        if needs_edges { Model::EdgeArrival } else { self.model().streamed() }
    }

    /// The part of the stream that one player emits, made from that player's share alone. A gadget
    /// streams in its own model or a weaker one; asked for a stronger one, it checks locality there.
    ///
    /// A guarded edge is streamed by a player who can tell whether its guard holds, and a fixed one
    /// by the owner of its later end. [`Gadget::padding`] is not included.
    pub fn stream(&self, share: &Share, model: Model) -> Result<Stream, NotLocal> {
        if model <= self.model() { self.check_locality() } else { self.check_locality_in(model) }?;
        let model = model.streamed();
        let marks = self.marks_of(share);
        let own = self.vertices_of(share.player());
        let vertices = (model != Model::EdgeArrival).then(|| own.map(|v| v as u32).collect());
        Ok(match vertices {
            _ if !self.extras.any() => {
                Stream::from_parts(marks, vertices, self.pairs_of(share, model))
            }
            Some(vertices) => {
                Stream::of_weighted_lists(marks, vertices, self.lists_of(share, model))
            }
            None => {
                let marks = marks.into_iter().map(|(mark, v)| Update::Mark(mark, v));
                Stream::of_updates(marks.chain(self.updates_of(share)))
            }
        })
    }

    fn marks_of(&self, share: &Share) -> Vec<(Mark, usize)> {
        let mut marks = Vec::new();
        for &(mark, v, ref guard) in &self.marks {
            if self.streamer(guard, (v, v)) == share.player() && self.holds_for(share, guard) {
                marks.push((mark, v));
            }
        }
        marks.sort_unstable();
        marks.dedup();
        marks
    }

    /// The edges of a plain gadget, or the entries of its lists.
    fn pairs_of(&self, share: &Share, model: Model) -> Vec<(u32, u32)> {
        if model == Model::EdgeArrival && self.edges.images.is_empty() {
            return self.lone_edges_of(share);
        }
        let (player, own) = (share.player(), self.vertices_of(share.player()));
        let mut pairs: Vec<(u32, u32)> = Vec::new();
        for &(ends, code) in &self.edges.list {
            let has_image = ends[0].max(ends[1]) >= IMAGE;
            if has_image && share.perm().is_none() {
                continue;
            }
            let (u, v) = self.edges.resolve(ends, share.perm());
            // A fixed edge on the same pair is streamed anyway, by whoever it falls to.
            if u == v || has_image && self.plain_guard(u, v).constant() == Some(true) {
                continue;
            }
            let guard = self.edges.decode(code);
            let entries = match model {
                Model::EdgeArrival if has_image || self.streamer(&guard, (u, v)) == player => {
                    [Some(self.ordered(u, v)), None]
                }
                _ => list_entries(model, (u, v), &own),
            };
            if entries != [None, None] && self.holds_for(share, &guard) {
                pairs.extend(entries.into_iter().flatten().map(|(u, v)| (u as u32, v as u32)));
            }
        }
        pairs.sort_unstable_by_key(|&(u, v)| u64::from(u) << 32 | u64::from(v));
        pairs.dedup();
        pairs
    }

    /// The player's edges under edge arrival when there are no images. They are stored in order
    /// and once each, so they only need picking out.
    fn lone_edges_of(&self, share: &Share) -> Vec<(u32, u32)> {
        let player = share.player();
        let own = self.vertices_of(player);
        // Who streams an edge that reads one bit depends only on whose set that is and on the
        // owner of the later end. Long runs of edges agree in both.
        let mut run_codes = 0..0;
        let mut run_ends = 0..0;
        // The set that the run reads, if this player streams it.
        let mut run_set = None;
        let mut pairs = Vec::new();
        for &([u, v], code) in &self.edges.list {
            let ends = (u as usize, v as usize);
            let later = ends.0.max(ends.1);
            let is_in_run = run_codes.contains(&code) && run_ends.contains(&later);
            if !is_in_run && let Some((holder, _)) = self.edges.set_bit(code) {
                let streams = self.streamer(&self.edges.decode(code), ends) == player;
                run_codes = self.edges.codes_like(code);
                run_ends = self.vertices_of(self.owner(later));
                run_set = share.set_of(holder).filter(|_| streams);
            }
            let is_streamed = if code == FIXED {
                own.contains(&later)
            } else if run_codes.contains(&code) {
                let bit = (code - run_codes.start) as usize / 2;
                run_set.is_some_and(|set| set.contains(bit) != is_negated(code))
            } else {
                let guard = self.edges.decode(code);
                self.streamer(&guard, ends) == player && self.holds_for(share, &guard)
            };
            if is_streamed {
                pairs.push((u, v));
            }
        }
        pairs
    }

    /// All the player's insertions, one update to a pair, and then the deletions.
    fn updates_of(&self, share: &Share) -> Vec<Update> {
        let mut updates = Vec::new();
        for deletes in [false, true] {
            for changes in self.changes() {
                let made = changes.iter().filter(|change| {
                    (change.owner, change.amount < 0) == (share.player(), deletes)
                        && self.holds_for(share, &change.guard)
                });
                let total: i64 = made.map(|change| change.amount).sum();
                let (u, v) = changes[0].ends;
                updates.extend((total != 0).then_some(Update::Edge(u, v, total)));
            }
        }
        updates
    }

    /// Each entry of the player's lists, with what is left of its weight in the end.
    fn lists_of(&self, share: &Share, model: Model) -> Vec<(u32, u32, u64)> {
        let own = self.vertices_of(share.player());
        let mut entries = Vec::new();
        for changes in self.changes() {
            for (u, v) in list_entries(model, changes[0].ends, &own).into_iter().flatten() {
                let made = changes.iter().filter(|change| self.holds_for(share, &change.guard));
                let total: i64 = made.map(|change| change.amount).sum();
                entries.extend((total > 0).then_some((u as u32, v as u32, total as u64)));
            }
        }
        entries.sort_unstable();
        entries
    }
}

/// Where an edge stands in the lists of the vertices `own`.
#[inline]
fn list_entries(
    model: Model,
    (u, v): (usize, usize),
    own: &std::ops::Range<usize>,
) -> [Option<(usize, usize)>; 2] {
    let listed = |entry: (usize, usize)| own.contains(&entry.0).then_some(entry);
    match model {
        Model::EdgeArrival => [None, None],
        Model::VertexArrival => [listed((u.max(v), u.min(v))), None],
        _ => [listed((u, v)), listed((v, u))],
    }
}
