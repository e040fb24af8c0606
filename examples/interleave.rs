//! Writes the words of 64 generators in turn, for an outside battery to test.
//!
//! `interleave streams SEED` takes the streams 0 to 63 of a seed, and `interleave seeds SEED`
//! that seed and the 63 after it.

use rand::{Rng, SeedableRng};
use rand_trinomial::TrinomialRng;
use std::io::{self, Write};

fn main() -> io::Result<()> {
    let seed = std::env::args().nth(2).and_then(|text| text.parse::<u64>().ok());
    let mut generators: Vec<_> = match (std::env::args().nth(1).as_deref(), seed) {
        (Some("streams"), Some(seed)) => TrinomialRng::streams(seed).take(64).collect(),
        (Some("seeds"), Some(seed)) => {
            (0..64).map(|k| TrinomialRng::seed_from_u64(seed.wrapping_add(k))).collect()
        }
        _ => {
            return Err(io::Error::other("usage: interleave streams|seeds SEED (a 64-bit number)"));
        }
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
