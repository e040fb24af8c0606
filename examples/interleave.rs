//! Writes the words of 64 generators in turn, for an outside battery to test.
//!
//! `interleave streams` takes the streams 0 to 63 of seed 42, and `interleave seeds`
//! the seeds 0 to 63.

use rand::{Rng, SeedableRng};
use rand_trinomial::TrinomialRng;
use std::io::{self, Write};

fn main() -> io::Result<()> {
    let mut generators: Vec<TrinomialRng> = match std::env::args().nth(1).as_deref() {
        Some("streams") => TrinomialRng::streams(42).take(64).collect(),
        Some("seeds") => (0..64).map(TrinomialRng::seed_from_u64).collect(),
        _ => return Err(io::Error::other("usage: interleave streams|seeds")),
    };
    let mut rows = vec![[[0; 8]; 64]; 128];
    loop {
        for (column, rng) in generators.iter_mut().enumerate() {
            rows.iter_mut().for_each(|row| row[column] = rng.next_u64().to_le_bytes());
        }
        match io::stdout().write_all(rows.as_flattened().as_flattened()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(()),
            result => result?,
        }
    }
}
