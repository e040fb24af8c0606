//! Parameters over their whole range, on a logarithmic scale: each is refused, or gives values
//! within the support. Every kernel gives the values of single draws.

use crate::sample::distr::float::sealed::Float as _;
use crate::sample::distr::sampler::Definition;
use crate::sample::distr::{self, Float, UniformValue, weighted};
use crate::testing::{kernels, rng, words};
use core::fmt::Debug;
use core::ops::RangeInclusive;
use rand::{Rng, RngExt};
use std::{string::ToString, vec, vec::Vec};

/// Returns 1 if the parameters were accepted.
fn check<T, D, E>(rng: &mut impl Rng, made: Result<D, E>, support: RangeInclusive<T>) -> u32
where
    T: Copy + PartialOrd + Debug,
    D: Definition<T> + Debug,
{
    let Ok(distribution) = made else { return 0 };
    let len = rng.random_range(4..300);
    let mut input = words(rng, len * distribution.words());
    input[..4].copy_from_slice(&[0, u64::MAX, 1 << 63, u64::MAX >> 1]);
    let mut next = input.iter().copied();
    let singly: Vec<T> = (0..len).map(|_| distribution.value(|| next.next().unwrap())).collect();
    assert_eq!(next.next(), None);
    for value in &singly {
        assert!(support.contains(value), "{distribution:?} gives {value:?}");
    }
    for kernel in kernels() {
        let mut out = vec![*support.start(); len];
        distribution.values(kernel, &input, &mut out);
        assert!(out == singly, "{distribution:?} on {kernel}");
    }
    1
}

/// A positive number of any size, an ordinary one, or one at the edge of its type.
fn parameter<F: Float>(rng: &mut impl Rng) -> F {
    let edges = [
        0.0,
        5e-324,
        1e-45,
        f64::MIN_POSITIVE,
        0.5,
        1.0,
        2.0,
        16.0,
        F::GREATEST,
        f64::INFINITY,
        f64::NAN,
        -1.0,
    ];
    F::rounded(match rng.random_range(0..5) {
        0 => edges[rng.random_range(0..edges.len())],
        1 => rng.random_range(-46.0..46f64).exp(),
        2 => rng.random_range(-3.0..6f64).exp(),
        _ => (F::GREATEST.ln() * rng.random_range(-1.2..1.0)).exp(),
    })
}

fn check_reals<F: Float + UniformValue>() {
    let (rng, mut accepted) = (&mut rng(1), [0; 10]);
    let [zero, one, most, least] = [0.0, 1.0, F::GREATEST, -F::GREATEST].map(F::rounded);
    let infinity = F::rounded(f64::INFINITY);
    for _ in 0..1500 {
        let [a, b] = [(); 2].map(|()| parameter::<F>(rng));
        let [x, y, z] = [(); 3]
            .map(|()| parameter::<F>(rng) * F::rounded(if rng.random() { 1.0 } else { -1.0 }));
        let (low, high) = if rng.random_bool(0.3) { (y, y + b) } else { (y, z) };
        let within = if low < least { least } else { low }..=if high > most { most } else { high };
        let results = [
            check(rng, distr::Normal::new(x, y), zero - infinity..=infinity),
            check(rng, distr::Exp::new(a), zero..=infinity),
            check(rng, distr::LogNormal::new(x, y), zero..=most),
            check(rng, distr::LogNormal::from_mean_cv(a, b), zero..=most),
            check(rng, distr::Gamma::new(a, b), zero..=most)
                + check(rng, distr::ChiSquared::new(a), zero..=most),
            check(rng, distr::StudentT::new(a), least..=most),
            check(rng, distr::Beta::new(a, b), zero..=one),
            check(rng, distr::TruncatedNormal::new(x, a, low, high), within.clone()),
            check(rng, distr::Poisson::new(a), zero..=F::rounded(u64::MAX as f64)),
            check(rng, distr::Uniform::new(low, high), within),
        ];
        accepted = core::array::from_fn(|at| accepted[at] + results[at]);
    }
    assert!(accepted.iter().all(|&count| count > 400), "{accepted:?}");
}

#[test]
fn real_parameters() {
    check_reals::<f64>();
    check_reals::<f32>();
}

#[test]
fn counts_and_weights() {
    let (rng, mut accepted) = (&mut rng(2), [0; 5]);
    for _ in 0..2000 {
        let [n, m] = [(); 2].map(|()| {
            (rng.next_u64() | rng.random_range(0..2u64).wrapping_neg()) >> rng.random_range(0..64)
        });
        let p = if rng.random() { parameter(rng) } else { 1.0 - parameter::<f64>(rng) };
        let weights: Vec<f64> = (0..rng.random_range(1..6)).map(|_| parameter(rng)).collect();
        let (last, low) = (weights.len() - 1, (m as i64).wrapping_neg());
        let results = [
            check(rng, distr::Binomial::new(n, p), 0..=n),
            check(rng, distr::Geometric::new(p), 0..=u64::MAX),
            check(rng, weighted::WeightedAliasIndex::new(weights), 0..=last),
            check(rng, distr::Uniform::new_inclusive(low, n as i64), low..=n as i64),
            check(rng, distr::Uniform::new(m as i8, n as i8), m as i8..=(n as i8).wrapping_sub(1)),
        ];
        accepted = core::array::from_fn(|at| accepted[at] + results[at]);
    }
    assert!(accepted.iter().all(|&count| count > 400), "{accepted:?}");
}

/// The cases of other libraries' faults that have a single value, or none.
#[test]
fn hard_parameters() {
    let rng = &mut rng(3);
    let accepted = check(rng, distr::Poisson::new(2e-10f32), 0.0..=2.0)
        + check(rng, distr::Binomial::new(1 << 31, f64::MIN_POSITIVE), 0..=0)
        + check(rng, distr::Binomial::new(7, 1.0), 7..=7)
        + check(rng, distr::Geometric::new(1.0), 0..=0)
        + check(rng, distr::Beta::new(1e-49, 1e-40), 0.0..=1.0)
        + check(rng, distr::Uniform::new(1.0, 1f64.next_up()), 1.0..=1.0)
        + check(rng, distr::Uniform::new_inclusive(0, u64::MAX), 0..=u64::MAX)
        + check(rng, weighted::WeightedAliasIndex::new(vec![f64::MAX, 0.0, f64::MAX]), 0..=2);
    assert_eq!(accepted, 8);
    let nearly_zero = distr::Beta::new(1e-49, 1e-40).unwrap();
    assert!((0..1000).all(|_| rng.sample::<f64, _>(nearly_zero) == 0.0));
    assert_eq!(f32::saturated(1e300), f32::MAX);

    let weights =
        |weights: &[f64]| weighted::WeightedAliasIndex::new(weights.to_vec()).unwrap_err();
    assert_eq!(weights(&[1.0, f64::INFINITY]), weighted::Error::InvalidWeight);
    assert_eq!(weights(&[0.0, 0.0]), weighted::Error::InsufficientNonZero);
    assert_eq!(weights(&[]), weighted::Error::InvalidInput);
}

#[test]
fn an_error_names_its_parameter() {
    macro_rules! names {
        ($($made:expr => $name:literal,)*) => {$(
            assert!($made.unwrap_err().to_string().contains($name), "{}", stringify!($made));
        )*};
    }
    names! {
        distr::Normal::new(f64::NAN, 1.0) => "mean",
        distr::Normal::new(0.0, f64::INFINITY) => "standard deviation",
        distr::Normal::from_mean_cv(1.0, -1.0) => "coefficient of variation",
        distr::LogNormal::from_mean_cv(0.0, 1.0) => "mean",
        distr::Exp::new(-1.0) => "rate",
        distr::Gamma::new(f64::INFINITY, 1.0) => "shape",
        distr::Gamma::new(1.0, 0.0) => "scale is not",
        distr::Gamma::new(1.0, f64::INFINITY) => "scale is infinite",
        distr::ChiSquared::new(0.0) => "degrees of freedom",
        distr::StudentT::new(f64::NAN) => "degrees of freedom",
        distr::Beta::new(0.0, 1.0) => "alpha",
        distr::Beta::new(1.0, -1.0) => "beta",
        distr::TruncatedNormal::new(0.0, 0.0, 0.0, 1.0) => "standard deviation",
        distr::TruncatedNormal::new(0.0, 1.0, 1.0, 1.0) => "low",
        distr::Poisson::new(0.0) => "lambda is not positive",
        distr::Poisson::new(1e306) => "lambda is above",
        distr::Poisson::new(f64::INFINITY) => "lambda is not finite",
        distr::Binomial::new(1, f64::NAN) => "p is negative",
        distr::Binomial::new(1, 1.5) => "p is above",
        distr::Geometric::new(1e-20) => "p is not",
        distr::Uniform::new(1, 1) => "low",
    }
}

/// The limits of accuracy that the types' pages state.
#[test]
fn stated_limits() {
    use distr::{Distribution, Sampler};
    let rng = &mut rng(4);
    assert!(distr::Uniform::new_inclusive(0.0, 1.0).unwrap().value(|| u64::MAX) < 1.0);
    assert_eq!(distr::Normal::new(-1e308, 1e308).unwrap().from_zscore(2.0), f64::INFINITY);
    assert_eq!(distr::LogNormal::new(800.0, 1.0).unwrap().sample(rng), f64::MAX);
    assert_eq!(distr::Exp::new(0.0).unwrap().sample(rng), f64::INFINITY);
    let mut shares = vec![0.0; 4_000_000];
    distr::Beta::new(1.0, 0.1).unwrap().fill(rng, &mut shares);
    let ones = shares.iter().filter(|&&share| share == 1.0).count() as f64 / 4e6;
    assert!((ones - 0.0245).abs() < 3e-4, "{ones}");
}
