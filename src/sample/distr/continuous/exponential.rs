//! The exponential distribution.

use crate::sample::distr::define::error::{ExpError, ParameterError};
use crate::sample::distr::define::*;

/// The exponential distribution of rate 1.
///
/// - **Density:** e^(−x).
/// - **Support:** above 0. **Mean:** 1. **Variance:** 1.
/// - **Method:** McFarland's ziggurat. A value is that of
///   [`next_exponential`](crate::Generator::next_exponential), rounded if it is an `f32`.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** values are at most 2.1e-15 apart, are never 0, and follow the tail to about 44.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Exp1;

impl<F: Float> Definition<F> for Exp1 {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::rounded(ziggurat::value::<ziggurat::Exponential>(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        match F::as_f64s(out) {
            Some(out) => bulk::exponentials(kernel, words, out),
            None => ziggurat::Exponential::values(kernel, (), words, out, |(), x, _| F::rounded(x)),
        }
    }
}

impl Quantiles for Exp1 {
    type Value = f64;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [f64; 2] {
        [0.0, f64::INFINITY]
    }

    #[inline]
    fn split(&self, x: f64) -> Split {
        Split::exponential(x)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> f64 {
        tail.exponential()
    }
}

sampler!(impl[F: Float] Exp1 => F);

/// The exponential distribution: the wait for the next of events that come at a given rate.
///
/// - **Density:** λ e^(−λx).
/// - **Parameters:** the rate λ is from 0 to infinity.
/// - **Support:** from 0 on. **Mean:** 1 / λ. **Variance:** 1 / λ².
/// - **Method:** [`Exp1`] / rate, in the arithmetic of `F`.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** that of [`Exp1`]. A value past the range of `F` is infinite.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let hours = Exp::new(12.0)?.sample(&mut rng);
/// # Ok::<(), ExpError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Exp<F> {
    rate: F,
}

impl<F: Copy + Into<f64>> Exp<F> {
    /// The rate must be 0 or more. At 0 every value is infinite.
    #[inline(always)]
    pub fn new(rate: F) -> Result<Self, ParameterError> {
        // By their bits, these are the numbers from 0 to infinity, without −0.
        require(rate.into().to_bits() <= f64::INFINITY.to_bits(), ExpError::LambdaTooSmall)?;
        Ok(Self { rate })
    }
}

impl<F: Float> Formula for Exp<F> {
    type Standard = ziggurat::Exponential;

    #[inline(always)]
    fn transform(&self, exponential: f64, _: u64) -> F {
        F::rounded(exponential) / self.rate
    }
}

impl<F: Float> Quantiles for Exp<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        // A rate of 0 or of infinity leaves one value.
        let rate: f64 = self.rate.into();
        [rate == 0.0, rate < f64::INFINITY]
            .map(|is_infinite| F::rounded(if is_infinite { f64::INFINITY } else { 0.0 }))
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        Split::exponential(x.into() * self.rate.into())
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::rounded(tail.exponential() / self.rate.into())
    }
}

sampler!(impl[F: Float] Exp<F> => F);
parametric!(Exp<F: Float>(rate: F) -> Result<F, ExpError>, by new);
stored!(
    Exp<F: Float> as Parameters,
    |it| { rate: MaybeInfinite<F, false> = MaybeInfinite(Some(it.rate)) },
    Self::new(rate.or(f64::INFINITY))
);
