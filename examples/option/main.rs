//! Prices an Asian option by Monte Carlo on all cores, and fails unless it meets the closed form.

mod asian;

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

fn main() -> Result<(), &'static str> {
    // Collected first and summed in order, so that the result is the same on any number of cores.
    let prices: Vec<f64> =
        (0..TASKS).into_par_iter().map(|task| asian::price(task, PATHS)).collect();
    let (price, error) = ((&prices).mean(), prices.std_dev() / (TASKS as f64).sqrt());
    let off = (price - closed_form()) / error;
    println!(
        "{price:.4} ± {error:.4}; closed form {:.4}: {off:+.1} standard errors",
        closed_form()
    );
    if off.abs() < 4.0 { Ok(()) } else { Err("the price should meet the closed form") }
}
