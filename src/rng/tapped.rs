//! The families that work on any binary set, by reading two taps in a ring: `Scrambled`,
//! `Xorshift` and `LaggedFibonacci`.

use super::family::sealed::{Binary, Direction, Engine};
use super::family::{Add, BinaryFamily, Lagged, Scrambled, Sub, Xor, Xorshift};
use super::raw_words::RawWords;
use super::reader::{Reader, Source};
use super::recurrence::Recurrence;
use super::scrambled_words::ScrambledWords;
use super::seed;
use super::state_error::StateError;
use crate::algebra::gf2::bits;
use crate::algebra::natural::Natural;
use crate::arch::words::{Combine, Rule, unscramble};
use crate::params::BinarySet;
use alloc::{vec, vec::Vec};
use core::convert::identity;

pub trait Tapped: Rule {
    /// Its name in a saved state.
    const LABEL: &'static str;
    /// The inverse of its output function.
    const RAW_WORD: fn(u64) -> u64;

    type Words: Source;
}

macro_rules! families {
    ($($family:ty: $name:literal, $combine:ident, $word:ty, $term_bits:literal, $source:ident, $raw_word:ident;)*) => {$(
        impl Rule for $family {
            const COMBINE: Combine = Combine::$combine;
            const WORD_BITS: usize = <$word>::BITS as usize;
            const TERM_BITS: usize = $term_bits;
        }

        impl Tapped for $family {
            const LABEL: &'static str = $name;
            const RAW_WORD: fn(u64) -> u64 = $raw_word;

            type Words = $source<Self>;
        }

        impl BinaryFamily for $family {
            type Word = $word;
        }
    )*};
}

families! {
    Scrambled: "scrambled", Xor, u64, 1, ScrambledWords, unscramble;
    Xorshift: "xorshift", Xor, u64, 1, RawWords, identity;
    Lagged<Xor, u32>: "lagged-xor-32", Xor, u32, 32, RawWords, identity;
    Lagged<Xor, u64>: "lagged-xor-64", Xor, u64, 64, RawWords, identity;
    Lagged<Add, u32>: "lagged-add-32", Add, u32, 32, RawWords, identity;
    Lagged<Add, u64>: "lagged-add-64", Add, u64, 64, RawWords, identity;
    Lagged<Sub, u32>: "lagged-sub-32", Sub, u32, 32, RawWords, identity;
    Lagged<Sub, u64>: "lagged-sub-64", Sub, u64, 64, RawWords, identity;
}

impl<F: Tapped> Binary for F {
    type Source = F::Words;

    fn window_after(
        set: &BinarySet,
        outputs: &[impl Copy + Into<u64>],
    ) -> Result<Vec<u64>, StateError> {
        let recurrence = Recurrence::of::<F>(set);
        let len = recurrence.window_bits();
        let (found, needed) = (outputs.len(), len.div_ceil(F::WORD_BITS));
        let last = &outputs
            [found.checked_sub(needed).ok_or(StateError::TooFewWords { found, needed })?..];
        let mut packed = vec![0; len.div_ceil(64)];
        for (index, &word) in last.iter().enumerate() {
            bits::xor_at(&mut packed, index * F::WORD_BITS, F::RAW_WORD(word.into()));
        }
        Ok(recurrence.next_window(&bits::slice(&packed, needed * F::WORD_BITS - len, len)))
    }
}

impl<F: Tapped> Engine for F {
    type Set = BinarySet;
    type State = Reader<F::Words>;

    const NAME: &'static str = F::LABEL;

    fn window_bits(degree: u64) -> u64 {
        degree * F::TERM_BITS as u64
    }

    fn seeded_window(set: &BinarySet, seed: [u8; 32]) -> Vec<u64> {
        let recurrence = Recurrence::of::<F>(set);
        let window = |flip: u64| {
            let mut start =
                seed::expand(seed, set.degree(), set.s(), recurrence.window_bits().div_ceil(64));
            bits::resize(&mut start, recurrence.window_bits());
            start[0] ^= flip;
            recurrence.annihilate(start, set.small_factor())
        };
        let first = window(0);
        // A bit is stuck with probability 2^−r. A lone 1 has a part in every factor of the
        // trinomial, so flipping it in the first term frees it.
        match recurrence.stuck_bits(&first) {
            0 => first,
            stuck => window(stuck),
        }
    }

    fn check_window(set: &BinarySet, window: &[u64]) -> Result<(), StateError> {
        let live = Recurrence::of::<F>(set).is_live(window, set.small_factor());
        if live { Ok(()) } else { Err(StateError::ShortCycle) }
    }

    fn start(set: &BinarySet, window: Vec<u64>) -> Self::State {
        Reader::new(set, &window)
    }

    fn window(_: &BinarySet, reader: &Self::State) -> Vec<u64> {
        reader.window()
    }

    fn power(set: &BinarySet, distance: &[u64], direction: Direction) -> Vec<u64> {
        let mut terms = Natural::from_words(distance.to_vec());
        terms.scale_and_add((F::WORD_BITS / F::TERM_BITS) as u64, 0);
        Recurrence::of::<F>(set).power(&terms, direction)
    }

    fn jump(set: &BinarySet, reader: &mut Self::State, power: &[u64], direction: Direction) {
        reader.restart(&Recurrence::of::<F>(set).jump(reader.window(), power, direction));
    }

    fn skip(reader: &mut Self::State, count: u128) -> bool {
        reader.skip(count)
    }
}
