//! Counts with a large mean, by inversion through a normal z, after Giles (2016).
//!
//! The count is the first whose cumulative probability exceeds that of z. A cubic in z gives it
//! to within a small bound. Only where a whole number lies within that bound are the two
//! probabilities computed. A value is the count's *offset* from the whole part of the mean.

use super::tails::{Tails, normal_tail};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Scratch, indices_where};
use crate::sample::distr::method::math::{ROUNDER, sqrt};
use crate::sample::{bulk, ziggurat};

/// From this variance on, the cubic's cumulative probabilities are right to 10^−15.
const EXACT_FROM: f64 = (1u64 << 32) as f64;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Cubic {
    /// The Cornish–Fisher expansion of the offset, lowest power first. It rounds to the nearest.
    cubic: [f64; 4],
    /// The unit of the bound on its error.
    error: f64,
}

impl Cubic {
    /// For a binomial distribution, or with p = 0 for Poisson's. The mean must be 12 or more.
    /// `excess` is how far it lies above the count that offsets are taken from.
    #[inline(always)]
    pub fn binomial(mean: f64, excess: f64, p: f64) -> Self {
        let (variance, skew, spread) =
            (mean * (1.0 - p), (1.0 - p - p) * (1.0 / 6.0), p * (1.0 - p));
        let (std_dev, inverse) = (sqrt(variance), 1.0 / variance);
        let small = std_dev * (inverse * (1.0 / 72.0));
        let cubic = [
            excess - skew,
            std_dev + (14.0 * spread - 2.0) * small,
            skew,
            -(1.0 + 2.0 * spread) * small,
        ];
        Self { cubic, error: if variance < EXACT_FROM { inverse } else { 0.0 } }
    }

    /// For any sum of independent trials whose variance is 3 or more. `third` and `fourth` are those
    /// cumulants over the variance.
    #[inline(always)]
    pub fn from_cumulants(excess: f64, variance: f64, third: f64, fourth: f64) -> Self {
        let (std_dev, inverse, square) = (sqrt(variance), 1.0 / variance, third * third);
        let (skew, small) = (third * (1.0 / 6.0), std_dev * (inverse * (1.0 / 72.0)));
        let cubic = [
            excess - skew,
            std_dev + (10.0 * square - 9.0 * fourth - 3.0) * small,
            skew,
            (3.0 * fourth - 4.0 * square) * small,
        ];
        Self { cubic, error: if variance < EXACT_FROM { inverse } else { 0.0 } }
    }

    /// The cubic, and the bound on its error. The bound holds while it is below 1/2.
    #[inline(always)]
    pub fn estimate(&self, z: f64) -> (f64, f64) {
        let ([c0, c1, c2, c3], square) = (self.cubic, z * z);
        // The last factor allows for the ends of the support, where the expansion breaks down.
        let error = self.error
            * ((0.025 + square * 0.0125)
                + square * square * (0.00625 + 0.00625 * self.error * square));
        ((c0 + c1 * z) + square * (c2 + c3 * z), error)
    }

    /// Whether the variance is so large that the cubic's error is negligible.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.error == 0.0
    }

    /// The z at which an exact cubic has this value. It is nearly a line, so a few corrections find that.
    #[inline]
    pub fn normal_at(&self, offset: f64) -> f64 {
        (0..5).fold(0.0, |z: f64, _| {
            (z + (offset - self.estimate(z).0) / self.cubic[1]).clamp(-50.0, 50.0)
        })
    }

    /// The offset of z, or NaN if the cubic cannot tell.
    #[inline(always)]
    pub fn screen(&self, z: f64) -> f64 {
        let (estimate, error) = self.estimate(z);
        let offset = (estimate + ROUNDER) - ROUNDER;
        if (estimate - offset).abs() + error <= 0.5 { offset } else { f64::NAN }
    }

    /// The offset of z, by bisection among the counts that the cubic allows.
    #[cold]
    #[inline(never)]
    pub fn settle(&self, exact: &impl Tails, z: f64) -> f64 {
        let ((estimate, error), tail) = (self.estimate(z), normal_tail(z.abs()));
        let count_at = |offset: f64| {
            exact.whole().saturating_add_signed(((offset + ROUNDER) - ROUNDER) as i64)
        };
        let (mut low, mut high) = match error < 0.5 {
            true => (count_at(estimate - error), count_at(estimate + error)),
            // Only small means come here, and no normal reaches further.
            false => (0, 2 * exact.whole() + 200),
        };
        high = high.min(exact.last());
        while low < high {
            let middle = low + (high - low) / 2;
            // The nearer tail keeps its digits.
            let is_enough =
                if z < 0.0 { exact.at_most(middle) > tail } else { exact.above(middle) < tail };
            if is_enough { high = middle } else { low = middle + 1 }
        }
        high.wrapping_sub(exact.whole()) as i64 as f64
    }

    /// The offset of each of up to `BLOCK` words. `settle` gives the offset where the cubic cannot tell.
    #[inline]
    pub fn values(
        self,
        kernel: Kernel,
        words: &[u64],
        out: &mut [f64],
        settle: &dyn Fn(f64) -> f64,
    ) {
        bulk::from_ziggurat::<ziggurat::Normal, _, _>(
            kernel,
            (),
            words,
            out,
            #[inline(always)]
            move |(), z, _| self.screen(z),
        );
        for &mut at in indices_where(kernel, &*out, out.len(), &mut Scratch::default(), f64::is_nan)
        {
            out[usize::from(at)] =
                settle(ziggurat::value::<ziggurat::Normal>(words[usize::from(at)]));
        }
    }
}
