//! Fills for `rand`'s own `WeightedIndex`, with `rand`'s values.

use crate::sample::distr::define::Float;
use crate::sample::distr::fill::sampler::Sampler;
use rand::Rng;
use rand::distr::{Distribution, uniform::SampleUniform, weighted::WeightedIndex};

/// Only float weights have a fill. With integers, `rand` rejects some words, so their number is not fixed.
impl<F: Float + SampleUniform> Sampler<usize> for WeightedIndex<F> {
    fn words_per_value(&self) -> usize {
        1
    }

    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [usize]) {
        out.fill_with(|| self.sample(rng));
    }

    fn draws_u32(&self) -> bool {
        size_of::<F>() == 4
    }
}
