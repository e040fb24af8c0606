//! Writes the words of 64 generators in turn, for an outside battery to test.
//!
//! `interleave streams SEED` takes the streams 0 to 63 of a seed, and `interleave seeds SEED`
//! that seed and the 63 after it. `interleave lane SEED` writes only the first lane of each row
//! of one generator. All are `FastRng`s, unless a last argument `scrambled` asks for `TrinomialRng`.

#[path = "common/pipe.rs"]
mod pipe;

use rand::{Rng, SeedableRng};
use rand_trinomial::family::{BinaryFamily, Fast, Scrambled};
use rand_trinomial::params::{BinarySet, R256S45, R21701S7587, Streams};
use rand_trinomial::{FastRng, Generator};
use std::io;

const USAGE: &str = "interleave streams|seeds|lane SEED [scrambled]";

fn main() -> io::Result<()> {
    let seed = pipe::seed(2, USAGE)?;
    let arguments: Vec<String> = std::env::args().collect();
    match (&*arguments[1], arguments.get(3).map(String::as_str)) {
        ("lane", None) => one_lane(seed),
        (mode @ ("streams" | "seeds"), None) => in_turn::<Fast, R256S45>(mode, seed),
        (mode @ ("streams" | "seeds"), Some("scrambled")) => {
            in_turn::<Scrambled, R21701S7587>(mode, seed)
        }
        _ => Err(io::Error::other(format!("usage: {USAGE}"))),
    }
}

fn in_turn<F: BinaryFamily, P: Streams<Set = BinarySet>>(mode: &str, seed: u64) -> io::Result<()> {
    let start = |k| match mode {
        "streams" => Generator::<F, P>::stream(seed, k),
        _ => Generator::seed_from_u64(seed.wrapping_add(k)),
    };
    let mut generators: Vec<_> = (0..64).map(start).collect();
    let mut rows = vec![[[0; 8]; 64]; 128];
    pipe::write_for_ever(|bytes| {
        for (column, rng) in generators.iter_mut().enumerate() {
            rows.iter_mut().for_each(|row| row[column] = rng.next_u64().to_le_bytes());
        }
        bytes.extend(rows.as_flattened().as_flattened());
    })
}

fn one_lane(seed: u64) -> io::Result<()> {
    let (mut rng, mut rows) = (FastRng::seed_from_u64(seed), vec![[0; 64]; 4096]);
    pipe::write_for_ever(|bytes| {
        rng.fill_bytes(rows.as_flattened_mut());
        rows.iter().for_each(|row| bytes.extend(&row[..16]));
    })
}
