//! The traits of a distribution of vectors.

use crate::arch::cpu::Kernel;
use crate::sample::feed::Feed;
use alloc::{vec, vec::Vec};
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

/// What `Definition` is for numbers, for vectors. Each component takes one word.
pub trait Vectors<T: Copy + Default> {
    /// The length of a vector, which is 1 or more.
    fn components(&self) -> usize;

    /// The definition of a vector. It is frozen from its first release.
    fn vector(&self, next_word: impl FnMut() -> u64, out: &mut [T]);

    /// The same for up to [`MANY`] vectors, one after another.
    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [T]);

    #[inline]
    fn new_vector(&self, next_word: impl FnMut() -> u64) -> Vec<T> {
        let mut vector = vec![T::default(); self.components()];
        self.vector(next_word, &mut vector);
        vector
    }

    /// Fills `out` block by block. It takes `dyn Feed`, so that it is compiled once.
    #[inline(never)]
    fn fill_in_blocks(&self, feed: &mut dyn Feed, mut out: &mut [T]) {
        let (kernel, len) = (feed.kernel(), self.components());
        // Long vectors are made fewer at a time, so that their words stay in the caches.
        let mut stage = vec![0; out.len().min(len * (32_768 / len).clamp(1, MANY))];
        while !out.is_empty() {
            let wanted = stage.len().min(out.len());
            let words = feed.words(&mut stage[..wanted], len);
            self.vectors(
                kernel,
                words,
                out.split_off_mut(..words.len()).expect("they are counted"),
            );
        }
    }
}

/// The most vectors that are made at a time.
const MANY: usize = 256;
