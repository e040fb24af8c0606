//! Zipf's distribution, by sums of k^−s.

use super::counts::least_count;
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{
    ALL_WHOLE, exp, exp_m1, floor, greater, lesser, ln, ln_1p,
};

pub struct PowerSums {
    n: f64,
    s: f64,
    total: f64,
}

/// The integral of t^−s from `from` to `to`, which may be infinite.
#[inline]
fn area(s: f64, from: f64, to: f64) -> f64 {
    let (power, log) = (1.0 - s, if to < f64::INFINITY { ln_1p((to - from) / from) } else { to });
    match power {
        0.0 => log,
        ..0.0 => exp(power * ln(from)) * exp_m1(power * log) / power,
        _ => to * exp(-s * ln(to)) * -exp_m1(-power * log) / power,
    }
}

/// The sum of k^−s from `first` to `last`. After the first terms, Euler and Maclaurin's formula gives the rest.
#[inline]
fn sum(s: f64, mut first: f64, last: f64) -> f64 {
    let (term, mut sum) = (|k: f64| exp(-s * ln(k)), 0.0);
    while first < 12.0 + 2.0 * s {
        if first > last || term(first) <= 1e-18 * sum {
            return sum;
        }
        (sum, first) = (sum + term(first), first + 1.0);
    }
    let corrections = |k: f64| {
        let weights = [
            1.0 / 12.0,
            -1.0 / 720.0,
            1.0 / 30_240.0,
            -1.0 / 1_209_600.0,
            1.0 / 47_900_160.0,
            -691.0 / 1_307_674_368_000.0,
        ];
        let (mut derivative, mut sum) = (s / k, 0.0);
        for (order, weight) in (0..).step_by(2).map(f64::from).zip(weights) {
            sum += weight * derivative;
            derivative *= (s + order + 1.0) / k * ((s + order + 2.0) / k);
        }
        sum
    };
    if first > last {
        return sum;
    }
    let end = if last < f64::INFINITY { term(last) * (0.5 - corrections(last)) } else { 0.0 };
    sum + (area(s, first, last) + (term(first) * (0.5 + corrections(first)) + end))
}

impl PowerSums {
    #[inline]
    pub fn new(n: f64, s: f64) -> Self {
        // With a greater s, every term but the first underflows all the same.
        let (n, s) = (floor(n), lesser(s, 1100.0));
        Self { n, s, total: sum(s, 1.0, n) }
    }

    /// k must be a whole number from 1 on.
    #[inline]
    pub fn split(&self, k: f64) -> Split {
        match sum(self.s, k + 1.0, self.n) / self.total {
            above @ ..0.9 => Split::from_side(above, true),
            above => Split { below: sum(self.s, 1.0, k) / self.total, above },
        }
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> f64 {
        // The guess inverts the area under t^−s, from the nearer end.
        let (power, end) = (if self.s == 1.0 { 1e-9 } else { 1.0 - self.s }, self.n + 0.5);
        let reached = match tail.is_upper() || power < 0.0 {
            true => {
                (if end < f64::INFINITY { exp(power * ln(end)) } else { 0.0 })
                    - power * tail.q() * self.total
            }
            false => exp(power * ln(0.5)) + power * tail.p() * self.total,
        };
        let guess = greater(exp(ln(greater(reached, 5e-324)) / power) + 0.5, 1.0);
        // The search counts whole floats, of which there are fewer than 2^64.
        let index = |k: f64| {
            if k < ALL_WHOLE {
                k as u64
            } else {
                lesser(k, f64::MAX).to_bits() - ALL_WHOLE.to_bits() + (1 << 52)
            }
        };
        let rank = |index: u64| {
            if index < 1 << 52 {
                index as f64
            } else {
                f64::from_bits(index - (1 << 52) + ALL_WHOLE.to_bits())
            }
        };
        rank(least_count(tail, index(guess), [1, index(self.n)], |index| self.split(rank(index))))
    }
}
