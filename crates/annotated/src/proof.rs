//! A proof as the prover drafts it and as the verifier reads it: lists first, then polynomials.
//!
//! A polynomial is sent as its coefficients in Lagrange's basis, which are its values on the grid
//! 0, …, degree in each variable, with the last variable changing fastest.

use lowbound_protocol::{BitReader, BitWriter, Bits};

use crate::Rejection;
use crate::field::Field;
use crate::lagrange::Running;
use crate::public::Public;

#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) lists: BitWriter,
    pub(crate) coefficients: Vec<u64>,
}

impl Draft {
    pub(crate) fn of(coefficients: Vec<u64>) -> Self {
        Draft { coefficients, ..Draft::default() }
    }

    pub(crate) fn encode(mut self, field: Field) -> Bits {
        for &value in self.coefficients.iter() {
            self.lists.fixed(value, field.width());
        }
        self.lists.finish()
    }
}

/// The sum of a polynomial over the rows 0, …, t − 1 in each variable.
pub(crate) fn grid_sum(public: &Public, degrees: &[usize], coefficients: &[u64]) -> u64 {
    let [degree, later @ ..] = degrees else { return coefficients[0] };
    let slices = coefficients.chunks(coefficients.len() / (degree + 1)).take(public.t);
    slices.fold(0, |total, slice| public.field.add(total, grid_sum(public, later, slice)))
}

/// Changes a polynomial so that its sum is `lie(sum)`. The difference is a multiple of one basis
/// polynomial, which has as many roots as its degrees allow: no forgery passes more often.
pub(crate) fn forge(
    public: &Public,
    degrees: &[usize],
    coefficients: &mut [u64],
    lie: impl Fn(u64) -> u64,
) {
    let sum = grid_sum(public, degrees, coefficients);
    coefficients[0] = public.field.add(coefficients[0], public.field.sub(lie(sum), sum));
}

/// The lie about a sum that counts everything `times` times: one fewer, or one instead of none.
pub(crate) fn off_by_one(times: u64) -> impl Fn(u64) -> u64 {
    move |sum| if sum >= times { sum - times } else { sum + times }
}

/// The longest encodings of what the verifier holds beside its memory while it reads.
#[derive(Default)]
pub(crate) struct Registers {
    polynomial_bits: u64,
    scheme_bits: u64,
}

impl Registers {
    pub(crate) fn bits(&self) -> u64 {
        self.polynomial_bits + self.scheme_bits
    }
}

/// The verifier's one pass over a proof.
pub(crate) struct Reading<'r, 'b> {
    pub(crate) bits: &'r mut BitReader<'b>,
    public: &'r Public,
    registers: &'r mut Registers,
}

impl<'r, 'b> Reading<'r, 'b> {
    pub(crate) fn new(
        bits: &'r mut BitReader<'b>,
        public: &'r Public,
        registers: &'r mut Registers,
    ) -> Self {
        Reading { bits, public, registers }
    }

    /// Counts what `write` encodes as held by the verifier while it reads.
    pub(crate) fn hold(&mut self, write: impl FnOnce(&mut BitWriter)) {
        let mut out = BitWriter::new();
        write(&mut out);
        self.registers.scheme_bits = self.registers.scheme_bits.max(out.written());
    }

    pub(crate) fn vertex(&mut self) -> Result<usize, Rejection> {
        Ok(self.bits.below(self.public.n)?)
    }

    /// Reads a polynomial that must be `expected` at `points`, and gives its [`grid_sum`].
    pub(crate) fn sum(
        &mut self,
        name: &'static str,
        degrees: &[usize],
        points: &[u64],
        expected: u64,
    ) -> Result<u64, Rejection> {
        self.polynomial(name, degrees, points, expected, &mut |_, _| {})
    }

    /// [`Reading::sum`], which also shows `watch` each coefficient with the last variable's node.
    pub(crate) fn polynomial(
        &mut self,
        name: &'static str,
        degrees: &[usize],
        points: &[u64],
        expected: u64,
        watch: &mut dyn FnMut(usize, u64),
    ) -> Result<u64, Rejection> {
        let (field, t) = (self.public.field, self.public.t);
        let mut variables = vec![Running::START; degrees.len()];
        let mut total = 0;
        let mut registers = BitWriter::new();
        for (variable, degree) in variables.iter().zip(degrees) {
            registers.below(variable.node, degree + 1);
            registers.fixed(variable.sum, field.width());
            registers.fixed(variable.weight, field.width());
        }
        for element in [total, expected] {
            registers.fixed(element, field.width());
        }
        self.registers.polynomial_bits = self.registers.polynomial_bits.max(registers.written());
        let scaled = loop {
            let coefficient = self.bits.below(field.prime as usize)? as u64;
            watch(variables[degrees.len() - 1].node, coefficient);
            if variables.iter().all(|variable| variable.node < t) {
                total = field.add(total, coefficient);
            }
            let pass_up = |value, i: usize| variables[i].take(field, degrees[i], points[i], value);
            if let Some(value) = (0..degrees.len()).rev().try_fold(coefficient, pass_up) {
                break value;
            }
        };
        let scale = |value, &degree| field.mul(value, Running::scale(field, degree));
        if scaled == degrees.iter().fold(expected, scale) {
            Ok(total)
        } else {
            Err(Rejection::Disagrees(name))
        }
    }
}
