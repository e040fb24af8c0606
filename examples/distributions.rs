//! Draws from the distributions of `rand` and `statrs`.

use rand::{RngExt, SeedableRng, seq::SliceRandom};
use rand_trinomial::FastRng;
use statrs::distribution::Gamma;
use statrs::statistics::Statistics;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut rng = FastRng::seed_from_u64(42);
    println!("uniform: {}", rng.random::<f64>());
    println!("die:     {}", rng.random_range(1..=6));

    let mut cards: Vec<u32> = (1..=10).collect();
    cards.shuffle(&mut rng);
    println!("shuffle: {cards:?}");

    let sample: Vec<f64> = (&mut rng).sample_iter(Gamma::new(3.0, 2.0)?).take(1_000_000).collect();
    println!(
        "gamma:   mean {:.4} (exact 1.5), variance {:.4} (exact 0.75)",
        (&sample).mean(),
        sample.variance()
    );
    Ok(())
}
