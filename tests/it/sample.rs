//! The samplers, through the generators. `src/sample/tests.rs` tests the ziggurats themselves.

use crate::common::{chacha, each_binary_family, lags};
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::family::BinaryFamily;
use rand_trinomial::params::{BinarySet, Params, R256S45};
use rand_trinomial::{Generator, Kernel, TrinomialRng};
use statrs::distribution::{ChiSquared, ContinuousCDF};
use std::collections::BTreeMap;

#[test]
fn reference_values() {
    assert!(crate::samples::check() >= 9);
}

fn check_any_mix<F: BinaryFamily>(name: &str, set: &BinarySet) {
    check_any_mix_on::<F, _>(name, set);
}

fn check_any_mix_on<F: BinaryFamily, P: Params<Set = BinarySet>>(name: &str, set: &P) {
    for kernel in Kernel::available() {
        let (mut choice, mut twin) = (chacha(1), Generator::<F, _>::from_params(set.clone(), 7));
        let mut rng = twin.clone().with_kernel(kernel);
        for round in 0..140 {
            let most = [3, 100, 2000][choice.random_range(0..3)];
            let len = choice.random_range(0..most);
            macro_rules! compare {
                ($fill:ident($($argument:expr)?), $single:expr) => {{
                    let mut out = vec![Default::default(); len];
                    rng.$fill(&mut out $(, $argument)?);
                    let singly: Vec<_> = (0..len).map(|_| $single).collect();
                    assert!(out == singly, "{name}, {kernel}, {}", stringify!($fill));
                }};
            }
            let (n, p) = (choice.random_range(1..=u32::MAX), choice.random());
            match round % 7 {
                0 => compare!(fill_normal(), twin.next_normal()),
                1 => compare!(fill_exponential(), twin.next_exponential()),
                2 => compare!(fill_below(n), twin.next_below(n)),
                3 => compare!(fill_f64(), twin.random::<f64>()),
                4 => compare!(fill_f32(), twin.random::<f32>()),
                5 => compare!(fill_bool(p), twin.random_bool(p)),
                _ => {
                    let [mut items, mut expected] = [(); 2].map(|()| Vec::from_iter(0..len));
                    rng.shuffle(&mut items);
                    (1..len).for_each(|i| expected.swap(i, twin.next_below(i as u32 + 1) as usize));
                    assert!(items == expected, "{name}, {kernel}, shuffle");
                }
            }
        }
        assert!(rng == twin, "{name}, {kernel}");
    }
}

#[test]
fn fills_of_any_length_are_single_draws() {
    check_any_mix_on::<rand_trinomial::family::Fast, _>("fast", &R256S45);
    each_binary_family!(check_any_mix(&lags(607, 273)));
    check_any_mix::<rand_trinomial::family::Scrambled>("scrambled", &lags(21704, 14117));
}

#[test]
fn each_value_takes_one_word() {
    let mut rng = TrinomialRng::seed_from_u64(1);
    let mut twin = rng.clone();
    let mut certain = [false; 500];
    rng.fill_bool(&mut certain, 1.0);
    assert!(certain.iter().all(|&value| value));
    rng.fill_bool(&mut certain, 0.0);
    assert!(!certain.iter().any(|&value| value));
    rng.fill_normal(&mut [0.0; 5000]);
    rng.fill_exponential(&mut [0.0; 5000]);
    rng.fill_below(&mut [0; 1000], 1);
    rng.shuffle(&mut [(); 1001]);
    rng.shuffle::<u8>(&mut []);
    twin.advance(13_000);
    assert_eq!(rng.next_u64(), twin.next_u64());
}

#[test]
fn small_shuffles_hit_each_permutation_equally_often() {
    let mut rng = TrinomialRng::seed_from_u64(42);
    for len in 2..=6 {
        let (orders, mut counts) = ((1..=len).product::<u32>(), BTreeMap::new());
        for _ in 0..500 * orders {
            let mut items = Vec::from_iter(0..len);
            rng.shuffle(&mut items);
            *counts.entry(items).or_insert(0.0) += 1.0;
        }
        let chi_square = counts.values().map(|count: &f64| (count - 500.0).powi(2) / 500.0).sum();
        let p = ChiSquared::new(f64::from(orders - 1)).unwrap().sf(chi_square);
        assert!(counts.len() == orders as usize && p > 1e-4, "{len} items: p = {p}");
    }
}

#[test]
fn an_empty_range_or_a_wrong_chance_panics_with_a_message() {
    let message = |call: fn(&mut TrinomialRng)| {
        let panic =
            std::panic::catch_unwind(|| call(&mut TrinomialRng::seed_from_u64(1))).unwrap_err();
        panic
            .downcast_ref::<&str>()
            .map_or_else(|| panic.downcast_ref::<String>().unwrap().clone(), |s| s.to_string())
    };
    assert!(message(|rng| _ = rng.next_below(0)).contains("empty range"));
    assert!(message(|rng| rng.fill_below(&mut [], 0)).contains("empty range"));
    assert!(message(|rng| rng.fill_bool(&mut [], 1.5)).contains("p = 1.5 is outside"));
    assert!(message(|rng| rng.fill_bool(&mut [], f64::NAN)).contains("p = NaN is outside"));
}

#[cfg(feature = "rand")]
#[test]
fn the_distributions_are_the_methods() {
    use rand_trinomial::distr::{Distribution, Exp, Exp1, Normal, StandardNormal};
    let [mut rng, mut twin] = [(); 2].map(|()| TrinomialRng::seed_from_u64(1));
    for _ in 0..1000 {
        assert_eq!(rng.sample::<f64, _>(StandardNormal), twin.next_normal());
        assert_eq!(rng.sample::<f32, _>(Exp1), twin.next_exponential() as f32);
        assert_eq!(Normal::new(3.0, 2.0).unwrap().sample(&mut rng), 3.0 + 2.0 * twin.next_normal());
        assert_eq!(Exp::new(3.0).unwrap().sample(&mut rng), twin.next_exponential() / 3.0);
    }
    assert!(Normal::new(0.0, f32::INFINITY).is_err());
    assert!([-1.0, -0.0, f64::NAN].iter().all(|&rate| Exp::new(rate).is_err()));
}
