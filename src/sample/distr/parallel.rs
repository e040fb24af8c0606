//! Fills on all cores.

use super::sampler::Sampler;
use crate::params::{BinarySet, Params};
use crate::rng::{Generator, family::BinaryFamily};
use rayon::prelude::*;

/// A part has at least this many values, so that its jump is a small share of its time.
const LEAST_PART: usize = 1 << 16;

/// Parallel fills, with the feature `rayon`.
impl<F: BinaryFamily, P: Params<Set = BinarySet> + Send + Sync> Generator<F, P> {
    /// [`Sampler::fill`] on the threads of rayon's current pool. On any number of threads, it
    /// gives the same values, and leaves the generator at the same place.
    ///
    /// ```
    /// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
    ///
    /// let (mut rng, mut counts) = (FastRng::seed_from_u64(42), vec![0; 1_000_000]);
    /// rng.par_fill(&Binomial::new(100, 0.3)?, &mut counts);
    /// # Ok::<(), BinomialError>(())
    /// ```
    pub fn par_fill<T: Send, S: Sampler<T> + Sync>(&mut self, sampler: &S, out: &mut [T]) {
        // More parts than threads let a thread that is held up do fewer of them.
        let threads = rayon::current_num_threads();
        let part = out.len().div_ceil(4 * threads).max(LEAST_PART);
        if threads == 1 || out.len() <= part {
            return sampler.fill(self, out);
        }
        let outputs_each = (sampler.words_per_value() * 8 / size_of::<F::Word>()) as u128;
        let fill = |(index, out): (usize, &mut [T])| {
            let mut rng = self.clone();
            rng.advance((index * part) as u128 * outputs_each);
            sampler.fill(&mut rng, out);
            rng
        };
        let last = out.par_chunks_mut(part).enumerate().map(fill).reduce_with(|_, later| later);
        *self = last.expect("there are parts");
    }
}
