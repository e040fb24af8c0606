//! Writes the words of 64 generators in turn, for an outside battery to test.
//!
//! `interleave streams SEED` takes the streams 0 to 63 of a seed, and `interleave seeds SEED`
//! that seed and the 63 after it.

#[path = "common/pipe.rs"]
mod pipe;

use rand::{Rng, SeedableRng};
use rand_trinomial::TrinomialRng;
use std::io::{self};

const USAGE: &str = "interleave streams|seeds SEED";

fn main() -> io::Result<()> {
    let seed = pipe::seed(2, USAGE)?;
    let mut generators: Vec<_> = match std::env::args().nth(1).as_deref() {
        Some("streams") => TrinomialRng::streams(seed).take(64).collect(),
        Some("seeds") => {
            (0..64).map(|k| TrinomialRng::seed_from_u64(seed.wrapping_add(k))).collect()
        }
        _ => return Err(io::Error::other(format!("usage: {USAGE}"))),
    };
    let mut rows = vec![[[0; 8]; 64]; 128];
    pipe::write_for_ever(|bytes| {
        for (column, rng) in generators.iter_mut().enumerate() {
            rows.iter_mut().for_each(|row| row[column] = rng.next_u64().to_le_bytes());
        }
        bytes.extend(rows.as_flattened().as_flattened());
    })
}
