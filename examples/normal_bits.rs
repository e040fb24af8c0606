//! Maps normals back through their distribution function, to 32 uniform bits each,
//! for batteries that test only bits.
//!
//! Run it as `normal_bits SEED`.

#[path = "common/pipe.rs"]
mod pipe;

use rand::SeedableRng;
use rand_trinomial::FastRng;

fn main() -> std::io::Result<()> {
    let mut rng = FastRng::seed_from_u64(pipe::seed(1, "normal_bits SEED")?);
    let mut normals = [0.0; 8192];
    pipe::write_for_ever(|bytes| {
        rng.fill_normal(&mut normals);
        let bits = |x: &f64| (libm::erfc(-x / 2f64.sqrt()) * 2f64.powi(31)) as u32;
        bytes.extend(normals.iter().flat_map(|x| bits(x).to_le_bytes()));
    })
}
