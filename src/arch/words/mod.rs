//! The generators' inner loops: strides of a two-tap recurrence.
//!
//! A ring is [`STRIDE`] spare words and then the latest block of the sequence. The next block
//! overwrites it from the front, so a tap reads first the old block and then the new one.
//! The spare words keep the old block's end, for the vectors that span both.
#![allow(unsafe_code)]

#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;
mod dispatch;
mod in_output;
mod in_ring;
mod rule;
mod scramble;
mod scrambler;
mod stride;
mod tap;

#[cfg(test)]
mod tests;

pub(crate) use in_output::fill_raw;
pub(crate) use in_ring::{PAST_CACHES, generate, generate_scrambled};
pub(crate) use rule::{Combine, Rule, Taps};
pub(crate) use scramble::scramble_strides;
pub(crate) use scrambler::{scramble, unscramble};
pub(crate) use stride::STRIDE;
