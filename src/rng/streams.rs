//! Parallel streams.

use super::family::Family;
use super::generator::Generator;
use super::jump::Jump;
use super::seed;
use crate::algebra::natural::Natural;
use crate::params::sealed::Set;
use crate::params::{Params, Streams};
use core::fmt;

/// 2^128 + 0x9E3779B97F4A7C15F39CC0605CEDC835. Streams 0, s and n would xor to zero
/// if they were a power of two apart, so the distance is odd and irregular.
const STREAM_DISTANCE: [u64; 3] = [0xF39C_C060_5CED_C835, 0x9E37_79B9_7F4A_7C15, 1];

/// The set's period is too short to hold 2^64 streams.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct NoStreams;

impl fmt::Display for NoStreams {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "the period is too short for 2^64 streams, which need r ≥ 193, or n ≥ 122 over GF(3)",
        )
    }
}

impl core::error::Error for NoStreams {}

/// Parallel streams, on any set.
impl<F: Family, P: Params<Set = F::Set>> Generator<F, P> {
    /// Stream `id` of this generator, which is itself stream 0. This is [`stream`](Self::stream)
    /// for any set and any seed.
    ///
    /// **Ids add:** `stream(seed, i).into_stream(j)` is `stream(seed, i + j)`, so ten workers with
    /// ten tasks each would be only 19 generators. To nest, use [`substream`](Self::substream).
    pub fn into_stream(mut self, id: u64) -> Result<Self, NoStreams> {
        if !self.params.set().has_streams() {
            return Err(NoStreams);
        }
        self.pass_streams(id);
        Ok(self)
    }

    fn pass_streams(&mut self, count: u64) {
        if count != 0 {
            let mut distance = Natural::from_words(STREAM_DISTANCE.to_vec());
            distance.scale_and_add(count, 0);
            self.advance_big(distance.words());
        }
    }

    /// Streams 0, 1, 2, … of this generator. This is [`streams`](Self::streams) for any set
    /// and any seed. Its ids add, as those of [`into_stream`](Self::into_stream) do.
    pub fn into_streams(self) -> Result<impl Iterator<Item = Self>, NoStreams> {
        let latest = self.into_stream(0)?;
        Ok(EachStream {
            one_stream: latest.prepare_jump(&STREAM_DISTANCE),
            latest,
            has_begun: false,
        })
    }
}

/// The iterator over streams.
struct EachStream<F: Family, P> {
    /// The stream that was given last, or stream 0 before any is.
    latest: Generator<F, P>,
    has_begun: bool,
    one_stream: Jump<F>,
}

impl<F: Family, P: Params<Set = F::Set>> Iterator for EachStream<F, P> {
    type Item = Generator<F, P>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    /// `skip` and `step_by` call this too.
    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        // A new distance takes many multiplications to prepare, and the prepared one takes one.
        match skipped {
            ..8 => (0..skipped).for_each(|_| self.latest.jump(&self.one_stream)),
            _ => self.latest.pass_streams(skipped as u64),
        }
        if core::mem::replace(&mut self.has_begun, true) {
            self.latest.jump(&self.one_stream);
        }
        Some(self.latest.clone())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

/// Parallel streams.
impl<F: Family, P: Streams<Set = F::Set>> Generator<F, P> {
    /// `seed_from_u64(seed)`, moved on by `id` stream distances. The streams of one seed
    /// do not overlap unless one of them is drawn more than 2^128 times.
    ///
    /// ```
    /// use rand_trinomial::FastRng;
    ///
    /// assert_eq!(FastRng::streams(42).nth(7), Some(FastRng::stream(42, 7)));
    /// ```
    pub fn stream(seed: u64, id: u64) -> Self {
        Self::from_params(P::default(), seed).into_stream(id).expect("the type has streams")
    }

    /// The generator of a task within a task, to any depth. Each path has its own numbers.
    ///
    /// A path of one id is [`stream`](Self::stream). In a longer one, all but the last id are hashed
    /// with `seed` into a new seed, and the last id is a stream of that. So paths that differ only in
    /// their last id provably do not overlap, and any other two are as unrelated as two seeds. That
    /// holds for a path and its own extensions too, and for the empty path.
    ///
    /// ```
    /// use rand_trinomial::FastRng;
    ///
    /// let (worker, task) = (3, 5);
    /// let rng = FastRng::substream(42, &[worker, task]);
    /// assert_ne!(rng, FastRng::substream(42, &[task, worker]));
    /// ```
    pub fn substream(seed: u64, path: &[u64]) -> Self {
        let (seed, id) = match path {
            [] => (seed::hashed(seed, &[]), 0),
            [id] => (seed::widen(seed), *id),
            [parent @ .., id] => (seed::hashed(seed, parent), *id),
        };
        Self::from_params_and_seed(P::default(), seed)
            .into_stream(id)
            .expect("the type has streams")
    }

    /// The streams 0, 1, 2, … of `seed`, each faster than by [`stream`](Self::stream).
    /// `nth`, `skip` and `step_by` jump to their stream.
    pub fn streams(seed: u64) -> impl Iterator<Item = Self> {
        Self::from_params(P::default(), seed).into_streams().expect("the type has streams")
    }
}
