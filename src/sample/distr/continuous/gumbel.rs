//! Gumbel's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, ln, ln_of_normal, shifted};

/// Gumbel's distribution, that of the greatest of many values with a light tail.
///
/// - **Density:** exp(−z − e^(−z)) / s, where z = (x − m) / s.
/// - **Parameters:** the location m is finite, and the scale s positive and finite.
/// - **Support:** all numbers. **Mean:** m + 0.5772 s. **Variance:** π² s² / 6.
/// - **Method:** location − scale · ln E, for an exponential E.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`](crate::distr::Exp1), so it follows the upper tail to about 36 scales.
///   Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let flood = Gumbel::new(4.0, 0.5)?.sample(&mut rng);
/// # Ok::<(), GumbelError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Gumbel<F> {
    location: F,
    scale: F,
}

error! {
    /// The error of [`Gumbel`].
    GumbelError {
        LocationNotFinite: "the location is not finite",
        ScaleNotPositive: "the scale is not a positive, finite number",
    }
}

impl<F: Float> Gumbel<F> {
    /// The location must be finite, and the scale positive and finite.
    #[inline(always)]
    pub fn new(location: F, scale: F) -> Result<Self, GumbelError> {
        require(is_finite(location), GumbelError::LocationNotFinite)?;
        require(is_positive(scale), GumbelError::ScaleNotPositive)?;
        Ok(Self { location, scale })
    }
}

impl<F: Float> Formula for Gumbel<F> {
    type Standard = TwoPass<ziggurat::Exponential>;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::saturated(shifted(self.location.into(), -self.scale.into(), ln_of_normal(exponential)))
    }
}

impl<F: Float> Quantiles for Gumbel<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        Split::exponential(exp(-standardised(x, self.location, self.scale))).mirrored_if(true)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            -ln(tail.mirrored().exponential()),
        ))
    }
}

sampler!(impl[F: Float] Gumbel<F> => F);
parametric!(Gumbel<F: Float>(location: F, scale: F) -> Result<F, GumbelError>, stored as Gumbel);
