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
    check(distr::LogNormal::from_mean_cv(1e300, 1e300), 0.0..=f64::MAX);
    check(distr::LogNormal::new(800f32, 1.0), f32::MAX..=f32::MAX);
    check(weighted::WeightedSlice::new(&[0.0, 0.0, 0.0, 0.0, 0.0, 5e-324, 0.0]), 5..=5);
    let every_word = distr::Uniform::new_inclusive(0, u64::MAX).unwrap();
    for word in [0, 12_345, u64::MAX] {
        assert_eq!(every_word.sample(&mut Words(vec![word, u64::MAX], 0)), word);
    }
    let huge = weighted::WeightedAliasIndex::new(vec![f64::MAX, 0.0, f64::MAX]).unwrap();
    let mut counts = [0; 3];
    huge.sample_iter(FastRng::seed_from_u64(3)).take(1000).for_each(|index| counts[index] += 1);
    assert!(counts[1] == 0 && (440..560).contains(&counts[0]), "{counts:?}");
}

/// A quarter of the parameters gives a quarter of each value, and there nothing overflows early.
#[test]
fn a_value_saturates_only_if_it_is_too_large() {
    fn check<D: Distribution<f64>, E: Debug>(new: impl Fn(f64, f64) -> Result<D, E>) {
        let values = |factor: f64| {
            let distribution = new(-1.7e308 * factor, 1e308 * factor).unwrap();
            distribution.sample_iter(FastRng::seed_from_u64(1)).take(2000)
        };
        assert!(values(1.0).eq(values(0.25).map(|x| (4.0 * x).clamp(f64::MIN, f64::MAX))));
    }
    check(distr::Gumbel::new);
    check(distr::Cauchy::new);
    check(distr::Laplace::new);
    check(distr::Logistic::new);
    check(|location, scale| distr::Frechet::new(location, scale, 2.0));
    check(|location, scale| distr::SkewNormal::new(location, scale, 2.0));
}

#[test]
fn a_pert_mean_at_its_limit_puts_the_mode_at_the_end() {
    for (min, max, shape) in [(0.0, 1.0, 4.0), (-7.3, 0.9, 4.0), (1e6, 1e6 + 0.7, 0.3)] {
        let pert = distr::Pert::new(min, max).with_shape(shape);
        for mode in [min, max] {
            assert!(pert.with_mean((min + shape * mode + max) / (shape + 2.0)).is_ok());
        }
    }
    let pert = distr::Pert::new(0.0, 1.0);
    assert_eq!(pert.with_mean(1.0 / 6.0), pert.with_mode(0.0));
    assert_eq!(pert.with_mean(0.166_666_666), Err(distr::PertError::ModeRange));
    assert_eq!(pert.with_shape(0.0).with_mean(0.4), Err(distr::PertError::ModeRange));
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
