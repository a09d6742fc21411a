//! Every rule about edges that a gadget has or could be given.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_reductions::{ALICE, Player};
use lowbound_rules::blueprint::{
    Bit, Blueprint, Class, Condition, Fact, Index, Kind, Quantifier, Spot, Statement,
};

use crate::engine::{Choice, Slot, Space};
use crate::limits;

const I: Index = Index::Variable(0, 0);
const J: Index = Index::Variable(1, 0);

/// The spaces around `original`, those with fewer new hubs first. Blocks that are not joined to each
/// other may come to be joined in either shape, but not in both, since no proof covers that.
pub(super) fn spaces(original: &Blueprint) -> Vec<(Space, Choice)> {
    let mut statements = original.vertices.iter().chain(&original.edges);
    let are_apart = !original.is_chain
        && original.game.dimensions() == 1
        && statements.all(|statement| statement.quantifier <= Quantifier::All(1));
    let chain = are_apart.then(|| Blueprint { is_chain: true, ..original.clone() });
    let shapes = || [original].into_iter().chain(&chain);
    (0..=limits::NEW_HUBS).flat_map(|hubs| shapes().map(move |shape| around(shape, hubs))).collect()
}

/// The space with so many new hubs, and the choice that changes nothing in it.
fn around(original: &Blueprint, new_hubs: usize) -> (Space, Choice) {
    let mut base = Blueprint { edges: Vec::new(), ..original.clone() };
    for _ in 0..new_hubs {
        add_hub(&mut base);
    }
    let mut slots = Vec::new();
    let mut guards = Vec::new();
    for Statement { quantifier, fact } in &original.edges {
        let mut slot = slot(&base, *quantifier, fact.ends);
        slot.guards.retain(|guard| *guard != fact.when);
        slot.guards.insert(0, fact.when.clone());
        slots.push(slot);
        guards.push(Some(0));
    }
    let numbers = base.numbers(base.roomy_n());
    let mut known = BTreeSet::from_iter(slots.iter().filter_map(|it| pairs(&base, &numbers, it)));
    for (quantifier, ends) in places(&base) {
        let slot = slot(&base, quantifier, ends);
        if pairs(&base, &numbers, &slot).is_some_and(|pairs| known.insert(pairs)) {
            slots.push(slot);
        }
    }
    guards.resize(slots.len(), None);
    let owner =
        |vertex: &Statement| if let Kind::Vertex(owner) = vertex.fact.kind { owner } else { ALICE };
    let owners = base.vertices.iter().map(owner).collect();
    (Space::new(base, slots, original.vertices.len()), Choice { guards, owners })
}

fn add_hub(base: &mut Blueprint) {
    let mut name = "w".to_owned();
    while base.classes.iter().any(|class| class.name == name) {
        name.push('\'');
    }
    let spot = Spot { class: base.classes.len() as u32, at: [Index::Absent; 2] };
    let fact = Fact::new(Kind::Vertex(ALICE), [spot; 2], Condition::Constant(true));
    base.classes.push(Class { name, places: Vec::new() });
    base.vertices.push(Statement { quantifier: Quantifier::All(0), fact });
}

/// The pairs that `slot` joins at a roomy size, unless one has a missing end or is a loop.
fn pairs(
    base: &Blueprint,
    numbers: &BTreeMap<Spot, (usize, usize)>,
    slot: &Slot,
) -> Option<BTreeSet<[usize; 2]>> {
    let fact = base.link(slot.ends, Condition::Constant(true));
    let statement = Statement { quantifier: slot.quantifier, fact };
    let pair = |fact: Fact| {
        let [u, v] = fact.ends.map(|end| numbers.get(&end));
        Some([u?.0, v?.0]).filter(|[u, v]| u != v)
    };
    statement.spell_out(base.roomy_n()).map(pair).collect()
}

/// Every way to join two kinds of vertex with at most two indices. Some of them name no vertices.
fn places(base: &Blueprint) -> Vec<(Quantifier, [Spot; 2])> {
    let mut ends: Vec<(Spot, Quantifier)> = Vec::new();
    for Statement { quantifier, fact } in &base.vertices {
        let at = |first: Index, second: Index| {
            fact.ends[0].map(&|index| match index {
                I => first,
                J => second,
                other => other,
            })
        };
        let (first, plus) = if let Quantifier::Range(a, b) = *quantifier { (a, b) } else { (1, 0) };
        if fact.ends[0].is_hub() {
            ends.push((fact.ends[0], Quantifier::All(0)));
        } else if base.is_chain {
            ends.push((at(I, I), Quantifier::Range(first, plus)));
            ends.push((at(Index::Variable(0, 1), I), Quantifier::Range(first - 1, plus - 1)));
            ends.extend(
                [Index::At(first), Index::End(plus)].map(|k| (at(k, k), Quantifier::All(0))),
            );
        } else {
            let spots = BTreeSet::from([at(I, I), at(I, J), at(J, I), at(J, J)]);
            ends.extend(spots.into_iter().map(|spot| (spot, Quantifier::All(1))));
        }
    }
    let mut places = Vec::new();
    for &(u, one) in &ends {
        for &(v, other) in &ends {
            let has = |index| u.at.contains(&index) || v.at.contains(&index);
            let quantifiers = match (one, other) {
                (Quantifier::All(0), Quantifier::All(0)) => vec![one],
                // An index is i before it is j or i + 1.
                _ if !has(I) => Vec::new(),
                _ if has(J) => vec![Quantifier::All(2), Quantifier::Distinct(2)],
                (Quantifier::Range(a, b), Quantifier::Range(c, d)) => {
                    vec![Quantifier::Range(a.max(c), b.min(d))]
                }
                (Quantifier::All(0), _) => vec![other],
                _ => vec![one],
            };
            let simple = |it| if it == Quantifier::Range(1, 0) { Quantifier::All(1) } else { it };
            places.extend(quantifiers.into_iter().map(|quantifier| (simple(quantifier), [u, v])));
        }
    }
    places.sort_by_key(|place| place.0);
    places
}

/// A slot that may be fixed, or read one bit about its own indices.
fn slot(base: &Blueprint, quantifier: Quantifier, ends: [Spot; 2]) -> Slot {
    let variables: &[Index] = match quantifier {
        Quantifier::All(0) => &[],
        Quantifier::Range(first, plus) if first < 1 || plus > 0 => &[],
        Quantifier::All(1) | Quantifier::Range(..) => &[I],
        _ => &[I, J],
    };
    let singles = Vec::from_iter(variables.iter().map(|&index| [index, Index::Absent]));
    let elements = match (base.game.dimensions(), variables.len()) {
        (2, 1) => vec![[I, I]],
        (2, 2) => vec![[I, J], [J, I]],
        _ => singles.clone(),
    };
    let game = base.game.at(base.roomy_n());
    let mut kinds = Vec::from_iter((1..=game.set_count()).map(|k| Bit::Holds(Player::new(k))));
    kinds.extend((game.index_count() > 0).then_some(Bit::Asked));
    let mut bits =
        Vec::from_iter(kinds.iter().flat_map(|&bit| elements.iter().map(move |&at| (bit, at))));
    if game.index_count() > 0 && game.width() > 1 {
        bits.extend(singles.iter().flat_map(|&at| [(Bit::Row, at), (Bit::Column, at)]));
    }
    let literals =
        bits.into_iter().flat_map(|(bit, at)| [false, true].map(|is| Condition::Bit(bit, at, is)));
    Slot {
        quantifier,
        ends,
        guards: [Condition::Constant(true)].into_iter().chain(literals).collect(),
    }
}
