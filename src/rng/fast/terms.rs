//! The mathematics of `FastRng`, on its terms: u\[k+272\] = u\[k\] ^ u\[k+45\], in 32-bit words.
//!
//! The lags are constants here, so each loop becomes a few vector instructions.

use crate::algebra::gf2::bits;
use crate::arch::aes::{self, ROWS, Row};
use crate::arch::cpu::{cast, vectorized};
use alloc::{vec, vec::Vec};
use core::array;

pub const N: usize = 272;
pub const S: usize = 45;

/// The terms of a row.
pub const ROW_TERMS: usize = 16;

/// The outputs of a row.
pub const ROW_WORDS: usize = 8;

/// The 64-bit words that hold `N` terms, and also the outputs of `ROWS` rows.
pub const WORDS: usize = N / 2;

const TERM_BYTES: usize = 4;

/// The bytes of `N` terms, and also of `ROWS` rows.
const BYTES: usize = TERM_BYTES * N;

/// Lets `change` work on the little-endian bytes of the terms that start a window.
#[inline(always)]
fn with_bytes(window: &mut [u64], change: impl FnOnce(&mut [u8; BYTES])) {
    let words = &mut window[..WORDS];
    words.iter_mut().for_each(|word| *word = word.to_le());
    change(cast::bytes_mut(words).first_chunk_mut().expect("they are counted"));
    words.iter_mut().for_each(|word| *word = u64::from_le(*word));
}

/// Sets 16 terms of a sequence to the xor of those at two other places. They are fewer than
/// either lag, so they do not depend on each other.
#[inline(always)]
fn solve_row(line: &mut [u8], to: usize, first: usize, second: usize) {
    let (first, second) = (&line[first..][..64], &line[second..][..64]);
    let row: Row = array::from_fn(|k| first[k] ^ second[k]);
    line[to..][..64].copy_from_slice(&row);
}

/// The rows of a window's terms. Lane b of a row is byte b of each of its terms.
pub fn to_rows(window: &[u64], rows: &mut [Row; ROWS]) {
    for (row, words) in rows.iter_mut().zip(window.as_chunks::<ROW_WORDS>().0) {
        let words = words.map(u64::to_le);
        *row = aes::row_of(cast::bytes(&words).first_chunk().expect("they are a row long"));
    }
}

/// The window that starts `back` rows before these, for up to `ROWS`, with none of it drawn.
pub fn from_rows(rows: &[Row; ROWS], back: usize) -> Vec<u64> {
    let mut window = vec![0; WORDS + 1];
    vectorized(
        #[inline(always)]
        || {
            let mut line = [rows.each_ref().map(aes::terms_of); 2];
            let line = line.as_flattened_mut().as_flattened_mut();
            for at in (0..ROWS).rev().take(back).map(|row| 64 * row) {
                solve_row(line, at, at + BYTES, at + TERM_BYTES * S);
            }
            with_bytes(&mut window, |terms| {
                terms.copy_from_slice(&line[BYTES - 64 * back..][..BYTES])
            });
        },
    );
    window
}

/// Replaces a window's terms by the sums v\[k\] = Σ u\[k+i\] over the exponents i of a polynomial,
/// which are below `N`, highest first. For x^distance modulo the trinomial that is a jump, and for
/// the small factor it annihilates.
pub fn apply(window: &mut [u64], exponents: &[usize]) {
    /// The bytes that are summed at a time: twelve vectors of AVX2, which has sixteen registers.
    const PART: usize = 384;
    let reach = TERM_BYTES * exponents.first().map_or(0, |&degree| degree.min(N));
    with_bytes(window, |terms| {
        vectorized(
            #[inline(always)]
            move || {
                // The second half is only room for the next terms. A copy fills it faster than
                // zeros would.
                let mut line = [*terms; 2];
                let line = line.as_flattened_mut();
                for at in (0..reach).step_by(64) {
                    solve_row(line, at + BYTES, at, at + TERM_BYTES * S);
                }
                for start in [0, PART, BYTES - PART] {
                    let mut part = [0u64; PART / 8];
                    for exponent in exponents {
                        let shifted = line[start + TERM_BYTES * exponent..][..PART].as_chunks().0;
                        for (sum, &bytes) in part.iter_mut().zip(shifted) {
                            *sum ^= u64::from_ne_bytes(bytes);
                        }
                    }
                    terms[start..][..PART].copy_from_slice(cast::bytes(&part));
                }
            },
        )
    });
}

/// x^exponent modulo the trinomial. At this fixed size it is twice as fast as the general code.
pub fn power_of_x(exponent: &[u64]) -> [u64; 5] {
    /// A square has the bits of its root, with a zero after each.
    static SQUARES: [u16; 256] = {
        let (mut squares, mut byte) = ([0; 256], 1);
        while byte < 256 {
            squares[byte] = squares[byte / 2] << 2 | byte as u16 & 1;
            byte += 1;
        }
        squares
    };
    const TOP_BITS: usize = N % 64;
    // The power of the exponent's top eight bits needs no reduction.
    let (mut power, rest) = ([0; 5], bits::significant(exponent).saturating_sub(8));
    let first = bits::word_at(exponent, rest) as usize;
    power[first / 64] = 1 << (first % 64);
    for at in (0..rest).rev() {
        // The square has room for a factor x in its odd places.
        let times_x = exponent[at / 64] >> (at % 64) & 1;
        let mut wide = [0u64; 9];
        for (k, word) in wide.iter_mut().enumerate() {
            let half = ((power[k / 2] >> (k % 2 * 32)) as u32).to_le_bytes();
            let square = |byte: usize| u64::from(SQUARES[usize::from(half[byte])]) << (16 * byte);
            *word = (square(0) | square(1) | square(2) | square(3)) << times_x;
        }
        // x^272 is x^45 + 1. Each word comes down before the one below it, to which it may add.
        for k in (5..9).rev() {
            let word = wide[k];
            wide[k - 5] ^= word << (64 - TOP_BITS);
            wide[k - 4] ^= word >> TOP_BITS ^ word << (S - TOP_BITS);
            wide[k - 3] ^= word >> (64 + TOP_BITS - S);
        }
        let top = wide[4] >> TOP_BITS;
        let [a, b, c, d, e, ..] = wide;
        power = [a ^ top ^ top << S, b ^ top >> (64 - S), c, d, e & bits::low_mask(TOP_BITS)];
    }
    power
}
