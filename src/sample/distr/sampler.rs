//! The trait of bulk draws, and the one way from a generator's words to values.

use super::float::Float;
use super::method::math::BLOCK;
use crate::arch::cpu::{Kernel, cast};
use crate::rng::{FastRng, stage::Stage};
use crate::sample::bulk;
use core::any::type_name;
use rand::Rng;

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
pub trait Sampler<T> {
    /// The calls of `next_u64` that each value takes.
    fn words_per_value(&self) -> usize;

    /// Fills `out` as calls of `sample` would, from any generator.
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]);
}

/// What each distribution defines. The macro `sampler!` makes the public traits of it.
pub(super) trait Definition<T> {
    #[inline(always)]
    fn words(&self) -> usize {
        1
    }

    /// The definition of a value.
    fn value(&self, next_word: impl FnMut() -> u64) -> T;

    /// The same values from a slice of words, only faster.
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [T]);
}

/// Implements `Distribution` and `Sampler`. One generic impl of each keeps type inference working.
macro_rules! sampler {
    (impl[$($generics:tt)*] $type:ty => $value:ty) => {
        impl<$($generics)*> rand::distr::Distribution<$value> for $type {
            #[inline]
            fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> $value {
                self.value(|| rng.next_u64())
            }
        }

        impl<$($generics)*> $crate::sample::distr::sampler::Sampler<$value> for $type {
            #[inline]
            fn words_per_value(&self) -> usize {
                Definition::<$value>::words(self)
            }

            fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                $crate::sample::distr::sampler::fill(self, rng, out);
            }
        }
    };
}
pub(super) use sampler;

/// Fewer values than this do not repay the clearing of the scratch arrays.
const LEAST_BULK: usize = 64;

pub(super) fn fill<T, R: Rng + ?Sized>(
    distribution: &impl Definition<T>,
    rng: &mut R,
    mut out: &mut [T],
) {
    if out.len() < LEAST_BULK {
        return out.fill_with(|| distribution.value(|| rng.next_u64()));
    }
    let (kernel, words_each, is_ours) = (Kernel::fastest(), distribution.words(), is_ours::<R>());
    Stage::each(
        out.len() * words_each,
        |words| {
            if is_ours { words_from_bytes(rng, words) } else { words.fill_with(|| rng.next_u64()) }
        },
        |words| {
            let out = out.split_off_mut(..words.len() / words_each).expect("they are counted");
            distribution.values(kernel, words, out);
        },
    );
}

#[inline]
fn words_from_bytes<R: Rng + ?Sized>(rng: &mut R, words: &mut [u64]) {
    rng.fill_bytes(cast::bytes_mut(words));
    words.iter_mut().for_each(|word| *word = u64::from_le(*word));
}

/// Our generators' `fill_bytes` gives the words of their `next_u64`, much faster. Other generators'
/// need not give the same words. Stable Rust can tell the two apart only by name, which is safe
/// here: a generator of ours that goes unrecognised gives the same values, only more slowly.
#[inline]
pub(super) fn is_ours<R: ?Sized>() -> bool {
    let without_arguments = |name: &'static str| name.split('<').next();
    without_arguments(type_name::<R>().trim_start_matches("&mut "))
        == without_arguments(type_name::<FastRng>())
}

/// Makes floats a block at a time: `make` gives an `f64` for each value's words, and `finish`
/// turns that into the value.
#[inline]
pub(super) fn floats<F: Float>(
    kernel: Kernel,
    words: &[u64],
    out: &mut [F],
    make: impl Fn(&[u64], &mut [f64]),
    finish: impl Fn(f64) -> F + Copy,
) {
    let blocks = words.chunks(BLOCK * (words.len() / out.len().max(1)).max(1));
    if let Some(out) = F::as_f64s(out) {
        for (words, out) in blocks.zip(out.chunks_mut(BLOCK)) {
            make(words, out);
            bulk::update(
                kernel,
                words,
                out,
                #[inline(always)]
                move |_, x| finish(x).into(),
            );
        }
        return;
    }
    let mut scratch = [0.0; BLOCK];
    for (words, out) in blocks.zip(out.chunks_mut(BLOCK)) {
        make(words, &mut scratch[..out.len()]);
        bulk::map(kernel, &scratch, out, finish);
    }
}

/// The first and the second words of up to `BLOCK` values that take two each.
pub(super) fn unzip(kernel: Kernel, words: &[u64]) -> [[u64; BLOCK]; 2] {
    let mut both = [[0; BLOCK]; 2];
    let [firsts, seconds] = &mut both;
    crate::arch::cpu::vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            for ((first, second), pair) in
                firsts.iter_mut().zip(seconds).zip(words.as_chunks::<2>().0)
            {
                (*first, *second) = (pair[0], pair[1]);
            }
        },
    );
    both
}
