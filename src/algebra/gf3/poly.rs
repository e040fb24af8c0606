//! Dense polynomials, 64 coefficients at a time.

use crate::algebra::gf2::bits;
use alloc::vec::Vec;

/// 64 trits: a bit in `plus` for each 1, and in `minus` for each −1.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Trits {
    plus: u64,
    minus: u64,
}

impl Trits {
    #[inline]
    fn add(self, other: Self) -> Self {
        let differ = (self.plus | other.minus) ^ (self.minus | other.plus);
        Self { plus: (self.minus | other.minus) ^ differ, minus: (self.plus | other.plus) ^ differ }
    }

    /// The product with 1 or −1.
    #[inline]
    pub fn times(self, sign: i8) -> Self {
        if sign < 0 { Self { plus: self.minus, minus: self.plus } } else { self }
    }

    #[inline]
    pub fn map(self, op: impl Fn(u64) -> u64) -> Self {
        Self { plus: op(self.plus), minus: op(self.minus) }
    }

    /// The 64 trits that start `shift` places into `high:self`.
    #[inline]
    fn funnel(self, high: Self, shift: usize) -> Self {
        let join = |low: u64, high: u64| low >> shift | high << 1 << (63 - shift);
        Self { plus: join(self.plus, high.plus), minus: join(self.minus, high.minus) }
    }
}

/// Trit i is the coefficient of x^i. The top group is never zero.
#[derive(Clone, Default, PartialEq, Eq, Debug)]
pub struct Poly(pub(super) Vec<Trits>);

impl Poly {
    /// `sign` x^exponent.
    pub fn term(sign: i8, exponent: usize) -> Self {
        let mut term = Self::default();
        term.add_shifted(sign, &Self(alloc::vec![Trits { plus: 1, minus: 0 }]), exponent);
        term
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree, and 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0
            .last()
            .map_or(0, |top| 64 * (self.0.len() - 1) + (top.plus | top.minus).ilog2() as usize)
    }

    /// −1, 0 or 1.
    pub fn coefficient(&self, exponent: usize) -> i8 {
        let trits = self.group(exponent / 64).map(|word| word >> (exponent % 64) & 1);
        trits.plus as i8 - trits.minus as i8
    }

    #[inline]
    fn group(&self, index: usize) -> Trits {
        self.0.get(index).copied().unwrap_or_default()
    }

    pub(super) fn trim(&mut self) {
        while self.0.last() == Some(&Trits::default()) {
            self.0.pop();
        }
    }

    /// Adds `sign` x^shift `other`.
    pub fn add_shifted(&mut self, sign: i8, other: &Self, shift: usize) {
        let end = shift / 64 + other.0.len() + 1;
        self.0.resize(self.0.len().max(end), Trits::default());
        let sums = &mut self.0[shift / 64..end];
        let (mut carry, up) = (Trits::default(), shift % 64);
        for (sum, &term) in sums.iter_mut().zip(&other.0) {
            let term = term.times(sign);
            let low = term.map(|word| word << up);
            *sum = sum.add(Trits { plus: low.plus | carry.plus, minus: low.minus | carry.minus });
            carry = term.map(|word| word >> 1 >> (63 - up));
        }
        sums[other.0.len()] = sums[other.0.len()].add(carry);
        self.trim();
    }

    /// Removes the terms from x^at on, and returns them divided by x^at.
    pub(super) fn split_off(&mut self, at: usize) -> Self {
        let groups = at / 64..self.0.len();
        let mut high = Self(groups.map(|i| self.0[i].funnel(self.group(i + 1), at % 64)).collect());
        self.0.truncate(at / 64 + 1);
        if let Some(top) = self.0.get_mut(at / 64) {
            *top = top.map(|word| word & bits::low_mask(at % 64 + 1) >> 1);
        }
        self.trim();
        high.trim();
        high
    }

    /// The cube: each x^i becomes x^(3i).
    pub(super) fn cube(&self) -> Self {
        let mut cube = Vec::with_capacity(3 * self.0.len() + 1);
        for trits in &self.0 {
            // 22, 21 and 21 of the trits fall in the three groups, at offsets 0, 2 and 1.
            cube.push(trits.map(|word| spread(word) | (word >> 21) << 63));
            cube.push(trits.map(|word| spread(word >> 22) << 2));
            cube.push(trits.map(|word| spread(word >> 43) << 1));
        }
        let mut cube = Self(cube);
        cube.trim();
        cube
    }

    /// Leaves the remainder by a non-zero divisor, and gives `term` each sign and exponent of the quotient.
    pub fn divide(&mut self, divisor: &Self, mut term: impl FnMut(i8, usize)) {
        let (degree, leading) = (divisor.degree(), divisor.coefficient(divisor.degree()));
        while !self.is_zero() && self.degree() >= degree {
            let top = self.degree();
            let sign = self.coefficient(top) * leading;
            self.add_shifted(-sign, divisor, top - degree);
            term(sign, top - degree);
        }
    }

    /// Euclid's algorithm. The leading coefficient may be −1.
    pub fn gcd(mut a: Self, mut b: Self) -> Self {
        while !b.is_zero() {
            a.divide(&b, |_, _| {});
            core::mem::swap(&mut a, &mut b);
        }
        a
    }

    pub fn are_coprime(a: Self, b: Self) -> bool {
        let common = Self::gcd(a, b);
        !common.is_zero() && common.degree() == 0
    }
}

/// Moves bit i of the 21 lowest to place 3i.
#[inline]
fn spread(word: u64) -> u64 {
    let word = word & 0x1F_FFFF;
    let word = (word | word << 32) & 0x001F_0000_0000_FFFF;
    let word = (word | word << 16) & 0x001F_0000_FF00_00FF;
    let word = (word | word << 8) & 0x100F_00F0_0F00_F00F;
    let word = (word | word << 4) & 0x10C3_0C30_C30C_30C3;
    (word | word << 2) & 0x1249_2492_4924_9249
}
