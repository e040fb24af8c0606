//! The logistic distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{exp, ln, ln_of_normal, open_unit, shifted, signed};

/// The logistic distribution, whose cumulative probability is the logistic curve.
///
/// - **Density:** e^(−z) / (s (1 + e^(−z))²), where z = (x − m) / s.
/// - **Parameters:** the location m is finite, and the scale s positive and finite.
/// - **Support:** all numbers. **Mean:** m. **Variance:** π² s² / 3.
/// - **Method:** inversion, of the upper half. The word's lowest bit gives the sign.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** a value is right to 10^−15 of the scale or of itself, and follows the tails to 37 scales.
///   Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let utility = Logistic::new(0.0, 1.0)?.sample(&mut rng);
/// # Ok::<(), LogisticError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Logistic<F> {
    location: F,
    scale: F,
}

error! {
    /// The error of [`Logistic`].
    LogisticError {
        LocationNotFinite: "the location is not finite",
        ScaleNotPositive: "the scale is not a positive, finite number",
    }
}

impl<F: Float> Logistic<F> {
    /// The location must be finite, and the scale positive and finite.
    #[inline(always)]
    pub fn new(location: F, scale: F) -> Result<Self, LogisticError> {
        require(is_finite(location), LogisticError::LocationNotFinite)?;
        require(is_positive(scale), LogisticError::ScaleNotPositive)?;
        Ok(Self { location, scale })
    }
}

impl<F: Float> Formula for Logistic<F> {
    type Standard = Unit;

    #[inline(always)]
    fn transform(&self, _: f64, word: u64) -> F {
        let distance = ln_of_normal(2.0 / open_unit(word) - 1.0);
        F::saturated(shifted(self.location.into(), self.scale.into(), signed(distance, word)))
    }
}

impl<F: Float> Quantiles for Logistic<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let z = standardised(x, self.location, self.scale);
        let odds = exp(-z.abs());
        Split::from_side(odds / (1.0 + odds), z > 0.0)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        let odds = tail.size() / (1.0 - tail.size());
        F::saturated(shifted(self.location.into(), self.scale.into(), tail.outwards(-ln(odds))))
    }
}

sampler!(impl[F: Float] Logistic<F> => F);
parametric!(Logistic<F: Float>(location: F, scale: F) -> Result<F, LogisticError>, stored as Logistic);
