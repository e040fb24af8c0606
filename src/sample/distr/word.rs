//! Standard values from one word, for [`from_words`](super::from_words).
//!
//! Each is the same on every CPU and in every later release. Give each its own word, as two
//! values of one word are not independent.

use super::method::math::open_unit;
use crate::sample::{uniform::unit_f64, ziggurat};

/// A multiple of 2^−53 in \[0, 1), as [`StandardUniform`](super::StandardUniform) gives. It rises with the word.
#[inline(always)]
pub fn uniform(word: u64) -> f64 {
    unit_f64(word)
}

/// ((word >> 11) | 1) / 2^53, which is never 0 or 1. It rises with the word, and `!word` gives 1 minus it.
#[inline(always)]
pub fn open_uniform(word: u64) -> f64 {
    open_unit(word)
}

/// The value that [`StandardNormal`](super::StandardNormal) gives. It does not rise with the word.
#[inline(always)]
pub fn normal(word: u64) -> f64 {
    ziggurat::value_in_vectors::<ziggurat::Normal>(word)
}

/// The value that [`Exp1`](super::Exp1) gives. It is never 0, and does not rise with the word.
#[inline(always)]
pub fn exponential(word: u64) -> f64 {
    ziggurat::value_in_vectors::<ziggurat::Exponential>(word)
}
