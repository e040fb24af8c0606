//! The family of `FastRng`. `docs/definitions.md` defines its stream.
//!
//! Its window is the 272 terms from the start of the next output's row, and then one word:
//! how many outputs of that row have been drawn.

mod source;
mod terms;

use super::family::sealed::{Binary, Direction, Engine};
use super::family::{BinaryFamily, Fast, Lagged, Xor};
use super::reader::Reader;
use super::recurrence::Recurrence;
use super::seed;
use super::state_error::StateError;
use crate::algebra::gf2::{Modulus, Poly, bits};
use crate::algebra::natural::Natural;
use crate::arch::aes::{self, ROWS};
use crate::arch::words::{Combine, Rule};
use crate::params::BinarySet;
use alloc::vec::Vec;
use source::FastWords;
use terms::{N, ROW_TERMS, ROW_WORDS, S, WORDS};

/// The generator whose outputs are the terms.
type Raw = Lagged<Xor, u32>;

/// So many consecutive outputs hold 68 whole lanes, wherever they start. Those are a whole state,
/// so they determine all later outputs.
const TELLING_OUTPUTS: usize = WORDS + 1;

impl Rule for Fast {
    const COMBINE: Combine = Combine::Xor;
    const WORD_BITS: usize = 64;
    const TERM_BITS: usize = 32;
}

impl BinaryFamily for Fast {
    type Word = u64;
}

impl Binary for Fast {
    type Source = FastWords;

    /// Outputs do not say where their rows start. Any lane can serve as the first, since all four
    /// obey one recurrence. So only the start of a lane is unknown, and a wrong one leaves a part
    /// in the small factor, except with chance 2^−512.
    fn window_after(
        set: &BinarySet,
        outputs: &[impl Copy + Into<u64>],
    ) -> Result<Vec<u64>, StateError> {
        let (found, needed) = (outputs.len(), TELLING_OUTPUTS);
        let bytes: Vec<u8> = outputs[found.saturating_sub(needed)..]
            .iter()
            .flat_map(|&word| word.into().to_le_bytes())
            .collect();
        let recurrence = Recurrence::of::<Self>(set);
        let fitting = (0..2).find_map(|drawn| {
            let (whole, rest) = bytes.split_at(bytes.len().checked_sub(8 * drawn)?);
            let mut lanes = *whole.last_chunk::<{ 64 * ROWS }>()?;
            for lane in lanes.as_chunks_mut().0 {
                *lane = aes::undo_round(aes::undo_round(*lane));
            }
            let last = terms::from_rows(lanes.as_chunks().0.first_chunk()?, 0);
            let mut window = recurrence.next_window(&last[..WORDS]);
            window.push(0);
            let mut predicted = [0; 8];
            Self::start(set, window.clone()).fill(&mut predicted);
            window[WORDS] = drawn as u64;
            (predicted.starts_with(rest) && recurrence.is_annihilated(&last, set.small_factor()))
                .then_some(window)
        });
        fitting.ok_or(match found < needed {
            true => StateError::TooFewWords { found, needed },
            false => StateError::NotItsOutputs,
        })
    }
}

impl Engine for Fast {
    type Set = BinarySet;
    type State = Reader<FastWords>;

    const NAME: &'static str = "fast";
    const ONLY_SET: Option<(usize, usize)> = Some((N, S));

    #[inline]
    fn window_bits(degree: u64) -> u64 {
        32 * degree + 8
    }

    #[inline]
    fn seeded_window(set: &BinarySet, seed: [u8; 32]) -> Vec<u64> {
        let mut window = seed::expand(seed, N, S, WORDS);
        terms::apply(&mut window, set.small_factor());
        // A bit is 0 in every term for one seed in 2^251. The general code frees it.
        let any = window.iter().fold(0, |any, word| any | word);
        if (any | any >> 32) as u32 != u32::MAX {
            window = Raw::seeded_window(set, seed);
        }
        window.push(0);
        window
    }

    #[inline]
    fn check_window(set: &BinarySet, window: &[u64]) -> Result<(), StateError> {
        if window[WORDS] >= ROW_WORDS as u64 {
            return Err(StateError::Damaged);
        }
        Raw::check_window(set, &window[..WORDS])
    }

    #[inline]
    fn start(set: &BinarySet, window: Vec<u64>) -> Self::State {
        Reader::new(set, &window)
    }

    #[inline]
    fn window(_: &BinarySet, reader: &Self::State) -> Vec<u64> {
        reader.window()
    }

    /// Four windows give the same outputs: one for each choice of the lane that starts a row.
    #[inline]
    fn identity(_: &BinarySet, reader: &Self::State) -> Vec<u64> {
        let mut outputs = alloc::vec![0; TELLING_OUTPUTS];
        reader.clone().fill_words(&mut outputs);
        outputs
    }

    /// The outputs to skip after the jump by whole rows, and then that jump's power of x.
    #[inline]
    fn power(_: &BinarySet, distance: &[u64], direction: Direction) -> Vec<u64> {
        let odd_outputs = bits::word_at(distance, 0) % ROW_WORDS as u64;
        let mut steps = Natural::from_words(bits::slice(distance, 3, 64 * distance.len()));
        let (skipped, power) = match direction {
            Direction::Forward => {
                steps.scale_and_add(ROW_TERMS as u64, 0);
                (odd_outputs, terms::power_of_x(steps.words()).to_vec())
            }
            Direction::Back => {
                // It goes back one row too many. With y = 1/x, x^−k is x^271 y^(k+271), which is
                // the reversed remainder of y^(k+271) by the reciprocal trinomial.
                steps.scale_and_add(ROW_TERMS as u64, (ROW_TERMS + N - 1) as u64);
                let power = Modulus::trinomial(N, N - S).pow_x(steps.words());
                (ROW_WORDS as u64 - odd_outputs, bits::reversed(power.words(), N))
            }
        };
        [&[skipped], &power[..]].concat()
    }

    #[inline]
    fn jump(_: &BinarySet, reader: &mut Self::State, power: &[u64], _: Direction) {
        let mut window = reader.window();
        terms::apply(&mut window, &Poly::from_words(power[1..].to_vec()).exponents());
        window[WORDS] += power[0];
        reader.restart(&window);
    }

    #[inline]
    fn skip(reader: &mut Self::State, count: u128) -> bool {
        reader.skip(count)
    }
}
