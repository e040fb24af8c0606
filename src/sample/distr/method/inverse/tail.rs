//! Probabilities that keep their digits near 1 as well as near 0.

use crate::sample::distr::method::math::{exp, exp_m1, lesser, ln, signed};

/// A cumulative probability, kept as its distance from the nearer of 0 and 1. The sign bit is set if that is 1.
///
/// Its methods work on that bit, as a branch on it would be mispredicted half the time.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Tail(pub f64);

impl Tail {
    /// The cumulative probability p.
    #[inline(always)]
    pub fn below(p: f64) -> Self {
        Self(lesser(p, 1.0 - p).copysign(0.5 - p))
    }

    /// The cumulative probability 1 − q.
    #[inline(always)]
    pub fn above(q: f64) -> Self {
        Self(lesser(q, 1.0 - q).copysign(q - 0.5))
    }

    #[inline(always)]
    pub fn is_upper(self) -> bool {
        self.0.is_sign_negative()
    }

    /// The smaller of p and 1 − p.
    #[inline(always)]
    pub fn size(self) -> f64 {
        self.0.abs()
    }

    /// The same tail at the other end.
    #[inline(always)]
    pub fn mirrored(self) -> Self {
        Self(-self.0)
    }

    /// A distance from the median, with the sign of this tail's side.
    #[inline(always)]
    pub fn outwards(self, distance: f64) -> f64 {
        0.0 - signed(distance, self.0.to_bits() >> 63)
    }

    #[inline(always)]
    pub fn p(self) -> f64 {
        (0.5 - 0.5f64.copysign(self.0)) + self.0
    }

    /// 1 − p.
    #[inline(always)]
    pub fn q(self) -> f64 {
        self.mirrored().p()
    }

    /// −ln(1 − p), which is the quantile of the exponential distribution.
    #[inline(always)]
    pub fn exponential(self) -> f64 {
        let (p, q) = (self.p(), self.q());
        // The first term makes up for the rounding of q. It is 0 in the upper tail.
        (p - (1.0 - q)) * (1.0 + p) - ln(q)
    }

    /// An integer that rises with p.
    #[inline(always)]
    pub fn key(self) -> u64 {
        let bits = self.size().to_bits();
        core::hint::select_unpredictable(self.is_upper(), 2 * HALF_KEY - bits, bits)
    }

    #[inline(always)]
    pub fn from_key(key: u64) -> Self {
        Self(if key > HALF_KEY { -f64::from_bits(2 * HALF_KEY - key) } else { f64::from_bits(key) })
    }
}

/// The key of p = 1/2. Those of 0 and 1 are 0 and twice this.
pub const HALF_KEY: u64 = 0.5f64.to_bits();

/// The probabilities of at most some value, and of more. The smaller of the two has all its digits.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Split {
    pub below: f64,
    pub above: f64,
}

impl Split {
    pub const NONE_BELOW: Self = Self { below: 0.0, above: 1.0 };
    pub const ALL_BELOW: Self = Self { below: 1.0, above: 0.0 };

    /// From the probability of one side, which must not be near 1.
    #[inline(always)]
    pub fn from_side(size: f64, is_upper: bool) -> Self {
        Self { below: size, above: 1.0 - size }.mirrored_if(is_upper)
    }

    /// That of the exponential distribution at x.
    #[inline]
    pub fn exponential(x: f64) -> Self {
        Self { below: -exp_m1(-x), above: exp(-x) }
    }

    #[inline(always)]
    pub fn mirrored_if(self, condition: bool) -> Self {
        if condition { Self { below: self.above, above: self.below } } else { self }
    }

    #[inline(always)]
    pub fn tail(self) -> Tail {
        let size = self.below.min(self.above).clamp(0.0, 0.5).abs();
        Tail(if self.below <= self.above { size } else { -size })
    }
}
