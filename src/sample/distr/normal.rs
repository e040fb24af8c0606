//! The normal distribution, and the log-normal.

use super::error::{NormalError, ParameterError};
use super::float::{Float, is_positive};
use super::method::math::{exp, exp_in_place, ln, ln_1p, sqrt};
use super::sampler::{Definition, floats, sampler};
use crate::arch::cpu::Kernel;
use crate::sample::{bulk, ziggurat};

/// The normal distribution of mean 0 and variance 1.
///
/// - **Method:** McFarland's ziggurat. A value is that of
///   [`next_normal`](crate::Generator::next_normal), rounded if it is an `f32`.
/// - **Words:** one.
/// - **Accuracy:** values are at most 9e-16 apart, and follow the tails to about 9 σ.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct StandardNormal;

impl<F: Float> Definition<F> for StandardNormal {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::rounded(ziggurat::value::<ziggurat::Normal>(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        match F::as_f64s(out) {
            Some(out) => bulk::normals(kernel, words, out),
            None => from_normals(kernel, words, out, F::rounded),
        }
    }
}

sampler!(impl[F: Float] StandardNormal => F);

#[inline]
fn from_normals<F: Float>(
    kernel: Kernel,
    words: &[u64],
    out: &mut [F],
    finish: impl Fn(f64) -> F + Copy,
) {
    floats(kernel, words, out, |words, out| bulk::normals(kernel, words, out), finish);
}

/// The normal distribution.
///
/// - **Method:** mean + std_dev · [`StandardNormal`], in the arithmetic of `F`.
/// - **Words:** one.
/// - **Accuracy:** that of [`StandardNormal`]. The product is rounded before the sum, so a value is infinite
///   if either overflows. That happens for `Normal(-1e308, 1e308)` even where the exact value would fit.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let height = Normal::new(170.0, 8.0)?.sample(&mut rng);
/// # Ok::<(), NormalError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Normal<F> {
    mean: F,
    std_dev: F,
}

impl<F: Copy + Into<f64>> Normal<F> {
    /// Both must be finite. A negative standard deviation mirrors the values.
    #[inline]
    pub fn new(mean: F, std_dev: F) -> Result<Self, ParameterError> {
        match [mean, std_dev].map(|x| x.into().is_finite()) {
            [_, false] => Err(NormalError::BadVariance),
            [false, _] => Err(NormalError::MEAN_NOT_FINITE),
            _ => Ok(Self { mean, std_dev }),
        }
    }
}

impl<F: Float> Normal<F> {
    /// From the mean and the coefficient of variation, which is the standard deviation over the mean.
    pub fn from_mean_cv(mean: F, cv: F) -> Result<Self, NormalError> {
        Self::new(mean, cv)?;
        if cv.into() < 0.0 { Err(NormalError::BadVariance) } else { Self::new(mean, cv * mean) }
    }

    /// The value that lies `zscore` standard deviations above the mean.
    #[inline(always)]
    pub fn from_zscore(&self, zscore: F) -> F {
        self.mean + self.std_dev * zscore
    }

    /// The mean.
    pub fn mean(&self) -> F {
        self.mean
    }

    /// The standard deviation.
    pub fn std_dev(&self) -> F {
        self.std_dev
    }
}

impl<F: Float> Definition<F> for Normal<F> {
    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        self.from_zscore(StandardNormal.value(next_word))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let this = *self;
        from_normals(kernel, words, out, move |z| this.from_zscore(F::rounded(z)));
    }
}

sampler!(impl[F: Float] Normal<F> => F);

/// The log-normal distribution, whose logarithm is normal.
///
/// - **Method:** exp(mu + sigma · [`StandardNormal`]), in `f64`.
/// - **Words:** one.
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
    pub(super) logarithm: Normal<F>,
}

impl<F: Float> LogNormal<F> {
    /// From the mean and the standard deviation of the logarithm. Both must be finite.
    #[inline]
    pub fn new(mu: F, sigma: F) -> Result<Self, NormalError> {
        Ok(Self { logarithm: Normal::new(mu, sigma)? })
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
        if zscore.into().is_nan() { zscore } else { self.of_normal(zscore.into()) }
    }

    #[inline(always)]
    fn of_normal(&self, z: f64) -> F {
        F::saturated(exp(self.exponent(z)))
    }

    #[inline(always)]
    fn exponent(&self, z: f64) -> f64 {
        self.logarithm.mean.into() + self.logarithm.std_dev.into() * z
    }
}

impl<F: Float> Definition<F> for LogNormal<F> {
    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        self.of_normal(StandardNormal.value(next_word))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let this = *self;
        let block = |words: &[u64], out: &mut [f64]| {
            bulk::normals(kernel, words, out);
            bulk::update(kernel, words, out, move |_, z| this.exponent(z));
            exp_in_place(kernel, out);
        };
        floats(kernel, words, out, block, F::saturated);
    }
}

sampler!(impl[F: Float] LogNormal<F> => F);
