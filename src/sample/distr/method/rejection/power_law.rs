//! Whole numbers k from 1 to n, with probabilities in proportion to k^−s, after Hörmann and Derflinger (1996).
//!
//! It proposes 1 with the weight 1, and otherwise a real t with the density t^−s from 3/2 to n + 1/2,
//! rounded. That density is convex, so the area around k is a little above k^−s. The ratio of the
//! two is k's probability to be accepted.

use super::{COIN_STEP, Proposal, UNDECIDED};
use crate::arch::cpu::Kernel;
use crate::sample::distr::method::math::{
    ALL_WHOLE, exp, exp_in_range, exp_m1, floor, greater, lesser, ln_1p, ln_of_normal,
};
use crate::sample::{bulk, uniform::unit_f64_singly};

const LN_3_HALVES: f64 = 0.405_465_108_108_164_4;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct PowerLaw {
    last: f64,
    /// 1 − s, but never 0, and its inverse.
    power: f64,
    inverse: f64,
    /// Weights are in units of (3/2)^power / power. These are that of 1, and that of all proposals.
    first: f64,
    total: f64,
    /// The probability of k is at least 1 − bend / k².
    bend: f64,
}

impl PowerLaw {
    /// s must not be negative, and n must be 1 or more. If n is infinite, s must be above 1.
    #[inline(always)]
    pub fn new(n: f64, s: f64) -> Self {
        // With a greater s, every value is 1 all the same. A power this near 0 gives the values of 0.
        let s = lesser(s, 200.0);
        let power = if s == 1.0 { 1e-30 } else { 1.0 - s };
        let first = power * exp_in_range(-power * LN_3_HALVES);
        let (last, others) = match n {
            f64::INFINITY => (f64::MAX, -1.0),
            _ => (floor(n), exp_m1(power * ln_of_normal((floor(n) + 0.5) * (2.0 / 3.0)))),
        };
        Self {
            last,
            power,
            inverse: 1.0 / power,
            first,
            total: first + others,
            bend: s * (s + 1.0) * (1.0 / 22.0),
        }
    }

    #[inline(always)]
    fn proposed(&self, uniform: f64) -> f64 {
        // This is (t / 1.5)^power − 1.
        let growth = uniform * self.total - self.first;
        if growth * self.power < 0.0 {
            return 1.0;
        }
        // Rounding must not take it out of the logarithm's range.
        let t = 1.5 * exp(ln_1p(greater(growth, f64::EPSILON / 2.0 - 1.0)) * self.inverse);
        lesser(greater(if t < ALL_WHOLE { (t + ALL_WHOLE) - ALL_WHOLE } else { t }, 2.0), self.last)
    }
}

impl Proposal for PowerLaw {
    #[inline(always)]
    fn standard(&self, word: u64) -> f64 {
        unit_f64_singly(word)
    }

    #[inline]
    fn standards(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        bulk::f64s(kernel, words, out);
    }

    #[inline(always)]
    fn screen(&self, word: u64, uniform: f64) -> f64 {
        let (k, margin) = (self.proposed(uniform), (1.0 - COIN_STEP) - Self::coin(word));
        if (k == 1.0) | (margin * k * k >= self.bend) { k } else { UNDECIDED }
    }

    #[inline(always)]
    fn exact(&self, uniform: f64) -> (f64, f64) {
        let k = self.proposed(uniform);
        // The area around k, over k^−s. From 10^9 on, it is 1 to the last bit.
        let half = 0.5 / lesser(k, 1e9);
        let ends = exp_m1(self.power * ln_1p(half)) - exp_m1(self.power * ln_1p(-half));
        (k, if k == 1.0 { 1.0 } else { (half + half) * self.power / ends })
    }
}
