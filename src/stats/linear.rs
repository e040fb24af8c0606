//! The tests of linearity over GF(2). Their cost grows fast, so their samples grow with
//! the root of `size`.

use super::p_value::{normal, pearson};
use super::source::{PValues, Source};
use crate::algebra::gf2::bits;
use std::{vec, vec::Vec};

const SIDE: usize = 512;
type Row = [u64; SIDE / 64];

/// The ranks of 512 × 512 bit matrices.
pub(super) fn matrix_rank(source: &mut dyn Source, size: usize) -> PValues {
    let mut counts = [0; 3];
    source.groups(size.isqrt() / 2, SIDE * SIDE / 64, |words| {
        counts[(SIDE - rank(words.as_chunks().0)).min(2)] += 1
    })?;
    let full: f64 = (1..64).map(|i| 1.0 - 0.5f64.powi(i)).product();
    Ok(vec![("512 x 512", pearson(&counts, |lost| [full, 2.0 * full, 1.0 - 3.0 * full][lost]))])
}

fn rank(rows: &[Row]) -> usize {
    let mut pivots = vec![Row::default(); SIDE];
    let is_independent = |&(mut row): &Row| {
        while let Some(word) = row.iter().position(|&word| word != 0) {
            let pivot = &mut pivots[64 * word + row[word].trailing_zeros() as usize];
            if pivot[word] == 0 {
                *pivot = row;
                return true;
            }
            row = core::array::from_fn(|i| row[i] ^ pivot[i]);
        }
        false
    };
    rows.iter().copied().filter(is_independent).count()
}

/// How often the linear complexity of one bit of each word grows. At the quick size it reads
/// 49152 bits, enough to exhaust a recurrence of the default degree.
pub(super) fn linear_complexity(source: &mut dyn Source, size: usize) -> PValues {
    let length = 48 * size.isqrt() / 64 * 64;
    let (mut high, mut low) = (Vec::new(), Vec::new());
    source.groups(length / 64, 64, |words| {
        high.push(words.iter().rev().fold(0, |bits, word| bits << 1 | word >> 63));
        low.push(words.iter().rev().fold(0, |bits, word| bits << 1 | word & 1));
    })?;
    // The mean and variance of the number of jumps, for an even length.
    let (mean, variance) = (length as f64 / 4.0 + 1.0 / 3.0, length as f64 / 8.0 - 2.0 / 9.0);
    let p_value = |sequence: &[u64]| normal((jumps(sequence) as f64 - mean) / variance.sqrt());
    Ok(vec![("high bit", p_value(&high)), ("low bit", p_value(&low))])
}

/// Berlekamp and Massey's algorithm.
fn jumps(sequence: &[u64]) -> usize {
    let length = 64 * sequence.len();
    let backwards = bits::reversed(sequence, length);
    let (mut current, mut previous) = (vec![1], vec![1]);
    let (mut complexity, mut since, mut jumps) = (0, 0, 0);
    for k in 0..length {
        since += 1;
        let recent = bits::slice(&backwards, length - 1 - k, complexity + 1);
        if recent.iter().zip(&current).fold(0u64, |sum, (a, b)| sum ^ a & b).count_ones() % 2 == 0 {
            continue;
        }
        let before = (2 * complexity <= k).then(|| current.clone());
        if before.is_some() {
            complexity = k + 1 - complexity;
            current.resize(complexity / 64 + 1, 0);
        }
        bits::xor_shifted_up(&mut current, &previous, since);
        if let Some(before) = before {
            (previous, since, jumps) = (before, 0, jumps + 1);
        }
    }
    jumps
}
