//! Prices an Asian option by Monte Carlo on all cores, and fails unless it meets the closed form. With the feature
//! `sobol`, it then races three ways to a harder price, and plots them if it is given an SVG file.

mod asian;
#[cfg(feature = "sobol")]
mod plot;
#[cfg(feature = "sobol")]
mod race;

use asian::{DAYS, RATE, SPOT, STRIKE, VOLATILITY};
use rayon::prelude::*;
use statrs::distribution::{ContinuousCDF, Normal};
use statrs::statistics::Statistics;

const TASKS: u64 = 100;
const PATHS: usize = 10_000;

/// The logarithm of the geometric mean is normal, so Black's formula applies.
fn closed_form() -> f64 {
    let n = DAYS as f64;
    let mean = SPOT.ln() + (RATE - VOLATILITY.powi(2) / 2.0) * (n + 1.0) / (2.0 * n);
    let variance = VOLATILITY.powi(2) * (n + 1.0) * (2.0 * n + 1.0) / (6.0 * n * n);
    let (d, cdf) = ((mean - STRIKE.ln()) / variance.sqrt(), |x| Normal::standard().cdf(x));
    (-RATE).exp() * ((mean + variance / 2.0).exp() * cdf(d + variance.sqrt()) - STRIKE * cdf(d))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Collected first and summed in order, so that the result is the same on any number of cores.
    let prices: Vec<f64> =
        (0..TASKS).into_par_iter().map(|task| asian::price(task, PATHS)).collect();
    let (price, error) = ((&prices).mean(), prices.std_dev() / (TASKS as f64).sqrt());
    let off = (price - closed_form()) / error;
    println!(
        "{price:.4} ± {error:.4}; closed form {:.4}: {off:+.1} standard errors",
        closed_form()
    );
    if off.abs() >= 4.0 {
        return Err("the price should meet the closed form".into());
    }
    #[cfg(feature = "sobol")]
    race(std::env::args().nth(1))?;
    Ok(())
}

/// Measures each way's error from many seeds, as the number of paths grows. A plot takes more of both.
#[cfg(feature = "sobol")]
fn race(plot: Option<String>) -> Result<(), Box<dyn std::error::Error>> {
    const WORTH: f64 = 5.7816;
    type Way = fn(usize, u64) -> f64;
    let ways: [(_, Way); 3] = [
        ("plain draws", race::plain),
        ("antithetic pairs", race::antithetic),
        ("Sobol' points", race::sobol),
    ];
    let (seeds, most) = if plot.is_some() { (48, 16) } else { (16, 12) };
    let mut curves = Vec::new();
    for (name, way) in ways {
        let mut curve = Vec::new();
        for paths in (8..=most).step_by(2).map(|bits| 1 << bits) {
            let start = std::time::Instant::now();
            let prices: Vec<f64> = (0..seeds).map(|seed| way(paths, seed)).collect();
            let (seconds, price, error) =
                (start.elapsed().as_secs_f64() / seeds as f64, (&prices).mean(), prices.std_dev());
            println!(
                "{name}: {paths} paths in {seconds:.4} s give {price:.4}, with an error of {error:.5} each"
            );
            if (price - WORTH).abs() > 2.0 * error + 1e-4 {
                return Err(format!("the price should be {WORTH}").into());
            }
            curve.push((seconds, error));
        }
        curves.push((name, curve));
    }
    plot.map_or(Ok(()), |path| plot::draw(&path, &curves))
}
