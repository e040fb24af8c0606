//! One interface to both fields.

use crate::algebra::gf2::{self, Modulus};
use crate::algebra::gf3::{self, Trinomial};
use crate::algebra::natural::Natural;

/// Arithmetic modulo the polynomial, over GF(Q).
pub trait Ring {
    const Q: u64;
    type Poly: Clone;

    fn modulus_degree(&self) -> usize;
    fn modulus(&self) -> Self::Poly;
    fn x_to(&self, exponent: &Natural) -> Self::Poly;
    fn to_the_q(&self, residue: Self::Poly) -> Self::Poly;
    fn minus_x_to(poly: &Self::Poly, exponent: usize) -> Self::Poly;
    fn degree(poly: &Self::Poly) -> usize;
    fn gcd(a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn quotient(a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
}

impl Ring for Modulus {
    const Q: u64 = 2;
    type Poly = gf2::Poly;

    fn modulus_degree(&self) -> usize {
        self.degree()
    }

    fn modulus(&self) -> gf2::Poly {
        self.dense()
    }

    fn x_to(&self, exponent: &Natural) -> gf2::Poly {
        self.pow_x(exponent.words())
    }

    fn to_the_q(&self, residue: gf2::Poly) -> gf2::Poly {
        self.frobenius(&residue, 1)
    }

    fn minus_x_to(poly: &gf2::Poly, exponent: usize) -> gf2::Poly {
        gf2::Poly::from_exponents(&[exponent]) + poly
    }

    fn degree(poly: &gf2::Poly) -> usize {
        poly.degree()
    }

    fn gcd(a: &gf2::Poly, b: &gf2::Poly) -> gf2::Poly {
        a.gcd(b)
    }

    fn quotient(a: &gf2::Poly, b: &gf2::Poly) -> gf2::Poly {
        a.div_rem(b).0
    }
}

impl Ring for Trinomial {
    const Q: u64 = 3;
    type Poly = gf3::Poly;

    fn modulus_degree(&self) -> usize {
        self.n
    }

    fn modulus(&self) -> gf3::Poly {
        self.dense()
    }

    fn x_to(&self, exponent: &Natural) -> gf3::Poly {
        self.pow_x(exponent)
    }

    fn to_the_q(&self, residue: gf3::Poly) -> gf3::Poly {
        self.frobenius(residue, 1)
    }

    fn minus_x_to(poly: &gf3::Poly, exponent: usize) -> gf3::Poly {
        let mut difference = poly.clone();
        difference.add_shifted(-1, &gf3::Poly::term(1, 0), exponent);
        difference
    }

    fn degree(poly: &gf3::Poly) -> usize {
        poly.degree()
    }

    fn gcd(a: &gf3::Poly, b: &gf3::Poly) -> gf3::Poly {
        gf3::Poly::gcd(a.clone(), b.clone())
    }

    fn quotient(a: &gf3::Poly, b: &gf3::Poly) -> gf3::Poly {
        let (mut quotient, one) = (gf3::Poly::default(), gf3::Poly::term(1, 0));
        a.clone().divide(b, |sign, exponent| quotient.add_shifted(sign, &one, exponent));
        quotient
    }
}
