//! The trait of bulk draws, and how it finds the words of any generator.

use crate::arch::{cpu::Kernel, downcast::downcast};
use crate::rng::{FastRng, TrinomialRng};
use crate::sample::feed::{Feed, Sealed, is_short};
use core::convert::Infallible;
use rand::{Rng, TryRng};

/// A distribution whose every value is a pure function of a fixed number of words.
///
/// So value i of a seed is the same singly, in a fill of any length, and on any number of threads.
///
/// ```
/// use rand::SeedableRng;
/// use rand_trinomial::FastRng;
/// use rand_trinomial::distr::{Distribution, Gamma, Sampler};
///
/// let (gamma, mut values) = (Gamma::new(2.5, 1.0)?, [0.0; 1000]);
/// gamma.fill(&mut FastRng::seed_from_u64(42), &mut values);
///
/// let mut twin = FastRng::seed_from_u64(42);
/// twin.advance(999 * gamma.words_per_value() as u128);
/// assert_eq!(gamma.sample(&mut twin), values[999]);
/// # Ok::<(), rand_trinomial::distr::GammaError>(())
/// ```
///
/// To write your own, take [`from_words`](crate::distr::from_words), or [`from_words_at`](crate::distr::from_words_at)
/// for a parameter for each value. If you implement this trait yourself, `fill` must not depend on a value's index
/// in `out`, as a parallel fill calls it for each part.
pub trait Sampler<T> {
    /// The calls of `next_u64` that each value takes.
    fn words_per_value(&self) -> usize;

    /// Fills `out` as calls of `sample` would, from any generator.
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]);

    /// The elements of `out` that a value takes: 1, or the length of a vector.
    fn places_per_value(&self) -> usize {
        1
    }

    /// The number of its values, if it has a parameter for each.
    #[doc(hidden)]
    fn value_count(&self) -> Option<usize> {
        None
    }

    /// Whether a value is one `next_u32`, which is half a word of a 32-bit generator.
    #[doc(hidden)]
    fn draws_u32(&self) -> bool {
        false
    }

    /// Fills `out` one value at a time, which is faster for a few.
    #[doc(hidden)]
    fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        self.fill(rng, out);
    }

    /// Fills `out` in blocks, with the values from number `first` on. `feed` is at that value's words.
    #[doc(hidden)]
    fn fill_part<R: Feed + Rng>(&self, _first: usize, feed: &mut R, out: &mut [T]) {
        self.fill(feed, out);
    }
}

impl<T, S: Sampler<T> + ?Sized> Sampler<T> for &S {
    fn words_per_value(&self) -> usize {
        S::words_per_value(self)
    }

    #[inline]
    #[track_caller]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        S::fill(self, rng, out);
    }

    fn places_per_value(&self) -> usize {
        S::places_per_value(self)
    }

    fn value_count(&self) -> Option<usize> {
        S::value_count(self)
    }

    fn draws_u32(&self) -> bool {
        S::draws_u32(self)
    }

    fn fill_part<R: Feed + Rng>(&self, first: usize, feed: &mut R, out: &mut [T]) {
        S::fill_part(self, first, feed, out);
    }
}

/// The number of values that fill `len` elements. It panics if the sampler cannot fill so many.
#[inline]
#[track_caller]
pub(crate) fn values_in<T>(sampler: &impl Sampler<T>, len: usize) -> usize {
    let places = sampler.places_per_value();
    assert!(
        len.is_multiple_of(places),
        "`out` has {len} places, which is no multiple of a vector's {places}"
    );
    if let Some(count) = sampler.value_count() {
        assert!(
            len == count * places,
            "`out` has {len} places, but there are parameters for {count} values"
        );
    }
    len / places
}

/// Draws a few values singly, and leaves more to `in_blocks`.
#[inline(always)]
#[track_caller]
fn by_length<T, R: Rng + ?Sized>(
    sampler: &impl Sampler<T>,
    rng: &mut R,
    out: &mut [T],
    in_blocks: impl FnOnce(&mut R, &mut [T]),
) {
    values_in(sampler, out.len());
    if is_short(out.len()) { sampler.fill_singly(rng, out) } else { in_blocks(rng, out) }
}

/// [`Sampler::fill`] for a caller that has a feed.
#[inline]
#[track_caller]
pub fn fill_from_feed<T>(sampler: &impl Sampler<T>, feed: &mut (impl Feed + Rng), out: &mut [T]) {
    by_length(sampler, feed, out, |feed, out| sampler.fill_part(0, feed, out));
}

/// [`Sampler::fill`] for a sampler that has its own `fill_singly` and `fill_part`. Our two main generators
/// give their words in bulk, and bring their kernel. Any other gives the same values through `next_u64`.
#[inline(always)]
#[track_caller]
pub fn fill<T, R: Rng + ?Sized>(sampler: &impl Sampler<T>, rng: &mut R, out: &mut [T]) {
    by_length(sampler, rng, out, |rng, out| {
        #[cfg(feature = "std")]
        if let Some(rng) = downcast::<R, crate::rng::thread::ThreadRng>(rng) {
            return sampler.fill_part(0, &mut *rng.0.borrow_mut(), out);
        }
        if let Some(rng) = downcast::<R, FastRng>(rng) {
            sampler.fill_part(0, rng, out);
        } else if let Some(rng) = downcast::<R, TrinomialRng>(rng) {
            sampler.fill_part(0, rng, out);
        } else {
            sampler.fill_part(0, &mut AnyRng(rng), out);
        }
    });
}

/// Any generator as a feed. Its `fill_bytes` is no use, as that need not give the same words.
struct AnyRng<'a, R: ?Sized>(&'a mut R);

impl<R: ?Sized> Sealed for AnyRng<'_, R> {}

impl<R: Rng + ?Sized> Feed for AnyRng<'_, R> {
    fn kernel(&self) -> Kernel {
        Kernel::fastest()
    }

    fn words<'a>(&'a mut self, stage: &'a mut [u64], _: usize) -> &'a [u64] {
        /// As an argument, the generator is known not to overlap the stage, and stays in registers.
        #[inline(never)]
        fn fill<R: Rng + ?Sized>(rng: &mut R, stage: &mut [u64]) {
            stage.fill_with(|| rng.next_u64());
        }
        fill(self.0, stage);
        stage
    }
}

impl<R: Rng + ?Sized> TryRng for AnyRng<'_, R> {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.try_next_u64()
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(out)
    }
}
