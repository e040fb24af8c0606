//! Turns the trits of `TernaryRng` into uniform bits, for batteries that test only bits.
//!
//! Run it as `trit_bits SEED`.

#[path = "common/pipe.rs"]
mod pipe;

use rand::SeedableRng;
use rand_trinomial::TernaryRng;

/// 3^21 is a little over 2^33, so few numbers of 21 trits are dropped.
const TRITS: usize = 21;

fn main() -> std::io::Result<()> {
    let mut rng = TernaryRng::seed_from_u64(pipe::seed(1, "trit_bits SEED")?);
    let mut groups = vec![[0; TRITS]; 4096];
    pipe::write_for_ever(|bytes| {
        rng.fill_trits(groups.as_flattened_mut());
        for trits in &groups {
            let number = trits.iter().fold(0, |number, &trit| 3 * number + u64::from(trit));
            if number < 1 << 33 {
                bytes.extend((number as u32).to_le_bytes());
            }
        }
    })
}
