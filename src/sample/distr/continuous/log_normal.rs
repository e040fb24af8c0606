//! The log-normal distribution.

use super::normal::Normal;
use crate::sample::columns::any;
use crate::sample::distr::define::error::NormalError;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, exp_in_range, exp_singly, ln, ln_1p, sqrt};

/// The log-normal distribution, whose logarithm is normal.
///
/// - **Density:** exp(−(ln x − μ)² / (2σ²)) / (x |σ| √(2π)).
/// - **Parameters:** mu (μ) and sigma (σ) are finite.
/// - **Support:** from 0 on. **Mean:** exp(μ + σ²/2). **Variance:** (exp(σ²) − 1) exp(2μ + σ²).
/// - **Method:** exp(mu + sigma · [`StandardNormal`](crate::distr::StandardNormal)), in `f64`.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** a value x is right to (3 + |mu| + |ln x|) parts in 4·10^15. Past the range of
///   `F` it is 0, or the greatest finite value.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let income = LogNormal::from_mean_cv(40_000.0, 0.8)?.sample(&mut rng);
/// # Ok::<(), NormalError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct LogNormal<F> {
    mu: F,
    sigma: F,
}

impl<F: Float> LogNormal<F> {
    /// From the mean and the standard deviation of the logarithm. Both must be finite.
    #[inline(always)]
    pub fn new(mu: F, sigma: F) -> Result<Self, NormalError> {
        Normal::new(mu, sigma).map(|_| Self { mu, sigma })
    }

    /// From the values' own mean, which must be positive, and their coefficient of variation.
    pub fn from_mean_cv(mean: F, cv: F) -> Result<Self, NormalError> {
        if !is_positive(mean) {
            return Err(NormalError::MeanTooSmall);
        }
        let variance = match cv.into() {
            cv @ 0.0..1e100 => ln_1p(cv * cv),
            cv @ 1e100..f64::INFINITY => 2.0 * ln(cv),
            _ => return Err(NormalError::BadVariance),
        };
        Self::new(F::rounded(ln(mean.into()) - 0.5 * variance), F::rounded(sqrt(variance)))
    }

    /// The value whose logarithm lies `zscore` standard deviations above its mean.
    pub fn from_zscore(&self, zscore: F) -> F {
        if zscore.into().is_nan() { zscore } else { self.at_zscore(zscore.into()) }
    }

    /// The value of a normal, in the order of the normals even if sigma is negative.
    #[inline(always)]
    fn rising(&self, z: f64) -> F {
        F::saturated(exp(self.mu.into() + self.sigma.into().abs() * z))
    }

    #[inline(always)]
    fn at_zscore(&self, z: f64) -> F {
        F::saturated(exp_singly(exponent((self.mu, self.sigma), z)))
    }
}

#[inline(always)]
fn exponent<F: Float>((mu, sigma): (F, F), z: f64) -> f64 {
    mu.into() + sigma.into() * z
}

impl<F: Float> Definition<F> for LogNormal<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        self.at_zscore(ziggurat::value::<ziggurat::Normal>(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.mu, self.sigma)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        // No normal reaches 40, so ordinary parameters need no care for the ends of the range.
        let reach = |(mu, sigma): (F, F)| mu.into().abs() + 40.0 * sigma.into().abs();
        if any(kernel, rows, out.len(), move |row| reach(row) >= F::GREATEST_EXPONENT) {
            TwoPass::<ziggurat::Normal>::values(
                kernel,
                rows,
                words,
                out,
                #[inline(always)]
                |row, z, _| F::saturated(exp(exponent(row, z))),
            );
        } else {
            TwoPass::<ziggurat::Normal>::values(
                kernel,
                rows,
                words,
                out,
                #[inline(always)]
                |row, z, _| F::rounded(exp_in_range(exponent(row, z))),
            );
        }
    }
}

impl<F: Float> Quantiles for LogNormal<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        if self.sigma.into() == 0.0 { [self.at_zscore(0.0); 2] } else { F::upwards_from(0.0) }
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::normal::split(standardised(ln(x.into()), self.mu, self.sigma.into().abs()))
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        self.rising(inverse::normal::quantile(tail))
    }

    #[inline(always)]
    fn quantiles(
        kernel: Kernel,
        all: impl Columns<Row = Option<Self>>,
        tails: &[f64],
        out: &mut [F],
    ) {
        through_normals(kernel, all, tails, out, Self::rising);
    }
}

sampler!(impl[F: Float] LogNormal<F> => F);
parametric!(LogNormal<F: Float>(mu: F, sigma: F) -> Result<F, NormalError>, stored as Parameters);
