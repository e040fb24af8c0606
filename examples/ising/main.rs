//! The 2D Ising model at its critical point, with Wolff updates: the simulation in which
//! Ferrenberg, Landau and Wong (1992) found that R250 gives wrong answers.
//!
//! `ising [CLUSTERS] [PLOT.svg]`. It fails unless R250 is far off and `FastRng` agrees.

mod exact;
mod plot;
mod wolff;

use rand::SeedableRng;
use rand_trinomial::{FastRng, LaggedFibonacci, family::Xor, params::BinarySet};

const SIDE: usize = 16;

/// ln(1 + √2)/2.
const COUPLING: f64 = 0.440_686_793_509_771_5;

const QUANTITIES: [&str; 2] = ["energy", "specific heat"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let clusters = std::env::args().nth(1).map_or(Ok(2_000_000), |count| count.parse())?;
    if clusters < 1_000_000 {
        return Err("R250's error needs at least 1000000 clusters to stand out".into());
    }
    let r250 = LaggedFibonacci::<_, Xor, u32>::from_params(BinarySet::prove(250, 147)?, 42);
    let (r250, ours) = rayon::join(
        || wolff::simulate(r250, clusters),
        || wolff::simulate(FastRng::seed_from_u64(42), clusters),
    );
    let (exact, results) = (exact::energy_and_heat(), [("R250", r250), ("FastRng", ours)]);

    let mut worst = [0f64; 2];
    for (index, quantity) in QUANTITIES.iter().enumerate() {
        println!("{quantity} per spin: exact {:.6}", exact[index]);
        for ((name, estimates), worst) in results.iter().zip(&mut worst) {
            let wolff::Estimate { mean, error } = estimates[index];
            let off = (mean - exact[index]) / error;
            println!("  {name:12}  {mean:.6} ± {error:.6}  {off:+.1} standard errors");
            *worst = worst.max(off.abs());
        }
    }
    if let Some(path) = std::env::args().nth(2) {
        plot::draw(&path, exact, &results)?;
    }
    match worst {
        [r250, ours] if r250 > 6.0 && ours < 4.0 => Ok(()),
        _ => Err("R250 should be far off, and FastRng should agree".into()),
    }
}
