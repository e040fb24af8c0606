//! Distributions kept to a range.

use super::accuracy::{any_tail, is_quantile};
use super::subject::{filled, subject};
use rand::SeedableRng;
use rand_trinomial::{FastRng, distr::*};

const INFINITY: f64 = f64::INFINITY;

#[test]
fn a_far_tail_keeps_its_digits() {
    let above = StandardNormal.truncated(9.0, INFINITY).unwrap();
    let mean =
        (0..100_000).map(|at| above.inverse_cdf((f64::from(at) + 0.5) / 1e5)).sum::<f64>() / 1e5;
    assert!((mean - 9.108_52).abs() < 1e-5, "{mean}");
    // `TruncatedNormal` has other arithmetic, and is checked against mpmath.
    let rng = &mut FastRng::seed_from_u64(1);
    for range in ["9 inf", "-inf -30", "-1 2", "20 21"] {
        let (ours, exact) = (
            subject("truncated StandardNormal", range).unwrap(),
            subject("TruncatedNormal", &format!("0 1 {range}")).unwrap(),
        );
        for tail in (0..300).map(|_| any_tail(rng)) {
            assert!(
                is_quantile(&*exact, tail, ours.quantile(tail), 1e-12, 0.0),
                "{range} at {tail:e}"
            );
        }
    }
    // Above 100, the gamma distribution of shape 2 has the tail (1 + x) e^−x.
    let gamma = Gamma::new(2.0, 1.0).unwrap().truncated(100.0, INFINITY).unwrap();
    let tail = 104.0 / 101.0 * (-3f64).exp();
    assert!(
        (gamma.inverse_sf(tail) - 103.0).abs() < 1e-11
            && (gamma.sf(103.0) / tail - 1.0).abs() < 1e-12
    );
}

#[test]
fn both_bounds_of_counts_are_included() {
    let positive = Poisson::new(0.01).unwrap().truncated(0.5, 3.5).unwrap();
    assert_eq!(
        [0.0, 1e-300, 0.995, 1.0 - 1e-16, 1.0].map(|p| positive.inverse_cdf(p)),
        [1.0, 1.0, 1.0, 3.0, 3.0]
    );
    assert!((positive.cdf(1.0) - 1.0 / (1.0 + 0.005 + 1e-4 / 6.0)).abs() < 1e-13);
    let one = Binomial::new(10, 0.5).unwrap().truncated(7, 7).unwrap();
    assert_eq!(filled(&one, &mut FastRng::seed_from_u64(1), 100), [7.0; 100]);
    let table =
        Tabulated::from_weights(&[1.0, 0.0, 2.0, 1.0, 0.0, 4.0]).unwrap().truncated(1, 4).unwrap();
    assert_eq!([0.0, 1e-16, 0.66, 0.67, 1.0].map(|p| table.inverse_cdf(p)), [2, 2, 2, 3, 3]);
    assert!(Bernoulli::new(1e-9).unwrap().truncated(true, true).unwrap().inverse_cdf(0.1));
}

#[test]
fn a_range_without_mass_is_named() {
    let error = |low, high| Exp1.truncated(low, high).unwrap_err().to_string();
    assert!(error(-2.0, -1.0).starts_with("the range from -2.0 to -1.0 has no mass"));
    assert!(error(1.0, 1.0).contains("no mass") && error(800.0, INFINITY).contains("no mass"));
    assert!(error(2.0, 1.0).contains("low = 2.0") && error(f64::NAN, 1.0).contains("low = NaN"));
    assert!(Poisson::new(4.0).unwrap().truncated(1.2, 1.8).is_err());
}
