//! A circuit of AND gates with negated wires, which lanes evaluate and the solver reads.

use std::collections::HashMap;
use std::ops::Not;

/// A node of the circuit or its negation: twice the node's number, plus 1 if negated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wire(u32);

impl Wire {
    /// Node 0.
    pub const TRUE: Wire = Wire(0);
    /// The negation of node 0.
    pub const FALSE: Wire = Wire(1);

    /// The node with this number.
    #[inline]
    pub(crate) fn of_node(node: usize) -> Wire {
        Wire(2 * node as u32)
    }

    /// The number of its node.
    #[inline]
    pub fn node(self) -> usize {
        self.0 as usize / 2
    }

    /// Whether it is the negation of its node.
    #[inline]
    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    /// Its place in a table that holds every node and its negation.
    #[inline(always)]
    pub fn slot(self) -> usize {
        self.0 as usize
    }

    /// The wire itself if `truth`, and otherwise its negation.
    #[inline]
    #[must_use]
    pub fn is(self, truth: bool) -> Wire {
        if truth { self } else { !self }
    }
}

impl Not for Wire {
    type Output = Wire;

    #[inline(always)]
    fn not(self) -> Wire {
        Wire(self.0 ^ 1)
    }
}

/// Node 0 is "true". Then come the inputs, and then gates in an order in which each follows its
/// own inputs. Equal gates are shared and constants are folded away.
#[derive(Clone, Debug)]
pub struct Circuit {
    first_gate: usize,
    /// Each is the AND of its wires, or a free variable if it has none.
    gates: Vec<Box<[Wire]>>,
    known: HashMap<Box<[Wire]>, Wire>,
}

impl Circuit {
    /// A circuit with so many inputs and no gate.
    pub fn new(inputs: usize) -> Self {
        Circuit { first_gate: 1 + inputs, gates: Vec::new(), known: HashMap::new() }
    }

    /// Input `number`, counting from 0.
    #[inline]
    pub fn input(number: usize) -> Wire {
        Wire::of_node(1 + number)
    }

    /// The number of nodes before the first gate: "true" and the inputs.
    #[inline]
    pub fn first_gate(&self) -> usize {
        self.first_gate
    }

    /// The number of all nodes.
    #[inline]
    pub fn node_count(&self) -> usize {
        self.first_gate + self.gates.len()
    }

    /// Each gate from node `first` on, with its inputs. A free variable has none.
    #[inline]
    pub fn gates_from(&self, first: usize) -> impl Iterator<Item = (Wire, &[Wire])> {
        let skipped = first.saturating_sub(self.first_gate);
        let nodes = (self.first_gate + skipped..).map(Wire::of_node);
        nodes.zip(self.gates[skipped..].iter().map(|inputs| &**inputs))
    }

    /// The value of every wire, by its [slot](Wire::slot), given which inputs are true.
    pub fn evaluate(&self, is_set: impl Fn(Wire) -> bool) -> Vec<bool> {
        let mut values = vec![true, false];
        for node in 1..self.first_gate {
            let value = is_set(Wire::of_node(node));
            values.extend([value, !value]);
        }
        for inputs in &self.gates {
            let value = inputs.iter().all(|input| values[input.slot()]);
            values.extend([value, !value]);
        }
        values
    }

    /// The value of every wire on 64 choices of the inputs, a bit each: those whose bits spell the
    /// numbers from `first` on, which is a multiple of 64.
    pub fn evaluate_counting(&self, first: u64) -> Vec<u64> {
        let mut words = vec![u64::MAX, 0];
        for place in 0..self.first_gate - 1 {
            let word = Circuit::counting_word(first, place);
            words.extend([word, !word]);
        }
        for inputs in &self.gates {
            let word = inputs.iter().fold(u64::MAX, |word, input| word & words[input.slot()]);
            words.extend([word, !word]);
        }
        words
    }

    /// Bit `place` of each of the 64 numbers from `first` on, which is a multiple of 64.
    #[inline]
    pub fn counting_word(first: u64, place: usize) -> u64 {
        match place {
            0..6 => !(u64::MAX / ((1 << (1 << place)) + 1)),
            _ => (first >> place & 1).wrapping_neg(),
        }
    }

    /// A new variable, for the solver to choose.
    pub fn free(&mut self) -> Wire {
        self.gates.push(Box::new([]));
        Wire::of_node(self.node_count() - 1)
    }

    /// Every one of `wires` is true.
    pub fn all(&mut self, wires: impl IntoIterator<Item = Wire>) -> Wire {
        self.gate(wires.into_iter().filter(|&wire| wire != Wire::TRUE).collect())
    }

    /// At least one of `wires` is true.
    pub fn any(&mut self, wires: impl IntoIterator<Item = Wire>) -> Wire {
        !self.all(wires.into_iter().map(Not::not))
    }

    /// Exactly one of the two is true.
    pub fn differ(&mut self, a: Wire, b: Wire) -> Wire {
        let only_a = self.all([a, !b]);
        let only_b = self.all([!a, b]);
        self.any([only_a, only_b])
    }

    /// Entry k says that at least k of `wires` are true, for each k up to `most`.
    pub fn count(&mut self, wires: &[Wire], most: usize) -> Vec<Wire> {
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

    fn gate(&mut self, mut wires: Vec<Wire>) -> Wire {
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
}
