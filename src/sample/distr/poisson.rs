//! Poisson's distribution.

use super::error::PoissonError;
use super::float::Float;
use super::method::counts::Counts;
use super::sampler::{Definition, sampler};
use crate::arch::cpu::Kernel;

/// Poisson's distribution: the number of independent events whose mean is lambda.
/// As in `rand_distr`, a value is a whole number of the type `F`.
///
/// - **Method:** inversion: below a mean of 12 by a search, and from there on through a normal, after
///   Giles (2016). Where his cubic cannot tell the count, the probabilities are summed, from
///   Loader's saddle-point form (2000).
/// - **Words:** one.
/// - **Accuracy:** each count's probability is right to 10^−14. A count above 2^53, or 2^24 for
///   `f32`, is rounded to `F`.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let arrivals = Poisson::new(4.0)?.sample(&mut rng) as u64;
/// # Ok::<(), PoissonError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Poisson<F> {
    pub(super) lambda: F,
    counts: Counts,
}

impl<F: Float> Poisson<F> {
    /// The greatest mean. Its counts still fit a `u64`.
    pub const MAX_LAMBDA: f64 = 1.844e19;

    /// The mean must be positive, and at most [`MAX_LAMBDA`](Self::MAX_LAMBDA).
    #[inline]
    pub fn new(lambda: F) -> Result<Self, PoissonError> {
        match lambda.into() {
            mean if !mean.is_finite() => Err(PoissonError::NonFinite),
            mean if mean <= 0.0 => Err(PoissonError::ShapeTooSmall),
            mean if mean > Self::MAX_LAMBDA => Err(PoissonError::ShapeTooLarge),
            mean => Ok(Self { lambda, counts: Counts::poisson(mean) }),
        }
    }
}

impl<F: Float> Definition<F> for Poisson<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        F::rounded(self.counts.base() as f64 + self.counts.offset(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let base = self.counts.base() as f64;
        self.counts.values(kernel, words, out, move |offset| F::rounded(base + offset));
    }
}

sampler!(impl[F: Float] Poisson<F> => F);
