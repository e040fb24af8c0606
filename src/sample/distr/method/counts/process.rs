//! What Poisson's and the binomial distribution differ in. The methods for counts serve both.

use super::cubic::Cubic;
use super::search::Terms;
use super::tails::Exact;
use crate::sample::distr::method::math::{exp_in_range, ln_1p};

/// Poisson's or the binomial distribution. It is at most two numbers, so that it passes in registers.
pub trait Process: Copy {
    const HAS_TRIALS: bool;

    /// The numbers that the process is made from, and back.
    fn parts(self) -> (u64, f64);
    fn from_parts(trials: u64, rate: f64) -> Self;

    fn mean(self) -> f64;

    /// The probability of each trial, which is 0 for Poisson's distribution.
    fn p(self) -> f64;

    /// How each count's probability follows from the one before.
    fn terms(self) -> Terms;

    /// Rebuilds the terms from columns. The parts that never vary are constants, which the compiler folds.
    #[inline(always)]
    fn terms_of(trials: f64, odds: f64) -> Terms {
        if Self::HAS_TRIALS {
            Terms { trials, step: 1.0, odds }
        } else {
            Terms { trials: 1.0, step: 0.0, odds }
        }
    }

    /// 1 / P(0), for a mean below 12.
    fn total(self) -> f64;

    /// The form that gives exact tail probabilities. The mean must be 12 or more.
    fn exact(self) -> Exact;

    /// The cubic, for such a mean.
    #[inline(always)]
    fn cubic(self) -> Cubic {
        let exact = self.exact();
        Cubic::binomial(
            if Self::HAS_TRIALS { exact.mean() } else { self.mean() },
            exact.fraction,
            self.p(),
        )
    }
}

/// Poisson's distribution of this mean, which is from 0 to below 2^64.
#[derive(Clone, Copy)]
pub struct Arrivals(pub f64);

impl Process for Arrivals {
    const HAS_TRIALS: bool = false;

    #[inline(always)]
    fn parts(self) -> (u64, f64) {
        (0, self.0)
    }

    #[inline(always)]
    fn from_parts(_: u64, mean: f64) -> Self {
        Self(mean)
    }

    #[inline(always)]
    fn mean(self) -> f64 {
        self.0
    }

    #[inline(always)]
    fn p(self) -> f64 {
        0.0
    }

    #[inline(always)]
    fn terms(self) -> Terms {
        Self::terms_of(1.0, self.0)
    }

    #[inline(always)]
    fn total(self) -> f64 {
        exp_in_range(self.0)
    }

    #[inline(always)]
    fn exact(self) -> Exact {
        let whole = self.0 as u64;
        Exact { whole, fraction: self.0 - whole as f64, trials: None }
    }
}

/// The binomial distribution, with a p from 0 to 1/2.
#[derive(Clone, Copy)]
pub struct Trials {
    pub n: u64,
    pub p: f64,
}

impl Process for Trials {
    const HAS_TRIALS: bool = true;

    #[inline(always)]
    fn parts(self) -> (u64, f64) {
        (self.n, self.p)
    }

    #[inline(always)]
    fn from_parts(n: u64, p: f64) -> Self {
        Self { n, p }
    }

    #[inline(always)]
    fn mean(self) -> f64 {
        self.n as f64 * self.p
    }

    #[inline(always)]
    fn p(self) -> f64 {
        self.p
    }

    #[inline(always)]
    fn terms(self) -> Terms {
        Self::terms_of(self.n as f64, self.p / (1.0 - self.p))
    }

    #[inline(always)]
    fn total(self) -> f64 {
        exp_in_range(-(self.n as f64) * ln_1p(-self.p))
    }

    #[inline(always)]
    fn exact(self) -> Exact {
        // The product in integers, as a double would be off by up to a thousand. Here p > 2^−61.
        let bits = self.p.to_bits();
        let (mantissa, shift) = (bits << 12 >> 12 | 1 << 52, 1075 - (bits >> 52));
        let product = u128::from(self.n) * u128::from(mantissa);
        let fraction = (product << (128 - shift) >> 75) as i64 as f64 / (1u64 << 53) as f64;
        Exact { whole: (product >> shift) as u64, fraction, trials: Some(self.n) }
    }
}
