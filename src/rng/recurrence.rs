//! The mathematics of the binary families. It works on *windows*: n consecutive terms, packed into
//! words. The trinomial is T = S·D, where S is the small factor and D is primitive.

use super::family::sealed::Direction;
use super::sums::{self, Sums};
use crate::algebra::gf2::{Modulus, Poly, bits};
use crate::algebra::natural::Natural;
use crate::arch::words::{Combine, Rule, Taps};
use crate::params::BinarySet;
use alloc::{vec, vec::Vec};

/// u\[k+n\] = u\[k\] combined with u\[k+s\], on terms of `width` bits.
#[derive(Clone, Copy)]
pub(super) struct Recurrence {
    pub n: usize,
    pub s: usize,
    pub width: usize,
    pub combine: Combine,
}

impl Recurrence {
    pub fn of<F: Rule>(set: &BinarySet) -> Self {
        Self { n: set.degree(), s: set.s(), width: F::TERM_BITS, combine: F::COMBINE }
    }

    pub fn sums(self) -> Sums {
        let sign = if self.combine == Combine::Add { 1 } else { u64::MAX };
        Sums { n: self.n, s: self.s, width: self.width, sign }
    }

    pub fn window_bits(self) -> usize {
        self.n.checked_mul(self.width).expect("the state fits in the address space")
    }

    pub fn taps(self) -> Taps {
        Taps { long: self.window_bits(), short: (self.n - self.s) * self.width }
    }

    /// The recurrence that the sequence obeys when it is read in this direction.
    fn read(self, direction: Direction) -> Self {
        let combine = match (direction, self.combine) {
            (Direction::Forward, _) => return self,
            (_, Combine::Add) => Combine::Sub,
            (_, Combine::Sub) => Combine::Add,
            (_, Combine::Xor) => Combine::Xor,
        };
        Self { s: self.n - self.s, combine, ..self }
    }

    pub fn unpack(self, sequence: &[u64], count: usize) -> Vec<u64> {
        (0..count)
            .map(|k| bits::word_at(sequence, k * self.width) & bits::low_mask(self.width))
            .collect()
    }

    pub fn pack(self, terms: impl IntoIterator<Item = u64>) -> Vec<u64> {
        let mut window = vec![0; self.window_bits().div_ceil(64)];
        for (k, term) in terms.into_iter().enumerate() {
            bits::xor_at(&mut window, k * self.width, term & bits::low_mask(self.width));
        }
        window
    }

    /// Continues a window in place, to the end of `sequence`, which must be zero past it.
    pub fn extend(self, sequence: &mut [u64]) {
        let Taps { mut long, mut short } = self.taps();
        let mut at = long;
        while at < 64 * sequence.len() {
            // T(x)² = T(x²), so with xor the doubled lags hold too, and give more bits a step.
            if self.combine == Combine::Xor && short < 64 && 2 * long <= at {
                (long, short) = (2 * long, 2 * short);
            }
            let (old, new) =
                (bits::word_at(sequence, at - long), bits::word_at(sequence, at - short));
            let (next, step) = match self.combine {
                Combine::Xor => (old ^ new, short.min(64 - at % 64)),
                Combine::Add => (old.wrapping_add(new), self.width),
                Combine::Sub => (old.wrapping_sub(new), self.width),
            };
            sequence[at / 64] |= (next & bits::low_mask(step)) << (at % 64);
            at += step;
        }
    }

    /// The window and the `more` terms after it.
    fn extended(self, mut sequence: Vec<u64>, more: usize) -> Vec<u64> {
        sequence.resize(((self.n + more) * self.width).div_ceil(64), 0);
        self.extend(&mut sequence);
        sequence
    }

    /// The window that follows this one.
    pub fn next_window(self, window: &[u64]) -> Vec<u64> {
        bits::slice(&self.extended(window.to_vec(), self.n), self.window_bits(), self.window_bits())
    }

    /// The window of v\[k\] = Σ S_i u\[k+i\], which has no part in S.
    pub fn annihilate(self, window: Vec<u64>, small: &[usize]) -> Vec<u64> {
        let sequence = self.extended(window, small[0]);
        if self.combine == Combine::Xor {
            let mut sum = sequence.clone();
            for exponent in &small[..small.len() - 1] {
                bits::xor_shifted_down(&mut sum, &sequence, exponent * self.width);
            }
            bits::resize(&mut sum, self.window_bits());
            return sum;
        }
        let (lifted, terms) =
            (sums::lift(self.sums(), small), self.unpack(&sequence, self.n + small[0]));
        let dot = |terms: &[u64]| {
            terms.iter().zip(&lifted).fold(0u64, |sum, (u, c)| sum.wrapping_add(u.wrapping_mul(*c)))
        };
        self.pack(terms.windows(lifted.len()).map(dot))
    }

    /// The bits that are 0 in every term, among those that follow the recurrence mod 2 by
    /// themselves: all of them with xor, and the lowest with sums.
    pub fn stuck_bits(self, window: &[u64]) -> u64 {
        let any = || window.iter().fold(0, |any, word| any | word);
        let any = match self.width {
            1 => u64::from(window.iter().any(|&word| word != 0)),
            32 => any() | any() >> 32,
            _ => any(),
        };
        !any & self.linear_bits()
    }

    fn linear_bits(self) -> u64 {
        if self.combine == Combine::Xor { bits::low_mask(self.width) } else { 1 }
    }

    /// Whether the window has a part in the primitive factor, so that its cycle is long.
    pub fn is_live(self, window: &[u64], small: &[usize]) -> bool {
        self.stuck_bits(&self.annihilate(window.to_vec(), small)) != self.linear_bits()
    }

    /// Whether the window has no part in S: whether S divides its numerator.
    pub fn is_annihilated(self, window: &[u64], small: &[usize]) -> bool {
        if self.combine != Combine::Xor {
            return sums::is_annihilated(self.sums(), self.unpack(window, self.n), small);
        }
        let small = Poly::from_exponents(small);
        (0..self.width).all(|bit| self.numerator(&self.plane(window, bit)).rem(&small).is_zero())
    }

    /// The power of x that moves by `terms` terms.
    pub fn power(self, terms: &Natural, direction: Direction) -> Vec<u64> {
        let recurrence = self.read(direction);
        match self.combine {
            Combine::Xor => recurrence.modulus().pow_x(terms.words()).words().to_vec(),
            _ => sums::pow_x(recurrence.sums(), terms.words()),
        }
    }

    /// The window after a jump by `power`. A step back is a step forward on the reversed sequence.
    pub fn jump(self, window: Vec<u64>, power: &[u64], direction: Direction) -> Vec<u64> {
        let turn = |window: Vec<u64>| match (direction, self.width) {
            (Direction::Forward, _) => window,
            (_, 1) => bits::reversed(&window, self.n),
            _ => self.pack(self.unpack(&window, self.n).into_iter().rev()),
        };
        turn(self.read(direction).jump_forward(&turn(window), power))
    }

    fn jump_forward(self, window: &[u64], power: &[u64]) -> Vec<u64> {
        if self.combine != Combine::Xor {
            return self.pack(sums::jump(self.sums(), self.unpack(window, self.n), power));
        }
        let (modulus, power) = (self.modulus(), Poly::from_words(power.to_vec()));
        let jump_bits = |plane: &[u64]| {
            let moved = modulus.mul(&self.numerator(plane), &power);
            bits::reversed(modulus.quotient(&moved.shifted_up(self.n)).words(), self.n)
        };
        if self.width == 1 {
            return jump_bits(window);
        }
        let planes: Vec<_> =
            (0..self.width).map(|bit| jump_bits(&self.plane(window, bit))).collect();
        self.pack((0..self.n).map(|k| {
            planes.iter().rev().fold(0, |term, plane| term << 1 | plane[k / 64] >> (k % 64) & 1)
        }))
    }

    fn modulus(self) -> Modulus {
        Modulus::trinomial(self.n, self.s)
    }

    /// One bit of each term. With xor, each such plane is a sequence of its own.
    fn plane(self, window: &[u64], bit: usize) -> Vec<u64> {
        let mut plane = vec![0; self.n.div_ceil(64)];
        for k in 0..self.n {
            plane[k / 64] |= (bits::word_at(window, k * self.width + bit) & 1) << (k % 64);
        }
        plane
    }

    /// A sequence of bits b as a polynomial: the A with A/T = Σ b\[k\] x^(−k−1). A step of the
    /// sequence multiplies A by x, modulo T.
    fn numerator(self, plane: &[u64]) -> Poly {
        self.modulus().times(&Poly::from_words(bits::reversed(plane, self.n))).shifted_down(self.n)
    }
}
