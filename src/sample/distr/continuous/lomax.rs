//! Lomax's distribution.

use super::pareto::ParetoError;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp_m1, inverse, ln_1p};

/// Lomax's distribution, which is NumPy's `pareto`: a [`Pareto`](crate::distr::Pareto) value of scale 1, less 1.
///
/// - **Density:** α / (1 + x)^(α + 1).
/// - **Parameters:** the shape α is positive and finite.
/// - **Support:** from 0 on. **Mean:** 1 / (α − 1), if α > 1. **Variance:** α / ((α − 1)² (α − 2)), if α > 2.
/// - **Method:** exp(E / shape) − 1, for an exponential E, in a form that keeps the digits of small values.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Pareto`](crate::distr::Pareto).
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let claim = Lomax::new(2.5)?.sample(&mut rng);
/// # Ok::<(), ParetoError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Lomax<F = f64> {
    shape: F,
    power: f64,
}

impl<F: Float> Lomax<F> {
    /// The shape must be positive and finite.
    #[inline(always)]
    pub fn new(shape: F) -> Result<Self, ParetoError> {
        require(is_positive(shape), ParetoError::ShapeTooSmall)?;
        Ok(Self { shape, power: inverse(shape.into()) })
    }
}

impl<F: Float> Formula for Lomax<F> {
    type Standard = TwoPass<ziggurat::Exponential>;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::saturated(exp_m1(self.power * exponential))
    }
}

impl<F: Float> Quantiles for Lomax<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        Split::exponential(self.shape.into() * ln_1p(x.into()))
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        self.transform(tail.exponential(), 0)
    }
}

sampler!(impl[F: Float] Lomax<F> => F);
parametric!(Lomax<F: Float>(shape: F) -> Result<F, ParetoError>, stored as Lomax);
