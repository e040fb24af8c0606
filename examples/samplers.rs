//! Tests the normal and the exponential sampler against their distributions, on all cores.
//!
//! `samplers [VALUES] [SEED]` prints a chi-square over fine bins, the counts in the tails and six moments.
//! It fails if one is 4.5 standard errors off.

use rand_trinomial::FastRng;
use rayon::prelude::*;
use statrs::distribution::{ChiSquared, ContinuousCDF};

/// Bins are 1/4096 wide, which is finer than the ziggurats' layers, and cover −32 to 32.
const PER_UNIT: f64 = 4096.0;
const BINS: usize = 1 << 18;
const PART: usize = 1000;
const TASKS: u64 = 100;

struct Distribution {
    name: &'static str,
    fill: fn(&mut FastRng, &mut [f64]),
    /// The chance of a value above x.
    above: fn(f64) -> f64,
    moment: fn(u32) -> f64,
    mean: f64,
    /// Distances from the mean, in standard deviations.
    tails: &'static [f64],
}

const DISTRIBUTIONS: [Distribution; 2] = [
    Distribution {
        name: "normal",
        fill: FastRng::fill_normal,
        above: |x| libm::erfc(x / 2f64.sqrt()) / 2.0,
        moment: |k| if k % 2 == 1 { 0.0 } else { (1..k).step_by(2).map(f64::from).product() },
        mean: 0.0,
        tails: &[4.0, 5.0, 6.0],
    },
    Distribution {
        name: "exponential",
        fill: FastRng::fill_exponential,
        above: |x| (-x.max(0.0)).exp(),
        moment: |k| (1..=k).map(f64::from).product(),
        mean: 1.0,
        tails: &[4.0, 5.0, 6.0, 12.0, 20.0],
    },
];

/// The count in each bin, and the sums of the first six powers.
type Tally = (Vec<u64>, [f64; 6]);

fn bin(x: f64) -> usize {
    ((x * PER_UNIT + (BINS / 2) as f64) as u32 as usize).min(BINS - 1)
}

fn tally(distribution: &Distribution, seed: u64, task: u64, parts: u64) -> Tally {
    let (mut rng, mut values) = (FastRng::stream(seed, task), [0.0; PART]);
    let (mut counts, mut sums) = (vec![0; BINS], [0.0; 6]);
    for _ in 0..parts {
        (distribution.fill)(&mut rng, &mut values);
        let mut part = [0.0; 6];
        for x in values {
            counts[bin(x)] += 1;
            let (square, cube) = (x * x, x * x * x);
            let powers = [x, square, cube, square * square, square * cube, cube * cube];
            part = std::array::from_fn(|k| part[k] + powers[k]);
        }
        sums = std::array::from_fn(|k| sums[k] + part[k]);
    }
    (counts, sums)
}

/// Prints the results, and returns the largest distance in standard errors.
fn report(distribution: &Distribution, (counts, sums): &Tally) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    let mut worst = 0f64;
    let mut line = |what: String, off: f64| {
        println!("{}: {what}: {off:+.2} standard errors", distribution.name);
        worst = worst.max(off.abs());
    };

    // Bins are joined until they expect 50 values, and so does what is left.
    let (mut seen, mut from, mut chi_square, mut cells) = (0, total, 0.0, 0f64);
    for (index, count) in counts.iter().enumerate() {
        let edge = ((index + 1) as f64 - (BINS / 2) as f64) / PER_UNIT;
        let left = if index + 1 == BINS { 0.0 } else { total * (distribution.above)(edge) };
        seen += count;
        if index + 1 == BINS || (from - left).min(left) >= 50.0 {
            chi_square += (seen as f64 - (from - left)).powi(2) / (from - left);
            (seen, from, cells) = (0, left, cells + 1.0);
        }
    }
    let p = ChiSquared::new(cells - 1.0).expect("there are many cells").sf(chi_square);
    let off = (chi_square - (cells - 1.0)) / (2.0 * (cells - 1.0)).sqrt();
    line(format!("chi-square over {cells} bins, p = {p:.3}"), off);

    for sigmas in distribution.tails {
        let (low, high) = (distribution.mean - sigmas, distribution.mean + sigmas);
        let seen: u64 = counts[..bin(low)].iter().chain(&counts[bin(high)..]).sum();
        let expected = total * (1.0 - (distribution.above)(low) + (distribution.above)(high));
        // Below one expected value, a count is too far from normal to be judged so.
        let off = (seen as f64 - expected) / expected.max(1.0).sqrt();
        line(format!("{seen} beyond {sigmas} σ, expected {expected:.1}"), off);
    }
    for (k, sum) in (1..).zip(sums) {
        let (mean, exact) = (sum / total, (distribution.moment)(k));
        let error = (((distribution.moment)(2 * k) - exact * exact) / total).sqrt();
        line(format!("moment {k} is {mean:.6}, exactly {exact}"), (mean - exact) / error);
    }
    worst
}

fn main() -> Result<(), &'static str> {
    const USAGE: &str = "usage: samplers [VALUES, from 1e7 to 1e14] [SEED]";
    let values = std::env::args().nth(1).map_or(Ok(1e8), |text| text.parse::<f64>());
    let values = values.ok().filter(|n| (1e7..=1e14).contains(n)).ok_or(USAGE)?;
    let seed = std::env::args().nth(2).map_or(Ok(42), |text| text.parse()).map_err(|_| USAGE)?;
    let parts = values as u64 / TASKS / PART as u64;
    let mut worst = 0f64;
    for distribution in &DISTRIBUTIONS {
        let mut all: Tally = (vec![0; BINS], [0.0; 6]);
        for first in (0..TASKS).step_by(10) {
            eprint!("{}: {first}%\r", distribution.name);
            let tasks = (first..first + 10)
                .into_par_iter()
                .map(|task| tally(distribution, seed, task, parts));
            for (counts, sums) in tasks.collect::<Vec<_>>() {
                all.0.iter_mut().zip(counts).for_each(|(all, count)| *all += count);
                all.1 = std::array::from_fn(|k| all.1[k] + sums[k]);
            }
        }
        worst = worst.max(report(distribution, &all));
    }
    if worst < 4.5 { Ok(()) } else { Err("a sampler is far from its distribution") }
}
