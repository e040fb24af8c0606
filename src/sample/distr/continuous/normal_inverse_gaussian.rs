//! The normal-inverse Gaussian distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::sqrt;
use crate::sample::distr::method::wald::Wald;

/// The normal-inverse Gaussian distribution, of location 0 and scale 1. alpha thins its tails, and beta skews it.
///
/// - **Density:** α K₁(αr) exp(γ + βx) / (πr), where r = √(1 + x²), γ = √(α² − β²), and K₁ is Bessel's function.
/// - **Parameters:** alpha (α) is finite, and above the absolute value of beta (β).
/// - **Support:** all numbers. **Mean:** β / γ. **Variance:** α² / γ³.
/// - **Method:** beta · V + √V · Z, for a normal Z and an [`InverseGaussian`](crate::distr::InverseGaussian) V of shape 1 and
///   mean 1 / √(alpha² − beta²).
/// - **[Words](crate::distr#words):** two: that of V, and then that of Z.
/// - **Accuracy:** that of those two. Past the range of `F`, a value is the nearest finite one.
/// - **Quantiles:** each takes tens of microseconds, so tabulate for many.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let daily_return = NormalInverseGaussian::new(2.0, -0.5)?.sample(&mut rng);
/// # Ok::<(), NormalInverseGaussianError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct NormalInverseGaussian<F> {
    alpha: F,
    beta: F,
    variance: Wald,
}

error! {
    /// The error of [`NormalInverseGaussian`].
    NormalInverseGaussianError {
        AlphaNegativeOrNull: "alpha is not a positive number",
        AlphaInfinite: "alpha is infinite",
        AbsoluteBetaNotLessThanAlpha: "the absolute value of beta is not below alpha",
    }
}

impl<F: Float> NormalInverseGaussian<F> {
    /// alpha must be finite, and above the absolute value of beta.
    #[inline(always)]
    pub fn new(alpha: F, beta: F) -> Result<Self, NormalInverseGaussianError> {
        require(alpha.into() > 0.0, NormalInverseGaussianError::AlphaNegativeOrNull)?;
        require(is_finite(alpha), NormalInverseGaussianError::AlphaInfinite)?;
        require(
            beta.into().abs() < alpha.into(),
            NormalInverseGaussianError::AbsoluteBetaNotLessThanAlpha,
        )?;
        // In this form, no square or sum overflows.
        let (half_alpha, half_beta) = (0.5 * alpha.into(), 0.5 * beta.into());
        let half_root = sqrt(half_alpha - half_beta) * sqrt(half_alpha + half_beta);
        Ok(Self { alpha, beta, variance: Wald::new(0.5 / half_root, 1.0) })
    }
}

impl<F: Float> Formula for NormalInverseGaussian<F> {
    type Standard = TwoNormals;

    #[inline(always)]
    fn transform(&self, [first, second]: [f64; 2], word: u64) -> F {
        let variance = self.variance.value(first, word);
        F::saturated(self.beta.into() * variance + sqrt(variance) * second)
    }
}

impl<F: Float> Quantiles for NormalInverseGaussian<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::normal_inverse_gaussian::NormalInverseGaussian::new(
            self.alpha.into(),
            self.beta.into(),
        )
        .split(x.into())
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(
            inverse::normal_inverse_gaussian::NormalInverseGaussian::new(
                self.alpha.into(),
                self.beta.into(),
            )
            .quantile(tail),
        )
    }
}

sampler!(impl[F: Float] NormalInverseGaussian<F> => F);
parametric!(NormalInverseGaussian<F: Float>(alpha: F, beta: F) -> Result<F, NormalInverseGaussianError>, stored as NormalInverseGaussian);
