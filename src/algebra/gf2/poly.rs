//! Dense polynomials.

use super::bits;
use super::product::product;
use crate::arch::cpu::Kernel;
use crate::arch::poly::{Multiplier, square};
use alloc::{vec, vec::Vec};
use core::ops::{Add, AddAssign, Mul};

/// Bit i is the coefficient of x^i. The top word is never zero.
#[derive(Clone, Default, PartialEq, Eq, Debug)]
pub struct Poly(Vec<u64>);

impl Poly {
    pub fn from_words(mut words: Vec<u64>) -> Self {
        bits::trim(&mut words);
        Self(words)
    }

    /// The sum of x^e; a repeated exponent cancels.
    pub fn from_exponents(exponents: &[usize]) -> Self {
        let mut words = vec![0; exponents.iter().max().map_or(0, |top| top / 64 + 1)];
        exponents.iter().for_each(|&exponent| bits::xor_at(&mut words, exponent, 1));
        Self::from_words(words)
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn x() -> Self {
        Self(vec![2])
    }

    pub fn words(&self) -> &[u64] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree, and 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        bits::significant(&self.0).saturating_sub(1)
    }

    /// The exponents of the terms, highest first.
    pub fn exponents(&self) -> Vec<usize> {
        let count = self.0.iter().map(|word| word.count_ones() as usize).sum();
        let mut exponents = Vec::with_capacity(count);
        for (at, mut word) in self.0.iter().copied().enumerate() {
            while word != 0 {
                exponents.push(64 * at + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
        exponents.reverse();
        exponents
    }

    /// The product with x^shift.
    pub fn shifted_up(&self, shift: usize) -> Self {
        let mut words = vec![0; self.0.len() + shift.div_ceil(64)];
        bits::xor_shifted_up(&mut words, &self.0, shift);
        Self::from_words(words)
    }

    /// The `len` coefficients from that of x^start on.
    pub fn slice(&self, start: usize, len: usize) -> Self {
        Self::from_words(bits::slice(&self.0, start, len.min(64 * self.0.len())))
    }

    /// The quotient by x^shift.
    pub fn shifted_down(&self, shift: usize) -> Self {
        self.slice(shift, (64 * self.0.len()).saturating_sub(shift))
    }

    /// The coefficients in reverse order.
    pub fn reciprocal(&self) -> Self {
        Self::from_words(bits::reversed(&self.0, self.degree() + 1))
    }

    pub fn square(&self) -> Self {
        Self::from_words(square::square(Kernel::widest(), &self.0))
    }

    /// Long division by a non-zero polynomial, a bit at a time: for short divisors.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let degree = divisor.degree();
        let mut remainder = self.0.clone();
        let mut quotient = vec![0; self.0.len()];
        for at in (degree..bits::significant(&self.0)).rev() {
            if remainder[at / 64] >> (at % 64) & 1 == 1 {
                bits::xor_at(&mut quotient, at - degree, 1);
                for (i, &word) in divisor.0.iter().enumerate() {
                    bits::xor_at(&mut remainder, at - degree + 64 * i, word);
                }
            }
        }
        (Self::from_words(quotient), Self::from_words(remainder))
    }

    pub fn rem(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).1
    }

    /// `self` to the power `exponent` (words, lowest first), modulo a short polynomial.
    pub fn pow_mod(&self, exponent: &[u64], modulus: &Self) -> Self {
        (0..bits::significant(exponent)).rev().fold(Self::one().rem(modulus), |power, at| {
            let square = power.square();
            if bits::word_at(exponent, at) & 1 == 1 { &square * self } else { square }.rem(modulus)
        })
    }
}

impl AddAssign<&Poly> for Poly {
    fn add_assign(&mut self, other: &Poly) {
        let mut words = core::mem::take(&mut self.0);
        words.resize(words.len().max(other.0.len()), 0);
        words.iter_mut().zip(&other.0).for_each(|(sum, term)| *sum ^= term);
        *self = Self::from_words(words);
    }
}

impl Add<&Poly> for Poly {
    type Output = Poly;

    fn add(mut self, other: &Poly) -> Poly {
        self += other;
        self
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: &Poly) -> Poly {
        Poly::from_words(product(Multiplier::fastest(), &self.0, &other.0))
    }
}
