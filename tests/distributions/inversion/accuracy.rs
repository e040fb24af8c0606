//! Quantiles against mpmath's probabilities, and against our own at any parameters.

use super::subject::{Subject, cases, subject};
use crate::{range::arguments, subject::entries};
use rand::{RngExt, SeedableRng};
use rand_trinomial::{FastRng, distr::*};

pub fn is_count(name: &str) -> bool {
    ["Poisson", "Zipf", "Zeta", "inomial", "eometric", "i64", "Bernoulli", "weights"]
        .iter()
        .any(|part| name.contains(part))
}

/// The tail whose probability is greater by this share of the tail.
pub fn raised(tail: f64, share: f64) -> f64 {
    tail + tail.abs() * share
}

/// Checks each row of mpmath's against the distribution, or against its table. Returns the number of rows.
pub fn check_rows(
    tolerance: f64,
    prepare: impl Fn(Box<dyn Subject>) -> Option<Box<dyn Subject>>,
) -> usize {
    let (mut wrong, mut count, mut last) = (Vec::new(), 0, (("", ""), None));
    for row in include_str!("../../data/quantiles.tsv").lines().filter(|row| !row.starts_with('#'))
    {
        let cells: Vec<&str> = row.split('\t').collect();
        let [x, tail, density] = [2, 3, 4].map(|at| cells[at].parse::<f64>().unwrap());
        if last.0 != (cells[0], cells[1]) {
            last = ((cells[0], cells[1]), prepare(subject(cells[0], cells[1]).unwrap()));
        }
        let Some(subject) = last.1.as_ref().filter(|_| tail.abs() > 1.12e-16) else { continue };
        let (found, its_tail) = (subject.quantile(tail), subject.tail(x, tail < 0.0));
        // The error may be a share of x, or of the tail.
        let allowed = tolerance * tail.abs().max(x.abs() * density);
        let is_right = if is_count(cells[0]) && allowed < 0.01 * density {
            let [before, after] = [-2.0, 2.0]
                .map(|sign| subject.quantile(tail + sign * allowed.min(1e-9 * tail.abs())));
            before == x && after > x
        } else {
            (found - x).abs() <= allowed / density + f64::from(is_count(cells[0]))
        };
        if !(is_right && (its_tail - tail).abs() <= allowed) {
            wrong.push(format!("{row}: {found:e}, {its_tail:e}"));
        }
        count += 1;
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    count
}

#[test]
fn quantiles_and_probabilities_are_mpmaths() {
    assert!(check_rows(1e-12, Some) > 1200);
}

/// A tail from 2^−53 on. Half are far out.
pub fn any_tail(rng: &mut FastRng) -> f64 {
    let size = if rng.random() {
        rng.random_range(1e-3..0.5)
    } else {
        rng.random_range(-53.0..-1f64).exp2()
    };
    if rng.random() { size } else { -size }
}

/// Whether x is the tail's quantile, by the distribution's own probabilities, to this share of x or of the tail.
pub fn is_quantile(subject: &dyn Subject, tail: f64, x: f64, tolerance: f64, step: f64) -> bool {
    let (margin, at) = (tolerance * x.abs() + 1e-300, |x| subject.tail(x, tail < 0.0));
    let is_first = x - margin < -1e307
        || x - step < subject.quantile(0.0)
        || at(x - margin - step) <= raised(tail, tolerance);
    is_first && (x + margin > 1e307 || at(x + margin) >= raised(tail, -tolerance))
}

#[test]
fn each_quantile_has_its_probability() {
    let (rng, mut wrong) = (&mut FastRng::seed_from_u64(1), Vec::new());
    for [name, arguments, _] in
        cases().filter(|case| case[0] != "MultivariateNormal" && !case[0].starts_with('t'))
    {
        let subject = subject(name, arguments).unwrap();
        let is_wrong = |&tail: &f64| {
            !is_quantile(&*subject, tail, subject.quantile(tail), 1e-12, is_count(name).into())
        };
        wrong.extend(
            (0..300)
                .map(|_| any_tail(rng))
                .find(is_wrong)
                .map(|tail| format!("{name}({arguments}) at {tail:e}")),
        );
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn any_arguments_give_rising_values_in_the_support() {
    let (rng, mut wrong) = (&mut FastRng::seed_from_u64(2), Vec::new());
    for entry in entries().iter().filter(|entry| {
        !entry.is_f32 && !entry.kinds.contains(&"List") && !entry.name.starts_with("Unit")
    }) {
        let accepted = (0..3000)
            .map(|_| arguments(rng, entry))
            .filter_map(|text| Some((subject(entry.name, &text)?, text)));
        for (subject, text) in accepted.take(150) {
            let tails =
                [0.0, 1e-300, 1.2e-16, 1e-4, 0.1, 0.5, -0.3, -1e-3, -1.2e-16, -1e-300, -0.0];
            let values = tails.map(|tail| subject.quantile(tail));
            let do_rise = values
                .windows(2)
                .all(|pair| pair[0] <= pair[1] || pair[0] - pair[1] <= 1e-12 * pair[0].abs());
            if !(do_rise && values.iter().all(|&x| (0.0..=1.0).contains(&subject.tail(x, false)))) {
                wrong.push(format!("{}({text}): {values:?}", entry.name));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_probability_on_a_step_gives_that_steps_count() {
    let (coin, die) = (Binomial::new(1, 0.5).unwrap(), Uniform::new(0, 10).unwrap());
    assert_eq!([0.5, 0.500_000_001].map(|p| coin.inverse_cdf(p)), [0, 1]);
    assert!((0..10).all(|k| die.inverse_cdf(f64::from(k + 1) / 10.0) == k));
    assert!((0..60).all(|k| StandardGeometric.inverse_sf(0.5f64.powi(k + 1)) == k as u64));
    let table = Tabulated::from_weights(&[1.0; 10]).unwrap();
    assert!((0..10).all(|k| table.inverse_cdf((k + 1) as f64 / 10.0) == k));
    for mean in [0.3, 4.0, 11.0, 30.0] {
        let counts = Poisson::new(mean).unwrap();
        assert!(
            (0..50)
                .map(f64::from)
                .all(|k| counts.sf(k) < 0.02 || counts.inverse_cdf(counts.cdf(k)) == k)
        );
    }
}

#[test]
fn the_ends_and_what_lies_beyond_them() {
    let gamma = Gamma::new(2.0, 1.0).unwrap();
    assert_eq!(
        [gamma.inverse_cdf(0.0), gamma.inverse_cdf(1.0), gamma.inverse_sf(0.0)],
        [0.0, f64::INFINITY, f64::INFINITY]
    );
    assert_eq!(
        [gamma.cdf(-1.0), gamma.sf(f64::INFINITY), StandardNormal.inverse_cdf(0.5)],
        [0.0; 3]
    );
    assert!(gamma.cdf(f64::NAN).is_nan());
    for p in [-0.1, 1.5, f64::NAN] {
        assert_eq!(
            gamma.try_inverse_cdf(p).unwrap_err().to_string(),
            format!("the probability {p} is not from 0 to 1")
        );
    }
}

#[test]
#[should_panic = "the probability 1.5 is not from 0 to 1"]
fn a_bad_probability_is_named() {
    Exp1.inverse_sf(1.5);
}
