//! What a reader has gathered so far, and the graph that it becomes.

use std::collections::HashMap;

use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::names::Names;
use super::words;
use crate::limits::{self, check};
use crate::text::{counted, excerpt};
use crate::{Graph, Mark, memory};

const SMALLER: &str = "use a smaller graph";
/// The least memory that a graph and one search of it take, in bytes.
const PER_VERTEX: u64 = 12;
const PER_EDGE: u64 = 8;
const PER_WEIGHT: u64 = 56;
/// The memory for one more name, apart from its text.
const PER_NAME: u64 = 24;

#[derive(Debug, Default)]
pub(super) struct Draft {
    pub(super) directed: bool,
    pub(super) notes: Vec<String>,
    pub(super) marks: Vec<(Mark, usize)>,
    pub(super) names: Names,
    ids: Names,
    /// The number of vertices, if they have no names.
    numbered: usize,
    edges: Vec<(u32, u32)>,
    /// A weight for each of `edges`, if weights are wanted.
    weights: Option<Vec<u64>>,
    loops: u64,
}

impl Draft {
    /// A graph whose vertices will be named as they come.
    pub(super) fn new(directed: bool, weighted: bool) -> Self {
        Draft { directed, weights: weighted.then(Vec::new), ..Draft::default() }
    }

    /// The same with `count` vertices that are numbered from 1.
    pub(super) fn numbered(self, count: u64) -> Result<Self, ReadError> {
        let advice = "check the header, or use a smaller graph";
        check("vertices", count, limits::VERTICES, advice)?;
        memory::check(count * PER_VERTEX, advice)?;
        Ok(Draft { numbered: count as usize, ..self })
    }

    /// Names the two sides of a bipartite graph, whose vertices a file numbers apart.
    pub(super) fn two_sided(mut self, sides: [(&str, u64); 2]) -> Result<Self, ReadError> {
        let count = sides[0].1.saturating_add(sides[1].1);
        self.expect_names(count)?;
        for (prefix, size) in sides {
            for number in 1..=size {
                self.names.insert(&format!("{prefix}{number}"));
            }
        }
        Ok(self)
    }

    /// Refuses a header that promises more named vertices than there is room for.
    pub(super) fn expect_names(&self, count: u64) -> Result<(), ReadError> {
        let advice = "check the header, or use a smaller graph";
        check("vertices", count, limits::VERTICES, advice)?;
        Ok(memory::check(count * (PER_VERTEX + PER_NAME), advice)?)
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.numbered + self.names.len()
    }

    pub(super) fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.names.find(name).is_some()
    }

    /// The vertex with this name, which is added if it is new.
    pub(super) fn vertex(&mut self, name: &str) -> Result<usize, ReadError> {
        let v = self.names.insert(name);
        self.check_vertices()?;
        Ok(v)
    }

    pub(super) fn check_vertices(&self) -> Result<(), ReadError> {
        Ok(check("vertices", self.vertex_count() as u64, limits::VERTICES, SMALLER)?)
    }

    /// Adds an edge. `weight` is looked at only if weights are wanted.
    pub(super) fn edge(
        &mut self,
        u: usize,
        v: usize,
        weight: Option<&str>,
    ) -> Result<(), ReadError> {
        let weight = if self.is_weighted() && u != v { words::weight(weight)? } else { 1 };
        self.weighted_edge(u, v, weight)
    }

    #[inline]
    pub(super) fn weighted_edge(
        &mut self,
        u: usize,
        v: usize,
        weight: u64,
    ) -> Result<(), ReadError> {
        if u == v {
            self.loops += 1;
            return Ok(());
        }
        if self.edges.len() == self.edges.capacity() {
            self.grow()?;
        }
        self.edges.push((u as u32, v as u32));
        if let Some(weights) = &mut self.weights {
            weights.push(weight);
        }
        Ok(())
    }

    /// Makes room for half as many edges again, so that the limits are checked only now and then.
    #[cold]
    fn grow(&mut self) -> Result<(), ReadError> {
        let count = self.edges.len() as u64;
        check("edges", count + 1, limits::EDGES, SMALLER)?;
        let more = (count / 2 + 32).min(limits::EDGES - count);
        memory::check(more * PER_EDGE, SMALLER)?;
        self.edges.reserve_exact(more as usize);
        Ok(())
    }

    pub(super) fn named_edge(
        &mut self,
        u: &str,
        v: &str,
        weight: Option<&str>,
    ) -> Result<(), ReadError> {
        let u = self.vertex(u)?;
        let v = self.vertex(v)?;
        self.edge(u, v, weight)
    }

    /// The edges so far, as they were given.
    pub(super) fn edges(&self) -> &[(u32, u32)] {
        &self.edges
    }

    /// How many edges were added, with loops and repeats.
    pub(super) fn edges_given(&self) -> u64 {
        self.edges.len() as u64 + self.loops
    }

    /// The arcs so far with their weights, sorted and without exact repeats.
    fn sorted_arcs(&self, turned: bool) -> Vec<(u32, u32, u64)> {
        let mut arcs = Vec::with_capacity(self.edges.len());
        for (i, &(u, v)) in self.edges.iter().enumerate() {
            let weight = self.weights.as_ref().map_or(1, |weights| weights[i]);
            arcs.push(if turned { (v, u, weight) } else { (u, v, weight) });
        }
        arcs.sort_unstable();
        arcs.dedup();
        arcs
    }

    /// An arc that has no opposite arc of the same weight.
    pub(super) fn one_way_arc(&self) -> Result<Option<(usize, usize)>, ReadError> {
        memory::check(self.edges.len() as u64 * 32, SMALLER)?;
        let forwards = self.sorted_arcs(false);
        let backwards = self.sorted_arcs(true);
        // At the first difference, the smaller arc is missing from the other list.
        let difference = forwards.iter().zip(&backwards).find(|(one, other)| one != other);
        let arc = difference
            .map(|(one, other)| if one < other { (one.0, one.1) } else { (other.1, other.0) });
        Ok(arc.map(|(u, v)| (u as usize, v as usize)))
    }

    /// Makes one edge of each two opposite arcs, when there is no [`Draft::one_way_arc`].
    pub(super) fn pair_up(&mut self) {
        if let Some(weights) = &mut self.weights {
            let mut ends = self.edges.iter();
            weights.retain(|_| ends.next().is_some_and(|(u, v)| u < v));
        }
        self.edges.retain(|(u, v)| u < v);
        self.directed = false;
    }

    /// Notes that edges named vertices beyond the first `declared`.
    pub(super) fn note_undeclared(&mut self, declared: usize) {
        if let Some(first) = self.names.get(declared) {
            let count = counted((self.names.len() - declared) as u64, "vertex");
            self.notes
                .push(format!("added {count} that only edges name, such as `{}`", excerpt(first)));
        }
    }

    /// Notes a header whose count of `what` is not what the file holds.
    pub(super) fn note_count(&mut self, header: &str, what: &str, promised: u64, found: u64) {
        if promised != found {
            let promised = counted(promised, what).replace("entrys", "entries");
            self.notes.push(format!("{header} promises {promised}, but the file has {found}"));
        }
    }

    /// Gives `v` those of `words` that are marks.
    pub(super) fn mark<'a>(&mut self, v: usize, words: impl IntoIterator<Item = &'a str>) {
        self.marks.extend(words.into_iter().filter_map(|word| Some((word.parse().ok()?, v))));
    }

    /// Uses `labels` as the names, if there is one for each vertex and no two are equal.
    pub(super) fn rename(&mut self, labels: &[String]) {
        if let Some(labels) = Names::distinct(labels).filter(|all| all.len() == self.names.len()) {
            self.names = labels;
        }
    }

    /// Shows the vertices by their labels, and keeps the present names as ids. A vertex without a
    /// label shows its id, and one that shares its label shows both.
    pub(super) fn relabel(&mut self, labels: &[Option<String>]) {
        let mut uses: HashMap<&str, usize> = HashMap::new();
        for label in labels.iter().flatten() {
            *uses.entry(label).or_default() += 1;
        }
        let shown = self.names.iter().enumerate().map(|(v, id)| match labels.get(v) {
            Some(Some(label)) if uses[&**label] == 1 => label.clone(),
            Some(Some(label)) => format!("{label} ({id})"),
            _ => id.to_owned(),
        });
        if !uses.is_empty()
            && let Some(names) = Names::distinct(shown)
        {
            self.ids = std::mem::replace(&mut self.names, names);
        }
    }

    pub(super) fn finish(mut self, format: Format) -> Result<NamedGraph, ReadError> {
        let n = self.vertex_count();
        let given = self.edges.len() as u64;
        let per_edge = PER_EDGE + if self.is_weighted() { PER_WEIGHT } else { 0 };
        memory::check(n as u64 * PER_VERTEX + given * per_edge, SMALLER)?;
        let graph = if self.is_weighted() {
            self.weighted_graph()?
        } else {
            Graph::from_pairs(n, self.directed, &self.edges)
        };
        let Draft { directed, mut notes, marks, names, ids, loops, .. } = self;
        let repeats = given - graph.edge_count() as u64;
        let repeat = if directed { "repeated arc" } else { "repeated edge" };
        for (count, what) in [(loops, "loop"), (repeats, repeat)] {
            if count > 0 {
                notes.push(format!("dropped {}", counted(count, what)));
            }
        }
        Ok(NamedGraph { graph: graph.with_marks(marks), format, notes, names, ids })
    }

    /// Many files list each edge in both directions, so repeats are not added up.
    fn weighted_graph(&mut self) -> Result<Graph, ReadError> {
        if !self.directed {
            for edge in &mut self.edges {
                *edge = (edge.0.min(edge.1), edge.0.max(edge.1));
            }
        }
        let edges = self.sorted_arcs(false);
        if let Some([(u, v, one), (.., other)]) =
            edges.array_windows().find(|[a, b]| (a.0, a.1) == (b.0, b.1))
        {
            let [u, v] = [u, v].map(|&end| {
                self.names.get(end as usize).map_or_else(|| (end + 1).to_string(), excerpt)
            });
            return Err(ReadError::new(format!(
                "the edge `{u} {v}` is given with the weights {one} and {other}; keep the one that \
                 you mean, or write their sum"
            )));
        }
        let edges = edges.into_iter().map(|(u, v, weight)| (u as usize, v as usize, weight));
        Ok(Graph::weighted(self.vertex_count(), self.directed, edges))
    }
}
