//! Laplace's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, ln, shifted, signed};

/// Laplace's distribution: an exponential on each side of the location.
///
/// - **Density:** exp(−|x − m| / s) / (2s).
/// - **Parameters:** the location m is finite, and the scale s positive and finite.
/// - **Support:** all numbers. **Mean:** m. **Variance:** 2s².
/// - **Method:** location ± scale · E, for an exponential E. The sign is bit 10 of the word, which E leaves unused.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`](crate::distr::Exp1). Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let error = Laplace::new(0.0, 0.1)?.sample(&mut rng);
/// # Ok::<(), LaplaceError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Laplace<F> {
    location: F,
    scale: F,
}

error! {
    /// The error of [`Laplace`].
    LaplaceError {
        LocationNotFinite: "the location is not finite",
        ScaleNotPositive: "the scale is not a positive, finite number",
    }
}

impl<F: Float> Laplace<F> {
    /// The location must be finite, and the scale positive and finite.
    #[inline(always)]
    pub fn new(location: F, scale: F) -> Result<Self, LaplaceError> {
        require(is_finite(location), LaplaceError::LocationNotFinite)?;
        require(is_positive(scale), LaplaceError::ScaleNotPositive)?;
        Ok(Self { location, scale })
    }
}

impl<F: Float> Formula for Laplace<F> {
    type Standard = ziggurat::Exponential;

    #[inline(always)]
    fn transform(&self, exponential: f64, word: u64) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            signed(exponential, word >> 10),
        ))
    }
}

impl<F: Float> Quantiles for Laplace<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let z = standardised(x, self.location, self.scale);
        Split::from_side(0.5 * exp(-z.abs()), z > 0.0)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            tail.outwards(-ln(2.0 * tail.size())),
        ))
    }
}

sampler!(impl[F: Float] Laplace<F> => F);
parametric!(Laplace<F: Float>(location: F, scale: F) -> Result<F, LaplaceError>, stored as Laplace);
