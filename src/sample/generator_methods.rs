//! The samplers, as methods of the generators.

use super::columns::BLOCK;
use super::feed::{Feed, STAGE, in_blocks, is_short};
use super::ziggurat::{self, Exponential, Normal};
use super::{bulk, uniform, uniform::shuffle_partner};
use crate::arch::cpu::{Kernel, cast};
use crate::arch::scratch::Scratch;
use crate::params::{BinarySet, Params};
use crate::rng::Generator;
use crate::rng::family::BinaryFamily;
use rand_core::Rng;

/// Samplers. Each value is a pure function of one `next_u64`. So it is the same on every CPU,
/// singly or in bulk and however a fill is split, and it will be in every later release.
///
/// ```
/// use rand_trinomial::{FastRng, rand_core::SeedableRng};
///
/// let (mut rng, mut twin) = (FastRng::seed_from_u64(42), FastRng::seed_from_u64(42));
/// let mut normals = [0.0; 1000];
/// rng.fill_normal(&mut normals);
/// twin.advance(999);
/// assert_eq!(twin.next_normal(), normals[999]);
/// ```
impl<F: BinaryFamily, P: Params<Set = BinarySet>> Generator<F, P> {
    /// A value of the standard normal distribution.
    #[inline]
    pub fn next_normal(&mut self) -> f64 {
        ziggurat::value::<Normal>(self.next_u64())
    }

    /// Fills `out` as calls of [`next_normal`](Self::next_normal) would.
    pub fn fill_normal(&mut self, out: &mut [f64]) {
        self.fill_from_words(out, ziggurat::value::<Normal>, bulk::normals);
    }

    /// A value of the exponential distribution of rate 1. It is never 0.
    #[inline]
    pub fn next_exponential(&mut self) -> f64 {
        ziggurat::value::<Exponential>(self.next_u64())
    }

    /// Fills `out` as calls of [`next_exponential`](Self::next_exponential) would.
    pub fn fill_exponential(&mut self, out: &mut [f64]) {
        self.fill_from_words(out, ziggurat::value::<Exponential>, bulk::exponentials);
    }

    /// A whole number in `0..n`: ⌊word·n / 2^64⌋. The probability of each is within a factor
    /// 1 ± n/2^64 of 1/n, so the bias is below 2^−32.
    ///
    /// # Panics
    /// If `n` is 0.
    #[inline]
    #[track_caller]
    pub fn next_below(&mut self, n: u32) -> u32 {
        uniform::require_range(n);
        uniform::below(self.next_u64(), n.into()) as u32
    }

    /// Fills `out` as calls of [`next_below`](Self::next_below) would.
    ///
    /// # Panics
    /// If `n` is 0.
    #[track_caller]
    pub fn fill_below(&mut self, out: &mut [u32], n: u32) {
        uniform::require_range(n);
        let one = |word| uniform::below(word, n.into()) as u32;
        self.fill_from_words(out, one, |kernel, words, out| bulk::below(kernel, words, out, n));
    }

    /// Fills `out` with multiples of 2^−53 in \[0, 1), as `rand`'s `random::<f64>()` would.
    pub fn fill_f64(&mut self, out: &mut [f64]) {
        let done = self.map_directly(out, uniform::unit_f64_singly);
        self.fill_from_words(&mut out[done..], uniform::unit_f64_singly, bulk::f64s);
    }

    /// Fills `out` with multiples of 2^−24 in \[0, 1), as `rand`'s `random::<f32>()` would.
    /// Each takes one `next_u32`.
    pub fn fill_f32(&mut self, out: &mut [f32]) {
        if F::WORD_BITS == 64 {
            return self.fill_from_words(
                out,
                |word| uniform::unit_f32((word >> 32) as u32),
                bulk::f32s,
            );
        }
        self.fill_bytes(cast::bytes_mut(out));
        out.iter_mut().for_each(|x| *x = uniform::unit_f32(u32::from_le(x.to_bits())));
    }

    /// Fills `out` with values that are true with probability `p`, as `rand`'s `random_bool(p)` would.
    /// Unlike that, it takes a word for each even if `p` is 1.
    ///
    /// # Panics
    /// If `p` is not in \[0, 1\].
    #[track_caller]
    pub fn fill_bool(&mut self, out: &mut [bool], p: f64) {
        let limit = uniform::words_below(p);
        let one = |word| word < limit || p == 1.0;
        self.fill_from_words(out, one, |kernel, words, out| match p == 1.0 {
            true => out.fill(true),
            false => bulk::less_than(kernel, words, out, limit),
        });
    }

    /// Puts `items` in a uniformly random order, with one word for each item but the first.
    ///
    /// For i = 1, 2, …, it swaps item i with item ⌊word·(i + 1) / 2^64⌋. That is not the order
    /// that `rand`'s `items.shuffle(&mut rng)` gives.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        let (mut stage, mut done) = (Scratch::<u64, STAGE>::default(), 1);
        while done < items.len() {
            let words = self.words(stage.first(STAGE.min(items.len() - done)), 1);
            // Each turn of the loop swaps two items, as one a turn is five times slower on Zen 4.
            let ((pairs, last), mut i) = (words.as_chunks(), done);
            for &[first, second] in pairs {
                let partners = [shuffle_partner(first, i), shuffle_partner(second, i + 1)];
                items.swap(i, partners[0]);
                items.swap(i + 1, partners[1]);
                i += 2;
            }
            if let &[word] = last {
                items.swap(i, shuffle_partner(word, i));
            }
            done += words.len();
        }
    }

    /// `one` makes the value of a word, and `many` the same values in vectors.
    #[inline(always)]
    fn fill_from_words<T>(
        &mut self,
        mut out: &mut [T],
        one: impl Fn(u64) -> T,
        many: impl Fn(Kernel, &[u64], &mut [T]),
    ) {
        type Many<'a, T> = &'a dyn Fn(Kernel, &[u64], &mut [T]);
        #[inline(never)]
        fn long<T>(feed: &mut dyn Feed, out: &mut [T], many: Many<T>) {
            in_blocks(feed, 1, out, |kernel, _, words, out| many(kernel, words, out));
        }
        if is_short(out.len()) {
            return out.fill_with(|| one(self.next_u64()));
        }
        if out.len() >= BLOCK || F::WORD_BITS == 32 {
            return long(self, out, &many);
        }
        // A short fill is faster straight from the generator's buffer.
        let kernel = self.kernel();
        while !out.is_empty() {
            let words = self.state.buffered(out.len());
            many(kernel, words, out.split_off_mut(..words.len()).expect("they are counted"));
        }
    }
}
