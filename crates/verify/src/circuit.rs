//! Guards compiled to one shared circuit of AND gates, which lanes evaluate and the solver reads.

use std::collections::HashMap;
use std::ops::Not;

use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{Game, GameKind, Guard, Input, RawInput};

/// A node of the circuit or its negation: twice the node's number, plus 1 if negated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Wire(u32);

impl Wire {
    pub(crate) const TRUE: Wire = Wire(0);
    pub(crate) const FALSE: Wire = Wire(1);

    pub(crate) fn of_node(node: usize) -> Wire {
        Wire(2 * node as u32)
    }

    pub(crate) fn node(self) -> usize {
        self.0 as usize / 2
    }

    pub(crate) fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    /// Its place in a table that holds every node and its negation.
    #[inline(always)]
    pub(crate) fn slot(self) -> usize {
        self.0 as usize
    }
}

impl Not for Wire {
    type Output = Wire;

    #[inline(always)]
    fn not(self) -> Wire {
        Wire(self.0 ^ 1)
    }
}

/// The bits that spell out an input. Node 0 is "true"; then come the sets, player by player, or
/// the permutation as a matrix; then one node for each value of the index. All count from 0 here.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Variables {
    pub(crate) game: Game,
}

impl Variables {
    fn rows(self) -> usize {
        if self.game.kind() == GameKind::Perm {
            self.game.universe()
        } else {
            self.game.set_count()
        }
    }

    /// The number of nodes, "true" included.
    pub(crate) fn count(self) -> usize {
        1 + self.rows() * self.game.universe() + self.game.index_count()
    }

    /// Set `row` holds `element`, or the permutation takes `row` to `element`.
    pub(crate) fn bit(self, row: usize, element: usize) -> Wire {
        Wire::of_node(1 + row * self.game.universe() + element)
    }

    pub(crate) fn index(self, index: usize) -> Wire {
        self.bit(self.rows(), index)
    }

    /// Calls `set` with each variable that is true of `input`.
    pub(crate) fn spell(self, input: &Input, mut set: impl FnMut(Wire)) {
        for (row, share) in input.shares().iter().enumerate() {
            share
                .elements()
                .into_iter()
                .flatten()
                .for_each(|element| set(self.bit(row, element - 1)));
            share
                .perm()
                .into_iter()
                .flatten()
                .enumerate()
                .for_each(|(i, image)| set(self.bit(i, image - 1)));
            share.index().into_iter().for_each(|index| set(self.index(index - 1)));
        }
    }

    /// The input that `is_set` spells, if it meets the promise.
    pub(crate) fn read(self, is_set: impl Fn(Wire) -> bool) -> Option<Input> {
        let row = |row| {
            (1..=self.game.universe())
                .filter(|element| is_set(self.bit(row, element - 1)))
                .collect()
        };
        let rows: Vec<Vec<usize>> = (0..self.rows()).map(row).collect();
        let index = (1..=self.game.index_count()).find(|index| is_set(self.index(index - 1)));
        let raw = match self.game.kind() {
            GameKind::Perm => RawInput::new(Vec::new(), Some(rows.concat()), index),
            _ => RawInput::new(rows, None, index),
        };
        self.game.input(&raw).ok()
    }
}

/// The variables, then gates in an order in which each follows its inputs. Equal gates are shared
/// and constants are folded away.
#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    pub(crate) variables: Variables,
    /// Each is the AND of its wires, or a free variable if it has none.
    gates: Vec<Box<[Wire]>>,
    known: HashMap<Box<[Wire]>, Wire>,
    atoms: HashMap<Atom, Wire>,
}

impl Circuit {
    pub(crate) fn new(game: Game) -> Self {
        Circuit {
            variables: Variables { game },
            gates: Vec::new(),
            known: HashMap::new(),
            atoms: HashMap::new(),
        }
    }

    pub(crate) fn node_count(&self) -> usize {
        self.variables.count() + self.gates.len()
    }

    /// Each gate from node `first` on, with its inputs.
    pub(crate) fn gates_from(&self, first: usize) -> impl Iterator<Item = (Wire, &[Wire])> {
        let skipped = first.saturating_sub(self.variables.count());
        let nodes = (self.variables.count() + skipped..).map(Wire::of_node);
        nodes.zip(self.gates[skipped..].iter().map(|inputs| &**inputs))
    }

    /// A new variable, for the solver to choose.
    pub(crate) fn free(&mut self) -> Wire {
        self.gates.push(Box::new([]));
        Wire::of_node(self.node_count() - 1)
    }

    pub(crate) fn all(&mut self, wires: impl IntoIterator<Item = Wire>) -> Wire {
        let mut wires: Vec<Wire> = wires.into_iter().filter(|&wire| wire != Wire::TRUE).collect();
        wires.sort_unstable();
        wires.dedup();
        match wires[..] {
            [] => Wire::TRUE,
            [only] | [only @ Wire::FALSE, ..] => only,
            _ if wires.windows(2).any(|pair| pair[0] == !pair[1]) => Wire::FALSE,
            _ => self.known.get(&wires[..]).copied().unwrap_or_else(|| {
                let gate = Wire::of_node(self.node_count());
                self.gates.push(wires[..].into());
                self.known.insert(wires.into(), gate);
                gate
            }),
        }
    }

    pub(crate) fn any(&mut self, wires: impl IntoIterator<Item = Wire>) -> Wire {
        !self.all(wires.into_iter().map(Not::not))
    }

    /// Entry k says that at least k of `wires` are true, for each k up to `most`.
    pub(crate) fn count(&mut self, wires: &[Wire], most: usize) -> Vec<Wire> {
        let mut at_least = vec![Wire::FALSE; most + 1];
        at_least[0] = Wire::TRUE;
        for (&wire, counted) in wires.iter().zip(1..) {
            for k in (1..=most.min(counted)).rev() {
                let one_more = self.all([at_least[k - 1], wire]);
                at_least[k] = self.any([at_least[k], one_more]);
            }
        }
        at_least
    }

    pub(crate) fn guard(&mut self, guard: &Guard) -> Wire {
        let (formula, negated) = guard.shape();
        let mut compile =
            |parts: &[Guard]| parts.iter().map(|part| self.guard(part)).collect::<Vec<_>>();
        let wire = match formula {
            Formula::True => Wire::TRUE,
            Formula::All(parts) => {
                let parts = compile(&parts.guards);
                self.all(parts)
            }
            Formula::Any(parts) => {
                let parts = compile(&parts.guards);
                self.any(parts)
            }
            Formula::Atom(atom) => self.atom(*atom),
        };
        if negated { !wire } else { wire }
    }

    fn atom(&mut self, atom: Atom) -> Wire {
        let (variables, from_zero) = (self.variables, |number: u32| number as usize - 1);
        let (width, indices) = (variables.game.width(), variables.game.index_count());
        let among = match atom {
            Atom::Holds(player, element) => {
                return variables.bit(player.index(), from_zero(element));
            }
            Atom::Maps(i, image) => return variables.bit(from_zero(i), from_zero(image)),
            Atom::Index(index) => return variables.index(from_zero(index)),
            Atom::Row(row) => (from_zero(row) * width..row as usize * width).step_by(1),
            Atom::Column(column) => (from_zero(column)..indices).step_by(width),
            _ => unreachable!("every atom of the workspace is listed above"),
        };
        self.atoms.get(&atom).copied().unwrap_or_else(|| {
            let wire = self.any(among.map(|index| variables.index(index)));
            self.atoms.insert(atom, wire);
            wire
        })
    }
}
