//! The one way from any source of words to a slice of values.

use super::columns::BLOCK;
use crate::arch::cpu::Kernel;
use crate::arch::scratch::Scratch;
use crate::params::{BinarySet, Params};
use crate::rng::{Generator, family::BinaryFamily};

/// The words that a feed makes at a time. They are eight refills of `FastRng`: enough to share the
/// cost of a call, and few enough to fit in the first-level cache beside a sampler's tables.
pub const STAGE: usize = 2 * BLOCK;

/// Whether so few values are faster singly than in a block, which has a fixed cost.
#[inline(always)]
pub fn is_short(len: usize) -> bool {
    len < LEAST_BULK
}

pub const LEAST_BULK: usize = 32;

/// No other crate can name this, so none can write a [`Feed`] and read the stage, which is not cleared.
pub trait Sealed {}

/// A source of many words at a time: a generator, the ids of a keyed fill, or any `Rng` in a wrapper.
///
/// A sampler asks it for a block of words, turns those into values, and asks again. So each sampler
/// works with each source. The trait is sealed:
///
/// ```compile_fail,E0277
/// struct Spy;
/// impl rand_trinomial::binding::Feed for Spy {
///     fn kernel(&self) -> rand_trinomial::Kernel { rand_trinomial::Kernel::fastest() }
///     fn words<'a>(&'a mut self, stage: &'a mut [u64], _: usize) -> &'a [u64] { stage }
/// }
/// ```
pub trait Feed: Sealed {
    /// The kernel that turns its words into values.
    fn kernel(&self) -> Kernel;

    /// The next words, as calls of `next_u64` would give them: all that fit in `stage`, or fewer
    /// that lie ready elsewhere. Their number is a multiple of `unit`, as the stage's length is.
    fn words<'a>(&'a mut self, stage: &'a mut [u64], unit: usize) -> &'a [u64];

    /// Sets the first elements of `out` to `step` of the next words, with no buffer between.
    /// Returns how many: none, unless the source has such a loop.
    #[inline]
    fn map_directly(&mut self, _out: &mut [f64], _step: impl Fn(u64) -> f64 + Copy) -> usize
    where
        Self: Sized,
    {
        0
    }
}

impl<F: BinaryFamily, P: Params<Set = BinarySet>> Sealed for Generator<F, P> {}

impl<F: BinaryFamily, P: Params<Set = BinarySet>> Feed for Generator<F, P> {
    #[inline]
    fn kernel(&self) -> Kernel {
        self.state.kernel()
    }

    #[inline]
    fn words<'a>(&'a mut self, stage: &'a mut [u64], unit: usize) -> &'a [u64] {
        self.state.words(stage, unit)
    }

    #[inline]
    fn map_directly(&mut self, out: &mut [f64], step: impl Fn(u64) -> f64 + Copy) -> usize {
        self.state.map_directly(out, step)
    }
}

/// Fills `out` a block at a time, with values that take `words_each` words, which is 1 or more.
/// `make` fills one block. It gets the kernel, the index of the block's first value, its words, and its elements.
#[inline(always)]
pub fn in_blocks<T>(
    feed: &mut (impl Feed + ?Sized),
    words_each: usize,
    out: &mut [T],
    mut make: impl FnMut(Kernel, usize, &[u64], &mut [T]),
) {
    let (kernel, mut stage, mut done) = (feed.kernel(), Scratch::<u64, STAGE>::default(), 0);
    while done < out.len() {
        let wanted = (out.len() - done).min(STAGE / words_each / 8 * 8);
        for words in
            feed.words(stage.first(wanted * words_each), words_each).chunks(BLOCK * words_each)
        {
            let block = &mut out[done..][..words.len() / words_each];
            make(kernel, done, words, block);
            done += block.len();
        }
    }
}
