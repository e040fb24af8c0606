//! A test aimed at a recurrence's own lags, which general suites do not reach.
//!
//! The residue of a term is what is left after taking away what the two terms a lag before it
//! predict. For a sound generator the residues are uniform and independent.

use super::p_value::ByteCounts;
use super::source::{PValues, Source};
use crate::algebra::gf2::bits::{low_mask, word_at};
use crate::arch::aes::unmix_column;
use crate::arch::words::Combine::{self, Add, Sub, Xor};
use std::vec;

/// The width of a term in bits, and how the two are combined.
const RESIDUES: [(&str, usize, Combine); 10] = [
    ("bits, xor", 1, Xor),
    ("bytes, xor", 8, Xor),
    ("bytes, sum", 8, Add),
    ("bytes, difference", 8, Sub),
    ("32-bit words, xor", 32, Xor),
    ("32-bit words, sum", 32, Add),
    ("32-bit words, difference", 32, Sub),
    ("64-bit words, xor", 64, Xor),
    ("64-bit words, sum", 64, Add),
    ("64-bit words, difference", 64, Sub),
];

pub(super) fn lags(source: &mut dyn Source, size: usize, (long, short): (usize, usize)) -> PValues {
    let part = size.min(long.next_power_of_two().max(1 << 14));
    let mut words = vec![0; long + part];
    source.fill(&mut words[..long])?;
    let mut counts = vec![ByteCounts::new(); RESIDUES.len()];
    for _ in 0..size / part {
        source.fill(&mut words[long..])?;
        for (&(_, width, combine), counts) in RESIDUES.iter().zip(&mut counts) {
            let tops = (u64::MAX / low_mask(width)) << (width - 1);
            // The difference of each term of a word, without borrows between them.
            let minus = |a: u64, b: u64| ((a | tops) - (b & !tops)) ^ ((a ^ !b) & tops);
            for (k, &word) in words.iter().enumerate().skip(long) {
                let [far, near] = [long, short].map(|lag| word_at(&words, 64 * k - width * lag));
                counts.add(match combine {
                    Xor => word ^ far ^ near,
                    Add => minus(minus(word, far), near),
                    Sub => minus(word, minus(far, near)),
                });
            }
        }
        words.copy_within(part.., 0);
    }
    Ok(RESIDUES
        .iter()
        .zip(&counts)
        .map(|(residue, counts)| (residue.0, counts.p_value()))
        .collect())
}

/// The lags of `FastRng`, which hold between its rows of eight words.
pub(super) const FAST_LAGS: (usize, usize) = (272, 227);

/// The residues of `FastRng`'s lanes. A round ends by mixing the bytes of each column, which is
/// linear and would hide a bias from counts of single bytes, so the test undoes that first.
pub(super) fn lanes(source: &mut dyn Source, size: usize) -> PValues {
    const PART: usize = 1 << 14;
    let (long, short) = (8 * FAST_LAGS.0, 8 * FAST_LAGS.1);
    let (mut words, mut counts) = (vec![0; long + PART], ByteCounts::new());
    source.fill(&mut words[..long])?;
    for _ in 0..(size / 4).div_ceil(PART) {
        source.fill(&mut words[long..])?;
        for k in long..words.len() {
            let residue = words[k] ^ words[k - long] ^ words[k - short];
            let [low, high] = [residue, residue >> 32].map(|column| unmix_column(column as u32));
            counts.add(u64::from(low) | u64::from(high) << 32);
        }
        words.copy_within(PART.., 0);
    }
    Ok(vec![("AES lanes, xor", counts.p_value())])
}
