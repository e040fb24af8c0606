//! Writes keyed draws in one of several orders, for an outside battery to test.
//!
//! | order | the first word of, unless it says otherwise |
//! |---|---|
//! | `ids` | the ids 0, 1, 2, … at step 0 |
//! | `steps` | the steps 0, 1, 2, … of id 0 |
//! | `high` | the ids 0, 1, 2, … with their bits reversed, so that only their high bits differ |
//! | `words` | all the words of id 0 at step 0 |
//! | `paths` | the paths 0 to 4095 in turn, at one id and step, and then at the next id |

#[path = "common/pipe.rs"]
mod pipe;

use rand::Rng;
use rand_trinomial::Keyed;
use std::io;

const USAGE: &str = "keyed_bits ids|steps|high|words|paths SEED";
const PATHS: u64 = 4096;

fn main() -> io::Result<()> {
    let seed = pipe::seed(2, USAGE)?;
    let keyed = Keyed::new(seed, &[0]);
    match &*std::env::args().nth(1).unwrap_or_default() {
        "ids" => write(|k| keyed.rng(k, 0).next_u64()),
        "steps" => write(|k| keyed.rng(0, k).next_u64()),
        "high" => write(|k| keyed.rng(k.reverse_bits(), 0).next_u64()),
        "words" => {
            let mut rng = keyed.rng(0, 0);
            write(|_| rng.next_u64())
        }
        "paths" => {
            let all: Vec<_> = (0..PATHS).map(|path| Keyed::new(seed, &[path])).collect();
            write(|k| all[(k % PATHS) as usize].rng(k / PATHS, 0).next_u64())
        }
        _ => Err(io::Error::other(format!("usage: {USAGE}"))),
    }
}

/// Writes `word` of 0, 1, 2, …
fn write(mut word: impl FnMut(u64) -> u64) -> io::Result<()> {
    let (mut words, mut counts) = ([[0; 8]; 8192], 0..);
    pipe::write_for_ever(|bytes| {
        words.iter_mut().zip(&mut counts).for_each(|(out, k)| *out = word(k).to_le_bytes());
        bytes.extend(words.as_flattened());
    })
}
