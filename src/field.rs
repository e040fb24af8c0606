//! The field GF(2^r) of a proved set, by Brent and Zimmermann's implicit algorithms.
//!
//! The field is the polynomials modulo the dense factor D. Here they are reduced modulo the
//! trinomial T = S·D instead, which is far cheaper, and D is never formed.
//!
//! ```
//! use rand_trinomial::{field::Field, params::R4096S600};
//!
//! let field = Field::new(&R4096S600); // GF(2^2^12)
//! let a = field.element(&[0xDEAD_BEEF]);
//! let inverse = a.inverse().expect("a is not zero");
//! assert_eq!(&a * &inverse, field.one());
//! ```

use crate::algebra::gf2::{Modulus, Poly, bits};
use crate::params::{BinarySet, Params};
use alloc::vec::Vec;
use core::ops::{Add, Mul};

/// GF(2^r), for the exponent r of a proved set.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Field {
    modulus: Modulus,
    small: Poly,
}

/// An element of a [`Field`].
///
/// `&a + &b` and `&a * &b` panic if the two are of different fields, which is a bug
/// in the caller; such elements are never equal.
#[derive(Clone, Debug)]
pub struct Element<'a> {
    field: &'a Field,
    /// Reduced modulo T, so one of several that stand for the element.
    value: Poly,
}

impl Field {
    /// The field of a set.
    pub fn new(params: &impl Params<Set = BinarySet>) -> Self {
        let set = params.set();
        Self {
            modulus: Modulus::trinomial(set.degree(), set.s()),
            small: Poly::from_exponents(set.small_factor()),
        }
    }

    /// The r of GF(2^r).
    #[inline]
    pub fn exponent(&self) -> usize {
        self.modulus.degree() - self.small.degree()
    }

    /// The class of a polynomial of any degree. Bit i of word j is the coefficient of x^(64j + i).
    #[inline]
    pub fn element(&self, words: &[u64]) -> Element<'_> {
        self.wrap(self.modulus.reduce(&Poly::from_words(words.to_vec())))
    }

    /// The element 0.
    #[inline]
    pub fn zero(&self) -> Element<'_> {
        self.element(&[])
    }

    /// The element 1.
    #[inline]
    pub fn one(&self) -> Element<'_> {
        self.element(&[1])
    }

    /// The element x, whose powers are all the others but 0.
    #[inline]
    pub fn generator(&self) -> Element<'_> {
        self.element(&[2])
    }

    #[inline]
    fn wrap(&self, value: Poly) -> Element<'_> {
        Element { field: self, value }
    }
}

impl Element<'_> {
    /// A·S mod T, which is the same for every A that stands for the element.
    #[inline]
    fn scaled(&self) -> Poly {
        self.field.modulus.mul(&self.value, &self.field.small)
    }

    /// Whether it is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.scaled().is_zero()
    }

    /// The canonical form (A·S mod T)/S, of degree below r, in ⌈r/64⌉ words.
    #[inline]
    pub fn to_words(&self) -> Vec<u64> {
        bits::slice(self.scaled().div_rem(&self.field.small).0.words(), 0, self.field.exponent())
    }

    /// The square, which is far cheaper than a product.
    #[inline]
    pub fn square(&self) -> Self {
        self.frobenius(1)
    }

    #[inline]
    fn frobenius(&self, times: usize) -> Self {
        self.field.wrap(self.field.modulus.frobenius(&self.value, times))
    }

    /// The power to a big integer: 64-bit digits, lowest first.
    #[inline]
    pub fn pow(&self, exponent: &[u64]) -> Self {
        (0..bits::significant(exponent)).rev().fold(self.field.one(), |power, at| {
            if bits::word_at(exponent, at) & 1 == 1 {
                &power.square() * self
            } else {
                power.square()
            }
        })
    }

    /// The inverse, or `None` for 0.
    #[inline]
    pub fn inverse(&self) -> Option<Self> {
        if self.is_zero() {
            return None;
        }
        // Itoh and Tsujii: A^(2^r − 2), by doubling the k of A^(2^k − 1).
        let ones = self.field.exponent() - 1;
        let mut power = self.clone();
        for at in (0..ones.ilog2()).rev() {
            power = &power.frobenius(ones >> (at + 1)) * &power;
            if ones >> at & 1 == 1 {
                power = &power.square() * self;
            }
        }
        Some(power.square())
    }
}

impl<'a> Element<'a> {
    #[inline]
    fn common_field(&self, other: &Self) -> &'a Field {
        assert!(self.field == other.field, "the elements are of different fields");
        self.field
    }
}

impl<'a> Add for &Element<'a> {
    type Output = Element<'a>;

    #[inline]
    fn add(self, other: Self) -> Element<'a> {
        self.common_field(other).wrap(self.value.clone() + &other.value)
    }
}

impl<'a> Mul for &Element<'a> {
    type Output = Element<'a>;

    #[inline]
    fn mul(self, other: Self) -> Element<'a> {
        let field = self.common_field(other);
        field.wrap(field.modulus.mul(&self.value, &other.value))
    }
}

impl PartialEq for Element<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.field == other.field && self.scaled() == other.scaled()
    }
}

impl Eq for Element<'_> {}
