//! The mathematics of `FastRng`, on its terms: u\[k+272\] = u\[k\] ^ u\[k+45\], in 32-bit words.
//!
//! The lags are constants here, so each loop becomes a few vector instructions.

use crate::arch::aes::{ROWS, Row};
use crate::arch::cpu::vectorized;
use alloc::vec::Vec;
use core::array;

pub const N: usize = 272;
pub const S: usize = 45;

/// The terms of a row.
pub const ROW_TERMS: usize = 16;

/// The outputs of a row.
pub const ROW_WORDS: usize = 8;

/// The 64-bit words that hold `N` terms, and also the outputs of `ROWS` rows.
pub const WORDS: usize = N / 2;

/// `N` consecutive terms.
pub type Terms = [u32; N];

/// The terms in the first `WORDS` words of a window, two to a word.
#[inline(always)]
pub fn unpack(window: &[u64]) -> Terms {
    let mut terms = [0; N];
    for (pair, &word) in terms.as_chunks_mut().0.iter_mut().zip(&window[..WORDS]) {
        *pair = [word as u32, (word >> 32) as u32];
    }
    terms
}

/// The window of these terms, when `drawn` outputs of their first row have been drawn.
pub fn pack(terms: &Terms, drawn: usize) -> Vec<u64> {
    let pairs = terms.as_chunks().0.iter();
    pairs.map(|&[low, high]| u64::from(low) | u64::from(high) << 32).chain([drawn as u64]).collect()
}

/// Lane b of a row is byte b of each of its terms.
#[inline(always)]
pub fn to_rows(terms: &Terms, rows: &mut [Row; ROWS]) {
    for (row, terms) in rows.iter_mut().zip(terms.as_chunks::<ROW_TERMS>().0) {
        for (k, term) in terms.iter().enumerate() {
            [row[k], row[16 + k], row[32 + k], row[48 + k]] = term.to_le_bytes();
        }
    }
}

/// The inverse of [`to_rows`].
#[inline(always)]
pub fn from_rows(rows: &[Row; ROWS]) -> Terms {
    let mut terms = [0; N];
    for (row, terms) in rows.iter().zip(terms.as_chunks_mut::<ROW_TERMS>().0) {
        for (k, term) in terms.iter_mut().enumerate() {
            *term = u32::from_le_bytes([row[k], row[16 + k], row[32 + k], row[48 + k]]);
        }
    }
    terms
}

/// The terms that start `count` earlier, for up to `N`.
pub fn step_back(terms: &Terms, count: usize) -> Terms {
    let mut line = [0; 2 * N];
    line[N..].copy_from_slice(terms);
    // A row is shorter than either lag, so its terms do not depend on each other.
    for start in (0..ROWS).rev().take(count.div_ceil(ROW_TERMS)).map(|row| row * ROW_TERMS) {
        let row: [u32; ROW_TERMS] = array::from_fn(|k| line[start + k + N] ^ line[start + k + S]);
        line[start..][..ROW_TERMS].copy_from_slice(&row);
    }
    *line[N - count..].first_chunk().expect("the line has two windows")
}

/// The sums v\[k\] = Σ u\[k+i\] over the exponents i of a polynomial, which are below `N`.
/// For x^distance modulo the trinomial that is a jump, and for the small factor it annihilates.
#[inline(always)]
pub fn apply(terms: &Terms, exponents: impl Iterator<Item = usize> + Clone) -> Terms {
    /// The terms that are summed at a time: twelve vectors of AVX2, which has sixteen registers.
    const PART: usize = 96;
    let mut sums = [0; N];
    vectorized(
        #[inline(always)]
        || {
            let mut line = [0; 3 * PART + N];
            line[..N].copy_from_slice(terms);
            for k in 0..N {
                line[k + N] = line[k] ^ line[k + S];
            }
            for (start, sums) in (0..).step_by(PART).zip(sums.chunks_mut(PART)) {
                let mut part = [0; PART];
                for exponent in exponents.clone() {
                    let shifted = &line[start + exponent..][..PART];
                    part.iter_mut().zip(shifted).for_each(|(sum, term)| *sum ^= term);
                }
                sums.copy_from_slice(&part[..sums.len()]);
            }
        },
    );
    sums
}
