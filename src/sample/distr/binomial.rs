//! The binomial distribution.

use super::error::BinomialError;
use super::method::counts::Counts;
use super::method::math::{lesser, to_integer};
use super::sampler::{Definition, sampler};
use crate::arch::cpu::Kernel;

/// The binomial distribution: the number of successes in n trials, each with probability p.
///
/// - **Method:** it counts the rarer outcome, by the methods of [`Poisson`](super::Poisson).
/// - **Words:** one.
/// - **Accuracy:** each count's probability is right to 10^−14, at any n.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let infected: u64 = Binomial::new(100, 0.3)?.sample(&mut rng);
/// # Ok::<(), BinomialError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Binomial {
    pub(super) n: u64,
    pub(super) p: f64,
    rarer: Counts,
}

impl Binomial {
    /// The probability must be from 0 to 1.
    #[inline]
    pub fn new(n: u64, p: f64) -> Result<Self, BinomialError> {
        match p {
            0.0..=1.0 => Ok(Self { n, p, rarer: Counts::binomial(n, lesser(p, 1.0 - p)) }),
            1.0.. => Err(BinomialError::ProbabilityTooLarge),
            _ => Err(BinomialError::ProbabilityTooSmall),
        }
    }

    /// The map from an offset of the rarer outcome's count to the number of successes.
    #[inline(always)]
    fn successes(&self) -> impl Fn(f64) -> u64 + Copy + use<> {
        let base = self.rarer.base();
        let (base, sign) = if self.p > 0.5 { (self.n - base, -1.0) } else { (base, 1.0) };
        move |offset| base.wrapping_add_signed(to_integer(sign * offset))
    }
}

impl Definition<u64> for Binomial {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        self.successes()(self.rarer.offset(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        self.rarer.values(kernel, words, out, self.successes());
    }
}

sampler!(impl[] Binomial => u64);
