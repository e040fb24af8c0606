//! The skew normal distribution of location 0 and scale 1, through Owen's T function (1956).

use super::normal::{self, between};
use super::numerics::integral;
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{exp, lesser, sqrt};
use core::f64::consts::{PI, TAU};

/// The integral of exp(−z²(1 + t²)/2) / (2π(1 + t²)), from `start` over `length`. From 0 it is Owen's T.
#[inline]
fn owen(z: f64, start: f64, length: f64) -> f64 {
    integral(start, length, |t| exp(-0.5 * (z * z + (z * t) * (z * t))) / (1.0 + t * t)) / TAU
}

/// The probability from 0 to z of a standard normal.
#[inline]
fn central(z: f64) -> f64 {
    normal::density(0.0) * between(0.0, z)
}

/// That integral from the shape to infinity. Each form is the one that does not cancel there.
#[inline]
fn beyond(z: f64, shape: f64) -> f64 {
    let product = z * shape;
    if product > 2.0 {
        owen(z, shape, 90.0 / (product + sqrt(product * product + 90.0)) / z)
    } else if shape <= 1.0 {
        0.5 * normal::split(z).above - owen(z, 0.0, shape)
    } else {
        owen(product, 0.0, 1.0 / shape) - normal::split(product).above * central(z)
    }
}

#[inline]
pub fn at(shape: f64, z: f64) -> Point {
    let (is_mirrored, shape) = (shape < 0.0, lesser(shape.abs(), 1e150));
    let z = if is_mirrored { -z } else { z }.clamp(-50.0, 50.0);
    let short = 2.0 * beyond(z.abs(), shape);
    let split = match z > 0.0 {
        true => {
            Split { below: 2.0 * central(z) + short, above: 2.0 * normal::split(z).above - short }
        }
        false => Split::from_side(short, false),
    };
    let density = 2.0 * normal::density(z) * normal::split(shape * z).below;
    Point { split: split.mirrored_if(is_mirrored), density, slopes: None }
}

#[inline]
pub fn quantile(shape: f64, tail: Tail) -> f64 {
    if shape < 0.0 {
        return -quantile(-shape, tail.mirrored());
    }
    // Above 0 it is near the absolute value of a normal, and below 0 near a narrow normal.
    let narrow = 1.0 / sqrt(1.0 + lesser(shape * shape, 1e300));
    let at_zero = narrow * (1.0 / PI + narrow * (0.5 - 1.0 / PI));
    let guess = match tail.p() < at_zero {
        true => narrow * normal::quantile(Tail::below(0.5 * tail.p() / at_zero)),
        false => normal::quantile(Tail::above(0.5 * tail.q() / (1.0 - at_zero))),
    };
    solve::within(tail, guess, [-50.0, 50.0], |z| at(shape, z))
}
