//! Turns the trits of `TernaryRng` into uniform bits, for batteries that test only bits.
//!
//! Run it as `trit_bits SEED`.

use rand::SeedableRng;
use rand_trinomial::TernaryRng;
use std::io::{self, Write};

/// 3^21 is a little over 2^33, so few numbers of 21 trits are dropped.
const TRITS: usize = 21;

fn main() -> io::Result<()> {
    let seed = std::env::args().nth(1).and_then(|text| text.parse().ok());
    let seed = seed.ok_or_else(|| io::Error::other("usage: trit_bits SEED (a 64-bit number)"))?;
    let mut rng = TernaryRng::seed_from_u64(seed);
    let (mut groups, mut bytes) = (vec![[0; TRITS]; 4096], Vec::new());
    loop {
        rng.fill_trits(groups.as_flattened_mut());
        bytes.clear();
        for trits in &groups {
            let number = trits.iter().fold(0, |number, &trit| 3 * number + u64::from(trit));
            if number < 1 << 33 {
                bytes.extend((number as u32).to_le_bytes());
            }
        }
        match io::stdout().write_all(&bytes) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(()),
            result => result?,
        }
    }
}
