//! Kumada, Leeb, Kurita and Matsumoto's Sieve III: a second method for Mersenne exponents.
//!
//! Keeping every other bit of a sequence gives another solution of its recurrence. For a prime r,
//! a sequence that this changes, but that returns after r rounds, shows a factor of degree r.
//! It works on sequences, and uses none of the polynomial arithmetic of the first method.

use crate::algebra::gf2::bits::{low_mask, word_at, xor_at};
use crate::proof::Progress;
use alloc::{vec, vec::Vec};

/// Whether the polynomial is `small` times an irreducible one, of a degree that must be prime.
/// Both are given by their exponents, highest first.
#[inline]
pub(super) fn cofactor_is_irreducible(
    exponents: &[usize],
    small: &[usize],
    progress: Progress<'_>,
) -> bool {
    let (n, r) = (exponents[0], exponents[0] - small[0]);
    // Decimation fixes only one non-zero sequence of an irreducible factor, so one of two serves.
    [1, 2].into_iter().any(|impulse| {
        let mut solution = vec![0; (2 * n).div_ceil(64) + 1];
        xor_at(&mut solution, n - impulse, 1);
        extend(&mut solution, exponents);
        let start =
            first_bits(n, |at| small.iter().fold(0, |sum, e| sum ^ word_at(&solution, at + e)));
        let mut current = start.clone();
        for round in 1..=r {
            solution.fill(0);
            solution[..current.len()].copy_from_slice(&current);
            extend(&mut solution, exponents);
            current = first_bits(n, |at| {
                even_bits(solution[at / 32]) | even_bits(solution[at / 32 + 1]) << 32
            });
            if round == 1 && current == start {
                return false;
            }
            if round % 1024 == 0 {
                progress(round, r);
            }
        }
        current == start
    })
}

/// `n` bits, from a function that gives the 64 from a place on.
fn first_bits(n: usize, word_from: impl Fn(usize) -> u64) -> Vec<u64> {
    (0..n).step_by(64).map(|at| word_from(at) & low_mask((n - at).min(64))).collect()
}

/// From n bits of the sequence to 2n.
#[inline]
fn extend(sequence: &mut [u64], exponents: &[usize]) {
    let n = exponents[0];
    let step = (n - exponents[1]).min(64);
    for at in (0..n).step_by(step) {
        let next = exponents[1..].iter().fold(0, |sum, e| sum ^ word_at(sequence, at + e));
        xor_at(sequence, at + n, next & low_mask(step));
    }
}

#[inline]
fn even_bits(word: u64) -> u64 {
    let word = word & 0x5555_5555_5555_5555;
    let word = (word | word >> 1) & 0x3333_3333_3333_3333;
    let word = (word | word >> 2) & 0x0F0F_0F0F_0F0F_0F0F;
    let word = (word | word >> 4) & 0x00FF_00FF_00FF_00FF;
    let word = (word | word >> 8) & 0x0000_FFFF_0000_FFFF;
    (word | word >> 16) & 0xFFFF_FFFF
}
