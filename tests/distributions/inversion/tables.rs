//! Tables of distributions, densities, data and weights.

use super::accuracy::{any_tail, check_rows, is_count, is_quantile};
use super::subject::{cases, subject};
use core::f64::consts::PI;
use rand::SeedableRng;
use rand_trinomial::{FastRng, distr::*};

const INFINITY: f64 = f64::INFINITY;
const LINE: &[f64] = &[-INFINITY, INFINITY];

#[test]
fn a_table_has_its_distributions_quantiles() {
    let (rng, mut wrong) = (&mut FastRng::seed_from_u64(1), Vec::new());
    for [name, arguments, _] in
        cases().filter(|case| case[0] != "MultivariateNormal" && !case[0].starts_with('t'))
    {
        let exact = subject(name, arguments).unwrap();
        let table = match exact.tabulated() {
            Ok(table) => table,
            Err(error) => {
                assert!(
                    is_count(name) && error.to_string().contains("at most 65536"),
                    "{name}({arguments}): {error}"
                );
                continue;
            }
        };
        let is_wrong = |&tail: &f64| {
            !is_quantile(&*exact, tail, table.quantile(tail), 1e-11, is_count(name).into())
        };
        wrong.extend(
            (0..200)
                .map(|_| any_tail(rng))
                .find(is_wrong)
                .map(|tail| format!("{name}({arguments}) at {tail:e}")),
        );
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(check_rows(1e-11, |subject| subject.tabulated().ok()) > 1000);
}

/// A user's distribution, with a gap, and with only the two methods that it must have.
struct Gapped;

impl InverseCdf for Gapped {
    type Value = f64;

    fn cdf(&self, x: f64) -> f64 {
        -(-if x < 1.0 { x.max(0.0) } else { (x - 2.0).max(1.0) }).exp_m1()
    }

    fn inverse_cdf(&self, p: f64) -> f64 {
        let x = -(-p).ln_1p();
        if x > 1.0 { x + 2.0 } else { x }
    }
}

#[test]
fn a_users_distribution_and_an_f32() {
    let (table, narrow) = (Tabulated::new(&Gapped).unwrap(), Gamma::new(2.5f32, 1.0).unwrap());
    let narrow_table = Tabulated::new(&narrow).unwrap();
    for p in (1..5000).map(|at| f64::from(at) / 5000.0) {
        assert!((table.inverse_cdf(p) / Gapped.inverse_cdf(p) - 1.0).abs() < 1e-11, "{p}");
        assert!((narrow_table.inverse_cdf(p) / narrow.inverse_cdf(p) - 1.0).abs() < 1e-6, "{p}");
    }
    assert!(
        Gapped
            .truncated(0.5, 4.0)
            .unwrap()
            .inverted()
            .sample_iter(FastRng::seed_from_u64(1))
            .take(99)
            .all(|x| (0.5..=4.0).contains(&x))
    );
}

#[test]
fn a_density_is_right_in_p() {
    let normal = |x: f64| libm::erfc(-x / 2f64.sqrt()) / 2.0;
    let bell = |x: f64| (-0.5 * x * x).exp();
    type Function<'a> = &'a dyn Fn(f64) -> f64;
    let cases: &[(&str, Function, &[f64], Function)] = &[
        ("normal", &|x| 1e-200 * bell(x), LINE, &normal),
        ("two modes", &|x| bell(x) + bell(x - 20.0), LINE, &|x| {
            (normal(x) + normal(x - 20.0)) / 2.0
        }),
        ("distant modes", &|x| bell(x) + 3.0 * bell(x + 3777.0), LINE, &|x| {
            (normal(x) + 3.0 * normal(x + 3777.0)) / 4.0
        }),
        (
            "a mode in a heavy tail",
            &|x| 1.0 / (PI * (1.0 + x * x)) + bell(x - 500.0) / (2.0 * PI).sqrt(),
            LINE,
            &|x| (1f64.atan2(-x) / PI + normal(x - 500.0)) / 2.0,
        ),
        ("a marked mode", &|x| bell(x - 1e4), &[-INFINITY, 1e4, INFINITY], &|x| normal(x - 1e4)),
        ("a tiny scale", &|x| bell(x * 1e30), LINE, &|x| normal(x * 1e30)),
        ("a huge scale", &|x| bell(x * 1e-30), LINE, &|x| normal(x * 1e-30)),
        ("a heavy tail", &|x| x.powf(-1.1), &[1.0, INFINITY], &|x| 1.0 - x.powf(-0.1)),
        ("a pole", &|x| x.powf(-0.9), &[0.0, 1.0], &|x| x.powf(0.1)),
        ("two poles", &|x| 1.0 / (1.0 - x * x).sqrt(), &[-1.0, 1.0], &|x| 0.5 + x.asin() / PI),
        ("a pole at 1", &|x| (1.0 - x).powf(-0.8), &[0.0, 1.0], &|x| 1.0 - (1.0 - x).powf(0.2)),
        ("a logarithm", &|x| -x.ln(), &[0.0, 1.0], &|x| x - x * x.ln()),
        ("a marked jump", &|x| if x < 0.3 { 7.0 } else { 3.0 }, &[0.0, 0.3, 1.0], &|x| {
            (7.0 * x).min(1.2 + 3.0 * x) / 4.2
        }),
        ("a gap", &|x| f64::from(!(0.3..0.6).contains(&x)), &[0.0, 1.0], &|x| {
            x.min((x - 0.3).max(0.3)) / 0.7
        }),
        ("a kink", &|x| (-(x - 0.7).abs()).exp(), LINE, &|x| {
            Laplace::new(0.7, 1.0).unwrap().cdf(x)
        }),
        ("an overflow", &|x| x.powi(50) * (-x).exp(), &[0.0, INFINITY], &|x| {
            Gamma::new(51.0, 1.0).unwrap().cdf(x)
        }),
        ("waves", &|x| 1.0 + (40.0 * x).cos(), &[0.0, PI], &|x| (x + (40.0 * x).sin() / 40.0) / PI),
    ];
    let rng = &mut FastRng::seed_from_u64(1);
    for (name, density, points, cdf) in cases {
        let table = Tabulated::from_density(density, points)
            .unwrap_or_else(|error| panic!("{name}: {error}"));
        for p in (0..4000).map(|_| any_tail(rng).rem_euclid(1.0)) {
            // Near a pole, the next float may have a much greater probability.
            let (x, [low, high]) = (table.inverse_cdf(p), [points[0], points[points.len() - 1]]);
            let [before, after] =
                [-1e-15, 1e-15].map(|share| cdf((x + share * x.abs()).clamp(low, high)));
            assert!(
                before - 1e-11 <= p && p <= after + 1e-11 && (low..=high).contains(&x),
                "{name}: {p:e} gives {x:e}, off by {:e}",
                before - p
            );
        }
    }
}

#[test]
fn a_bad_density_is_named_with_its_place() {
    type Case<'a> = (fn(f64) -> f64, &'a [f64], &'a str);
    let cases: &[Case] = &[
        (|x| 1.0 - x, &[0.0, 2.0], "negative at x = 1.0"),
        (|x| (1.0 - x).sqrt(), &[0.0, 2.0], "NaN at x = 1.0"),
        (|_| 0.0, LINE, "is 0 wherever it was sampled"),
        (|_| 1.0, &[0.0, INFINITY], "not integrable"),
        (|x| 1.0 / x, &[1.0, INFINITY], "not integrable towards x = inf"),
        (|x| 1.0 / x, &[0.0, 1.0], "not integrable towards x = 0"),
        (|x| 1.0 / (1.0 - x).powi(2), &[0.0, 1.0], "not integrable near x = 9.99"),
        (|x| 1.0 / (x - 0.3).abs(), &[0.0, 1.0], "not integrable"),
        (|x| x.exp(), &[0.0, INFINITY], "not integrable"),
        (
            |x| (x.to_bits().wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as f64,
            &[0.0, 1.0],
            "too rough",
        ),
        (|_| 1.0, &[1.0], "two points or more"),
        (|_| 1.0, &[0.0, 2.0, f64::NAN], "NaN at index 2 follows 2"),
    ];
    for (density, points, cause) in cases {
        let mut calls = 0;
        let counted = |x| {
            calls += 1;
            density(x)
        };
        let error = Tabulated::from_density(counted, points).unwrap_err().to_string();
        assert!(error.contains(cause) && calls <= 1 << 21, "{cause}: {error}");
    }
}

#[test]
fn data_and_weights() {
    let data = Tabulated::from_data(&[4.0, 1.0, 1.0, 9.0, 2.0]).unwrap();
    assert_eq!(
        [0.0, 0.2, 0.375, 0.5, 0.875, 1.0].map(|p| data.inverse_cdf(p)),
        [1.0, 1.0, 1.5, 2.0, 6.5, 9.0]
    );
    assert!(
        [(0.5, 0.0), (1.0, 0.25), (3.0, 0.625), (9.0, 1.0)]
            .iter()
            .all(|&(x, p)| (data.cdf(x) - p).abs() < 1e-15)
    );
    let weights: Vec<f64> = (0..3000).map(|at| f64::from(at % 3) * 0.99f64.powi(at)).collect();
    let (table, total, rng) = (
        Tabulated::from_weights(&weights).unwrap(),
        weights.iter().sum::<f64>(),
        &mut FastRng::seed_from_u64(1),
    );
    for p in (0..3000).map(|_| any_tail(rng).rem_euclid(1.0)) {
        let index = table.inverse_cdf(p);
        let before = weights[..index].iter().sum::<f64>() / total;
        assert!(
            weights[index] > 0.0
                && before < p + 1e-13
                && p < before + weights[index] / total + 1e-12,
            "{p}"
        );
    }
    let errors = [
        Tabulated::from_data(&[]).err(),
        Tabulated::from_data(&[1.0, INFINITY]).err(),
        Tabulated::from_weights(&[1.0, -1.0]).err(),
        Tabulated::from_weights(&[0.0]).err(),
    ];
    for (error, cause) in
        errors.into_iter().zip(["no data", "index 1 is inf", "index 1 is -1", "is positive"])
    {
        assert!(error.unwrap().to_string().contains(cause));
    }
}

#[test]
fn the_tables_of_version_1_load_and_damage_is_refused() {
    let curve = include_bytes!("../../fixtures/tabulated-v1/curve.bin");
    assert_eq!(Tabulated::from_bytes(curve), Tabulated::new(&Gamma::new(2.5, 1.0).unwrap()));
    assert_eq!(
        Tabulated::from_bytes(include_bytes!("../../fixtures/tabulated-v1/data.bin")),
        Tabulated::from_data(&[3.0, 1.0, 4.0])
    );
    assert_eq!(
        Tabulated::from_bytes(include_bytes!("../../fixtures/tabulated-v1/steps.bin")),
        Tabulated::from_weights(&[0.0, 6.0, 3.0, 1.0])
    );
    let changed = |at: usize, byte| [&curve[..at], &[byte], &curve[at + 1..]].concat();
    for (bytes, cause) in [
        (curve[..500].to_vec(), "damaged"),
        (changed(900, !curve[900]), "damaged"),
        (changed(21, b'2'), "version 2"),
        (vec![], "no stored table"),
    ] {
        assert!(
            Tabulated::<f64>::from_bytes(&bytes).unwrap_err().to_string().contains(cause),
            "{cause}"
        );
    }
    assert!(Tabulated::<f32>::from_bytes(curve).unwrap_err().to_string().contains("f64, not f32"));
    #[cfg(feature = "serde")]
    {
        let table = Tabulated::<f64>::from_bytes(curve).unwrap();
        assert_eq!(
            serde_json::from_str(&serde_json::to_string(&table).unwrap()).ok().as_ref(),
            Some(&table)
        );
        assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&table).unwrap()), Ok(table));
    }
}
