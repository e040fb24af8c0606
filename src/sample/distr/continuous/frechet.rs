//! Fréchet's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{clamp, exp, inverse, ln, ln_of_normal, shifted};

/// Fréchet's distribution, that of the greatest of many values with a heavy tail.
///
/// - **Density:** (α / s) z^(−1 − α) exp(−z^(−α)), where z = (x − m) / s.
/// - **Parameters:** the location m is finite. The scale s and the shape α are positive and finite.
/// - **Support:** from m on. **Mean:** m + s Γ(1 − 1/α), if α > 1. **Variance:** s² (Γ(1 − 2/α) − Γ(1 − 1/α)²), if α > 2.
/// - **Method:** location + scale · E^(−1/shape), for an exponential E.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`](crate::distr::Exp1). A power y is right to (3 + |ln y|) parts in 10^15.
///   Past the range of `F`, or of `f64` for the power, a value is the greatest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let loss = Frechet::new(0.0, 1.0, 3.0)?.sample(&mut rng);
/// # Ok::<(), FrechetError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Frechet<F> {
    location: F,
    scale: F,
    shape: F,
    power: f64,
}

error! {
    /// The error of [`Frechet`].
    FrechetError {
        LocationNotFinite: "the location is not finite",
        ScaleNotPositive: "the scale is not a positive, finite number",
        ShapeNotPositive: "the shape is not a positive, finite number",
    }
}

impl<F: Float> Frechet<F> {
    /// The location must be finite, and the others positive and finite.
    #[inline(always)]
    pub fn new(location: F, scale: F, shape: F) -> Result<Self, FrechetError> {
        require(is_finite(location), FrechetError::LocationNotFinite)?;
        require(is_positive(scale), FrechetError::ScaleNotPositive)?;
        require(is_positive(shape), FrechetError::ShapeNotPositive)?;
        Ok(Self { location, scale, shape, power: -inverse(shape.into()) })
    }
}

impl<F: Float> Formula for Frechet<F> {
    type Standard = TwoPass<ziggurat::Exponential>;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            exp(self.power * ln_of_normal(exponential)),
        ))
    }
}

impl<F: Float> Quantiles for Frechet<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(self.location.into())
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let log = ln(clamp(standardised(x, self.location, self.scale), 5e-324, f64::MAX));
        Split::exponential(exp(-self.shape.into() * log)).mirrored_if(true)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            exp(self.power * ln(tail.mirrored().exponential())),
        ))
    }
}

sampler!(impl[F: Float] Frechet<F> => F);
parametric!(Frechet<F: Float>(location: F, scale: F, shape: F) -> Result<F, FrechetError>, stored as Frechet);
