//! The gamma distribution, whose cumulative probability is the incomplete gamma function.

use super::coefficients::STIRLING;
use super::normal;
use super::numerics::{integral, rational};
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{
    atanh_excess, exp, exp_m1, greater, ln, ln_1p, ln_ratio, sqrt,
};
use core::f64::consts::TAU;

/// From this shape on, series and fractions converge slowly near the mean, and the density is integrated.
pub const LARGE_SHAPE: f64 = 1000.0;

/// Below this shape, an upper tail is too small to be taken as 1 less the lower one.
pub const TINY_SHAPE: f64 = 0.1;

/// a^a e^−a / Γ(a), as a factor and an exponent. It is the greatest density of the logarithm of a gamma value.
#[derive(Clone, Copy)]
pub struct Peak {
    pub factor: f64,
    pub exponent: f64,
}

impl Peak {
    #[inline(always)]
    pub fn new(a: f64) -> Self {
        // Stirling's formula needs a shape of 1 or more, so a smaller one is raised by 1.
        let raised = if a < 1.0 { a + 1.0 } else { a };
        let rest = if raised < 1e4 {
            rational(&STIRLING, raised)
        } else {
            (1.0 - 1.0 / (30.0 * a * a)) / 12.0 / a
        };
        let factor = sqrt(raised * (1.0 / TAU));
        if a < 1.0 {
            Self { factor: factor * (a / raised), exponent: 1.0 + a * ln(a / raised) - rest }
        } else {
            Self { factor, exponent: -rest }
        }
    }
}

/// a·(t − ln(1 + t)), where t is `excess` / a, and 1 + t is also `top` / `bottom`. Each form keeps some digits that the other loses.
#[inline(always)]
pub fn deviance(a: f64, excess: f64, top: f64, bottom: f64) -> f64 {
    if excess.abs() < 0.29 * a {
        let z = 0.5 * excess / (a + 0.5 * excess);
        excess * z - a * (2.0 * atanh_excess(z))
    } else {
        excess - a * ln_ratio(top, bottom)
    }
}

/// The integral from 0 outwards of a bell-shaped density that is 1 at 0: exp(slope·t), times (1 + rt)^m e^(−mrt) for
/// each pair (m, r). It goes the way that the density falls, or to the right if `is_upper`.
#[inline]
pub fn bell_tail(is_upper: bool, slope: f64, pairs: &[(f64, f64)]) -> f64 {
    let root = sqrt(pairs.iter().map(|(m, r)| m * r * r).sum());
    // Over this length the density falls by a factor of about e^45.
    let sigmas = (slope / root).abs();
    let length = 90.0 / (sigmas + sqrt(sigmas * sigmas + 90.0)) / root;
    integral(0.0, if is_upper { length } else { -length }, |t| {
        exp(pairs
            .iter()
            .fold(slope * t, |sum, &(m, r)| sum - deviance(m, m * r * t, 1.0 + r * t, 1.0)))
    })
    .abs()
}

/// The integral from x to `end` of t^(a − 1) g(t) / end^a, where g(t) is a power series that starts with 1.
/// `ratio(n)` is its term n over its term n − 1, at t = `end`.
#[inline]
pub fn power_integral(a: f64, x: f64, end: f64, ratio: impl Fn(f64) -> f64) -> f64 {
    let (share, log) = (x / end, ln_ratio(x, end));
    let (mut term, mut power) = (1.0, exp(a * log));
    let mut sum = if a < 1e-200 { -log } else { -exp_m1(a * log) / a };
    for n in (1..80).map(f64::from) {
        (term, power) = (term * ratio(n), power * share);
        sum += term * (1.0 - power) / (a + n);
    }
    sum
}

/// 1 / (b₀ + a₁ / (b₁ + a₂ / (b₂ + …))), by Steed's method. `terms(n)` gives aₙ and bₙ.
#[inline(always)]
pub fn continued_fraction(first: f64, terms: impl Fn(f64) -> (f64, f64)) -> f64 {
    let mut inverse = 1.0 / first;
    let (mut change, mut sum) = (inverse, inverse);
    for n in (1..2000).map(f64::from) {
        let (a, b) = terms(n);
        let product = a * inverse;
        inverse = 1.0 / (b + product);
        change *= -product * inverse;
        sum += change;
        if change.abs() <= 4e-16 * sum {
            break;
        }
    }
    sum
}

/// A number as `value` times e^`exponent`, as it may lie out of range until it is scaled.
#[derive(Clone, Copy)]
pub struct Wide {
    pub value: f64,
    pub exponent: f64,
}

impl Wide {
    #[inline(always)]
    pub fn root(self) -> Self {
        Self { value: sqrt(self.value), exponent: 0.5 * self.exponent }
    }

    #[inline(always)]
    pub fn times(self, scale: f64) -> f64 {
        if self.exponent == 0.0 {
            self.value * scale
        } else {
            exp(self.exponent + (ln(self.value) + ln(scale)))
        }
    }
}

/// The gamma distribution of scale 1.
#[derive(Clone, Copy)]
pub struct Gamma {
    a: f64,
    peak: Peak,
}

impl Gamma {
    #[inline(always)]
    pub fn new(a: f64) -> Self {
        // With a smaller shape, the density would underflow.
        let a = greater(a, 1e-305);
        Self { a, peak: Peak::new(a) }
    }

    /// The probabilities on both sides of x / `scale`. Both must be positive and finite.
    #[inline]
    pub fn split(&self, x: f64, scale: f64) -> Split {
        let (a, Peak { factor, exponent }) = (self.a, self.peak);
        match x / scale {
            f64::INFINITY => Split::ALL_BELOW,
            // The series has only its first term, so the point can be reached in logarithms.
            ..1e-300 => {
                let (known, fall) = (self.at(1e-300).split, a * (ln_ratio(x, scale) - ln(1e-300)));
                let below = factor / a * exp(exponent + a * (1.0 + ln_ratio(x, scale) - ln(a)));
                Split { below, above: known.above - known.below * exp_m1(fall) }
            }
            x => self.at(x).split,
        }
    }

    #[inline]
    fn at(&self, x: f64) -> Point {
        let (a, excess) = (self.a, x - self.a);
        let density = self.density(x);
        let split = if density == 0.0 && a >= 1.0 {
            Split::from_side(0.0, excess > 0.0)
        } else if a >= LARGE_SHAPE && excess.abs() < 0.25 * a {
            Split::from_side(
                density * bell_tail(excess > 0.0, -excess - 1.0, &[(a - 1.0, 1.0)]),
                excess > 0.0,
            )
        } else if excess > 1.5 && (excess - 1.5) * (excess - 1.5) > 2.25 * a {
            Split::from_side(density * self.upper_fraction(x), true)
        } else {
            let below = (density / a * self.lower_series(x)).min(1.0);
            Split { below, above: if a < TINY_SHAPE { self.tiny_upper(x) } else { 1.0 - below } }
        };
        Point { split, density, slopes: Some([-excess, -x, -x, -x]) }
    }

    /// x^a e^−x / Γ(a), which is the density of the logarithm.
    #[inline(always)]
    fn density(&self, x: f64) -> f64 {
        self.peak.factor * exp(self.peak.exponent - deviance(self.a, x - self.a, x, self.a))
    }

    /// The sum of x^n / ((a + 1) … (a + n)). Four terms share each division.
    #[inline(always)]
    fn lower_series(&self, x: f64) -> f64 {
        let (mut next, mut term, mut sum) = (self.a + 1.0, 1.0, 1.0);
        let square = x * x;
        while term > 1e-16 * sum {
            let last_two = (next + 2.0) * (next + 3.0);
            let last_three = (next + 1.0) * last_two;
            let inverse = 1.0 / (next * last_three);
            sum +=
                term * (x * inverse * ((last_three + x * last_two) + square * ((next + 3.0) + x)));
            (term, next) = (term * (square * square * inverse), next + 4.0);
        }
        sum
    }

    /// Legendre's fraction for the upper tail over the density.
    #[inline(always)]
    fn upper_fraction(&self, x: f64) -> f64 {
        let first = (x - self.a) + 1.0;
        continued_fraction(first, |n| (n * (self.a - n), first + (n + n)))
    }

    /// The upper tail from 2 on, and what lies between x and 2.
    #[inline]
    fn tiny_upper(&self, x: f64) -> f64 {
        let rest = exp(2.0) * power_integral(self.a, x, 2.0, |n| -2.0 / n);
        self.density(2.0) * (self.upper_fraction(2.0) + rest)
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> Wide {
        let (a, Peak { factor, exponent }) = (self.a, self.peak);
        // Wilson and Hilferty's cube, with a further term, is near the root unless it is small.
        let (z, spread) = (normal::quantile(tail), 1.0 / (3.0 * sqrt(a)));
        let base = 1.0
            + spread * (z - spread)
            + spread * spread * spread * z * (z * z - 3.0) * (-1.0 / 12.0);
        let mut guess = a * base * base * base;
        if !(a > 0.25 && guess > 0.25 * (a + 1.0)) {
            // This inverts the first term of the series, as the logarithm of x / a.
            let log = (ln(a / factor) - exponent - tail.mirrored().exponential()) / a - 1.0;
            let first = a * exp(log);
            if first < 1e-17 && (a > 1e-3 || !tail.is_upper()) {
                return Wide { value: a, exponent: log };
            }
            guess = if first < 0.5 * (a + 1.0) {
                let ratio = first / (a + 1.0);
                first * (1.0 + ratio * (1.0 + ratio * (1.25 + 2.5 * ratio)))
            } else {
                greater(first, ln_1p(a / tail.q()) * 0.8)
            };
        }
        Wide { value: solve::positive(tail, guess, |x| self.at(x)), exponent: 0.0 }
    }
}
