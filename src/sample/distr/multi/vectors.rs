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

    /// The same for one vector of more than [`MOST_WORDS`] components.
    #[inline]
    fn long_vector(&self, feed: &mut dyn Feed, out: &mut [T]) {
        let (kernel, mut stage) = (feed.kernel(), vec![0; out.len()]);
        self.vectors(kernel, feed.words(&mut stage, out.len()), out);
    }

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
        if len > MOST_WORDS {
            return out.chunks_mut(len).for_each(|out| self.long_vector(feed, out));
        }
        let mut stage = vec![0; out.len().min(len * (MOST_WORDS / len).min(MANY))];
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

/// Long vectors are made fewer at a time, so that their words stay in the caches.
pub const MOST_WORDS: usize = 32_768;

/// Calls `visit` with each block of `out` and its words, so that no more words than that are held at once.
#[inline]
pub fn in_blocks<T>(
    feed: &mut dyn Feed,
    out: &mut [T],
    mut visit: impl FnMut(usize, &[u64], &mut [T]),
) {
    const WORDS: usize = 4096;
    let mut stage = vec![0; WORDS];
    for (first, out) in (0..).step_by(WORDS).zip(out.chunks_mut(WORDS)) {
        visit(first, feed.words(&mut stage[..out.len()], out.len()), out);
    }
}
