//! The skew normal distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{clamp, shifted, sqrt};

/// The skew normal distribution. A shape of 0 gives the normal, and a positive one leans to the right.
///
/// - **Density:** 2 φ(z) Φ(αz) / s, where z = (x − m) / s, and φ and Φ are the standard normal's density and its integral.
/// - **Parameters:** the location m and the shape α are finite, and the scale s positive and finite.
/// - **Support:** all numbers. **Mean:** m + sδ √(2/π), where δ = α / √(1 + α²). **Variance:** s² (1 − 2δ²/π).
/// - **Method:** (shape · |Z₁| + Z₂) / √(1 + shape²), for two normals.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** that of [`StandardNormal`](crate::distr::StandardNormal). Past the range of `F`, a value is the nearest finite one.
/// - **Quantiles:** each takes microseconds, so tabulate for many.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let weight = SkewNormal::new(70.0, 15.0, 3.0)?.sample(&mut rng);
/// # Ok::<(), SkewNormalError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct SkewNormal<F> {
    location: F,
    scale: F,
    shape: F,
    /// The weights of |Z₁| and of Z₂.
    folded: f64,
    plain: f64,
}

error! {
    /// The error of [`SkewNormal`].
    SkewNormalError {
        ScaleTooSmall: "the scale is not a positive, finite number",
        BadShape: "the shape is not finite",
        LocationNotFinite: "the location is not finite",
    }
}

impl<F: Float> SkewNormal<F> {
    /// All must be finite, and the scale positive.
    #[inline(always)]
    pub fn new(location: F, scale: F, shape: F) -> Result<Self, SkewNormalError> {
        require(is_positive(scale), SkewNormalError::ScaleTooSmall)?;
        require(is_finite(shape), SkewNormalError::BadShape)?;
        require(is_finite(location), SkewNormalError::LocationNotFinite)?;
        // The square of a greater shape would overflow.
        let slant = clamp(shape.into(), -1e150, 1e150);
        let plain = 1.0 / sqrt(1.0 + slant * slant);
        Ok(Self { location, scale, shape, folded: slant * plain, plain })
    }

    /// The location.
    pub fn location(&self) -> F {
        self.location
    }

    /// The scale.
    pub fn scale(&self) -> F {
        self.scale
    }

    /// The shape.
    pub fn shape(&self) -> F {
        self.shape
    }
}

impl<F: Float> Formula for SkewNormal<F> {
    type Standard = TwoNormals;

    #[inline(always)]
    fn transform(&self, [first, second]: [f64; 2], _: u64) -> F {
        let standard = self.folded * first.abs() + self.plain * second;
        F::saturated(shifted(self.location.into(), self.scale.into(), standard))
    }
}

impl<F: Float> Quantiles for SkewNormal<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::skew_normal::at(self.shape.into(), standardised(x, self.location, self.scale))
            .split
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(shifted(
            self.location.into(),
            self.scale.into(),
            inverse::skew_normal::quantile(self.shape.into(), tail),
        ))
    }
}

sampler!(impl[F: Float] SkewNormal<F> => F);
parametric!(SkewNormal<F: Float>(location: F, scale: F, shape: F) -> Result<F, SkewNormalError>, stored as SkewNormal);
