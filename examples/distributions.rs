//! Draws from `FastRng`: in bulk, through `rand`, and through `statrs`.

use rand::{RngExt, SeedableRng};
use rand_trinomial::{FastRng, Kernel};
use statrs::distribution::Gamma;
use statrs::statistics::Statistics;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut rng = FastRng::seed_from_u64(42);
    println!("kernel:  {}", Kernel::fastest());
    println!("uniform: {}", rng.random::<f64>());
    println!("die:     {}", rng.random_range(1..=6));

    let mut cards: Vec<u32> = (1..=10).collect();
    rng.shuffle(&mut cards);
    println!("shuffle: {cards:?}");

    let mut sample = vec![0.0; 1_000_000];
    rng.fill_normal(&mut sample);
    report("normal:", &sample, 0.0, 1.0);

    let gamma = Gamma::new(3.0, 2.0)?;
    sample.fill_with(|| rng.sample(gamma));
    report("gamma:", &sample, 1.5, 0.75);
    Ok(())
}

fn report(name: &str, sample: &[f64], mean: f64, variance: f64) {
    let (found_mean, found_variance) = (sample.mean(), sample.variance());
    println!(
        "{name:8} mean {found_mean:.4} (exact {mean}), variance {found_variance:.4} (exact {variance})"
    );
}
