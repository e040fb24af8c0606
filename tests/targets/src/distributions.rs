//! The pinned values of the module `distr`, and of the samples without replacement.

use crate::samples::checksum;
use alloc::{vec, vec::Vec};
use rand_trinomial::FastRng;
use rand_trinomial::distr::weighted::WeightedAliasIndex;
use rand_trinomial::distr::{self, Distribution, Sampler};
use rand_trinomial::rand_core::SeedableRng;

const COUNT: usize = 50_000;

/// Returns the number of checks.
pub fn check() -> u32 {
    let rows = include_str!("../../fixtures/distributions.tsv").lines();
    let check_row = |row: &str| {
        let [name, parameters, crc] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}: three cells");
        };
        let parameters: Vec<_> = parameters.split(' ').collect();
        assert_eq!(Ok(checksum(bits(name, &parameters))), crc.parse(), "{row}");
    };
    rows.filter(|row| !row.starts_with('#')).map(check_row).count() as u32
}

/// The bits of a row's values.
fn bits(name: &str, parameters: &[&str]) -> Vec<u64> {
    macro_rules! new {
        ($type:ty, $($at:literal),+) => {
            <$type>::new($(parameters[$at].parse().unwrap()),+).unwrap()
        };
    }
    macro_rules! floats {
        ($type:ident, $($at:literal),+) => {
            match name.ends_with("f32") {
                true => drawn(new!(distr::$type<f32>, $($at),+), |x: f32| x.to_bits().into()),
                false => drawn(new!(distr::$type<f64>, $($at),+), f64::to_bits),
            }
        };
    }
    fn uniform<X: distr::UniformValue + core::str::FromStr>(ends: &[&str]) -> distr::Uniform<X> {
        let end = |at: usize| ends[at].parse::<X>().ok().unwrap();
        distr::Uniform::<X>::new(end(0), end(1)).unwrap()
    }
    let size = |at: usize| parameters[at].parse::<usize>().unwrap();
    let mut rng = FastRng::seed_from_u64(42);
    match name.split(' ').next().unwrap() {
        "Uniform" if name.ends_with("f32") => {
            drawn(uniform(parameters), |x: f32| x.to_bits().into())
        }
        "Uniform" if name.ends_with("i64") => drawn(uniform(parameters), |k: i64| k as u64),
        "Uniform" => drawn(uniform(parameters), f64::to_bits),
        "Normal" => floats!(Normal, 0, 1),
        "Exp" => floats!(Exp, 0),
        "LogNormal" => floats!(LogNormal, 0, 1),
        "Gamma" => floats!(Gamma, 0, 1),
        "ChiSquared" => floats!(ChiSquared, 0),
        "StudentT" => floats!(StudentT, 0),
        "Beta" => floats!(Beta, 0, 1),
        "TruncatedNormal" => floats!(TruncatedNormal, 0, 1, 2, 3),
        "Poisson" => floats!(Poisson, 0),
        "Binomial" => drawn(new!(distr::Binomial, 0, 1), |k: u64| k),
        "Geometric" => drawn(new!(distr::Geometric, 0), |k: u64| k),
        "WeightedAliasIndex" => {
            let weights = parameters.iter().map(|weight| weight.parse::<f64>().unwrap());
            drawn(WeightedAliasIndex::new(weights.collect()).unwrap(), |k: usize| k as u64)
        }
        "sample_indices" => {
            rng.sample_indices(size(0), size(1)).into_iter().map(|k| k as u64).collect()
        }
        "partial_shuffle" => {
            let mut items: Vec<u64> = (0..size(0) as u64).collect();
            rng.partial_shuffle(&mut items, size(1));
            items
        }
        _ => panic!("no distribution is called {name}"),
    }
}

/// A fill, after a check that single draws give the same.
fn drawn<T: Copy + Default>(
    sampler: impl Sampler<T> + Distribution<T>,
    to_bits: impl Fn(T) -> u64,
) -> Vec<u64> {
    let mut values = vec![T::default(); COUNT];
    sampler.fill(&mut FastRng::seed_from_u64(42), &mut values);
    let bits: Vec<u64> = values.into_iter().map(&to_bits).collect();
    let singly = sampler.sample_iter(FastRng::seed_from_u64(42)).take(COUNT).map(to_bits);
    assert!(singly.eq(bits.iter().copied()), "single draws differ from the fill");
    bits
}
