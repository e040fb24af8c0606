//! The pinned Sobol' points. Every target runs this.

use crate::checksum;
use alloc::{format, string::String, vec, vec::Vec};
use rand_trinomial::distr::{InverseCdf, StandardNormal};
use rand_trinomial::quasi::{Goal, estimate};
use rand_trinomial::{BrownianBridge, Kernel, Sobol};

fn values(kind: &str, sobol: &Sobol, first: u64, count: usize) -> Vec<u64> {
    let (dimensions, len) = (sobol.dimensions(), sobol.dimensions() * count);
    let (mut words, mut reals, mut narrow) = (vec![0; len], vec![0.0; len], vec![0.0; len]);
    match kind {
        "words" => return sobol.fill_u64(first, &mut words).map(|()| words).unwrap(),
        "f32" => {
            sobol.fill_f32(first, &mut narrow).unwrap();
            reals = narrow.into_iter().map(f64::from).collect();
        }
        "normals" | "bridge" => sobol.fill(&StandardNormal.inverted(), first, &mut reals).unwrap(),
        "estimate" => {
            let goal = Goal::new(dimensions, 0.0).seed(42).budget(count as u64);
            let result = estimate(goal, |point| point.iter().product()).unwrap();
            reals = vec![result.mean, result.low, result.high];
        }
        _ => sobol.fill_f64(first, &mut reals).unwrap(),
    }
    if kind == "bridge" {
        let times: Vec<f64> = (1..=dimensions).map(|at| (at * at) as f64 / 7.0).collect();
        BrownianBridge::new(&times).unwrap().transform(&mut reals).unwrap();
    }
    reals.into_iter().map(f64::to_bits).collect()
}

/// Returns the number of cases.
pub fn check() -> u32 {
    let rows =
        include_str!("../../fixtures/sobol.tsv").lines().filter(|line| !line.starts_with('#'));
    let mut wrong = String::new();
    for line in rows.clone() {
        let (case, pinned) = line.rsplit_once('\t').unwrap();
        let [kind, dimensions, first, count] = case.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let sobol = match (kind, dimensions.parse().unwrap()) {
            ("unscrambled", dimensions) => Sobol::unscrambled(dimensions).unwrap(),
            (_, dimensions) => Sobol::replicate(dimensions, 42, 7).unwrap(),
        };
        for kernel in Kernel::available() {
            let found = checksum(values(
                kind,
                &sobol.clone().with_kernel(kernel),
                first.parse().unwrap(),
                count.parse().unwrap(),
            ));
            if pinned.parse() != Ok(found) {
                wrong += &format!("{case}\t{found}\n");
            }
        }
    }
    assert!(wrong.is_empty(), "these cases have other checksums:\n{wrong}");
    rows.count() as u32
}
