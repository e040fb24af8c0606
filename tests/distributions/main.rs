//! The distributions, as users call them. `table.rs` has the cases.
#![cfg(feature = "rand")]

extern crate alloc;

#[macro_use]
mod table;

mod agreement;
mod case;
mod chi_square;
mod each;
mod edges;
mod exact;
mod fit;
mod inversion;
mod keyed;
mod limits;
mod own;
mod pins;
#[cfg(feature = "sobol")]
mod quasi;
mod range;
mod subject;
mod vectors;

/// CRC-32 of little-endian words.
fn checksum(words: Vec<u64>) -> u32 {
    let bit = |crc: u32, _| crc >> 1 ^ (crc & 1).wrapping_neg() & 0xEDB8_8320;
    !words
        .iter()
        .flat_map(|word| word.to_le_bytes())
        .fold(!0, |crc, byte| (0..8).fold(crc ^ u32::from(byte), bit))
}

#[test]
fn the_values_are_the_pinned_ones() {
    assert!(pins::check() > 100);
}
