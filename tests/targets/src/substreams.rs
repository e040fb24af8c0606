//! The pinned first outputs of nested streams. `tests/it/` runs this file too.

use alloc::vec::Vec;
use rand_trinomial::{FastRng, TrinomialRng, rand_core::Rng};

/// Returns the number of checks.
pub fn check() -> u32 {
    let check_row = |row: &str| {
        let numbers: Vec<u64> =
            row.split_whitespace().map(|number| number.parse().unwrap()).collect();
        let [fast, trinomial, seed, ref path @ ..] = numbers[..] else { panic!("{row}") };
        assert_eq!(FastRng::substream(seed, path).next_u64(), fast, "{row}");
        assert_eq!(TrinomialRng::substream(seed, path).next_u64(), trinomial, "{row}");
    };
    let rows = include_str!("../../fixtures/substreams.tsv").lines();
    rows.filter(|row| !row.starts_with('#')).map(check_row).count() as u32
}
