//! Telling which subscripts of the labels are indices, by seeing which of them grow with n.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{Claim, Gadget, Guard};

use crate::fact::{Bit, Condition, Fact, Index, Join, Kind, Spot};
use crate::unread::Unread;

/// What stands in one place among the subscripts of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    Fixed(usize),
    /// An index, less this number: 1 where a script counts from 0.
    Index(i32),
    /// Two indices i and j, as (i − 1)n + j.
    Pair,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Class {
    pub name: String,
    pub places: Vec<Place>,
}

#[derive(Clone, Debug)]
pub(crate) struct Naming {
    pub(crate) classes: Vec<Class>,
    by_name: HashMap<String, Vec<u32>>,
    /// The indices of an element: 1 on a universe of n, and 2 on one of n².
    pub(crate) dimensions: usize,
}

/// The label's name and subscripts. Digits that end a bare name count as one, as in `v12`.
fn label(gadget: &Gadget, v: usize) -> (&str, Vec<usize>) {
    let label = gadget.label(v);
    let stem = label.name().trim_end_matches(|c: char| c.is_ascii_digit());
    match label.name()[stem.len()..].parse::<u16>() {
        Ok(number) if label.subscripts().is_empty() && !stem.is_empty() => {
            (stem, vec![number.into()])
        }
        _ => (label.name(), label.subscripts().to_vec()),
    }
}

type Groups<'g> = BTreeMap<(&'g str, usize), BTreeSet<Vec<usize>>>;

/// The lists of subscripts, by name and length.
fn groups(gadget: &Gadget) -> Groups<'_> {
    let mut groups = Groups::new();
    for (name, subscripts) in (0..gadget.vertex_count()).map(|v| label(gadget, v)) {
        groups.entry((name, subscripts.len())).or_default().insert(subscripts);
    }
    groups
}

impl Naming {
    /// From a gadget and the next larger one.
    pub(crate) fn of(small: &Gadget, large: &Gadget) -> Result<Naming, Unread> {
        let n = small.settings().n;
        let fits = |&power: &u32| {
            [small, large].iter().all(|g| g.game().universe() == g.settings().n.pow(power))
        };
        let dimensions = (1..=2).find(fits).ok_or(Unread::Universe)? as usize;
        let mut classes = Vec::new();
        let larger = groups(large);
        for ((name, length), lists) in groups(small) {
            let more =
                larger.get(&(name, length)).ok_or_else(|| Unread::Labels(name.to_owned()))?;
            let values = |lists: &BTreeSet<Vec<usize>>, p: usize| {
                BTreeSet::from_iter(lists.iter().map(|list| list[p]))
            };
            let grows: Vec<bool> =
                (0..length).map(|p| values(&lists, p) != values(more, p)).collect();
            let stem = |list: &Vec<usize>| {
                Vec::from_iter(list.iter().zip(&grows).map(|(&k, grows)| (!grows).then_some(k)))
            };
            for kept in BTreeSet::from_iter(lists.iter().map(stem)) {
                let members = |lists: &BTreeSet<Vec<usize>>| {
                    BTreeSet::from_iter(lists.iter().filter(|list| stem(list) == kept).cloned())
                };
                let (members, later) = (members(&lists), members(more));
                let place = |p: usize| {
                    let (now, then) = (values(&members, p), values(&later, p));
                    let first = now.first().copied().unwrap_or(0);
                    match now.len() {
                        _ if now == then => now.into_iter().map(Place::Fixed).collect(),
                        count if count == n * n => vec![Place::Pair],
                        count if count == n => vec![Place::Index(1 - first as i32)],
                        _ => vec![Place::Index(0)],
                    }
                };
                // A place that does not grow in this class splits it further.
                let mut all = vec![Vec::new()];
                for choices in (0..length).map(place) {
                    all = all
                        .iter()
                        .flat_map(|start| {
                            choices.iter().map(|&last| [&start[..], &[last]].concat())
                        })
                        .collect();
                }
                classes
                    .extend(all.into_iter().map(|places| Class { name: name.to_owned(), places }));
            }
        }
        let mut by_name: HashMap<String, Vec<u32>> = HashMap::new();
        for (class, number) in classes.iter().zip(0..) {
            by_name.entry(class.name.clone()).or_default().push(number);
        }
        Ok(Naming { classes, by_name, dimensions })
    }

    /// Each vertex of `gadget` by its class and indices, unless one fits no class.
    pub(crate) fn spots(&self, gadget: &Gadget) -> Result<Vec<Spot>, Unread> {
        let n = gadget.settings().n;
        let spot = |v| {
            let (name, subscripts) = label(gadget, v);
            let classes = self.by_name.get(name).into_iter().flatten();
            let mut fitting = classes.filter_map(|&class| self.spot(class, &subscripts, n));
            fitting.next().ok_or_else(|| Unread::Labels(gadget.label(v).to_string()))
        };
        let spots = (0..gadget.vertex_count()).map(spot).collect::<Result<Vec<_>, _>>()?;
        // Rules cannot tell two vertices with one name apart.
        let mut named = std::collections::HashSet::new();
        match spots.iter().position(|&spot| !named.insert(spot)) {
            Some(v) => Err(Unread::Labels(gadget.label(v).to_string())),
            None => Ok(spots),
        }
    }

    fn spot(&self, class: u32, subscripts: &[usize], n: usize) -> Option<Spot> {
        let places = &self.classes[class as usize].places;
        let mut at = [Index::Absent; 2];
        let mut free = at.iter_mut();
        for (place, &k) in places.iter().zip(subscripts) {
            match *place {
                Place::Fixed(fixed) if fixed != k => return None,
                Place::Fixed(_) => {}
                Place::Index(shift) => {
                    *free.next()? = Index::At(i32::try_from(k).ok()?.checked_add(shift)?)
                }
                Place::Pair => [*free.next()?, *free.next()?] = pair(k.checked_sub(1)?, n),
            }
        }
        (places.len() == subscripts.len()).then_some(Spot { class, at })
    }

    /// The vertices, edges and marks of `gadget`, in increasing order.
    pub(crate) fn facts(&self, gadget: &Gadget) -> Result<Vec<Fact>, Unread> {
        let spots = self.spots(gadget)?;
        let mut facts = Vec::new();
        let mut add = |kind, (u, v): (usize, usize), guard: &Guard| {
            facts.push(Fact::new(kind, [spots[u], spots[v]], self.condition(guard, gadget)?));
            Ok::<(), Unread>(())
        };
        for v in 0..spots.len() {
            add(Kind::Vertex(gadget.owner(v)), (v, v), &Guard::ALWAYS)?;
        }
        for (mark, v, guard) in gadget.marks() {
            add(Kind::Mark(*mark), (*v, *v), guard)?;
        }
        let link = if gadget.is_directed() { Kind::Arc } else { Kind::Edge };
        if gadget.extras().any() {
            gadget
                .changes()
                .flatten()
                .try_for_each(|change| add(link(change.amount), change.ends, &change.guard))?;
        } else {
            let edges = gadget.guarded_edges().map_err(|_| Unread::TooLarge)?;
            edges.iter().try_for_each(|edge| add(link(1), edge.ends, &edge.guard))?;
        }
        facts.sort_unstable();
        Ok(facts)
    }

    /// The vertices that `claim` names, in increasing order.
    pub(crate) fn named_by(&self, claim: &Claim, gadget: &Gadget) -> Result<Vec<Fact>, Unread> {
        let spots = self.spots(gadget)?;
        let fact = |&v: &usize| {
            let kind = Kind::Named { is_deleted: claim.deleted().contains(&v) };
            Fact::new(kind, [spots[v]; 2], Condition::Constant(true))
        };
        Ok(BTreeSet::from_iter(claim.parts().1.iter().map(fact)).into_iter().collect())
    }

    fn condition(&self, guard: &Guard, gadget: &Gadget) -> Result<Condition, Unread> {
        let (formula, is_negated) = guard.shape();
        let join = match formula {
            Formula::True => return Ok(Condition::Constant(!is_negated)),
            Formula::Atom(atom) => return self.bit(*atom, !is_negated, gadget),
            Formula::All(_) => Join::All,
            Formula::Any(_) => Join::Any,
            Formula::Odd(_) => Join::Odd,
        };
        let parts = guard.parts().iter().map(|part| self.condition(part, gadget));
        Ok(Condition::joined(join, parts.collect::<Result<_, _>>()?, !is_negated))
    }

    fn bit(&self, atom: Atom, value: bool, gadget: &Gadget) -> Result<Condition, Unread> {
        let n = gadget.settings().n;
        let width = gadget.game().width();
        let single = |k: u32| [Index::At(k as i32), Index::Absent];
        let element =
            |k: u32| if self.dimensions == 2 { pair(k as usize - 1, n) } else { single(k) };
        let is_square = self.dimensions == 2 && width == n;
        let (bit, at) = match atom {
            Atom::Holds(player, k) => (Bit::Holds(player), element(k)),
            Atom::Known(k) => (Bit::Known, element(k)),
            Atom::Index(k) => (Bit::Asked, element(k)),
            Atom::Row(i) if is_square => (Bit::Row, single(i)),
            Atom::Column(j) if is_square => (Bit::Column, single(j)),
            Atom::Row(k) if width == 1 => (Bit::Asked, element(k)),
            _ => return Err(Unread::Universe),
        };
        Ok(Condition::Bit(bit, at, value))
    }
}

/// The row and column of the element with this number, counting from 0.
fn pair(element: usize, n: usize) -> [Index; 2] {
    [element / n, element % n].map(|k| Index::At(k as i32 + 1))
}
