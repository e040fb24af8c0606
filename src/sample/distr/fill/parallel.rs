//! Fills on all cores.

use super::sampler::{Sampler, fill_from_feed, values_in};
use crate::params::{BinarySet, Params};
use crate::rng::{Generator, family::BinaryFamily};
use rayon::prelude::*;

/// A part has at least this many values, so that its jump is a small share of its time.
const LEAST_PART: usize = 1 << 16;

/// How many of `count` values each thread takes at a time, or `None` if one thread should do them all.
pub(crate) fn values_per_part(count: usize) -> Option<usize> {
    // More parts than threads let a thread that is held up do fewer of them.
    let threads = rayon::current_num_threads();
    let part = count.div_ceil(4 * threads).max(LEAST_PART);
    (threads > 1 && count > part).then_some(part)
}

/// Parallel fills, with the feature `rayon`.
impl<F: BinaryFamily, P: Params<Set = BinarySet> + Send + Sync> Generator<F, P> {
    /// [`Sampler::fill`] on the threads of rayon's current pool. On any number of threads, it
    /// gives the same values, and leaves the generator at the same position.
    ///
    /// ```
    /// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
    ///
    /// let (mut rng, mut counts) = (FastRng::seed_from_u64(42), vec![0; 1_000_000]);
    /// rng.par_fill(&Binomial::new(100, 0.3)?, &mut counts);
    /// # Ok::<(), BinomialError>(())
    /// ```
    #[track_caller]
    pub fn par_fill<T: Send, S: Sampler<T> + Sync>(&mut self, sampler: &S, out: &mut [T]) {
        let Some(part) = values_per_part(values_in(sampler, out.len())) else {
            return fill_from_feed(sampler, self, out);
        };
        let outputs_per_word = if sampler.draws_u32() { 1 } else { 8 / size_of::<F::Word>() };
        let outputs_each = (sampler.words_per_value() * outputs_per_word) as u128;
        let fill = |(index, out): (usize, &mut [T])| {
            let mut rng = self.clone();
            rng.advance((index * part) as u128 * outputs_each);
            sampler.fill_part(index * part, &mut rng, out);
            rng
        };
        let parts = out.par_chunks_mut(part * sampler.places_per_value());
        let last = parts.enumerate().map(fill).reduce_with(|_, later| later);
        *self = last.expect("there are parts");
    }
}
