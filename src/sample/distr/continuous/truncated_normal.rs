//! The truncated normal distribution.

use crate::sample::distr::define::error::{Cause, ParameterError};
use crate::sample::distr::define::*;
use crate::sample::distr::method::rejection;
use crate::sample::distr::method::rejection::truncated::Truncated;

/// A normal distribution, kept to the values from `low` to `high`.
///
/// - **Density:** φ((x − μ) / σ) / (σZ), where φ is the standard normal's density, and Z its integral from a = (low − μ) / σ to b = (high − μ) / σ.
/// - **Parameters:** the mean μ is finite, and the standard deviation σ positive and finite. `low` is below `high`.
/// - **Support:** `low` to `high`. **Mean:** μ + σd, where d = (φ(a) − φ(b)) / Z. **Variance:** σ² (1 + (a φ(a) − b φ(b)) / Z − d²).
/// - **Method:** Robert's rejection (1995), in `f64`. It proposes normals within wide bounds around
///   the mean, exponentials within wide bounds beside it, and uniforms within narrow bounds.
///   At any parameters, a value takes fewer than 2.1 proposals on average.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** the lowest bits of a proposal also start its test of acceptance, so the density is
///   right on average over 10^−11 of its spread. An `f64` is rounded twice, so its last bit is not
///   random. Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let speed = TruncatedNormal::new(1.3, 0.4, 0.0, f64::INFINITY)?.sample(&mut rng);
/// # Ok::<(), ParameterError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct TruncatedNormal<F> {
    /// The arguments of `new`.
    parameters: [F; 4],
    truncated: Truncated,
}

impl<F: Float> TruncatedNormal<F> {
    /// The mean and the standard deviation are those before the truncation. Both must be finite,
    /// and the second positive. The bounds may be infinite, and `low` must be below `high`.
    #[inline(always)]
    pub fn new(mean: F, std_dev: F, low: F, high: F) -> Result<Self, ParameterError> {
        match (mean.into().is_finite(), is_positive(std_dev), low < high) {
            (false, _, _) => Err(ParameterError::MEAN_NOT_FINITE),
            (_, false, _) => Err(ParameterError(Cause::StdDevNotPositive)),
            (_, _, false) => Err(ParameterError(Cause::BoundsNotInOrder)),
            _ => Ok(Self {
                parameters: [mean, std_dev, low, high],
                truncated: Truncated::new(mean.into(), std_dev.into(), low.into(), high.into()),
            }),
        }
    }
}

impl<F: Float> Definition<F> for TruncatedNormal<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::saturated(self.truncated.value(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let (truncated, mut buffer) = (self.truncated, Scratch::default());
        rejection::values(kernel, Same(0.0), move |_| truncated, words, buffer.first(out.len()));
        map!(kernel, &*buffer.first(out.len()), out, |x| F::saturated(x));
    }
}

impl<F: Float> Quantiles for TruncatedNormal<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        [self.parameters[2], self.parameters[3]]
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let [mean, std_dev, low, high] = self.parameters.map(Into::into);
        inverse::truncated_normal::TruncatedNormal::new(mean, std_dev, low, high).at(x.into()).split
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        let [mean, std_dev, low, high] = self.parameters.map(Into::into);
        F::saturated(
            inverse::truncated_normal::TruncatedNormal::new(mean, std_dev, low, high)
                .quantile(tail),
        )
    }
}

sampler!(impl[F: Float] TruncatedNormal<F> => F);
parametric!(TruncatedNormal<F: Float>(mean: F, std_dev: F, low: F, high: F) -> Result<F, ParameterError>, by new);

stored!(
    TruncatedNormal<F: Float> as Parameters,
    |it| {
        mean: F = it.parameters[0],
        std_dev: F = it.parameters[1],
        low: MaybeInfinite<F, true> = MaybeInfinite(Some(it.parameters[2])),
        high: MaybeInfinite<F, true> = MaybeInfinite(Some(it.parameters[3]))
    },
    Self::new(mean, std_dev, low.or(f64::NEG_INFINITY), high.or(f64::INFINITY))
);
