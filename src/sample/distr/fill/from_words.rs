//! A user's own sampler, from a closure over words.

use super::sampler::{Sampler, fill};
use crate::arch::cpu::{Kernel, vectorized_into};
use crate::sample::columns::{Scratch, for_look_ups, indices_where};
use crate::sample::distr::define::{Definition, sampler};
use crate::sample::feed::{Feed, STAGE, in_blocks};
use crate::sample::ziggurat::accepted;
use core::fmt;
use rand::Rng;

/// The most words that a value may take. A feed must be able to give those of eight values at once.
const MOST_WORDS: usize = STAGE / 8;

/// Makes a distribution from a function of `N` words. It gets single draws, fills in vectors, parallel
/// fills and keyed fills, all with the same values.
///
/// [`word`](crate::distr::word) turns a word into a standard value. If the function uses only that module,
/// [`math`](crate::distr::math), arithmetic and square roots, its values are the same on every CPU.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let rayleigh = from_words(|[w]: [u64; 1]| (2.0 * word::exponential(w)).sqrt());
/// let (mut rng, mut speeds) = (FastRng::seed_from_u64(42), [0.0; 1000]);
/// let one = rayleigh.sample(&mut rng);
/// rayleigh.fill(&mut rng, &mut speeds);
/// ```
///
/// The function must depend only on its arguments, as a fill may also call it with other words, and discard those results.
/// A fill runs in vectors only if the compiler inlines the function. Write `#[inline(always)]` before a long closure.
///
/// `N` must be from 1 to 136. Any other number fails to compile:
///
/// ```compile_fail,E0080
/// rand_trinomial::distr::from_words(|words: [u64; 137]| words[0]);
/// ```
///
/// ```compile_fail,E0080
/// rand_trinomial::distr::from_words(|[]: [u64; 0]| 1.0);
/// ```
pub const fn from_words<T, F: Fn([u64; N]) -> T, const N: usize>(function: F) -> FromWords<F, N> {
    const { assert!(N >= 1 && N <= MOST_WORDS, "a value must take from 1 to 136 words") };
    FromWords(function)
}

/// As [`from_words`], for `count` values that each have their own parameters. The function also gets the value's index.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let (positions, mut moved) = ([0.0, 10.0, 20.0], [0.0; 3]);
/// let moves = from_words_at(positions.len(), |i, [w]: [u64; 1]| positions[i] + word::normal(w));
/// moves.fill(&mut FastRng::seed_from_u64(42), &mut moved);
/// ```
///
/// # Panics
/// A fill panics if `out` does not have `count` elements.
pub const fn from_words_at<T, F: Fn(usize, [u64; N]) -> T, const N: usize>(
    count: usize,
    function: F,
) -> FromWordsAt<F, N> {
    const { assert!(N >= 1 && N <= MOST_WORDS, "a value must take from 1 to 136 words") };
    FromWordsAt { count, function }
}

/// The distribution that [`from_words`] makes.
#[derive(Clone, Copy)]
pub struct FromWords<F, const N: usize>(F);

/// The sampler that [`from_words_at`] makes.
#[derive(Clone, Copy)]
pub struct FromWordsAt<F, const N: usize> {
    count: usize,
    function: F,
}

/// Fills a block. `function` gets each element's index and its words.
#[inline(always)]
fn fill_block<T, const N: usize>(
    kernel: Kernel,
    words: &[u64],
    out: &mut [T],
    function: impl Fn(usize, [u64; N]) -> T + Copy,
) {
    let words = &words.as_chunks::<N>().0[..out.len()];
    // The ziggurat's branch for a rejected word would keep the loop out of vectors. So the loop changes each such word
    // to one that is accepted, which lets the compiler drop the branch. Those few values are then made again.
    // Above eight words a value, they would no longer be few.
    vectorized_into(
        for_look_ups(kernel),
        &mut *out,
        #[inline(always)]
        move |out| {
            for (at, (out, &(mut words))) in out.iter_mut().zip(words).enumerate() {
                if N <= 8 {
                    words.iter_mut().for_each(|word| *word = accepted(*word));
                }
                *out = function(at, words);
            }
        },
    );
    let is_changed =
        |words: [u64; N]| words.iter().fold(false, |any, &word| any | (accepted(word) != word));
    if N <= 8 {
        for &mut at in
            indices_where(kernel, words, words.len(), &mut Scratch::default(), is_changed)
        {
            out[usize::from(at)] = function(at.into(), words[usize::from(at)]);
        }
    }
}

impl<T, F: Fn([u64; N]) -> T, const N: usize> Definition<T> for FromWords<F, N> {
    #[inline(always)]
    fn words(&self) -> usize {
        N
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> T {
        self.0(core::array::from_fn(|_| next_word()))
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [T]) {
        fill_block(
            kernel,
            words,
            out,
            #[inline(always)]
            |_, words| self.0(words),
        );
    }
}

sampler!(impl[T, F: Fn([u64; N]) -> T, const N: usize] FromWords<F, N> => T);

impl<T, F: Fn(usize, [u64; N]) -> T, const N: usize> Sampler<T> for FromWordsAt<F, N> {
    fn words_per_value(&self) -> usize {
        N
    }

    #[inline]
    #[track_caller]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        fill(self, rng, out);
    }

    fn value_count(&self) -> Option<usize> {
        Some(self.count)
    }

    #[inline]
    fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        for (at, out) in out.iter_mut().enumerate() {
            *out = (self.function)(at, core::array::from_fn(|_| rng.next_u64()));
        }
    }

    fn fill_part<R: Feed + Rng>(&self, first: usize, feed: &mut R, out: &mut [T]) {
        in_blocks(feed as &mut dyn Feed, N, out, |kernel, done, words, out| {
            fill_block(
                kernel,
                words,
                out,
                #[inline(always)]
                move |at, words| (self.function)(first + done + at, words),
            );
        });
    }
}

impl<F, const N: usize> fmt::Debug for FromWords<F, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FromWords").field("words", &N).finish_non_exhaustive()
    }
}

impl<F, const N: usize> fmt::Debug for FromWordsAt<F, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FromWordsAt")
            .field("words", &N)
            .field("count", &self.count)
            .finish_non_exhaustive()
    }
}
