//! Families: the vertices of one player that differ only in one running subscript.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::Graph;
use lowbound_reductions::{Gadget, Player};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Family {
    pub(super) owner: Player,
    /// Its name without primes.
    pub(super) stem: String,
    /// In the order of the running subscript.
    pub(super) members: Vec<usize>,
    /// Each member's distance from the middle of the family, in steps.
    pub(super) along: Vec<f64>,
}

impl Family {
    /// `members` has each vertex with its running subscript, in increasing order.
    fn new(owner: Player, name: &str, members: &[(usize, usize)], n: usize) -> Family {
        let (first, last) = (members[0].0, members[members.len() - 1].0);
        // Gaps are kept where they are those of the blocks, as between a_0 and a_{n+1}.
        let keeps_gaps = last - first <= n.min(64) + members.len();
        let steps = members.iter().enumerate();
        let steps =
            Vec::from_iter(steps.map(|(rank, m)| if keeps_gaps { m.0 - first } else { rank }));
        let middle = steps[steps.len() - 1] as f64 / 2.0;
        Family {
            owner,
            stem: name.trim_end_matches(['\'', '′']).to_owned(),
            members: members.iter().map(|member| member.1).collect(),
            along: steps.iter().map(|&step| step as f64 - middle).collect(),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }
}

/// The ways to sort the vertices into families. Of a name's subscripts, the one that takes n values
/// runs; where that does not decide, one reading lets the first run and another the last.
pub(super) fn readings(gadget: &Gadget, union: &Graph) -> Vec<Vec<Family>> {
    let mut readings = Vec::from([true, false].map(|first| read(gadget, union, first)));
    readings.dedup();
    readings
}

fn read(gadget: &Gadget, union: &Graph, first_runs: bool) -> Vec<Family> {
    let n = gadget.settings().n;
    let mut values: BTreeMap<_, Vec<BTreeSet<usize>>> = BTreeMap::new();
    for label in union.vertices().map(|v| gadget.label(v)) {
        let count = label.subscripts().len();
        let seen = values.entry((label.name(), count)).or_insert(vec![BTreeSet::new(); count]);
        for (seen, &subscript) in seen.iter_mut().zip(label.subscripts()) {
            seen.insert(subscript);
        }
    }
    let mut groups: BTreeMap<_, Vec<(usize, usize)>> = BTreeMap::new();
    for v in union.vertices() {
        let label = gadget.label(v);
        let mut rest = label.subscripts().to_vec();
        let seen = &values[&(label.name(), rest.len())];
        let of_n = (0..rest.len()).filter(|&p| seen[p].len() == n && seen[p].last() <= Some(&n));
        let mut places = Vec::from_iter(of_n);
        if places.is_empty() {
            places = (0..rest.len()).filter(|&p| seen[p].len() > 1).collect();
        }
        // At n = 2, f_{l,1} may be one of two layers, in each of which log n bits run.
        if !first_runs
            && matches!(&seen[..], [layers, bits] if layers.len() == 2 && bits.len() == 1)
        {
            places.push(1);
        }
        let place = if first_runs { places.first() } else { places.last() };
        let running = place.map_or(0, |&place| rest.remove(place));
        let key = (gadget.owner(v), label.name(), place.is_some(), rest);
        groups.entry(key).or_default().push((running, v));
    }
    let mut families = Vec::new();
    for ((owner, name, ..), mut members) in groups {
        members.sort_unstable();
        if members.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            for (rank, member) in members.iter_mut().enumerate() {
                member.0 = rank;
            }
        }
        families.push(Family::new(owner, name, &members, n));
    }
    let mut families = with_hubs_apart(&families, union, n);
    families.sort_by_key(|family| family.members.iter().copied().min());
    families
}

/// For each vertex, the number of its family.
pub(super) fn numbers(families: &[Family]) -> Vec<usize> {
    let mut numbers = vec![0; families.iter().map(Family::len).sum()];
    for (number, family) in families.iter().enumerate() {
        for &v in &family.members {
            numbers[v] = number;
        }
    }
    numbers
}

/// Hubs h_1, h_2, … share a name but not a part, so each becomes a family of its own. A family
/// stays whole if its members are alike, form a tail, or run along another family.
fn with_hubs_apart(families: &[Family], union: &Graph, n: usize) -> Vec<Family> {
    const MOST_HUBS: usize = 5;
    let family_of = numbers(families);
    let within = |v: usize, other: usize| {
        Vec::from_iter(union.neighbours(v).filter(|&u| family_of[u] == other))
    };
    let mut apart = Vec::new();
    for (number, family) in families.iter().enumerate() {
        let kinds = family.members.iter().map(|&v| {
            BTreeSet::from_iter(union.neighbours(v).map(|u| family_of[u]).filter(|&f| f != number))
        });
        let kinds: Vec<_> = kinds.collect();
        let is_regular =
            family.members.iter().all(|&v| union.degree(v) == union.degree(family.members[0]));
        let are_alike =
            kinds.iter().all(|kind| *kind == kinds[0]) || is_regular && family.len() == n;
        let is_path = family.members.windows(2).all(|pair| union.has_edge(pair[0], pair[1]));
        let is_tail = is_path
            && family.len() > 2
            && kinds[1..family.len() - 1].iter().all(BTreeSet::is_empty);
        let runs_along = |&other: &usize| {
            let theirs = Vec::from_iter(family.members.iter().map(|&v| within(v, other)));
            theirs.iter().all(|list| !list.is_empty()) && theirs.iter().any(|l| *l != theirs[0])
        };
        if family.len() > MOST_HUBS || are_alike || is_tail || kinds[0].iter().any(runs_along) {
            apart.push(family.clone());
        } else {
            apart.extend(
                family
                    .members
                    .iter()
                    .map(|&v| Family::new(family.owner, &family.stem, &[(0, v)], 0)),
            );
        }
    }
    apart
}
