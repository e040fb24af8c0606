//! The normal distribution within bounds, by Robert's proposals (1995).

use super::{Proposal, attempt_word};
use crate::arch::cpu::Kernel;
use crate::sample::distr::method::math::{clamp, exp, sqrt};
use crate::sample::ziggurat::{self, Exponential, Normal};
use crate::sample::{bulk, uniform::unit_f64};

/// A value is `origin + 2·half_scale·x`, for a proposed x. So a value near a bound keeps its
/// digits, however far away the mean is.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Truncated {
    kind: Kind,
    origin: f64,
    /// It is halved, since the distance between two finite bounds may overflow.
    half_scale: f64,
    /// A proposal outside these is rejected.
    range: [f64; 2],
    /// A proposal's probability is exp(−(a + bx + cx²)).
    cost: [f64; 3],
    bounds: [f64; 2],
}

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    /// For wide bounds around the mean.
    Normal,
    /// For narrow bounds.
    Uniform,
    /// For wide bounds on one side of the mean.
    Exponential,
}

impl Truncated {
    /// The mean must be finite, the standard deviation positive and finite, and `low < high`.
    #[inline]
    pub fn new(mean: f64, std_dev: f64, low: f64, high: f64) -> Self {
        // The distribution is mirrored if the bounds lie below the mean.
        let (sign, near, far) = if high <= mean { (-1.0, high, low) } else { (1.0, low, high) };
        let sigmas = |from: f64, to: f64| match to - from {
            distance if distance.is_finite() => sign * distance / std_dev,
            _ => sign * (0.5 * to - 0.5 * from) / std_dev * 2.0,
        };
        let (start, width) = (sigmas(mean, near), sigmas(near, far));
        // The exponential's best rate. Far out it is the start itself, whose square may overflow.
        let half_start = 0.5 * clamp(start, 0.0, 1e9);
        let rate =
            if start > 1e9 { start } else { half_start + sqrt(half_start * half_start + 1.0) };
        let (kind, origin, half_scale, range, cost) = if start < 0.0 && width >= 2.5 {
            (Kind::Normal, mean, 0.5 * std_dev, [start, sigmas(mean, far)], [0.0; 3])
        } else if start < 0.0 || width * rate < 1.5 {
            let least = if start < 0.0 { 0.5 * start * start } else { 0.0 };
            let cost = [least, start * width, 0.5 * width * width];
            (Kind::Uniform, near, 0.5 * far - 0.5 * near, [0.0, 1.0], cost)
        } else {
            // The cost is (x − 1)² / (2·rate²). The product below is NaN for 0 times infinity.
            let curve = 0.5 / (rate * rate);
            let end = if width * rate >= 1.5 { width * rate } else { f64::INFINITY };
            (
                Kind::Exponential,
                near,
                sign * 0.5 * std_dev / rate,
                [0.0, end],
                [curve, -2.0 * curve, curve],
            )
        };
        let bounds = [low, high].map(|bound| clamp(bound, f64::MIN, f64::MAX));
        Self { kind, origin, half_scale, range, cost, bounds }
    }
}

impl Truncated {
    /// The value of a word. A normal is accepted just if it lies within the bounds, so it needs no coin.
    #[inline(always)]
    pub fn value(&self, word: u64) -> f64 {
        if self.kind != Kind::Normal {
            return super::value(self, word);
        }
        let is_within = |x: f64| (self.range[0] <= x) & (x <= self.range[1]);
        // The second attempt is always made, as a branch on the first would often be mispredicted.
        let (first, second) =
            (ziggurat::value::<Normal>(word), ziggurat::value::<Normal>(attempt_word(word, 1)));
        let mask = u64::from(is_within(first)).wrapping_neg();
        let (mut x, mut attempt) =
            (f64::from_bits(first.to_bits() & mask | second.to_bits() & !mask), 1);
        while !is_within(x) {
            attempt += 1;
            x = ziggurat::value::<Normal>(attempt_word(word, attempt));
        }
        self.exact(x).0
    }
}

impl Proposal for Truncated {
    #[inline(always)]
    fn standard(&self, word: u64) -> f64 {
        match self.kind {
            Kind::Normal => ziggurat::value::<Normal>(word),
            Kind::Uniform => unit_f64(word),
            Kind::Exponential => ziggurat::value::<Exponential>(word),
        }
    }

    #[inline]
    fn standards(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        match self.kind {
            Kind::Normal => bulk::normals(kernel, words, out),
            Kind::Uniform => bulk::f64s(kernel, words, out),
            Kind::Exponential => bulk::exponentials(kernel, words, out),
        }
    }

    #[inline(always)]
    fn exact(&self, x: f64) -> (f64, f64) {
        let ([a, b, c], step) = (self.cost, self.half_scale * x);
        let value = clamp(self.origin + step + step, self.bounds[0], self.bounds[1]);
        let probability = if self.kind == Kind::Normal { 1.0 } else { exp(-(a + x * (b + x * c))) };
        (value, if (self.range[0] <= x) & (x <= self.range[1]) { probability } else { 0.0 })
    }
}
