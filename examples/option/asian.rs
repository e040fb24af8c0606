//! A call on the geometric mean of a year's daily prices, in the Black–Scholes model.

use rand_trinomial::FastRng;

pub const DAYS: usize = 252;
pub const SPOT: f64 = 100.0;
pub const STRIKE: f64 = 100.0;
pub const RATE: f64 = 0.05;
pub const VOLATILITY: f64 = 0.2;

/// What the option pays, discounted, on the path with these standard normal steps.
#[inline]
pub fn payoff(steps: impl Iterator<Item = f64>) -> f64 {
    let day = 1.0 / DAYS as f64;
    let (drift, spread) = ((RATE - VOLATILITY * VOLATILITY / 2.0) * day, VOLATILITY * day.sqrt());
    let (mut log_price, mut sum) = (0.0, 0.0);
    for step in steps {
        log_price += drift + spread * step;
        sum += log_price;
    }
    (SPOT * (sum * day).exp() - STRIKE).max(0.0) * (-RATE).exp()
}

/// The mean payoff of one task's paths. The stream belongs to the task, not to its thread.
pub fn price(task: u64, paths: usize) -> f64 {
    let (mut rng, mut steps) = (FastRng::stream(42, task), [0.0; DAYS]);
    let path = |_| {
        rng.fill_normal(&mut steps);
        payoff(steps.iter().copied())
    };
    (0..paths).map(path).sum::<f64>() / paths as f64
}
