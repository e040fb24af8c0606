//! Whole simulations. Each is written once, and is given its draws.

#[path = "../../../examples/epidemic/model.rs"]
mod epidemic;
#[allow(dead_code, reason = "only its constants are used here")]
#[path = "../../../examples/tau_leaping/network.rs"]
mod network;

use crate::case::Cases;
use crate::rows::{RAND, Row};
use rand::{RngExt, SeedableRng, distr::Distribution};
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, Sampler};
use rand_xoshiro::Xoshiro256PlusPlus as Xoshiro;

/// Ten species in a ring, of which neighbours turn into each other. Returns the time of the last event.
/// `step` draws the wait for the next event, and its reaction.
#[inline]
fn gillespie(mut step: impl FnMut(&[f64; 20]) -> (f64, usize)) -> f64 {
    let constants: [f64; 20] = std::array::from_fn(|reaction| 1.0 + (reaction % 7) as f64);
    let (mut counts, mut time) = ([100.0; 10], 0.0);
    for _ in 0..50_000 {
        let rates = std::array::from_fn(|reaction| constants[reaction] * counts[reaction / 2]);
        let (wait, reaction) = step(&rates);
        counts[reaction / 2] -= 1.0;
        counts[(reaction / 2 + 1 + reaction % 2 * 8) % 10] += 1.0;
        time += wait;
    }
    time
}

/// The example's gene expression in many cells at once. Returns their mean protein.
/// `poissons` draws a count for each mean, and 0 for a mean of 0.
#[inline]
fn tau_leaping(mut poissons: impl FnMut(&[f64], &mut [f64])) -> f64 {
    const CELLS: usize = 10_000;
    let (mut mrna, mut protein) = (vec![0.0; CELLS], vec![0.0; CELLS]);
    let (mut means, mut fired) = (vec![0.0; 4 * CELLS], vec![0.0; 4 * CELLS]);
    let rates = network::RATES.map(|rate| rate * network::STEP);
    for _ in 0..40 {
        for (reaction, means) in means.chunks_mut(CELLS).enumerate() {
            let source = if reaction == 3 { &protein } else { &mrna };
            for (mean, &count) in means.iter_mut().zip(source) {
                *mean = rates[reaction] * if reaction == 0 { 1.0 } else { count };
            }
        }
        poissons(&means, &mut fired);
        for (counts, fired) in [&mut mrna, &mut protein].into_iter().zip(fired.chunks(2 * CELLS)) {
            for ((count, made), lost) in counts.iter_mut().zip(fired).zip(&fired[CELLS..]) {
                *count = f64::max(*count + made - lost, 0.0);
            }
        }
    }
    protein.iter().sum::<f64>() / CELLS as f64
}

/// The three programs with single draws, on either crate.
macro_rules! by_the_import {
    ($module:ident, $distr:path, $generator:ty) => {
        mod $module {
            use super::*;
            use $distr as distr;

            pub fn epidemic(seed: u64) -> f64 {
                let mut rng = <$generator>::seed_from_u64(seed);
                super::epidemic::cases(|trials, chances, out| {
                    for ((out, &n), &p) in out.iter_mut().zip(trials).zip(chances) {
                        *out = distr::Binomial::new(n, p).expect("it is a chance").sample(&mut rng);
                    }
                }) as f64
            }

            pub fn gillespie(seed: u64) -> f64 {
                let mut rng = <$generator>::seed_from_u64(seed);
                super::gillespie(|rates| {
                    let total: f64 = rates.iter().sum();
                    let wait = distr::Exp::new(total).expect("it is positive").sample(&mut rng);
                    let mut rest = total * rng.random::<f64>();
                    let passes = |rate: &f64| {
                        rest -= rate;
                        rest < 0.0
                    };
                    (wait, rates.iter().position(passes).unwrap_or(19))
                })
            }

            pub fn tau_leaping(seed: u64) -> f64 {
                let mut rng = <$generator>::seed_from_u64(seed);
                super::tau_leaping(|means, out| {
                    for (out, &mean) in out.iter_mut().zip(means) {
                        *out = if mean > 0.0 {
                            distr::Poisson::new(mean).expect("it is positive").sample(&mut rng)
                        } else {
                            0.0
                        };
                    }
                })
            }
        }
    };
}

by_the_import!(ours, rand_trinomial::distr, FastRng);
by_the_import!(theirs, rand_distr, Xoshiro);

fn tuned_epidemic(seed: u64) -> f64 {
    let mut rng = FastRng::seed_from_u64(seed);
    epidemic::cases(|trials, chances, out| {
        distr::Binomial::each(trials, chances).expect("they are chances").fill(&mut rng, out)
    }) as f64
}

fn tuned_gillespie(seed: u64) -> f64 {
    let mut rng = FastRng::seed_from_u64(seed);
    gillespie(|rates| {
        let reactions = distr::weighted::WeightedSlice::new(rates).expect("they are rates");
        (rng.next_exponential() / reactions.total(), reactions.sample(&mut rng))
    })
}

fn tuned_tau_leaping(seed: u64) -> f64 {
    let mut rng = FastRng::seed_from_u64(seed);
    tau_leaping(|means, out| {
        distr::Poisson::each(means).expect("they are means").fill(&mut rng, out)
    })
}

/// A run from a seed, which returns one statistic.
type Program = fn(u64) -> f64;

/// A name; the peer's program, ours by the import alone, and ours with `each` or the single draw; and the two targets.
const PROGRAMS: [(&str, [Program; 3], [f64; 2]); 3] = [
    ("program: epidemic", [theirs::epidemic, ours::epidemic, tuned_epidemic], [1.2, 3.0]),
    ("program: Gillespie", [theirs::gillespie, ours::gillespie, tuned_gillespie], [1.1, 1.3]),
    (
        "program: tau-leaping",
        [theirs::tau_leaping, ours::tau_leaping, tuned_tau_leaping],
        [1.3, 3.0],
    ),
];

pub fn add(cases: &mut Cases, rows: &mut Vec<Row>) {
    for (name, [peer, imported, tuned], targets) in PROGRAMS {
        let [first, second] = ["by the import", "tuned"].map(|how| format!("{name}, {how}"));
        for (work, who, program) in
            [(name, RAND, peer), (&first, "FastRng", imported), (&second, "FastRng", tuned)]
        {
            // An epidemic's work depends on its luck, so every side goes through the same many seeds.
            let mut seed = 0;
            cases.add(work, who, 1, move |out| {
                seed += 1;
                out[0] = program(seed).to_bits();
            });
        }
        rows.extend([
            Row::beside(&first, name, Some(targets[0])),
            Row::beside(&second, name, Some(targets[1])),
        ]);
    }
}

/// Fails unless our programs of this work have the peer's statistic, within four standard errors.
pub fn check_agreement(work: &str) -> Result<(), String> {
    const RUNS: u64 = 24;
    let Some((_, programs, _)) =
        PROGRAMS.iter().find(|(name, ..)| work == format!("{name}, tuned"))
    else {
        return Ok(());
    };
    let [(mean, variance), ours @ ..] = programs.map(|program| {
        let results: Vec<f64> = (0..RUNS).map(program).collect();
        let mean = results.iter().sum::<f64>() / RUNS as f64;
        (
            mean,
            results.iter().map(|result| (result - mean).powi(2)).sum::<f64>()
                / (RUNS * (RUNS - 1)) as f64,
        )
    });
    match ours.iter().find(|ours| (ours.0 - mean).abs() > 4.0 * (ours.1 + variance).sqrt()) {
        Some(ours) => Err(format!("{work}: our mean is {}, but the peer's is {mean}", ours.0)),
        None => Ok(()),
    }
}
