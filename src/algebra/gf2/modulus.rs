//! Arithmetic modulo a polynomial, which is fastest if that has few terms.

use super::barrett::Barrett;
use super::{Poly, bits};
use crate::arch::cpu::Kernel;
use crate::arch::poly::square::{self, Residue};
use alloc::{boxed::Box, vec, vec::Vec};

/// A polynomial with constant term 1. Arithmetic needs a degree of 2 or more.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Modulus {
    /// Highest first.
    exponents: Vec<usize>,
    /// Only a [`prepared`](Self::prepared) modulus may have it.
    barrett: Option<Box<Barrett>>,
}

impl Modulus {
    pub fn new(exponents: Vec<usize>) -> Self {
        debug_assert!(exponents.is_sorted_by(|a, b| a > b) && exponents.last() == Some(&0));
        Self { exponents, barrett: None }
    }

    /// The same modulus, ready for long work: with many terms, it reduces by two products.
    pub fn prepared(&self) -> Self {
        let (n, terms) = (self.degree(), self.exponents.len());
        // By terms, a reduction takes about this many passes over the words.
        let passes = terms * (2 + (n / (n - self.exponents[1])).ilog2() as usize);
        let is_dense = terms > 3 && passes > 16 + 4 * (n / 64).isqrt();
        let barrett = is_dense.then(|| Box::new(Barrett::new(self.dense())));
        Self { exponents: self.exponents.clone(), barrett }
    }

    pub fn trinomial(n: usize, s: usize) -> Self {
        Self::new(vec![n, s, 0])
    }

    pub fn degree(&self) -> usize {
        self.exponents[0]
    }

    pub fn exponents(&self) -> &[usize] {
        &self.exponents
    }

    pub fn dense(&self) -> Poly {
        match &self.barrett {
            Some(barrett) => barrett.divisor.clone(),
            None => Poly::from_exponents(&self.exponents),
        }
    }

    pub fn reciprocal(&self) -> Self {
        Self::new(self.exponents.iter().rev().map(|e| self.degree() - e).collect())
    }

    /// Whether the reciprocal has a wider gap below its leading term, and so reduces faster.
    pub fn prefers_reciprocal(&self) -> bool {
        self.exponents[self.exponents.len() - 2] > self.degree() - self.exponents[1]
    }

    /// The product with the modulus, not reduced.
    pub fn times(&self, factor: &Poly) -> Poly {
        let mut product = vec![0; factor.words().len() + self.degree().div_ceil(64)];
        for &exponent in &self.exponents {
            bits::xor_shifted_up(&mut product, factor.words(), exponent);
        }
        Poly::from_words(product)
    }

    /// With the modulus as x^n (1 + u), divides by 1 + u as (1 + u)(1 + u²)(1 + u⁴)…,
    /// whose factors are all as sparse as u.
    pub fn quotient(&self, dividend: &Poly) -> Poly {
        let n = self.degree();
        let len = bits::significant(dividend.words()).saturating_sub(n);
        let mut quotient = bits::slice(dividend.words(), n, len);
        let mut scale = 1;
        while (n - self.exponents[1]) * scale < len {
            let before = quotient.clone();
            for exponent in &self.exponents[1..] {
                bits::xor_shifted_down(
                    &mut quotient,
                    &before,
                    (n - exponent).saturating_mul(scale),
                );
            }
            scale *= 2;
        }
        Poly::from_words(quotient)
    }

    pub fn reduce(&self, dividend: &Poly) -> Poly {
        if let Some(barrett) = &self.barrett {
            return barrett.remainder(dividend);
        }
        let quotient = self.quotient(dividend);
        let mut remainder = dividend.words().to_vec();
        remainder.resize(self.degree().div_ceil(64), 0);
        for &exponent in &self.exponents[1..] {
            bits::xor_shifted_up(&mut remainder, quotient.words(), exponent);
        }
        bits::resize(&mut remainder, self.degree());
        Poly::from_words(remainder)
    }

    pub fn mul(&self, a: &Poly, b: &Poly) -> Poly {
        self.reduce(&(a * b))
    }

    /// A reduced polynomial squared `times` times.
    pub fn frobenius(&self, residue: &Poly, times: usize) -> Poly {
        match *self.exponents {
            [n, s, 0] if square::suits(n, s) => {
                let mut residue = Residue::new(n, s, residue.words());
                residue.square(Kernel::widest(), times);
                Poly::from_words(residue.words().to_vec())
            }
            _ => (0..times).fold(residue.clone(), |power, _| self.reduce(&power.square())),
        }
    }

    /// x to the power `exponent` (words, lowest first). It takes squarings and shifts only.
    pub fn pow_x(&self, exponent: &[u64]) -> Poly {
        let digits = |window: usize| {
            let digit = move |at| bits::word_at(exponent, at * window) & bits::low_mask(window);
            (0..bits::significant(exponent).div_ceil(window))
                .rev()
                .map(move |at| digit(at) as usize)
        };
        match *self.exponents {
            [n, s, 0] if square::suits(n, s) => {
                let (window, mut power) = ((n - s + 1).ilog2() as usize, Residue::new(n, s, &[1]));
                for (index, shift) in digits(window).enumerate() {
                    power.square(Kernel::widest(), if index == 0 { 0 } else { window });
                    power.rewrite(|from, to| shift_modulo(n, s, shift, from, to));
                }
                Poly::from_words(power.words().to_vec())
            }
            _ => {
                let window = self.degree().ilog2() as usize;
                digits(window).fold(Poly::one(), |power, shift| {
                    self.reduce(&self.frobenius(&power, window).shifted_up(shift))
                })
            }
        }
    }

    /// Whether a short, non-zero polynomial divides the modulus.
    pub fn is_multiple_of(&self, factor: &Poly) -> bool {
        if let [word @ 2..=u64::MAX] = *factor.words() {
            let powers = self.exponents.iter().map(|&exponent| pow_x_mod_word(exponent, word));
            return powers.fold(0, |sum, power| sum ^ power) == 0;
        }
        let powers = self.exponents.iter().map(|&e| Poly::x().pow_mod(&[e as u64], factor));
        powers.fold(Poly::default(), |sum, power| sum + &power).is_zero()
    }
}

/// `to` = x^shift · `from` modulo x^n + x^s + 1, for a shift up to n − s. It spoils `from`.
fn shift_modulo(n: usize, s: usize, shift: usize, from: &mut [u64], to: &mut [u64]) {
    let kept = n - shift;
    to.fill(0);
    bits::xor_shifted_up(to, from, shift);
    to[(n - 1) / 64] &= bits::low_mask((n - 1) % 64 + 1);
    if shift > 0 {
        // What passed x^n comes back at 1 and at x^s.
        bits::xor_shifted_down(to, from, kept);
        from[..kept / 64].fill(0);
        from[kept / 64] &= !0 << (kept % 64);
        bits::xor_shifted_down(&mut to[s / 64..], from, kept - s % 64);
    }
}

/// Search logs hold a one-word factor for most trinomials, so this case avoids allocation.
fn pow_x_mod_word(exponent: usize, modulus: u64) -> u64 {
    let degree = modulus.ilog2();
    let times_x = |a: u64| a << 1 ^ (a >> (degree - 1)).wrapping_neg() & modulus;
    (0..usize::BITS - exponent.leading_zeros()).rev().fold(1, |power, at| {
        let square = (0..degree).rev().fold(0, |sum, i| times_x(sum) ^ ((power >> i & 1) * power));
        if exponent >> at & 1 == 1 { times_x(square) } else { square }
    })
}
