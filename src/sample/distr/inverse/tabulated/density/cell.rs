//! A stretch of a density that one polynomial follows.

use crate::sample::distr::inverse::tabulated::chebyshev::{Chebyshev, DEGREE, Samples, node};
use crate::sample::distr::method::math::{clamp, greater};

#[derive(Clone)]
pub struct Cell {
    pub range: [f64; 2],
    pub samples: Samples,
    /// The density over its greatest sample, and the integral of that.
    shape: Chebyshev,
    integral: Chebyshev,
    pub mass: f64,
    /// How far the mass may be off.
    pub error: f64,
}

/// The points at which a cell needs the density.
#[inline]
pub fn points([low, high]: [f64; 2]) -> Samples {
    core::array::from_fn(|at| {
        if at == DEGREE { high } else { low + (high - low) * (0.5 + 0.5 * node(at)) }
    })
}

impl Cell {
    #[inline]
    pub fn new(range: [f64; 2], samples: Samples) -> Self {
        let ([low, high], greatest) = (range, samples.iter().copied().fold(0.0, greater));
        let (mut shape, width) = (Chebyshev::default(), high - low);
        if greatest > 0.0 {
            let shares = samples.map(|sample| sample / greatest);
            shape = Chebyshev::through(&shares);
            // In a narrow cell, the points are rounded away from the nodes. The slope moves each sample back.
            for _ in 0..if width < 0.01 * low.abs() { 3 } else { 0 } {
                let (slopes, points) = (
                    shape.derivative().at_each::<{ DEGREE + 1 }>(core::array::from_fn(node)),
                    points(range),
                );
                let moved = |at: usize| 2.0 * ((points[at] - low) / width) - 1.0 - node(at);
                shape = Chebyshev::through(&core::array::from_fn(|at| {
                    shares[at] - slopes[at] * moved(at)
                }));
            }
        }
        let integral = shape.integral();
        let (mass, error) = (0.5 * greater(integral.at(1.0), 0.0), shape.remainder());
        Self {
            range,
            samples,
            shape,
            integral,
            mass: mass * width * greatest,
            error: error * width * greatest,
        }
    }

    /// Whether it has enough floats to be halved.
    #[inline]
    pub fn is_wide(&self) -> bool {
        let [low, high] = self.range;
        high - low > 256.0 * f64::EPSILON * greater(low.abs(), high.abs()) + 1e-305
    }

    /// Whether a sample stands out so far that a mode may hide beside it. `outer` has the next sample on each side.
    #[inline]
    pub fn has_spike(&self, outer: [Option<f64>; 2]) -> bool {
        let sample = |at: usize| self.samples.get(at).copied();
        (0..=DEGREE).any(|at| {
            match (
                at.checked_sub(1).map_or(outer[0], sample),
                self.samples[at],
                sample(at + 1).or(outer[1]),
            ) {
                (Some(left), own, Some(right)) => {
                    own > 1e-300 && own >= greater(left, right) && own > 10.0 * left.min(right)
                }
                _ => false,
            }
        })
    }

    /// The point that has this share of the cell's mass below it.
    #[inline]
    pub fn quantile(&self, share: f64) -> f64 {
        let (wanted, mut t, mut low, mut high) =
            (share * self.integral.at(1.0), 2.0 * share - 1.0, -1.0, 1.0);
        // A cell that its polynomial does not follow has a negligible mass, and is taken as flat.
        for _ in 0..if self.shape.remainder() < 1e-3 { 60 } else { 0 } {
            let gap = wanted - self.integral.at(t);
            let step = gap / self.shape.at(t);
            (low, high) = if gap > 0.0 { (t, high) } else { (low, t) };
            if step.abs() < 1e-9 || gap == 0.0 {
                t += if gap == 0.0 { 0.0 } else { step };
                break;
            }
            t = if low < t + step && t + step < high { t + step } else { 0.5 * (low + high) };
        }
        let [low, high] = self.range;
        clamp(low + (high - low) * (0.5 + 0.5 * t), low, high)
    }
}
