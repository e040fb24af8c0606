//! The geometric distribution.

use super::error::GeoError;
use super::method::math::{BLOCK, ROUNDER, ln_1p, power_of_two, to_integer};
use super::method::rejection::second_word;
use super::sampler::{Definition, sampler};
use crate::arch::cpu::Kernel;
use crate::sample::{bulk, ziggurat};

/// The geometric distribution: the number of failures before the first success, from 0 on.
///
/// - **Method:** ⌊E / −ln(1 − p)⌋, for an exponential E. Below about p = 2^−25 the digits of E would
///   not reach every count, so it picks a run of counts, and a hash of the word picks one of those.
/// - **Words:** one.
/// - **Accuracy:** each count's probability is right to 1 part in 10^7, and to 10^−14 for p above 2^−22.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let failures: u64 = Geometric::new(0.25)?.sample(&mut rng);
/// # Ok::<(), GeoError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Geometric {
    pub(super) p: f64,
    /// A run has 2^`run_bits` counts.
    run_bits: u32,
    /// The runs in one unit of E.
    scale: f64,
}

impl Geometric {
    /// The probability must be from 2.5e-18 to 1. Below that, counts would not fit a `u64`.
    #[inline]
    pub fn new(p: f64) -> Result<Self, GeoError> {
        let counts_a_unit = match p {
            1.0 => 0.0,
            2.5e-18..1.0 => -1.0 / ln_1p(-p),
            _ => return Err(GeoError::InvalidProbability),
        };
        let run_bits = (counts_a_unit.to_bits() >> 52).saturating_sub(1023 + 24);
        Ok(Self {
            p,
            run_bits: run_bits as u32,
            scale: counts_a_unit * power_of_two(run_bits.wrapping_neg()),
        })
    }

    /// The first count of the run that an exponential picks.
    #[inline(always)]
    fn run_start(&self, exponential: f64) -> u64 {
        let runs = exponential * self.scale;
        let nearest = (runs + ROUNDER) - ROUNDER;
        (to_integer(nearest) as u64 - u64::from(nearest > runs)) << self.run_bits
    }

    #[inline(always)]
    fn within_run(&self, word: u64) -> u64 {
        if self.run_bits == 0 { 0 } else { second_word(word) >> (64 - self.run_bits) }
    }
}

impl Definition<u64> for Geometric {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        let word = next_word();
        self.run_start(ziggurat::value::<ziggurat::Exponential>(word)) | self.within_run(word)
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        let (this, mut exponentials) = (*self, [0.0; BLOCK]);
        for (words, out) in words.chunks(BLOCK).zip(out.chunks_mut(BLOCK)) {
            bulk::exponentials(kernel, words, &mut exponentials[..words.len()]);
            bulk::map(kernel, &exponentials, out, move |exponential| this.run_start(exponential));
            if self.run_bits > 0 {
                out.iter_mut().zip(words).for_each(|(out, &word)| *out |= self.within_run(word));
            }
        }
    }
}

sampler!(impl[] Geometric => u64);
