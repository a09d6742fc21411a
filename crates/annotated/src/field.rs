//! Arithmetic modulo a prime of at most 61 bits. An element is a `u64` below the prime.

use lowbound_graph::limits::check;
use lowbound_protocol::width;

use crate::error::{Error, refuse};
use crate::limits::FIELD;

/// This many products of two elements add up without overflowing a `u128`.
pub(crate) const LAZY_PRODUCTS: usize = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub(crate) prime: u64,
}

impl Field {
    pub(crate) fn new(prime: u64) -> Result<Field, Error> {
        check("elements in the field", prime, FIELD, "choose a smaller prime")?;
        match (prime.max(2)..).find(|&candidate| is_prime(candidate)) {
            Some(next) if next != prime => {
                refuse(format!("the field's size must be a prime, and {prime} is not; {next} is"))
            }
            _ => Ok(Field { prime }),
        }
    }

    /// The bits that an element takes.
    pub(crate) fn width(self) -> u32 {
        width(self.prime)
    }

    #[inline]
    pub(crate) fn of(self, integer: i64) -> u64 {
        match integer as u64 {
            small if small < self.prime => small,
            _ => integer.rem_euclid(self.prime as i64) as u64,
        }
    }

    #[inline]
    pub(crate) fn add(self, a: u64, b: u64) -> u64 {
        if a + b >= self.prime { a + b - self.prime } else { a + b }
    }

    #[inline]
    pub(crate) fn sub(self, a: u64, b: u64) -> u64 {
        self.add(a, self.prime - b)
    }

    #[inline]
    pub(crate) fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    /// Adds `a`·`b` to `total`.
    #[inline]
    pub(crate) fn add_product(self, total: &mut u64, a: u64, b: u64) {
        *total = self.add(*total, self.mul(a, b));
    }

    #[inline]
    pub(crate) fn reduce(self, wide: u128) -> u64 {
        if self.prime != FIELD {
            return (wide % u128::from(self.prime)) as u64;
        }
        // 2⁶¹ is 1 in this field, so the digits in that base can be added.
        let digits = (wide as u64 & FIELD) + ((wide >> 61) as u64 & FIELD) + (wide >> 122) as u64;
        self.add(digits & FIELD, digits >> 61)
    }

    pub(crate) fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        a.iter().zip(b).fold(0, |total, (&a, &b)| self.add(total, self.mul(a, b)))
    }

    pub(crate) fn factorial(self, count: usize) -> u64 {
        (1..=count as u64).fold(1, |product, factor| self.mul(product, factor))
    }

    pub(crate) fn inverse(self, element: u64) -> u64 {
        self.power(element, self.prime - 2)
    }

    fn power(self, base: u64, exponent: u64) -> u64 {
        (0..width(exponent + 1)).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }
}

/// The Miller–Rabin test, with bases that leave no doubt below 2⁶⁴.
pub(crate) fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if number <= 37 {
        return BASES.contains(&number);
    }
    let ring = Field { prime: number };
    let twos = (number - 1).trailing_zeros();
    BASES.into_iter().all(|base| {
        let first = ring.power(base, (number - 1) >> twos);
        let squares = std::iter::successors(Some(first), |&x| Some(ring.mul(x, x)));
        first == 1 || squares.take(twos as usize).any(|x| x == number - 1)
    })
}
