//! Single values, refusals, and the limits of accuracy.

use crate::range::Words;
use core::fmt::Debug;
use core::ops::RangeInclusive;
use rand::SeedableRng;
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, Distribution, Sampler, weighted};

fn check<T: PartialOrd + Debug>(
    made: Result<impl Distribution<T>, impl Debug>,
    support: RangeInclusive<T>,
) {
    let distribution = made.unwrap();
    for value in (&distribution).sample_iter(FastRng::seed_from_u64(3)).take(1000) {
        assert!(support.contains(&value), "{value:?}");
    }
}

/// The cases of other libraries' faults that have a single value, or none.
#[test]
fn hard_parameters() {
    check(distr::Poisson::new(2e-10f32), 0.0..=0.0);
    check(distr::Binomial::new(1 << 31, f64::MIN_POSITIVE), 0..=0);
    check(distr::Binomial::new(7, 1.0), 7..=7);
    check(distr::Geometric::new(1.0), 0..=0);
    check(distr::Beta::new(1e-49, 1e-40), 0.0..=0.0);
    check(distr::Uniform::new(1.0, 1f64.next_up()), 1.0..=1.0);
    check(distr::Uniform::new(-128i8, 127), -128..=126);
    check(distr::Uniform::new_inclusive(0, u64::MAX), 0..=u64::MAX);
    check(distr::LogNormal::from_mean_cv(1e300, 1e300), 0.0..=f64::MAX);
    check(distr::LogNormal::new(800f32, 1.0), f32::MAX..=f32::MAX);
    check(weighted::WeightedAliasIndex::new(vec![f64::MAX, 0.0, f64::MAX]), 0..=2);
    check(weighted::WeightedSlice::new(&[0.0, 0.0, 0.0, 0.0, 0.0, 5e-324, 0.0]), 5..=5);
}

#[test]
fn a_weight_of_zero_is_never_drawn() {
    for pattern in 1..1024 {
        let weights: Vec<f64> =
            (0..10).map(|at| f64::from(pattern >> at & 1) * 0.1f64.powi(at * 3 % 20)).collect();
        let slice = weighted::WeightedSlice::new(&weights).unwrap();
        assert!((slice.total() / weights.iter().sum::<f64>() - 1.0).abs() < 1e-15);
        for word in [0, 1 << 11, 1 << 63, u64::MAX - (1 << 11), u64::MAX] {
            assert!(weights[slice.sample(&mut Words(vec![word], 0))] > 0.0, "{weights:?}");
        }
    }
}

#[test]
fn bad_weights_are_refused() {
    use weighted::Error::*;
    for (weights, error) in [
        (&[1.0, f64::INFINITY][..], InvalidWeight),
        (&[1.0, 1.0, 1.0, 1.0, -0.5], InvalidWeight),
        (&[f64::NAN, 1.0], InvalidWeight),
        (&[0.0, -0.0], InsufficientNonZero),
        (&[], InvalidInput),
    ] {
        assert_eq!(weighted::WeightedAliasIndex::new(weights.to_vec()), Err(error));
        assert_eq!(weighted::WeightedSlice::new(weights), Err(error));
    }
    assert_eq!(weighted::WeightedSlice::new(&[f64::MAX; 2]), Err(Overflow));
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
    let rng = &mut FastRng::seed_from_u64(4);
    assert!(
        distr::Uniform::new_inclusive(0.0, 1.0).unwrap().sample(&mut Words(vec![u64::MAX], 0))
            < 1.0
    );
    assert_eq!(distr::Normal::new(-1e308, 1e308).unwrap().from_zscore(2.0), f64::INFINITY);
    assert_eq!(distr::LogNormal::new(800.0, 1.0).unwrap().sample(rng), f64::MAX);
    assert_eq!(distr::Exp::new(0.0).unwrap().sample(rng), f64::INFINITY);
    let mut shares = vec![0.0; 4_000_000];
    distr::Beta::new(1.0, 0.1).unwrap().fill(rng, &mut shares);
    let ones = shares.iter().filter(|&&share| share == 1.0).count() as f64 / 4e6;
    assert!((ones - 0.0245).abs() < 3e-4, "{ones}");
}
