//! The exponential distribution.

use super::error::{ExpError, ParameterError};
use super::float::Float;
use super::sampler::{Definition, floats, sampler};
use crate::arch::cpu::Kernel;
use crate::sample::{bulk, ziggurat};

/// The exponential distribution of rate 1.
///
/// - **Method:** McFarland's ziggurat. A value is that of
///   [`next_exponential`](crate::Generator::next_exponential), rounded if it is an `f32`.
/// - **Words:** one.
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
        let exponentials = |words: &[u64], out: &mut [f64]| bulk::exponentials(kernel, words, out);
        match F::as_f64s(out) {
            Some(out) => exponentials(words, out),
            None => floats(kernel, words, out, exponentials, F::rounded),
        }
    }
}

sampler!(impl[F: Float] Exp1 => F);

/// The exponential distribution: the wait for the next of events that come at a given rate.
///
/// - **Method:** [`Exp1`] / rate, in the arithmetic of `F`.
/// - **Words:** one.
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
    pub(super) rate: F,
}

impl<F: Copy + Into<f64>> Exp<F> {
    /// The rate must be 0 or more. At 0 every value is infinite.
    #[inline]
    pub fn new(rate: F) -> Result<Self, ParameterError> {
        match rate.into() >= 0.0 && rate.into().is_sign_positive() {
            true => Ok(Self { rate }),
            false => Err(ExpError::LambdaTooSmall),
        }
    }
}

impl<F: Float> Definition<F> for Exp<F> {
    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        Definition::<F>::value(&Exp1, next_word) / self.rate
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let (rate, make) =
            (self.rate, |words: &[u64], out: &mut [f64]| bulk::exponentials(kernel, words, out));
        floats(kernel, words, out, make, move |x| F::rounded(x) / rate);
    }
}

sampler!(impl[F: Float] Exp<F> => F);
