//! The last stretch of a density before a given point, or before infinity.
//!
//! No polynomial can follow a pole or a heavy tail, so here the density is taken as a power of the distance.

use crate::sample::distr::method::math::{exp, greater, ln, ln_ratio};
use core::f64::consts::LN_2;

/// Where an end lies.
#[derive(Clone, Copy)]
pub struct Reach {
    pub origin: f64,
    /// A power of two, with a sign. The end starts at the origin plus this.
    pub offset: f64,
    /// Whether it goes on from there to infinity, or else back to the origin.
    pub is_outward: bool,
}

/// In a variable s that is 1 where the end starts and 0 where it stops, its density is s^(power − 1) · (1 + bend · s).
#[derive(Clone, Copy)]
pub struct End {
    pub reach: Reach,
    power: f64,
    bend: f64,
    pub mass: f64,
    /// How far the mass may be off.
    pub error: f64,
}

/// The greatest power of two that is at most the absolute value of x. It is 0 for a subnormal number.
#[inline]
pub fn binade(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & f64::INFINITY.to_bits())
}

/// The least distance from `origin` at which an end can start, and still have floats to sample.
#[inline]
pub fn least_distance(origin: f64) -> f64 {
    greater(binade(origin) * (64.0 * f64::EPSILON), binade(1e-300))
}

impl Reach {
    #[inline]
    fn at(self, s: f64) -> f64 {
        self.origin + if self.is_outward { self.offset / s } else { self.offset * s }
    }

    /// The points at which an end needs the density.
    #[inline]
    pub fn points(self) -> [f64; 4] {
        [1.0, 0.5, 0.25, 0.125].map(|s| self.at(s))
    }

    /// Whether s = 0 lies at its low side.
    #[inline]
    pub fn stops_below(self) -> bool {
        self.is_outward != (self.offset > 0.0)
    }

    /// A shorter end, if the floats allow one.
    #[inline]
    pub fn shortened(self) -> Option<Self> {
        let size = self.offset.abs();
        let next = if self.is_outward {
            (256.0 * size).min(binade(1e305))
        } else {
            (size / 256.0).max(least_distance(self.origin))
        };
        (next != size).then_some(Self { offset: next.copysign(self.offset), ..self })
    }
}

impl End {
    #[inline]
    pub fn new(reach: Reach, samples: [f64; 4]) -> Self {
        let stretch = |at: usize| if reach.is_outward { f64::from(1 << (2 * at)) } else { 1.0 };
        let densities: [f64; 4] =
            core::array::from_fn(|at| samples[at] * reach.offset.abs() * stretch(at));
        // Three samples fix the power and the bend, and the fourth checks them.
        let [a, b, c] = [0, 1, 2].map(|at| ln_ratio(densities[at], densities[at + 1]));
        let (power, check, bend) =
            (1.0 + (2.0 * b - a) / LN_2, 1.0 + (2.0 * c - b) / LN_2, 4.0 * (a - b));
        let greatest = densities.into_iter().fold(0.0, greater);
        if densities.contains(&0.0) || !(bend.abs() < 0.01 && power > 1e-6) {
            let is_diverging = densities[3] > 7.9 * densities[0] && densities[0] > 0.0;
            return Self {
                reach,
                power: 1.0,
                bend: 0.0,
                mass: densities[0],
                error: if is_diverging { f64::INFINITY } else { 1e3 * greatest },
            };
        }
        let mass = densities[0] / (1.0 + bend) * (1.0 / power + bend / (power + 1.0));
        Self {
            reach,
            power,
            bend,
            mass,
            error: mass * (2.0 * (power - check).abs() / power + bend * bend),
        }
    }

    /// The point that has this share of the end's mass between it and s = 0.
    #[inline]
    pub fn quantile(&self, share: f64) -> f64 {
        let bend = self.bend * self.power / (self.power + 1.0);
        let root = |s: f64| exp(ln(share * (1.0 + bend) / (1.0 + bend * s)) / self.power).min(1.0);
        self.reach.at(root(root(1.0)))
    }
}
