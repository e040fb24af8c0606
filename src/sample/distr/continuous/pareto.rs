//! Pareto's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, inverse, ln_1p, ln_ratio};

/// Pareto's distribution, from `scale` on, whose tail falls as a power.
///
/// - **Density:** α s^α / x^(α + 1).
/// - **Parameters:** the scale s and the shape α are positive and finite.
/// - **Support:** from s on. **Mean:** αs / (α − 1), if α > 1. **Variance:** αs² / ((α − 1)² (α − 2)), if α > 2.
/// - **Method:** scale · exp(E / shape), for an exponential E.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`](crate::distr::Exp1). A power y is right to (3 + |ln y|) parts in 10^15.
///   Past the range of `F`, or of `f64` for the power, a value is the greatest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let wealth = Pareto::new(1.0, 1.16)?.sample(&mut rng);
/// # Ok::<(), ParetoError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Pareto<F> {
    scale: F,
    shape: F,
    power: f64,
}

error! {
    /// The error of [`Pareto`] and [`Lomax`](crate::distr::Lomax).
    ParetoError {
        ScaleTooSmall: "the scale is not a positive, finite number",
        ShapeTooSmall: "the shape is not a positive, finite number",
    }
}

impl<F: Float> Pareto<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(scale: F, shape: F) -> Result<Self, ParetoError> {
        require(is_positive(scale), ParetoError::ScaleTooSmall)?;
        require(is_positive(shape), ParetoError::ShapeTooSmall)?;
        Ok(Self { scale, shape, power: inverse(shape.into()) })
    }
}

impl<F: Float> Formula for Pareto<F> {
    type Standard = TwoPass<ziggurat::Exponential>;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::saturated(self.scale.into() * exp(self.power * exponential))
    }
}

impl<F: Float> Quantiles for Pareto<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(self.scale.into())
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let (x, scale) = (x.into(), self.scale.into());
        let log = if x < 2.0 * scale { ln_1p((x - scale) / scale) } else { ln_ratio(x, scale) };
        Split::exponential(self.shape.into() * log)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        self.transform(tail.exponential(), 0)
    }
}

sampler!(impl[F: Float] Pareto<F> => F);
parametric!(Pareto<F: Float>(scale: F, shape: F) -> Result<F, ParetoError>, stored as Pareto);
