//! The inner loops of every binary generator but `FastRng`. Each new word combines two earlier
//! places of the sequence, the *taps*. A loop makes a *stride* of 32 words at a time.
//!
//! A *block* is the latest strides, enough to hold the long lag. A *ring* is [`STRIDE`] spare words
//! and then the block. The next block overwrites it from the front, so a tap reads first the old
//! block and then the new one. The spare words keep the old block's end, for the vectors that span
//! both.
//!
//! `TrinomialRng`'s block is 352 words. Its long lag is a whole number of bytes, so one tap needs no shift.
//! A short lag is doubled, as T(x)² = T(x²), to keep a vector's loads clear of the latest stores.
//!
//! | work | path |
//! |---|---|
//! | single draws and short fills | from the ring, or from a block of scrambled words beside it |
//! | long scrambled fills | each word goes to the ring and, scrambled, to the caller's buffer |
//! | samplers | they map that block to values |
//! | long raw fills | the taps read the caller's buffer, and only its last block goes to the ring |
//!
//! Raw generators use at most 256 bits of a vector: loads bound them, and an unaligned 512-bit load
//! always spans two cache lines. After n bytes a long `Xorshift` fill takes its lags in bytes, since
//! T(x)^8 = T(x^8), and needs no shifts.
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
