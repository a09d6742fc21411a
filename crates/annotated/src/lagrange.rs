//! Lagrange's basis, which extends a table on 0, …, t − 1 to a polynomial of degree t − 1.

use crate::field::Field;

/// The value at `point` of each of the `t` basis polynomials, in O(t) steps.
pub(crate) fn basis_at(field: Field, t: usize, point: u64) -> Vec<u64> {
    // Polynomial x is ∏ (point − i) / (x − i) over the nodes i below x, times the same above x.
    let mut inverse_factorials = vec![field.inverse(field.factorial(t - 1)); t];
    for i in (1..t).rev() {
        inverse_factorials[i - 1] = field.mul(inverse_factorials[i], i as u64);
    }
    let mut basis = Vec::with_capacity(t);
    let mut below = 1;
    let mut above = 1;
    for (x, &inverse) in inverse_factorials.iter().enumerate() {
        basis.push(field.mul(below, inverse));
        below = field.mul(below, field.sub(point, x as u64));
    }
    for (x, &inverse) in (0..t).rev().zip(&inverse_factorials) {
        basis[x] = field.mul(basis[x], field.mul(above, inverse));
        above = field.mul(above, field.sub(x as u64, point));
    }
    basis
}

/// [`basis_at`] for each of the nodes 0, …, `degree`, at which the prover evaluates.
pub(crate) fn basis_at_nodes(field: Field, t: usize, degree: usize) -> Vec<Vec<u64>> {
    (0..=degree as u64).map(|node| basis_at(field, t, node)).collect()
}

/// One variable of a polynomial that arrives as its values at 0, …, degree. It is evaluated at a
/// point as it passes, in three registers and without a division.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Running {
    /// The node whose value comes next.
    pub(crate) node: usize,
    pub(crate) sum: u64,
    pub(crate) weight: u64,
}

impl Running {
    pub(crate) const START: Running = Running { node: 0, sum: 0, weight: 1 };

    /// Takes the next value. After the last it gives the value at `point`, times [`Running::scale`],
    /// and starts again.
    #[inline]
    pub(crate) fn take(
        &mut self,
        field: Field,
        degree: usize,
        point: u64,
        value: u64,
    ) -> Option<u64> {
        let node = self.node as u64;
        let offset = field.sub(point, node);
        let sum =
            field.add(field.mul(self.sum, field.mul(offset, node)), field.mul(value, self.weight));
        let weight = field.mul(self.weight, field.mul(offset, field.sub(node, degree as u64)));
        let is_last = self.node == degree;
        *self = if is_last { Running::START } else { Running { node: self.node + 1, sum, weight } };
        is_last.then_some(sum)
    }

    /// (−1)^degree · (degree!)², which stands in for the divisions.
    pub(crate) fn scale(field: Field, degree: usize) -> u64 {
        let square = field.mul(field.factorial(degree), field.factorial(degree));
        if degree.is_multiple_of(2) { square } else { field.sub(0, square) }
    }
}
