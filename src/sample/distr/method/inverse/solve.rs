//! Finds where a cumulative probability reaches its target.
//!
//! Far from the root it takes Newton's steps on the logarithm of the tail. Near it, the density's derivatives
//! give a step of the fifth order, so that one or two evaluations usually suffice. A step that leaves the
//! bracket around the root is replaced by a bisection, so the search always ends.

use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{exp, ln, sqrt};

/// What a distribution is at one point. The variable is x, or ln x for [`positive`].
pub struct Point {
    pub split: Split,
    pub density: f64,
    /// The first four derivatives of the density's logarithm, if they are cheap.
    pub slopes: Option<[f64; 4]>,
}

/// The quantile of a distribution of positive numbers. It may underflow to 0 or overflow.
#[inline(always)]
pub fn positive(target: Tail, guess: f64, at: impl Fn(f64) -> Point) -> f64 {
    search(target, guess, [0.0, f64::INFINITY], at, |x, step| x * exp(step))
}

/// The quantile of a distribution within these bounds.
#[inline(always)]
pub fn within(target: Tail, guess: f64, bounds: [f64; 2], at: impl Fn(f64) -> Point) -> f64 {
    search(target, guess, bounds, at, |x, step| x + step)
}

#[inline(always)]
fn search(
    target: Tail,
    mut x: f64,
    bounds: [f64; 2],
    at: impl Fn(f64) -> Point,
    moved: impl Fn(f64, f64) -> f64,
) -> f64 {
    let ([mut low, mut high], wanted) = (bounds, target.size());
    for round in 0.. {
        // After 30 rounds it only bisects, which takes at most 64 more.
        if !(low < x && x < high && round < 30) {
            let Some(middle) = halfway(low, high) else { break };
            x = middle;
        }
        let Point { split, density, slopes } = at(x);
        let tail = if target.is_upper() { split.above } else { split.below };
        // It is positive if the root lies to the right.
        let gap = target.outwards(tail - wanted);
        (low, high) = if gap > 0.0 { (x, high) } else { (low, x) };
        let (step, is_last) = match slopes.and_then(|slopes| high_order_step(gap / density, slopes))
        {
            Some(step) if gap.abs() < 0.5 * wanted => step,
            _ => (target.outwards(ln(tail / wanted) * (tail / density)), false),
        };
        let next = moved(x, step);
        if gap.abs() <= wanted * if slopes.is_some() { 2e-16 } else { 5e-14 }
            || (next == x && tail > 0.0)
        {
            return x;
        } else if is_last && low <= next && next <= high {
            return next;
        }
        x = next;
    }
    if low == bounds[0] && low.is_finite() { low } else { high }
}

/// The inverse's Taylor series, from Newton's step, if it converges. It says whether its error is negligible.
#[inline(always)]
fn high_order_step(newton: f64, [s, s1, s2, s3]: [f64; 4]) -> Option<(f64, bool)> {
    let size = newton.abs() * (s.abs() + sqrt(s1.abs()) + 0.25);
    let square = newton * newton;
    let (a, b, c, d) = (s * newton, s1 * square, s2 * newton * square, s3 * square * square);
    let third = (2.0 * a * a - b) * (1.0 / 6.0);
    let fourth = (a * (7.0 * b - 6.0 * a * a) - c) * (1.0 / 24.0);
    let fifth =
        (a * (a * (24.0 * a * a - 46.0 * b) + 11.0 * c) + (7.0 * b * b - d)) * (1.0 / 120.0);
    (size < 0.4).then_some((newton * (1.0 + ((third - 0.5 * a) + (fourth + fifth))), size < 0.004))
}

/// The float that has as many floats between it and `low` as between it and `high`, unless those are neighbours.
#[inline]
fn halfway(low: f64, high: f64) -> Option<f64> {
    let rank = |x: f64| if x < 0.0 { -((-x).to_bits() as i64) } else { x.abs().to_bits() as i64 };
    let middle = rank(low).midpoint(rank(high));
    let size = f64::from_bits(middle.unsigned_abs());
    (rank(low) < middle && middle < rank(high)).then_some(if middle < 0 { -size } else { size })
}
