//! Arithmetic modulo x^n + a x^s + b.

use super::Poly;
use crate::algebra::natural::Natural;

/// x^n + a x^s + b, with 0 < s < n, and a and b each 1 or −1.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Trinomial {
    pub n: usize,
    pub s: usize,
    pub a: i8,
    pub b: i8,
}

impl Trinomial {
    pub fn dense(self) -> Poly {
        let mut dense = Poly::term(1, self.n);
        dense.add_shifted(self.a, &Poly::term(1, 0), self.s);
        dense.add_shifted(self.b, &Poly::term(1, 0), 0);
        dense
    }

    /// The monic polynomial whose roots are the inverses.
    pub fn reciprocal(self) -> Self {
        Self { s: self.n - self.s, a: self.a * self.b, ..self }
    }

    /// Folds the top down by n − s places a pass, so it is fastest where 2s ≤ n.
    pub fn reduce(self, mut poly: Poly) -> Poly {
        while poly.degree() >= self.n {
            let high = poly.split_off(self.n);
            poly.add_shifted(-self.a, &high, self.s);
            poly.add_shifted(-self.b, &high, 0);
        }
        poly
    }

    /// A reduced polynomial cubed `times` times.
    pub fn frobenius(self, residue: Poly, times: usize) -> Poly {
        (0..times).fold(residue, |power, _| self.reduce(power.cube()))
    }

    pub fn pow_x(self, exponent: &Natural) -> Poly {
        exponent.digits(3).into_iter().fold(Poly::term(1, 0), |power, digit| {
            let mut shifted = Poly::default();
            shifted.add_shifted(1, &power.cube(), digit as usize);
            self.reduce(shifted)
        })
    }
}
