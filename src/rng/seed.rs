//! Expands a seed into as many words as a state needs. Every stream depends on this for ever.

use crate::arch::cpu::{Kernel, vectorized};
use crate::arch::words::{STRIDE, scramble, scramble_strides};
use alloc::vec::Vec;

/// 2^64 over the golden ratio.
const GAMMA: u64 = 0x9E37_79B9_7F4A_7C15;

/// A `u64` seed is its little-endian bytes and then zeros.
pub(super) fn widen(seed: u64) -> [u8; 32] {
    let mut bytes = [0; 32];
    bytes[..8].copy_from_slice(&seed.to_le_bytes());
    bytes
}

/// A hash of a seed, a list of ids, and their number.
pub(super) fn hashed(seed: u64, ids: &[u64]) -> [u8; 32] {
    // No set has the lags 0 and 0, so `expand` never permutes with this constant.
    let absorb = |key: [u64; 4], id: &u64| permuted([key[0] ^ id, key[1], key[2], key[3]], 0);
    let key = ids.iter().fold(permuted([seed, ids.len() as u64, 0, 0], 0), absorb);
    core::array::from_fn(|at| key[at / 8].to_le_bytes()[at % 8])
}

/// A permutation of the key, after which each word depends on every bit of it.
#[inline]
fn permuted(mut key: [u64; 4], mut constant: u64) -> [u64; 4] {
    for step in 0..12 {
        constant = constant.wrapping_add(GAMMA);
        let previous = key[(step + 3) % 4].rotate_left(32);
        key[step % 4] = scramble(key[step % 4].wrapping_add(previous).wrapping_add(constant));
    }
    key
}

/// The lags are mixed in, so that one seed gives unrelated words on different sets.
pub(super) fn expand(seed: [u8; 32], n: usize, s: usize, count: usize) -> Vec<u64> {
    let key = core::array::from_fn(|i| u64::from_le_bytes(seed.as_chunks().0[i]));
    let key = permuted(key, (n as u64) << 32 | s as u64);
    // Word j is the scrambled key[j mod 4] + j GAMMA.
    let mut eights: Vec<[u64; 8]> = Vec::with_capacity(count.next_multiple_of(STRIDE) / 8);
    vectorized(|| {
        let mut counters: [u64; 8] =
            core::array::from_fn(|j| key[j % 4].wrapping_add(GAMMA.wrapping_mul(j as u64)));
        for _ in 0..count.next_multiple_of(STRIDE) / 8 {
            eights.push(counters);
            counters = counters.map(|counter| counter.wrapping_add(GAMMA.wrapping_mul(8)));
        }
    });
    let mut words = eights.into_flattened();
    scramble_strides(Kernel::fastest(), None, &mut words);
    words.truncate(count);
    words
}
