//! The interval holds the truth, although the work stops when it is narrow.

use rand_trinomial::distr::{InverseCdf, StandardNormal};
use rand_trinomial::{Sobol, quasi::*};
use std::f64::consts::{E, PI};

/// A name, the dimensions, a tolerance, the integral over the cube, and the function.
type Integral = (&'static str, usize, f64, f64, fn(&[f64]) -> f64);

fn integrals() -> [Integral; 12] {
    [
        ("exponential", 1, 1e-6, E - 1.0, |x| x[0].exp()),
        ("product", 3, 1e-4, 0.125, |x| x.iter().product()),
        ("square of a sum", 10, 3e-3, 25.0 + 10.0 / 12.0, |x| x.iter().sum::<f64>().powi(2)),
        ("wave", 4, 2e-4, 2f64.cos() * (2.0 * 0.5f64.sin()).powi(4), |x| {
            x.iter().sum::<f64>().cos()
        }),
        ("peak", 2, 1e-4, (0.4 * 2.5f64.atan()).powi(2), |x| {
            x.iter().map(|x| 1.0 / (1.0 + 25.0 * (x - 0.5).powi(2))).product()
        }),
        ("pole", 2, 1e-3, 1.0, |x| x[0].ln() * x[1].ln()),
        ("distance", 2, 3e-5, 1.0 / 3.0, |x| (x[0] - x[1]).abs()),
        ("greatest", 5, 3e-4, 5.0 / 6.0, |x| x.iter().copied().fold(0.0, f64::max)),
        ("kinks", 6, 8e-3, 1.0, |x| x.iter().map(|x| (4.0 * x - 2.0).abs()).product()),
        ("step", 1, 1e-4, 0.3, |x| f64::from(x[0] < 0.3)),
        ("disc", 2, 1e-3, PI / 4.0, |x| f64::from(x[0] * x[0] + x[1] * x[1] < 1.0)),
        ("simplex", 4, 1.5e-3, 1.0 / 24.0, |x| f64::from(x.iter().sum::<f64>() < 1.0)),
    ]
}

#[test]
fn the_interval_holds_the_truth_nine_times_in_ten() {
    for (name, dimensions, tolerance, truth, function) in integrals() {
        let results: Vec<_> = (0..400)
            .map(|seed| estimate(Goal::new(dimensions, tolerance).seed(seed), function).unwrap())
            .collect();
        let held =
            results.iter().filter(|result| result.low <= truth && truth <= result.high).count();
        let points = results.iter().map(|result| result.points).sum::<u64>() / 400;
        println!("{name}: {held} of 400, with {points} points");
        // The tolerance must be what ends the work, and not the least number of points.
        assert!(held >= 360 && points > 4096, "{name}: {held} of 400, with {points} points");
        assert!(
            results
                .iter()
                .all(|result| result.converged && result.high - result.mean <= 1.001 * tolerance)
        );
    }
}

#[test]
fn a_budget_ends_the_work_and_a_rare_event_is_waited_for() {
    let result = estimate(Goal::new(2, 1e-12).budget(5000), |x| x[0] * x[1]).unwrap();
    assert_eq!((result.points, result.converged), (4096, false));
    let rare = estimate(Goal::new(1, 1e-5), |x| f64::from(x[0] < 3e-5)).unwrap();
    assert!(rare.low < 3e-5 && 3e-5 < rare.high, "{rare:?}");
    for scale in [1e-300, 1e300] {
        let result = estimate(Goal::new(1, 1e-4 * scale), |x| scale * x[0] * x[0]).unwrap();
        assert!(result.low < result.high && (result.mean / scale - 1.0 / 3.0).abs() < 1e-4);
    }
}

#[test]
fn a_bad_value_names_its_point() {
    let spoil = |z: &mut [f64]| (3.0 - std::mem::take(&mut z[1])).sqrt();
    let error =
        estimate_with(Goal::new(2, 0.0).seed(4), &StandardNormal.inverted(), spoil).unwrap_err();
    let QuasiError::NotFinite { point, index, replicate, .. } = &error else { panic!("{error}") };
    let mut again = [0.0; 2];
    Sobol::replicate(2, 4, *replicate)
        .unwrap()
        .fill(&StandardNormal.inverted(), *index, &mut again)
        .unwrap();
    assert!(
        point[..] == again
            && point[1] > 3.0
            && error.to_string().contains(&format!("NaN at point {index}"))
    );
    for (goal, error) in [
        (Goal::new(0, 1.0), QuasiError::Dimensions(0)),
        (Goal::new(1, f64::NAN), QuasiError::Tolerance),
        (Goal::new(1, -1.0), QuasiError::Tolerance),
        (Goal::new(1, 1.0).budget(255), QuasiError::Budget(255)),
        (Goal::new(1, 1.0), QuasiError::Overflow),
    ] {
        assert_eq!(estimate(goal, |_| f64::MAX), Err(error));
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_change_no_bit() {
    let [one, five] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| estimate(Goal::new(3, 0.0).budget(1 << 18), |x| (x[0] + x[1] * x[2]).sin()))
    });
    assert_eq!(one.unwrap(), five.unwrap());
}
