//! The two traits that a distribution's file implements.

use super::parameter::Arguments;
use crate::arch::cpu::Kernel;
use crate::sample::columns::Columns;
use crate::sample::feed::{Feed, in_blocks};

/// How a distribution turns words into values of the type `T`.
///
/// A distribution must write only [`value`](Self::value), and [`words`](Self::words) if a value takes more
/// than one. Single draws, fills, `each`, parallel fills and keyed fills all follow from those. The other
/// methods exist to be overridden with vector code, which must give the same values.
pub trait Definition<T> {
    /// The words that each value takes.
    #[inline(always)]
    fn words(&self) -> usize {
        1
    }

    /// Makes one value from the next words. What it gives is frozen from its first release.
    fn value(&self, next_word: impl FnMut() -> u64) -> T;

    /// Fills one block, of up to `BLOCK` elements, with what `value` gives for these words.
    #[inline]
    fn values(&self, _: Kernel, words: &[u64], out: &mut [T]) {
        for (out, words) in out.iter_mut().zip(words.chunks_exact(self.words())) {
            *out = self.value(in_turn(words));
        }
    }

    /// Fills one block, where each element has its own row of arguments for `new`. They have been checked.
    #[inline]
    fn each_values(
        _: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [T],
    ) where
        Self: Parametric,
    {
        let mut next_word = in_turn(words);
        for (at, out) in out.iter_mut().enumerate() {
            if let Ok(distribution) = &Self::from_arguments(rows.row(at)) {
                *out = <Self as Definition<T>>::value(distribution, &mut next_word);
            }
        }
    }

    /// Fills any number of elements. Override it to prepare something once for all blocks.
    #[inline]
    fn fill_from(&self, feed: &mut impl Feed, out: &mut [T]) {
        self.fill_in_blocks(feed, out);
    }

    /// Fills `out` block by block. It takes `dyn Feed`, so that it is compiled once.
    #[inline(never)]
    fn fill_in_blocks(&self, feed: &mut dyn Feed, out: &mut [T]) {
        in_blocks(feed, self.words(), out, |kernel, _, words, out| self.values(kernel, words, out));
    }
}

/// A `next_word` that gives these words, one after another.
#[inline(always)]
pub fn in_turn(words: &[u64]) -> impl FnMut() -> u64 {
    let mut words = words.iter();
    move || *words.next().expect("the words are counted")
}

/// A distribution that is made from a few numbers, and so has an `each`. The trait is sealed.
///
/// It is the bound for code that is generic over [`Each`](crate::distr::Each):
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// fn draw<D: Parametric>(each: Each<'_, D>, out: &mut [D::Value]) {
///     each.fill(&mut FastRng::seed_from_u64(42), out);
/// }
/// draw(Poisson::each(&[0.5, 40.0])?, &mut [0.0; 2]);
/// # Ok::<(), EachError<PoissonError>>(())
/// ```
pub trait Parametric: Sized + Definition<<Self as Parametric>::Value> {
    /// The type of its values.
    type Value;
    /// The error of its `new`.
    type Error;

    /// The arguments of `new`, as a tuple.
    #[doc(hidden)]
    type Arguments: Arguments;

    /// The names of the arguments, for messages.
    #[doc(hidden)]
    const NAMES: &[&str];

    /// Calls `new`.
    #[doc(hidden)]
    fn from_arguments(arguments: Self::Arguments) -> Result<Self, Self::Error>;
}

/// The arguments of `D::new`, as a tuple.
pub type ArgumentsOf<D> = <D as Parametric>::Arguments;
