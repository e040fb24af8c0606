//! What the unit tests share.

use crate::arch::cpu::Kernel;
use rand::{Rng, SeedableRng, rngs::ChaCha8Rng};
use std::vec::Vec;

/// Test input must not come from the code under test.
pub fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

pub fn words(rng: &mut impl Rng, count: usize) -> Vec<u64> {
    (0..count).map(|_| rng.next_u64()).collect()
}

pub fn bit(words: &[u64], at: usize) -> bool {
    words.get(at / 64).is_some_and(|word| word >> (at % 64) & 1 == 1)
}

pub fn flip(words: &mut [u64], at: usize) {
    words[at / 64] ^= 1 << (at % 64);
}

/// The carry-less product, a bit at a time.
pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = std::vec![0; a.len() + b.len()];
    for at in (0..64 * a.len()).filter(|&at| bit(a, at)) {
        for (j, &word) in b.iter().enumerate() {
            let shifted = u128::from(word) << (at % 64);
            out[at / 64 + j] ^= shifted as u64;
            out[at / 64 + j + 1] ^= (shifted >> 64) as u64;
        }
    }
    out
}

/// The remainder by a sparse polynomial, a bit at a time.
pub fn remainder(mut words: Vec<u64>, exponents: &[usize]) -> Vec<u64> {
    let n = exponents[0];
    for at in (n..64 * words.len()).rev() {
        if bit(&words, at) {
            exponents.iter().for_each(|exponent| flip(&mut words, at - n + exponent));
        }
    }
    words.resize(n.div_ceil(64), 0);
    words
}

/// Every kernel that this CPU runs, the one-word one too.
pub fn kernels() -> Vec<Kernel> {
    [std::vec![Kernel::SCALAR], Kernel::available()].concat()
}
