//! Wolff's cluster updates.

use crate::{COUPLING, SIDE};
use rand::Rng;
use statrs::statistics::Statistics;

const SPINS: usize = SIDE * SIDE;

/// Each is far longer than the correlation time, so their means are independent.
const BATCHES: usize = 100;

#[derive(Clone, Copy)]
pub struct Estimate {
    pub mean: f64,
    pub error: f64,
}

fn neighbours(site: usize) -> [usize; 4] {
    let row = site / SIDE * SIDE;
    [
        row + (site + 1) % SIDE,
        (site + SIDE) % SPINS,
        row + (site + SIDE - 1) % SIDE,
        (site + SPINS - SIDE) % SPINS,
    ]
}

fn flip_a_cluster(spins: &mut [i8; SPINS], queue: &mut Vec<usize>, rng: &mut impl Rng) {
    let bond = ((1.0 - (-2.0 * COUPLING).exp()) * 4_294_967_296.0) as u32;
    let start = ((u64::from(rng.next_u32()) * SPINS as u64) >> 32) as usize;
    let old = spins[start];
    spins[start] = -old;
    queue.push(start);
    while let Some(site) = queue.pop() {
        for neighbour in neighbours(site) {
            if spins[neighbour] == old && rng.next_u32() < bond {
                spins[neighbour] = -old;
                queue.push(neighbour);
            }
        }
    }
}

/// The energy and the specific heat, per spin.
pub fn simulate(mut rng: impl Rng, clusters: usize) -> [Estimate; 2] {
    let (mut spins, mut queue) = ([1; SPINS], Vec::new());
    let mut next_energy = |_| {
        flip_a_cluster(&mut spins, &mut queue, &mut rng);
        let bonds =
            |site: usize| spins[site] * (spins[neighbours(site)[0]] + spins[neighbours(site)[1]]);
        -f64::from((0..SPINS).map(|site| i32::from(bonds(site))).sum::<i32>())
    };
    let batch = |_| {
        let energies: Vec<f64> = (0..clusters / BATCHES).map(&mut next_energy).collect();
        [(&energies).mean(), COUPLING * COUPLING * energies.variance()]
            .map(|total| total / SPINS as f64)
    };
    // The first batch brings the lattice to equilibrium.
    let batches: Vec<[f64; 2]> = (0..=BATCHES).map(batch).collect();
    [0, 1].map(|index| {
        let values = batches[1..].iter().map(|batch| batch[index]);
        Estimate { mean: values.clone().mean(), error: values.std_dev() / (BATCHES as f64).sqrt() }
    })
}
