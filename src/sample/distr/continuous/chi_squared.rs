//! The chi-squared distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::scaled::{ScaledGamma, scaled_gammas};

/// The chi-squared distribution: the sum of k squared normals, for any positive k.
///
/// - **Density:** x^(k/2 − 1) e^(−x/2) / (2^(k/2) Γ(k/2)).
/// - **Parameters:** k is positive and finite.
/// - **Support:** from 0 on. **Mean:** k. **Variance:** 2k.
/// - **Method:** that of [`Gamma`](crate::distr::Gamma), with the shape k/2 and the scale 2.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Gamma`](crate::distr::Gamma).
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let statistic = ChiSquared::new(7.0)?.sample(&mut rng);
/// # Ok::<(), ChiSquaredError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct ChiSquared<F> {
    k: F,
    scaled: ScaledGamma,
}

error! {
    /// The error of [`ChiSquared`] and [`StudentT`](crate::distr::StudentT).
    ChiSquaredError {
        DoFTooSmall: "half the degrees of freedom is not a positive, finite number",
    }
}

impl<F: Float> ChiSquared<F> {
    /// The degrees of freedom must be positive and finite.
    #[inline(always)]
    pub fn new(k: F) -> Result<Self, ChiSquaredError> {
        require(is_positive(0.5 * k.into()), ChiSquaredError::DoFTooSmall)?;
        Ok(Self { k, scaled: ScaledGamma::new(0.5 * k.into(), 2.0) })
    }
}

impl<F: Float> Definition<F> for ChiSquared<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::saturated(self.scaled.value(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.k,)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let shapes = Mapped(rows, |(k,): (F,)| 0.5 * k.into());
        scaled_gammas(kernel, (shapes, Same(2.0)), words, out, F::saturated);
    }
}

impl<F: Float> Quantiles for ChiSquared<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::gamma::Gamma::new(0.5 * self.k.into()).split(x.into(), 2.0)
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::saturated(inverse::gamma::Gamma::new(0.5 * self.k.into()).quantile(tail).times(2.0))
    }
}

sampler!(impl[F: Float] ChiSquared<F> => F);
parametric!(ChiSquared<F: Float>(k: F) -> Result<F, ChiSquaredError>, stored as Parameters);
