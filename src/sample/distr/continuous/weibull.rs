//! Weibull's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, inverse, ln, ln_of_normal, ln_ratio};

/// Weibull's distribution: a lifetime whose risk changes as a power of the age.
///
/// - **Density:** (k / s) (x / s)^(k − 1) exp(−(x / s)^k).
/// - **Parameters:** the scale s and the shape k are positive and finite.
/// - **Support:** from 0 on. **Mean:** s Γ(1 + 1/k). **Variance:** s² (Γ(1 + 2/k) − Γ(1 + 1/k)²).
/// - **Method:** scale · E^(1/shape), for an exponential E.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`](crate::distr::Exp1). A power y is right to (3 + |ln y|) parts in 10^15.
///   Past the range of `F`, or of `f64` for the power, a value is 0 or the greatest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let years = Weibull::new(10.0, 1.5)?.sample(&mut rng);
/// # Ok::<(), WeibullError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Weibull<F> {
    scale: F,
    shape: F,
    power: f64,
}

error! {
    /// The error of [`Weibull`].
    WeibullError {
        ScaleTooSmall: "the scale is not a positive, finite number",
        ShapeTooSmall: "the shape is not a positive, finite number",
    }
}

impl<F: Float> Weibull<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(scale: F, shape: F) -> Result<Self, WeibullError> {
        require(is_positive(scale), WeibullError::ScaleTooSmall)?;
        require(is_positive(shape), WeibullError::ShapeTooSmall)?;
        Ok(Self { scale, shape, power: inverse(shape.into()) })
    }
}

impl<F: Float> Formula for Weibull<F> {
    type Standard = TwoPass<ziggurat::Exponential>;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::saturated(self.scale.into() * exp(self.power * ln_of_normal(exponential)))
    }
}

impl<F: Float> Quantiles for Weibull<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        Split::exponential(exp(self.shape.into() * ln_ratio(x.into(), self.scale.into())))
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(self.scale.into() * exp(self.power * ln(tail.exponential())))
    }
}

sampler!(impl[F: Float] Weibull<F> => F);
parametric!(Weibull<F: Float>(scale: F, shape: F) -> Result<F, WeibullError>, stored as Weibull);
