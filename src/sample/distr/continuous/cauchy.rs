//! Cauchy's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::angles::{atan, cauchy, tangent};
use crate::sample::distr::method::math::{lesser, shifted};
use core::f64::consts::PI;

/// Cauchy's distribution, or Lorentz's. It has no mean.
///
/// - **Density:** 1 / (π s (1 + ((x − m) / s)²)).
/// - **Parameters:** the median m is finite, and the scale s positive and finite.
/// - **Support:** all numbers. **Mean:** none. **Variance:** none.
/// - **Method:** the tangent of an angle below 45°. One bit of the word inverts it, and one gives the sign.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** the tangent is right to 1 part in 10^15, and follows the tails to 10^16 scales.
///   Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let offset = Cauchy::new(0.0, 2.5)?.sample(&mut rng);
/// # Ok::<(), CauchyError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Cauchy<F> {
    median: F,
    scale: F,
}

error! {
    /// The error of [`Cauchy`].
    CauchyError {
        ScaleTooSmall: "the scale is not a positive, finite number",
        MedianNotFinite: "the median is not finite",
    }
}

impl<F: Float> Cauchy<F> {
    /// The median must be finite, and the scale positive and finite.
    #[inline(always)]
    pub fn new(median: F, scale: F) -> Result<Self, CauchyError> {
        require(is_positive(scale), CauchyError::ScaleTooSmall)?;
        require(is_finite(median), CauchyError::MedianNotFinite)?;
        Ok(Self { median, scale })
    }
}

impl<F: Float> Formula for Cauchy<F> {
    type Standard = Unit;

    #[inline(always)]
    fn transform(&self, _: f64, word: u64) -> F {
        F::saturated(shifted(self.median.into(), self.scale.into(), cauchy(word)))
    }
}

impl<F: Float> Quantiles for Cauchy<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let z = standardised(x, self.median, self.scale);
        Split::from_side(atan(lesser(1.0 / z.abs(), 1e100)) / PI, z > 0.0)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        let (size, is_steep) = (tail.size(), tail.size() < 0.25);
        let (rise, run) = tangent(PI * if is_steep { size } else { 0.5 - size });
        let distance = if is_steep { run } else { rise } / if is_steep { rise } else { run };
        F::saturated(shifted(self.median.into(), self.scale.into(), tail.outwards(distance)))
    }
}

sampler!(impl[F: Float] Cauchy<F> => F);
parametric!(Cauchy<F: Float>(median: F, scale: F) -> Result<F, CauchyError>, stored as Cauchy);
