//! Parallel streams.

use super::family::Family;
use super::generator::Generator;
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
    pub fn into_stream(mut self, id: u64) -> Result<Self, NoStreams> {
        if !self.params.set().has_streams() {
            return Err(NoStreams);
        }
        if id != 0 {
            let mut distance = Natural::from_words(STREAM_DISTANCE.to_vec());
            distance.scale_and_add(id, 0);
            self.advance_big(distance.words());
        }
        Ok(self)
    }

    /// Streams 0, 1, 2, … of this generator. This is [`streams`](Self::streams) for any set
    /// and any seed.
    pub fn into_streams(self) -> Result<impl Iterator<Item = Self>, NoStreams> {
        let first = self.into_stream(0)?;
        let jump = first.prepare_jump(&STREAM_DISTANCE);
        Ok(core::iter::successors(Some(first), move |previous| {
            let mut next = previous.clone();
            next.jump(&jump);
            Some(next)
        }))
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

    /// The streams 0, 1, 2, … of `seed`, each faster than by [`stream`](Self::stream).
    pub fn streams(seed: u64) -> impl Iterator<Item = Self> {
        Self::from_params(P::default(), seed).into_streams().expect("the type has streams")
    }
}
