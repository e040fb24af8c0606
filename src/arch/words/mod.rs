//! The generators' inner loops: strides of a two-tap recurrence.
//!
//! A ring is [`STRIDE`] spare words and then the latest block of the sequence. The next block
//! overwrites it from the front, so a tap reads first the old block and then the new one.
//! The spare words keep the old block's end, for the vectors that span both.
#![allow(unsafe_code)]

mod dispatch;
mod long_fill;
mod ring;
mod scrambler;
mod taps;

#[cfg(test)]
mod tests;

pub(crate) use long_fill::fill_raw;
pub(crate) use ring::{PAST_CACHES, generate, generate_scrambled};
pub(crate) use scrambler::{STRIDE, scramble, scramble_strides, unscramble};
pub(crate) use taps::{Combine, Rule, Taps};
