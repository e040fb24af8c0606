//! The inner loops of every binary generator but `FastRng`. Each new word combines two earlier
//! places of the sequence, the *taps*. A loop makes a *stride* of 32 words at a time.
//!
//! A *block* is the latest strides, enough to hold the long lag. A *ring* is [`STRIDE`] spare words
//! and then the block. The next block overwrites it from the front, so a tap reads first the old
//! block and then the new one. The spare words keep the old block's end, for the vectors that span
//! both.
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
