//! The CPU time to a standard error of 2e-4, by Sobol' points and by their peers.
//!
//! Each side's variance comes from 32 runs of 2^16 points, so it is good to about a quarter. The time is that
//! of as many such runs as the error needs. `sobol_burley` has no more points than that; ours would gain from more.

#[allow(dead_code, reason = "the example draws its points in its own way")]
#[path = "../../../../examples/option/race.rs"]
mod race;

use race::{BLOCK, RATE, STEPS, STRIKE};
use rand_trinomial::distr::{InverseCdf, StandardNormal};
use rand_trinomial::{BrownianBridge, FastRng, Sobol, rand_core::SeedableRng};
use statrs::distribution::{ContinuousCDF, Normal};
use statrs::statistics::Statistics;
use std::{hint::black_box, time::Instant};

const ERROR: f64 = 2e-4;
const POINTS: usize = 1 << 16;
const RUNS: u64 = 32;

struct Problem {
    name: &'static str,
    dimensions: usize,
    /// Of a path of Brownian motion if there are `STEPS` dimensions, and else of independent normals.
    payoff: fn(&[f64]) -> f64,
    targets: [Option<f64>; 2],
}

/// A call on the mean of 31 assets, which share 30% of their variance through the first normal.
fn basket(normals: &[f64]) -> f64 {
    let price = |own: &f64| race::price(1.0, 0.3f64.sqrt() * normals[0] + 0.7f64.sqrt() * own);
    (normals[1..].iter().map(price).sum::<f64>() / 31.0 - STRIKE).max(0.0) * (-RATE).exp()
}

/// It pays 10 if the mean price is above the strike.
fn digital(motion: &[f64]) -> f64 {
    f64::from(race::mean_price(motion) > STRIKE) * 10.0 * (-RATE).exp()
}

const PROBLEMS: [Problem; 3] = [
    Problem {
        name: "Asian option",
        dimensions: STEPS,
        payoff: race::payoff,
        targets: [Some(1000.0), Some(6.0)],
    },
    Problem { name: "basket option", dimensions: 32, payoff: basket, targets: [None; 2] },
    Problem {
        name: "digital option, with a jump",
        dimensions: STEPS,
        payoff: digital,
        targets: [None; 2],
    },
];

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Ours,
    Plain,
    Burley,
}

/// The mean payoff over so many points. The peer gets our bridge, and its four dimensions at a time.
fn run(side: Side, problem: &Problem, points: usize, seed: u64) -> f64 {
    let (dimensions, mut total) = (problem.dimensions, 0.0);
    let sobol = (side == Side::Ours).then(|| Sobol::new(dimensions, seed).expect("it has so many"));
    let bridge = BrownianBridge::new(&race::times()).expect("they rise");
    let (mut rng, mut block) = (FastRng::seed_from_u64(seed), vec![0.0; BLOCK * dimensions]);
    for first in (0..points).step_by(BLOCK) {
        match (&sobol, side) {
            (Some(sobol), _) => sobol
                .fill(&StandardNormal.inverted(), first as u64, &mut block)
                .expect("they are whole"),
            (_, Side::Plain) => rng.fill_normal(&mut block),
            _ => {
                for (index, point) in (first as u32..).zip(block.chunks_mut(dimensions)) {
                    for (set, four) in (0..).zip(point.as_chunks_mut().0) {
                        // Its points can be 0, so they are moved to the middle of their cells.
                        let normal =
                            |p: f32| Normal::standard().inverse_cdf(f64::from(p) + 0.5f64.powi(24));
                        *four = sobol_burley::sample_4d(index, set, seed as u32).map(normal);
                    }
                }
            }
        }
        match (dimensions, side) {
            (STEPS, Side::Plain) => block.chunks_mut(STEPS).for_each(race::walk),
            (STEPS, _) => bridge.transform(&mut block).expect("they are whole"),
            _ => {}
        }
        total += block.chunks(dimensions).map(problem.payoff).sum::<f64>();
    }
    total / points as f64
}

fn main() {
    const SIDES: [Side; 3] = [Side::Ours, Side::Plain, Side::Burley];
    println!(
        "| to an error of {ERROR} | our seconds | beside | our speed | target |\n|---|--:|---|--:|---|"
    );
    for problem in &PROBLEMS {
        eprintln!("measuring the {}", problem.name);
        // Plain draws' variance falls as 1/n, so many short runs give it more exactly.
        let runs_needed = SIDES.map(|side| {
            let split = if side == Side::Plain { 64 } else { 1 };
            let means =
                (0..RUNS * split).map(|seed| run(side, problem, POINTS / split as usize, seed));
            means.variance() / split as f64 / (ERROR * ERROR)
        });
        let round = |seed| {
            SIDES.map(|side| {
                let start = Instant::now();
                black_box(run(side, problem, POINTS / 16, seed));
                start.elapsed().as_secs_f64() * 16.0
            })
        };
        let rounds: Vec<[f64; 3]> = (0..21).map(round).collect();
        let median = |of: &dyn Fn(&[f64; 3]) -> f64| {
            let mut values: Vec<f64> = rounds.iter().map(of).collect();
            values.sort_by(f64::total_cmp);
            values[values.len() / 2]
        };
        let seconds = median(&|round| round[0]) * runs_needed[0];
        for (at, peer) in [(1, "fill_normal"), (2, "sobol_burley and statrs")] {
            let speed = median(&|round| round[at] / round[0]) * runs_needed[at] / runs_needed[0];
            let verdict = problem.targets[at - 1].map_or(String::new(), |target| {
                format!("{target}× {}", if speed >= target { "met" } else { "**missed**" })
            });
            println!("| {} | {seconds:.2} | {peer} | {speed:.1}× | {verdict} |", problem.name);
        }
    }
}
