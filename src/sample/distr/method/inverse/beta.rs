//! The beta distribution, whose cumulative probability is the incomplete beta function.
//!
//! A point is x with y = 1 − x, or the odds x / y, so that it keeps its digits at both ends.

use super::gamma::{
    LARGE_SHAPE, Peak, TINY_SHAPE, Wide, bell_tail, continued_fraction, deviance, power_integral,
};
use super::normal;
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{exp, exp_m1, greater, lesser, ln, ln_1p, ln_ratio, sqrt};

#[derive(Clone, Copy)]
pub struct Beta {
    a: f64,
    b: f64,
    /// The greatest density of the logarithm of the odds.
    peak: Peak,
}

impl Beta {
    #[inline(always)]
    pub fn new(a: f64, b: f64) -> Self {
        // Their sum must not overflow, nor the density underflow. Of two such shapes, only the ratio matters.
        let scale = if a + b < 1e-200 {
            1e100
        } else if a + b < f64::MAX {
            1.0
        } else {
            0.5
        };
        let (a, b) = (greater(scale * a, 1e-305), greater(scale * b, 1e-305));
        let [first, second, both] = [Peak::new(a), Peak::new(b), Peak::new(a + b)];
        let factor = lesser(first.factor, second.factor)
            * (greater(first.factor, second.factor) / both.factor);
        Self {
            a,
            b,
            peak: Peak { factor, exponent: (first.exponent + second.exponent) - both.exponent },
        }
    }

    #[inline(always)]
    fn mirrored(&self) -> Self {
        Self { a: self.b, b: self.a, peak: self.peak }
    }

    /// The probabilities on both sides of x. Both x and y must be positive.
    #[inline]
    pub fn split(&self, x: f64, y: f64) -> Split {
        self.at(x, y).split
    }

    /// The same for the point whose odds are e^`log`, or `odds` if that is in range.
    #[inline]
    pub fn split_at_odds(&self, odds: f64, log: impl FnOnce() -> f64) -> Split {
        if (1e-300..1e300).contains(&odds) {
            return self.at_odds(odds).split;
        }
        // This far out, a tail is a power of the odds.
        let (log, is_upper) = (log(), odds > 1.0);
        let near = if is_upper { self.mirrored() } else { *self };
        let (known, fall) = (near.split(1e-300, 1.0), near.a * (-log.abs() - ln(1e-300)));
        Split { below: known.below * exp(fall), above: known.above - known.below * exp_m1(fall) }
            .mirrored_if(is_upper)
    }

    #[inline(always)]
    fn at_odds(&self, odds: f64) -> Point {
        let y = 1.0 / (1.0 + odds);
        self.at(odds * y, y)
    }

    /// x^a y^b / B(a, b), which is the density of the logarithm of the odds. `slope` is a·y − b·x.
    #[inline(always)]
    fn density(&self, x: f64, y: f64, slope: f64) -> f64 {
        let Self { a, b, peak } = *self;
        let mean = |shape: f64| greater(shape / (a + b), 5e-324);
        peak.factor
            * exp(peak.exponent - (deviance(a, -slope, x, mean(a)) + deviance(b, slope, y, mean(b))))
    }

    #[inline]
    fn at(&self, x: f64, y: f64) -> Point {
        let Self { a, b, .. } = *self;
        let (slope, bend) = (a * y - b * x, -(a + b) * (x * y));
        let density = self.density(x, y, slope);
        let split = if density == 0.0 && lesser(a, b) >= 1.0 {
            Split::from_side(0.0, slope < 0.0)
        } else if lesser(a, b) >= LARGE_SHAPE && slope.abs() < 4.0 * sqrt(-bend) {
            let tail = bell_tail(slope < 0.0, slope + (x - y), &[(a - 1.0, y), (b - 1.0, -x)]);
            Split::from_side(density * tail, slope < 0.0)
        } else if slope + (y - x) >= 0.0 {
            self.lower_side(x, y, slope, density)
        } else {
            self.mirrored().lower_side(y, x, -slope, density).mirrored_if(true)
        };
        Point {
            split,
            density,
            slopes: Some([slope, bend, bend * (y - x), bend * (1.0 - 6.0 * (x * y))]),
        }
    }

    /// For an x up to (a + 1) / (a + b + 2), where the fraction for the lower tail converges.
    #[inline]
    fn lower_side(&self, x: f64, y: f64, slope: f64, density: f64) -> Split {
        let Self { a, b, .. } = *self;
        let below = (density / a * self.lower_fraction(x, y, slope)).min(1.0);
        if a >= TINY_SHAPE || below < 0.9 {
            return Split::from_side(below, false);
        }
        // This adds the upper tail from that limit on to what lies between x and the limit.
        let (end, rest) = ((a + 1.0) / (a + b + 2.0), (b + 1.0) / (a + b + 2.0));
        let its_slope = a * rest - b * end;
        let between = exp(-b * ln_1p(-end)) * power_integral(a, x, end, |n| (n - b) * end / n);
        let (density, upper) = (
            self.density(end, rest, its_slope),
            self.mirrored().lower_fraction(rest, end, -its_slope),
        );
        Split { below, above: density / b * upper + density * between }
    }

    /// a times the lower tail over the density, by DiDonato and Morris's fraction (1992), which does not cancel.
    #[inline]
    fn lower_fraction(&self, x: f64, y: f64, slope: f64) -> f64 {
        let Self { a, b, .. } = *self;
        continued_fraction((slope + 1.0) / (a + 1.0), |n| {
            let (before, after) = (1.0 / (a + (n + n - 1.0)), 1.0 / (a + (n + n + 1.0)));
            let common = n * ((b - n) * x * before);
            // The fraction's first level is divided by a, so that a tiny a loses nothing.
            let ratio = if n == 1.0 { before } else { (a + (n - 1.0)) * before };
            (
                ratio * ((a + b + (n - 1.0)) * x) * common,
                n + common + (a + n) * after * (slope + 1.0 + n * (1.0 + y)),
            )
        })
    }

    /// The logarithm of the x at which the first term of the lower tail's series is `tail`.
    #[inline]
    fn first_term(&self, tail: Tail) -> f64 {
        let Self { a, b, peak } = *self;
        let constant = ln_ratio(a, peak.factor)
            - peak.exponent
            - b * if a < b { ln_1p(a / b) } else { ln_ratio(a + b, b) };
        (constant - tail.mirrored().exponential()) / a + ln_ratio(a, a + b)
    }

    /// The odds of a quantile. A caller may know a better `guess` of them than the general one.
    #[inline]
    pub fn quantile(&self, tail: Tail, guess: Option<f64>) -> Wide {
        let Self { a, b, .. } = *self;
        let (z, mut start) = (normal::quantile(tail), guess);
        for (side, tail, sign) in [(*self, tail, 1.0), (self.mirrored(), tail.mirrored(), -1.0)] {
            if guess.is_none() && (side.a < 1.0 || sign * z < -0.5 - side.a) {
                let log = side.first_term(tail);
                let x = exp(log);
                // The series' second term is about this share of the first, over a.
                let share = x * (side.b + 1.0) / (side.a + 1.0);
                if share < 1e-17 && x < 1e-17 && (side.a > 1e-3 || !tail.is_upper()) {
                    return Wide { value: 1.0, exponent: sign * log };
                } else if share < 0.5 && x < 0.7 {
                    let odds =
                        x * (1.0 + x * (side.a + side.b) / (side.a + 1.0) * (1.0 + 1.5 * share));
                    start = start.or(Some(if sign > 0.0 { odds } else { 1.0 / odds }));
                }
            }
        }
        let start = start.unwrap_or_else(|| {
            // Cochran's approximation of Fisher's z, as in Abramowitz and Stegun, 26.5.22.
            let [u, v] = [a, b].map(|shape| 1.0 / greater(shape + shape - 1.0, shape));
            let (mean, bend) = (0.5 * (u + v), (z * z - 3.0) * (1.0 / 6.0));
            let log = z * sqrt(greater(mean + bend * mean * mean, 0.0))
                + (v - u) * (bend + 5.0 / 6.0 - mean * (2.0 / 3.0));
            a / b * if lesser(a, b) < 0.5 { 1.0 } else { exp(log + log) }
        });
        Wide { value: solve::positive(tail, start, |odds| self.at_odds(odds)), exponent: 0.0 }
    }
}

impl Wide {
    /// x and 1 − x, if this is the odds.
    #[inline(always)]
    pub fn shares(self) -> [f64; 2] {
        match self.times(1.0) {
            odds @ ..1e300 => [odds / (1.0 + odds), 1.0 / (1.0 + odds)],
            odds => [1.0, 1.0 / odds],
        }
    }
}
