//! The inverse Gaussian distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::wald::Wald;

/// The inverse Gaussian distribution, or Wald's: the time at which a drifting random walk first reaches a level.
///
/// - **Density:** √(λ / (2π x³)) exp(−λ (x − μ)² / (2μ² x)).
/// - **Parameters:** the mean μ and the shape λ are positive and finite.
/// - **Support:** from 0 on. **Mean:** μ. **Variance:** μ³ / λ.
/// - **Method:** Michael, Schucany and Haas's two roots (1976), in a form that does not cancel. A hash of the
///   word picks the root.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`StandardNormal`](crate::distr::StandardNormal), and 1 part in 10^15. Past the range of `F`, a value
///   is 0 or the greatest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let reaction_time = InverseGaussian::new(0.4, 3.0)?.sample(&mut rng);
/// # Ok::<(), InverseGaussianError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct InverseGaussian<F> {
    mean: F,
    shape: F,
    wald: Wald,
}

error! {
    /// The error of [`InverseGaussian`].
    InverseGaussianError {
        MeanNegativeOrNull: "the mean is not a positive, finite number",
        ShapeNegativeOrNull: "the shape is not a positive, finite number",
    }
}

impl<F: Float> InverseGaussian<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(mean: F, shape: F) -> Result<Self, InverseGaussianError> {
        require(is_positive(mean), InverseGaussianError::MeanNegativeOrNull)?;
        require(is_positive(shape), InverseGaussianError::ShapeNegativeOrNull)?;
        Ok(Self { mean, shape, wald: Wald::new(mean.into(), shape.into()) })
    }
}

impl<F: Float> Formula for InverseGaussian<F> {
    type Standard = TwoPass<ziggurat::Normal>;

    #[inline(always)]
    fn transform(&self, z: f64, word: u64) -> F {
        F::saturated(self.wald.value(z, word))
    }
}

impl<F: Float> Quantiles for InverseGaussian<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::wald::at(self.mean.into(), self.shape.into(), x.into()).split
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(inverse::wald::quantile(self.mean.into(), self.shape.into(), tail))
    }
}

sampler!(impl[F: Float] InverseGaussian<F> => F);
parametric!(InverseGaussian<F: Float>(mean: F, shape: F) -> Result<F, InverseGaussianError>, stored as InverseGaussian);
