//! Fills for `rand`'s own `StandardUniform`.

use crate::arch::downcast::downcast;
use crate::rng::{FastRng, TrinomialRng};
use crate::sample::distr::fill::sampler::{self, Sampler};
use crate::sample::feed::{Feed, LEAST_BULK, in_blocks};
use crate::sample::{bulk, uniform::unit_f64_singly};
use rand::Rng;
use rand::distr::{Distribution, StandardUniform};

impl Sampler<f64> for StandardUniform {
    fn words_per_value(&self) -> usize {
        1
    }

    #[inline]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [f64]) {
        if out.len() < LEAST_BULK {
            out.fill_with(|| self.sample(rng))
        } else {
            sampler::fill(self, rng, out)
        }
    }

    fn fill_part<R: Feed + Rng>(&self, _: usize, feed: &mut R, out: &mut [f64]) {
        let done = feed.map_directly(out, unit_f64_singly);
        in_blocks(feed, 1, &mut out[done..], |kernel, _, words, out| {
            bulk::f64s(kernel, words, out)
        });
    }
}

/// As in `rand`, a value is one `next_u32`, which need not be the half of a word on another crate's generator.
impl Sampler<f32> for StandardUniform {
    fn words_per_value(&self) -> usize {
        1
    }

    #[inline]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [f32]) {
        if let Some(rng) = downcast::<R, FastRng>(rng) {
            rng.fill_f32(out);
        } else if let Some(rng) = downcast::<R, TrinomialRng>(rng) {
            rng.fill_f32(out);
        } else {
            out.fill_with(|| self.sample(rng));
        }
    }

    fn draws_u32(&self) -> bool {
        true
    }
}

impl Sampler<u64> for StandardUniform {
    fn words_per_value(&self) -> usize {
        1
    }

    #[inline]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [u64]) {
        if out.len() < LEAST_BULK {
            out.fill_with(|| rng.next_u64())
        } else {
            sampler::fill(self, rng, out)
        }
    }

    fn fill_part<R: Feed + Rng>(&self, _: usize, feed: &mut R, out: &mut [u64]) {
        in_blocks(feed, 1, out, |_, _, words, out| out.copy_from_slice(words));
    }
}
