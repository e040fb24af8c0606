//! The normal distribution.

use crate::sample::distr::define::error::{NormalError, ParameterError};
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::shifted;

/// The normal distribution of mean 0 and variance 1.
///
/// - **Density:** exp(−x²/2) / √(2π).
/// - **Support:** all numbers. **Mean:** 0. **Variance:** 1.
/// - **Method:** McFarland's ziggurat. A value is that of
///   [`next_normal`](crate::Generator::next_normal), rounded if it is an `f32`.
/// - **[Words](crate::distr#words):** one.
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
            None => ziggurat::Normal::values(kernel, (), words, out, |(), z, _| F::rounded(z)),
        }
    }
}

impl Quantiles for StandardNormal {
    type Value = f64;

    #[inline]
    fn support(&self) -> [f64; 2] {
        [f64::NEG_INFINITY, f64::INFINITY]
    }

    #[inline]
    fn split(&self, x: f64) -> Split {
        inverse::normal::split(x)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> f64 {
        inverse::normal::quantile(tail)
    }

    #[inline(always)]
    fn quantiles(
        kernel: Kernel,
        _: impl Columns<Row = Option<Self>>,
        tails: &[f64],
        out: &mut [f64],
    ) {
        inverse::normal::quantiles(kernel, tails, out);
    }
}

sampler!(impl[F: Float] StandardNormal => F);

/// The normal distribution.
///
/// - **Density:** exp(−(x − μ)² / (2σ²)) / (|σ| √(2π)).
/// - **Parameters:** the mean μ and the standard deviation σ are finite.
/// - **Support:** all numbers. **Mean:** μ. **Variance:** σ².
/// - **Method:** mean + std_dev · [`StandardNormal`], in the arithmetic of `F`.
/// - **[Words](crate::distr#words):** one.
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
    #[inline(always)]
    pub fn new(mean: F, std_dev: F) -> Result<Self, ParameterError> {
        require(is_finite(std_dev), NormalError::BadVariance)?;
        require(is_finite(mean), NormalError::MEAN_NOT_FINITE)?;
        Ok(Self { mean, std_dev })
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

    /// The value of a standard normal, in their order even if the standard deviation is negative.
    #[inline(always)]
    fn rising(&self, z: f64) -> F {
        F::saturated(shifted(self.mean.into(), self.std_dev.into().abs(), z))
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

impl<F: Float> Formula for Normal<F> {
    type Standard = ziggurat::Normal;

    #[inline(always)]
    fn transform(&self, z: f64, _: u64) -> F {
        self.from_zscore(F::rounded(z))
    }
}

impl<F: Float> Quantiles for Normal<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        if self.std_dev.into() == 0.0 { [self.mean; 2] } else { F::upwards_from(f64::NEG_INFINITY) }
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::normal::split(standardised(x, self.mean, self.std_dev.into().abs()))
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

sampler!(impl[F: Float] Normal<F> => F);
parametric!(Normal<F: Float>(mean: F, std_dev: F) -> Result<F, NormalError>, stored as Parameters);
