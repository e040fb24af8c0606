//! Three ways to the price of a call on the mean of 256 prices, which has no formula.

use rand_trinomial::distr::{InverseCdf, StandardNormal};
use rand_trinomial::{BrownianBridge, FastRng, Sobol, rand_core::SeedableRng};

pub const STEPS: usize = 256;
const SPOT: f64 = 100.0;
pub const STRIKE: f64 = 100.0;
pub const RATE: f64 = 0.05;
pub const VOLATILITY: f64 = 0.2;

/// The paths that are drawn at a time. They fit in the cache.
pub const BLOCK: usize = 16;

pub fn times() -> [f64; STEPS] {
    std::array::from_fn(|step| (step + 1) as f64 / STEPS as f64)
}

/// The price at some time, if the standard Brownian motion is then at `motion`.
#[inline]
pub fn price(time: f64, motion: f64) -> f64 {
    SPOT * ((RATE - VOLATILITY * VOLATILITY / 2.0) * time + VOLATILITY * motion).exp()
}

/// The mean price over a year of standard Brownian motion.
pub fn mean_price(motion: &[f64]) -> f64 {
    let prices =
        (1..).zip(motion).map(|(step, &motion)| price(f64::from(step) / STEPS as f64, motion));
    prices.sum::<f64>() / STEPS as f64
}

/// What the option pays, discounted.
pub fn payoff(motion: &[f64]) -> f64 {
    (mean_price(motion) - STRIKE).max(0.0) * (-RATE).exp()
}

/// Turns normals into the motion, step by step.
pub fn walk(path: &mut [f64]) {
    let (deviation, mut motion) = ((1.0 / STEPS as f64).sqrt(), 0.0);
    for value in path {
        motion += deviation * *value;
        *value = motion;
    }
}

/// Each way gives the mean payoff of so many paths, from a seed.
pub fn plain(paths: usize, seed: u64) -> f64 {
    let (mut rng, mut path) = (FastRng::seed_from_u64(seed), [0.0; STEPS]);
    let one = |_| {
        rng.fill_normal(&mut path);
        walk(&mut path);
        payoff(&path)
    };
    (0..paths).map(one).sum::<f64>() / paths as f64
}

/// Each path is paired with its mirror image.
pub fn antithetic(paths: usize, seed: u64) -> f64 {
    let (mut rng, mut path) = (FastRng::seed_from_u64(seed), [0.0; STEPS]);
    let pair = |_| {
        rng.fill_normal(&mut path);
        walk(&mut path);
        payoff(&path) + payoff(&path.map(|motion| -motion))
    };
    (0..paths / 2).map(pair).sum::<f64>() / paths as f64
}

pub fn sobol(paths: usize, seed: u64) -> f64 {
    let sobol = Sobol::new(STEPS, seed).expect("there are so many dimensions");
    let bridge = BrownianBridge::new(&times()).expect("the times rise");
    let mut block = vec![0.0; BLOCK * STEPS];
    let sum = |first: usize| -> f64 {
        sobol
            .fill(&StandardNormal.inverted(), first as u64, &mut block)
            .expect("they are whole points");
        bridge.transform(&mut block).expect("they are whole paths");
        block.chunks(STEPS).map(payoff).sum()
    };
    (0..paths).step_by(BLOCK).map(sum).sum::<f64>() / paths as f64
}
