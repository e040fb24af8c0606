//! The gamma distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::scaled::{ScaledGamma, scaled_gammas};

/// The gamma distribution, whose mean is shape · scale.
///
/// - **Density:** x^(k − 1) e^(−x/θ) / (Γ(k) θ^k).
/// - **Parameters:** the shape k and the scale θ are positive and finite.
/// - **Support:** from 0 on. **Mean:** kθ. **Variance:** kθ².
/// - **Method:** Marsaglia and Tsang's rejection (2000), in `f64`. A shape below 1 takes a value of
///   shape + 1 and scales it in logarithms. The shapes 1/2 and 1 come straight from the ziggurats.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** the 12 lowest bits of a normal also start its test of acceptance, so the density
///   is right on average over 10^−12 of a standard deviation. It fits up to a shape of about
///   10^24: above that, its values lie too far apart for their small spread. Below shape 1, a value x is right to
///   (3 + |ln scale| + |ln x|) parts in 4·10^15. Past the range of `F` it is 0, or the greatest finite value.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let rainfall = Gamma::new(2.5, 4.0)?.sample(&mut rng);
/// # Ok::<(), GammaError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Gamma<F> {
    shape: F,
    scale: F,
    scaled: ScaledGamma,
}

error! {
    /// The error of [`Gamma`].
    GammaError {
        ShapeTooSmall: "the shape is not a positive, finite number",
        ScaleTooSmall: "the scale is not a positive number",
        ScaleTooLarge: "the scale is infinite",
    }
}

impl<F: Float> Gamma<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(shape: F, scale: F) -> Result<Self, GammaError> {
        require(is_positive(shape), GammaError::ShapeTooSmall)?;
        require(scale.into() > 0.0, GammaError::ScaleTooSmall)?;
        require(scale.into() < f64::INFINITY, GammaError::ScaleTooLarge)?;
        Ok(Self { shape, scale, scaled: ScaledGamma::new(shape.into(), scale.into()) })
    }
}

impl<F: Float> Definition<F> for Gamma<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::saturated(self.scaled.value(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.shape, self.scale)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let columns =
            (Mapped(rows, |row: (F, F)| row.0.into()), Mapped(rows, |row: (F, F)| row.1.into()));
        scaled_gammas(kernel, columns, words, out, F::saturated);
    }
}

impl<F: Float> Quantiles for Gamma<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::gamma::Gamma::new(self.shape.into()).split(x.into(), self.scale.into())
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(
            inverse::gamma::Gamma::new(self.shape.into()).quantile(tail).times(self.scale.into()),
        )
    }
}

sampler!(impl[F: Float] Gamma<F> => F);
parametric!(Gamma<F: Float>(shape: F, scale: F) -> Result<F, GammaError>, stored as Parameters);
