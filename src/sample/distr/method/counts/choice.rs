//! The choice of method for Poisson's and the binomial distribution.
//!
//! Below a mean of 12 a count is defined by a search, and from there on through a normal. `new`
//! prepares only as much of the search as the mean is likely to need.

use super::cubic::Cubic;
use super::process::Process;
use super::search::{Search, Table};
use crate::sample::columns::{Scratch, map};
use crate::sample::feed::{Feed, in_blocks};
use crate::sample::uniform::unit_f64_singly;
use crate::sample::ziggurat::{self, Normal};

/// From this mean on, a cubic is faster than a search.
pub const LARGE_MEAN: f64 = 12.0;

/// A uniform number below this gives the count 0, as P(0) is at least 1 − mean.
#[inline(always)]
pub fn surely_zero(mean: f64) -> f64 {
    (1.0 - 1e-9) - mean
}

/// What `new` prepares. All of it is inlined, and no slow path takes its address. So for one value
/// of a new distribution, the compiler computes only what that value needs.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Counts {
    /// Nearly every count is 0, so the search is made only when one is not.
    Rare {
        zero_below: f64,
    },
    /// A uniform number below `zero_below` gives 0, and needs no sums.
    Tiny {
        zero_below: f64,
        search: Search<4>,
    },
    Few(Search<8>),
    Small(Search<16>),
    /// `whole` is the whole part of the mean.
    Large {
        whole: u64,
        cubic: Cubic,
    },
}

impl Counts {
    #[inline(always)]
    pub fn new<P: Process>(process: P) -> Self {
        let mean = process.mean();
        // Poisson's sums cost less than the branch here would, for means on both sides of it.
        if P::HAS_TRIALS && mean < 1.0 / 32.0 {
            Self::Rare { zero_below: surely_zero(mean) }
        } else if mean < 0.6 {
            // From a mean of 0.2 on, that test would be mispredicted too often, so it never passes.
            let zero_below = core::hint::select_unpredictable(mean < 0.2, surely_zero(mean), 0.0);
            Self::Tiny { zero_below, search: Search::new(process.terms(), process.total()) }
        } else if mean < 3.0 {
            Self::Few(Search::new(process.terms(), process.total()))
        } else if mean < LARGE_MEAN {
            Self::Small(Search::new(process.terms(), process.total()))
        } else {
            Self::Large { whole: process.exact().whole, cubic: process.cubic() }
        }
    }

    /// Draws a count. `finish` makes the value from it, and gets it as a base and a whole offset from that base.
    ///
    /// Each arm draws the word itself, so that the compiler can join it to its arm of `new`.
    #[inline(always)]
    pub fn value<T>(
        &self,
        process: impl Process,
        mut next_word: impl FnMut() -> u64,
        finish: impl Fn(u64, f64) -> T,
    ) -> T {
        match self {
            Self::Rare { zero_below } => match next_word() {
                word if unit_f64_singly(word) < *zero_below => finish(0, 0.0),
                word => finish(unprepared(process, word).into(), 0.0),
            },
            Self::Tiny { zero_below, search } => match next_word() {
                word if unit_f64_singly(word) < *zero_below => finish(0, 0.0),
                word => finish(search.value(word), 0.0),
            },
            Self::Few(search) => finish(search.value(next_word()), 0.0),
            Self::Small(search) => finish(search.value(next_word()), 0.0),
            Self::Large { whole, cubic } => {
                let z = ziggurat::value::<Normal>(next_word());
                let offset = cubic.screen(z);
                finish(*whole, if offset.is_nan() { settled(process, z) } else { offset })
            }
        }
    }

    /// Fills `out` with what [`value`](Self::value) gives.
    #[inline(never)]
    pub fn fill<T>(
        &self,
        process: impl Process,
        feed: &mut dyn Feed,
        out: &mut [T],
        finish: impl Fn(u64, f64) -> T + Copy,
    ) {
        // A table pays where many counts pass the prepared sums, or vectors are too narrow for those.
        let wants_table = process.mean() >= 8.0 || feed.kernel().bits() < 256;
        let table = (matches!(self, Self::Small(_)) && wants_table && out.len() >= 256)
            .then(|| Table::new(process.terms(), process.total()));
        let (base, mut buffer) =
            (if let Self::Large { whole, .. } = *self { whole } else { 0 }, Scratch::default());
        in_blocks(feed, 1, out, |kernel, _, words, out| {
            let offsets = buffer.first(out.len());
            match (self, &table) {
                (_, Some(table)) => table.values(words, offsets),
                (Self::Rare { .. } | Self::Tiny { .. }, None) => {
                    Search::<4>::new(process.terms(), process.total())
                        .values(kernel, words, offsets)
                }
                (Self::Few(search), None) => search.values(kernel, words, offsets),
                (Self::Small(search), None) => search.values(kernel, words, offsets),
                (Self::Large { cubic, .. }, None) => {
                    cubic.values(kernel, words, offsets, &|z| settled(process, z))
                }
            }
            map!(kernel, &*offsets, out, |offset| finish(base, offset));
        });
    }
}

#[cold]
#[inline(never)]
fn unprepared(process: impl Process, word: u64) -> u8 {
    Search::<4>::new(process.terms(), process.total()).value(word) as u8
}

/// The offset of a normal for which the cubic cannot tell.
#[cold]
#[inline(never)]
fn settled(process: impl Process, z: f64) -> f64 {
    process.cubic().settle(&process.exact(), z)
}
