//! The normal distribution within bounds, however narrow they are, and however far from the mean.
//!
//! Masses are in units of the density at the *peak*: the point within the bounds that is nearest to the mean.

use super::normal::{self, between};
use super::solve::{self, Point};
use super::tail::{Split, Tail};
use crate::sample::distr::method::math::{clamp, exp, ln_1p};

pub struct TruncatedNormal {
    std_dev: f64,
    mean: f64,
    bounds: [f64; 2],
    peak: f64,
    /// The standard deviations from the mean to the peak.
    depth: f64,
    total: f64,
}

impl TruncatedNormal {
    #[inline]
    pub fn new(mean: f64, std_dev: f64, low: f64, high: f64) -> Self {
        let peak = clamp(mean, low, high);
        let mut this = Self { std_dev, mean, bounds: [low, high], peak, depth: 0.0, total: 1.0 };
        this.depth = this.sigmas(mean, peak).min(1e300);
        this.total = this.mass(low, high);
        this
    }

    /// The standard deviations between two points, even if their distance overflows.
    #[inline(always)]
    fn sigmas(&self, one: f64, other: f64) -> f64 {
        match (one - other).abs() {
            f64::INFINITY => (0.5 * one - 0.5 * other).abs() / self.std_dev * 2.0,
            distance => distance / self.std_dev,
        }
    }

    #[inline(always)]
    fn density(&self, x: f64) -> f64 {
        let distance = self.sigmas(self.peak, x);
        exp(-distance * (self.depth + 0.5 * distance))
    }

    #[inline]
    fn mass(&self, from: f64, to: f64) -> f64 {
        let near = clamp(self.peak, from, to);
        let z = self.depth + self.sigmas(self.peak, near);
        self.density(near)
            * (between(z, self.sigmas(from, near)) + between(z, self.sigmas(near, to)))
    }

    /// x must lie strictly within the bounds.
    #[inline]
    pub fn at(&self, x: f64) -> Point {
        let ([low, high], total) = (self.bounds, self.total);
        let split = match total > 1e-300 {
            true => Split { below: self.mass(low, x) / total, above: self.mass(x, high) / total },
            // The bounds are so narrow that the density is flat between them.
            false => Split { below: (x - low) / (high - low), above: (high - x) / (high - low) },
        };
        Point { split, density: self.density(x) / total / self.std_dev, slopes: None }
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> f64 {
        let ([low, high], is_upper) = (self.bounds, tail.is_upper());
        let bound = if is_upper { high } else { low };
        // Mostly the normal's own quantile serves. It cannot if the bounds cut off far more than the tail holds.
        let part = tail.size() * self.total * normal::density(self.depth);
        let outer = normal::split(self.sigmas(self.mean, bound).copysign(bound - self.mean))
            .mirrored_if(is_upper);
        let whole = Split { below: outer.below + part, above: outer.above - part }
            .mirrored_if(is_upper)
            .tail();
        let plain = || self.mean + self.std_dev * normal::quantile(whole);
        if part > 1e-290
            && part * 256.0 > whole.size() * (1.0 + self.depth * self.depth)
            && plain().is_finite()
        {
            return clamp(plain(), low, high);
        }
        // The guess takes the density as an exponential, from the peak if the tail is far from its own bound.
        let (start, share) =
            match self.depth > 1.0 && self.sigmas(self.peak, bound) * self.depth > 2.0 {
                true => (self.peak, None),
                false => (bound, Some(tail.size() * self.total / self.density(bound))),
            };
        let distance = share.map_or_else(
            || {
                -if is_upper { tail.exponential() } else { tail.mirrored().exponential() }
                    / self.depth
            },
            |share| {
                if self.depth > 1.0 && bound == self.peak {
                    -ln_1p(-(share * self.depth).min(0.9)) / self.depth
                } else {
                    share
                }
            },
        );
        let guess = start - tail.outwards(distance * self.std_dev);
        if guess == bound { bound } else { solve::within(tail, guess, self.bounds, |x| self.at(x)) }
    }
}
