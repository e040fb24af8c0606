//! Simulates a small reaction network, and fails unless its mean is the known one.

mod network;

use rand_trinomial::FastRng;
use rand_trinomial::distr::{Distribution, Poisson};
use statrs::statistics::Statistics;

const CELLS: usize = 20_000;

fn main() -> Result<(), &'static str> {
    let cell = |mut rng: FastRng| {
        network::protein(|mean| Poisson::new(mean).expect("it is positive").sample(&mut rng))
    };
    let proteins: Vec<f64> = FastRng::streams(42).take(CELLS).map(cell).collect();
    let (mean, error) = ((&proteins).mean(), proteins.std_dev() / (CELLS as f64).sqrt());
    // All rates are linear, so the mean is the path on which each count is its own mean.
    let exact = network::protein(|mean| mean);
    let off = (mean - exact) / error;
    println!("protein {mean:.1} ± {error:.1}; exact {exact:.1}: {off:+.1} standard errors");
    if off.abs() < 4.0 { Ok(()) } else { Err("the mean should meet the exact one") }
}
