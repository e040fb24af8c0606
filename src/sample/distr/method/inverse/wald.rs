//! The inverse Gaussian distribution.

use super::normal::{self, mills};
use super::numerics::integral;
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{clamp, lesser, sqrt};

/// The distribution at x. All three must be positive and finite.
#[inline]
pub fn at(mean: f64, shape: f64, x: f64) -> Point {
    let root = clamp(sqrt(shape) / sqrt(x), 1e-305, 1e305);
    let (near, far) = (root * ((x - mean) / mean), root * (x / mean) + root);
    let density = normal::density(near);
    let split = if density == 0.0 {
        Split::from_side(0.0, near > 0.0)
    } else if root < 0.5 {
        // The upper tail is a difference of two of Mills's ratios. They are so near that their derivative is integrated.
        let ratio = |t: f64| if t < 0.0 { 1.0 / normal::density(t) - mills(-t) } else { mills(t) };
        Split::from_side(density * integral(near, root + root, |t| 1.0 - t * ratio(t)), true)
    } else if near > 0.0 {
        Split::from_side(density * (mills(near) - mills(far)), true)
    } else {
        Split::from_side(density * (mills(-near) + mills(far)), false)
    };
    let (slope, bend) = (-0.5 * near * far, -0.25 * (near * near + far * far));
    Point { split, density: root * density, slopes: Some([slope - 0.5, bend, slope, bend]) }
}

#[inline]
pub fn quantile(mean: f64, shape: f64, tail: Tail) -> f64 {
    let ratio = shape / mean;
    let guess = if ratio < 0.5 {
        // Lévy's distribution is the limit for a large mean, whose tail ends at about this bound.
        let z = normal::quantile(Tail::below(0.5 * tail.p()));
        lesser(shape / (z * z), mean * (2.0 * tail.exponential() + 1.0) / ratio)
    } else {
        let half = 0.5 * (normal::quantile(tail) - 0.5 / sqrt(ratio + 0.5)) / sqrt(ratio);
        let root = half.abs() + sqrt(half * half + 1.0);
        if half > 0.0 { mean * root * root } else { mean / (root * root) }
    };
    solve::positive(tail, guess, |x| at(mean, shape, x))
}
