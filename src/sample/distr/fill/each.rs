//! Distributions with a parameter for each value.

use crate::arch::cpu::Kernel;
use crate::sample::columns::{BLOCK, any};
use crate::sample::distr::define::definition::Parametric;
use crate::sample::distr::define::parameter::Arguments;
use crate::sample::distr::fill::sampler::{self, Sampler};
use crate::sample::feed::{Feed, in_blocks, is_short};
use core::fmt;
use rand::Rng;

/// A distribution `D` with its own parameters for each value, from a function such as
/// [`Poisson::each`](crate::distr::Poisson::each).
///
/// Value i is the one that `new` would give with the i-th parameters, but many are made at a time.
/// It borrows the slices, and allocates nothing.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let (mut rng, susceptible, mut infected) = (FastRng::seed_from_u64(42), [900, 0, 45], [0; 3]);
/// Binomial::each(&susceptible, 0.02)?.fill(&mut rng, &mut infected);
/// # Ok::<(), EachError<BinomialError>>(())
/// ```
///
/// # Panics
/// A fill panics if `out` is not as long as the slices. If no argument is a slice, any length will do.
pub struct Each<'a, D: Parametric> {
    pub(crate) given: <D::Arguments as Arguments>::Given<'a>,
    len: Option<usize>,
    words: usize,
}

/// Why the arguments of `each` are refused. `E` is the error of `new`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum EachError<E> {
    /// `new` refuses the parameters of a value.
    Parameter {
        /// The first such value.
        index: usize,
        /// It names the parameter.
        cause: E,
    },
    /// Two slices have different lengths.
    Lengths {
        /// The two parameters.
        names: [&'static str; 2],
        /// Their lengths.
        lengths: [usize; 2],
    },
    /// A value would take another number of words than the first. That happens only if ranges of
    /// more than 2^32 integers are mixed with smaller ones.
    Words {
        /// The first such value.
        index: usize,
    },
}

impl<E: fmt::Display> fmt::Display for EachError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parameter { index, cause } => write!(f, "at index {index}, {cause}"),
            Self::Lengths { names: [one, other], lengths: [its, others] } => {
                write!(f, "`{one}` has {its} items, but `{other}` has {others}")
            }
            Self::Words { index } => write!(
                f,
                "of the ranges at index 0 and {index}, only one has more than 2^32 integers, so they take different numbers of words; draw them apart"
            ),
        }
    }
}

impl<E: core::error::Error> core::error::Error for EachError<E> {}

impl<'a, D: Parametric> Each<'a, D> {
    #[inline]
    pub(crate) fn new(
        given: <D::Arguments as Arguments>::Given<'a>,
    ) -> Result<Self, EachError<D::Error>> {
        let len = common_length(D::NAMES, D::Arguments::lengths(&given))?;
        let words_at = |index| match &D::from_arguments(D::Arguments::at(&given, index)) {
            Ok(distribution) => Some(distribution.words()),
            Err(_) => None,
        };
        let count = len.unwrap_or(1);
        let this =
            Self { given, len, words: (count > 0).then(|| words_at(0)).flatten().unwrap_or(1) };
        let start = if is_short(count) { 0 } else { this.good_blocks(count) };
        let Some(index) = (start..count).find(|&index| words_at(index) != Some(this.words)) else {
            return Ok(this);
        };
        Err(match D::from_arguments(D::Arguments::at(&given, index)) {
            Ok(_) => EachError::Words { index },
            Err(cause) => EachError::Parameter { index, cause },
        })
    }

    /// The same arguments for another distribution, whose values take one word.
    pub(crate) fn with_one_word<E: Parametric<Arguments = D::Arguments>>(self) -> Each<'a, E> {
        Each { given: self.given, len: self.len, words: 1 }
    }

    /// How many of the first `count` values lie in blocks that have no fault.
    #[inline(never)]
    fn good_blocks(&self, count: usize) -> usize {
        let (kernel, words, mut buffer) = (Kernel::fastest(), self.words, Default::default());
        D::Arguments::spread(&self.given, &mut buffer, count.min(BLOCK));
        let has_fault = |&first: &usize| {
            let len = BLOCK.min(count - first);
            let block = D::Arguments::block(&self.given, &mut buffer, first, len);
            // The compiler drops all that `new` prepares, and keeps only its tests.
            any(
                kernel,
                block,
                len,
                #[inline(always)]
                move |row| !matches!(&D::from_arguments(row), Ok(it) if it.words() == words),
            )
        };
        (0..count).step_by(BLOCK).find(has_fault).unwrap_or(count)
    }
}

/// The length of every slice, if there is one.
#[inline]
fn common_length<E>(
    names: &[&'static str],
    lengths: impl Iterator<Item = Option<usize>>,
) -> Result<Option<usize>, EachError<E>> {
    let mut slices = names.iter().zip(lengths).filter_map(|(&name, len)| Some((name, len?)));
    let Some((name, len)) = slices.next() else { return Ok(None) };
    match slices.find(|other| other.1 != len) {
        Some(other) => Err(EachError::Lengths { names: [name, other.0], lengths: [len, other.1] }),
        None => Ok(Some(len)),
    }
}

impl<T, D: Parametric<Value = T>> Sampler<T> for Each<'_, D> {
    fn words_per_value(&self) -> usize {
        self.words
    }

    #[inline]
    #[track_caller]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        sampler::fill(self, rng, out);
    }

    #[inline]
    fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
        for (index, out) in out.iter_mut().enumerate() {
            if let Ok(distribution) = &D::from_arguments(D::Arguments::at(&self.given, index)) {
                *out = distribution.value(|| rng.next_u64());
            }
        }
    }

    fn value_count(&self) -> Option<usize> {
        self.len
    }

    #[inline]
    fn fill_part<R: Feed + Rng>(&self, first: usize, feed: &mut R, out: &mut [T]) {
        self.fill_in_blocks(first, feed, out);
    }
}

impl<T, D: Parametric<Value = T>> Each<'_, D> {
    /// Fills `out` block by block. It takes `dyn Feed`, so that it is compiled once.
    #[inline(never)]
    fn fill_in_blocks(&self, first: usize, feed: &mut dyn Feed, out: &mut [T]) {
        let mut buffer = Default::default();
        D::Arguments::spread(&self.given, &mut buffer, out.len().min(BLOCK));
        in_blocks(feed, self.words, out, |kernel, done, words, out| {
            let block = D::Arguments::block(&self.given, &mut buffer, first + done, out.len());
            D::each_values(kernel, block, words, out);
        });
    }
}

impl<D: Parametric> Clone for Each<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Parametric> Copy for Each<'_, D> {}

impl<D: Parametric> fmt::Debug for Each<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Each").field(&self.given).finish()
    }
}
