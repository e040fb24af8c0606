//! What a distribution of vectors defines, and the macro that makes its public traits from that.

use crate::arch::cpu::Kernel;
use crate::sample::feed::Feed;
use alloc::vec;
use rand::Rng;

/// A distribution of vectors, which can be drawn without an allocation.
pub trait MultiDistribution<T> {
    /// The length of a vector.
    fn sample_len(&self) -> usize;

    /// Draws one vector into `output`.
    ///
    /// # Panics
    /// If `output` has another length.
    fn sample_to_slice<R: Rng + ?Sized>(&self, rng: &mut R, output: &mut [T]);
}

/// A [`MultiDistribution`] whose length is part of its type.
pub trait ConstMultiDistribution<T>: MultiDistribution<T> {
    /// The length of a vector.
    const SAMPLE_LEN: usize;
}

/// A distribution of vectors, each component of which takes one word.
pub trait Vectors<T> {
    /// The length of a vector, which is 1 or more.
    fn components(&self) -> usize;

    /// The definition of a vector. It is frozen from its first release.
    fn vector(&self, next_word: impl FnMut() -> u64, out: &mut [T]);

    /// The same for up to [`MANY`] vectors, one after another.
    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [T]);
}

/// The most vectors that are made at a time.
pub const MANY: usize = 256;

/// Fewer elements than this do not repay an allocation, and are drawn singly.
pub const LEAST_BULK: usize = 64;

#[inline(never)]
pub fn fill<T>(distribution: &impl Vectors<T>, feed: &mut dyn Feed, mut out: &mut [T]) {
    let (kernel, len) = (feed.kernel(), distribution.components());
    // Long vectors are made fewer at a time, so that their words stay in the caches.
    let mut stage = vec![0; out.len().min(len * (32_768 / len).clamp(1, MANY))];
    while !out.is_empty() {
        let wanted = stage.len().min(out.len());
        let words = feed.words(&mut stage[..wanted], len);
        distribution.vectors(
            kernel,
            words,
            out.split_off_mut(..words.len()).expect("they are counted"),
        );
    }
}

/// Implements `Distribution`, `MultiDistribution` and `Sampler`.
macro_rules! vectors {
    (impl[$($generics:tt)*] $type:ty => $component:ty) => {
        const _: () = {
            use $crate::sample::distr::multi::vectors::{self, MultiDistribution, Vectors};
            use $crate::sample::distr::fill::sampler;

            $crate::sample::distr::define::definition::distribution!(impl[$($generics)*] $type => alloc::vec::Vec<$component>, |this, next_word| {
                let mut vector = alloc::vec![<$component>::default(); this.components()];
                this.vector(next_word, &mut vector);
                vector
            });

            impl<$($generics)*> MultiDistribution<$component> for $type {
                #[inline]
                fn sample_len(&self) -> usize {
                    self.components()
                }

                #[inline]
                #[track_caller]
                fn sample_to_slice<R: rand::Rng + ?Sized>(&self, rng: &mut R, output: &mut [$component]) {
                    let (places, len) = (output.len(), self.components());
                    assert!(places == len, "`output` has {places} places, but a vector has {len}");
                    self.vector(|| rng.next_u64(), output);
                }
            }

            impl<$($generics)*> sampler::Sampler<$component> for $type {
                #[inline]
                fn words_per_value(&self) -> usize {
                    self.components()
                }

                #[inline]
                fn places_per_value(&self) -> usize {
                    self.components()
                }

                #[inline]
                #[track_caller]
                fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$component]) {
                    sampler::values_in(self, out.len());
                    match out.len() < vectors::LEAST_BULK {
                        true => out.chunks_mut(self.components()).for_each(|out| self.vector(|| rng.next_u64(), out)),
                        false => sampler::fill(self, rng, out),
                    }
                }

                #[inline]
                fn fill_part<R: $crate::sample::feed::Feed + rand::Rng>(&self, _: usize, feed: &mut R, out: &mut [$component]) {
                    vectors::fill(self, feed, out);
                }
            }
        };
    };
}
pub(super) use vectors;
