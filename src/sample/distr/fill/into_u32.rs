//! Counts as `u32`s.

use super::sampler::{Sampler, fill};
use crate::sample::columns::{BLOCK, map};
use crate::sample::distr::define::variate::Variate;
use crate::sample::feed::{Feed, LEAST_BULK};
use core::marker::PhantomData;
use rand::Rng;

/// A sampler of counts, such as `Poisson` or `Binomial::each`, that fills slices of `u32`. A count above `u32::MAX` becomes that.
///
/// ```
/// use rand_trinomial::{Keyed, distr::*};
///
/// let mut contacts = [0u32; 3];
/// Keyed::new(42, &[0]).at(0..3u32, 17).fill(&U32Counts::new(Poisson::new(4.0)?), &mut contacts);
/// # Ok::<(), PoissonError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct U32Counts<S, T>(S, PhantomData<T>);

impl<S: Sampler<T>, T: Variate> U32Counts<S, T> {
    /// Wraps a sampler. Its values must be whole numbers that are not negative, as others are cut to such a number.
    pub fn new(counts: S) -> Self {
        Self(counts, PhantomData)
    }
}

#[inline(always)]
fn narrowed(count: impl Variate) -> u32 {
    count.to_real() as u32
}

impl<S: Sampler<T>, T: Variate> Sampler<u32> for U32Counts<S, T> {
    fn words_per_value(&self) -> usize {
        self.0.words_per_value()
    }

    #[track_caller]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [u32]) {
        fill(self, rng, out);
    }

    fn places_per_value(&self) -> usize {
        self.0.places_per_value()
    }

    fn value_count(&self) -> Option<usize> {
        self.0.value_count()
    }

    fn draws_u32(&self) -> bool {
        self.0.draws_u32()
    }

    fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [u32]) {
        let wide = &mut [T::default(); LEAST_BULK][..out.len()];
        self.0.fill_singly(rng, wide);
        out.iter_mut().zip(wide).for_each(|(out, count)| *out = narrowed(*count));
    }

    fn fill_part<R: Feed + Rng>(&self, first: usize, feed: &mut R, out: &mut [u32]) {
        let values = (4 * BLOCK).div_ceil(self.places_per_value());
        let mut wide = alloc::vec![T::default(); out.len().min(values * self.places_per_value())];
        for (first, out) in
            (first..).step_by(values).zip(out.chunks_mut(values * self.places_per_value()))
        {
            self.0.fill_part(first, feed, &mut wide[..out.len()]);
            map!(feed.kernel(), &wide[..], out, |count| narrowed(count));
        }
    }
}
