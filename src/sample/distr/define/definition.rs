//! What a distribution's file defines, and the macros that make its public traits from that.

use crate::arch::cpu::Kernel;
use crate::sample::columns::Columns;
use crate::sample::feed::{Feed, LEAST_BULK, in_blocks};

/// A distribution of values of type `T`. Only [`value`](Self::value) is needed: the rest is for speed.
pub trait Definition<T> {
    /// A shorter fill is a loop of single draws.
    const LEAST_BULK: usize = LEAST_BULK;

    /// The words that each value takes.
    #[inline(always)]
    fn words(&self) -> usize {
        1
    }

    /// The definition of a value. It is frozen from its first release.
    fn value(&self, next_word: impl FnMut() -> u64) -> T;

    /// Fills up to a `BLOCK` of elements with what `value` gives.
    #[inline]
    fn values(&self, _: Kernel, words: &[u64], out: &mut [T]) {
        for (out, words) in out.iter_mut().zip(words.chunks_exact(self.words())) {
            *out = self.value(in_turn(words));
        }
    }

    /// As `values`, with a row of arguments for each element. They have been checked.
    #[inline]
    fn each_values(_: Kernel, arguments: impl Rows<Self>, words: &[u64], out: &mut [T])
    where
        Self: Parametric,
    {
        let mut next_word = in_turn(words);
        for (at, out) in out.iter_mut().enumerate() {
            if let Ok(distribution) = &Self::from_arguments(arguments.row(at)) {
                *out = distribution.value(&mut next_word);
            }
        }
    }

    /// As `values`, for any number of elements. Override it to prepare something once for all blocks.
    #[inline]
    fn fill_from(&self, feed: &mut impl Feed, out: &mut [T]) {
        self.fill_in_blocks(feed, out);
    }

    /// It is not generic over the generator, so it is compiled once.
    #[inline(never)]
    fn fill_in_blocks(&self, feed: &mut dyn Feed, out: &mut [T]) {
        in_blocks(feed, self.words(), out, |kernel, _, words, out| self.values(kernel, words, out));
    }
}

/// Gives the words one after another.
#[inline(always)]
pub fn in_turn(words: &[u64]) -> impl FnMut() -> u64 {
    let mut words = words.iter();
    move || *words.next().expect("the words are counted")
}

/// A distribution that is made from a few numbers.
pub trait Parametric: Sized {
    /// The arguments of `new`, as a tuple.
    type Arguments: Copy;
    type Value;
    type Error;

    /// The names of the arguments.
    const NAMES: &[&str];

    /// `new`, as `each` calls it.
    fn from_arguments(arguments: Self::Arguments) -> Result<Self, Self::Error>;
}

/// Columns whose rows are the arguments of a `D`.
pub trait Rows<D: Parametric>: Columns<Row = D::Arguments> {}

impl<D: Parametric, C: Columns<Row = D::Arguments>> Rows<D> for C {}

/// Implements the `Distribution` of each version of `rand` that is served.
macro_rules! distribution {
    (impl $generics:tt $type:ty => $value:ty, |$this:ident, $next_word:ident| $body:expr) => {
        $crate::sample::distr::define::definition::distribution!(@ rand::distr, rand, $generics $type => $value, |$this, $next_word| $body);
        #[cfg(feature = "rand_09")]
        $crate::sample::distr::define::definition::distribution!(@ rand_09::distr, rand_09, $generics $type => $value, |$this, $next_word| $body);
        #[cfg(feature = "rand_08")]
        $crate::sample::distr::define::definition::distribution!(@ rand_08::distributions, rand_08, $generics $type => $value, |$this, $next_word| $body);
    };
    (@ $($module:ident)::+, $rand:ident, [$($generics:tt)*] $type:ty => $value:ty, |$this:ident, $next_word:ident| $body:expr) => {
        impl<$($generics)*> $($module)::+::Distribution<$value> for $type {
            #[inline(always)]
            fn sample<R: $rand::Rng + ?Sized>(&self, rng: &mut R) -> $value {
                let ($this, $next_word) = (self, #[inline(always)] || rng.next_u64());
                $body
            }
        }
    };
}
pub(crate) use distribution;

/// Implements `Distribution` and `Sampler`. One generic impl of each keeps type inference working.
macro_rules! sampler {
    (impl[$($generics:tt)*] $type:ty => $value:ty) => {
        const _: () = {
            use $crate::sample::distr::define::definition::Definition;
            use $crate::sample::distr::fill::sampler;

            $crate::sample::distr::define::definition::distribution!(impl[$($generics)*] $type => $value, |this, next_word| this.value(next_word));

            impl<$($generics)*> sampler::Sampler<$value> for $type {
                #[inline]
                fn words_per_value(&self) -> usize {
                    Definition::<$value>::words(self)
                }

                #[inline(always)]
                fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                    match out.len() < <Self as Definition<$value>>::LEAST_BULK {
                        true => for out in out {
                            *out = rand::distr::Distribution::sample(self, rng);
                        },
                        false => sampler::fill(self, rng, out),
                    }
                }

                #[inline]
                fn fill_part<R: $crate::sample::feed::Feed + rand::Rng>(&self, _: usize, feed: &mut R, out: &mut [$value]) {
                    self.fill_from(feed, out);
                }
            }
        };
    };
}
pub(crate) use sampler;
