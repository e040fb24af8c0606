//! Each distribution against `statrs`, on both sides of every switch between methods, and at
//! parameters at which other libraries have failed.

use super::chi_square::p_values;
use crate::FastRng;
use crate::sample::distr::method::{rejection, truncated::Truncated, unit_gamma::CubedNormal};
use crate::sample::distr::{self, Sampler, weighted::WeightedAliasIndex};
use rand::{Rng, SeedableRng};
use rejection::Proposal;
use statrs::distribution::{self as exact, ContinuousCDF, DiscreteCDF};
use statrs::function::gamma::ln_gamma;
use std::{boxed::Box, format, println, string::String, vec, vec::Vec};

type Cdf = Box<dyn Fn(f64) -> f64>;
type Fill = Box<dyn Fn(&mut FastRng, &mut [f64])>;

/// The chance of a normal above x.
fn above(x: f64) -> f64 {
    libm::erfc(x / 2f64.sqrt()) / 2.0
}

/// For counts so large that their skewness does not show.
fn normal(mean: f64, variance: f64) -> Cdf {
    Box::new(move |x| above((mean - x) / variance.sqrt()))
}

/// `statrs` rounds tiny arguments to 0, so there the leading term stands in.
fn gamma(shape: f64, scale: f64) -> Cdf {
    let unit = exact::Gamma::new(shape, 1.0).unwrap();
    Box::new(move |x| match x / scale {
        _ if x < 0.0 => 0.0,
        ..1e-12 => (shape * (x.max(2.5e-324).ln() - scale.ln()) - ln_gamma(shape + 1.0)).exp(),
        y => unit.cdf(y.min(1e7)),
    })
}

fn beta(a: f64, b: f64) -> Cdf {
    let beta = exact::Beta::new(a, b).unwrap();
    Box::new(move |x| match x {
        0.0..1e-12 => {
            (a * x.max(5e-324).ln() + ln_gamma(a + b) - ln_gamma(a + 1.0) - ln_gamma(b)).exp()
        }
        _ => beta.cdf(x),
    })
}

/// `statrs` loses the digits of arguments near 0 and far out, so this goes through the beta.
fn student(nu: f64) -> Cdf {
    let (inner, outer) = (beta(0.5, nu / 2.0), beta(nu / 2.0, 0.5));
    Box::new(move |t| {
        let square = (t * t).min(1e300);
        let beyond = if square < nu {
            1.0 - inner(square / (nu + square))
        } else {
            outer(nu / (nu + square))
        };
        if t < 0.0 { beyond / 2.0 } else { 1.0 - beyond / 2.0 }
    })
}

/// Far out, the chance above x underflows, so it is taken from its asymptotic series.
fn truncated(low: f64, high: f64) -> Cdf {
    let mills = |x: f64| (1.0 - (1.0 - 3.0 * (1.0 - 5.0 / (x * x)) / (x * x)) / (x * x)) / x;
    let tail = move |x: f64| match low {
        30.0.. => (-(x - low) * (x + low) / 2.0).exp() * mills(x),
        _ if high <= 0.0 => -above(-x),
        _ => above(x),
    };
    Box::new(move |x| (tail(low) - tail(x.clamp(low, high))) / (tail(low) - tail(high)))
}

fn discrete(counts: impl DiscreteCDF<u64, f64> + 'static) -> Cdf {
    Box::new(move |x| if x < 0.0 { 0.0 } else { counts.cdf(x.min(1e9) as u64) })
}

fn poisson(mean: f64) -> Cdf {
    if mean > 1e9 { normal(mean, mean) } else { discrete(exact::Poisson::new(mean).unwrap()) }
}

fn binomial(n: u64, p: f64) -> Cdf {
    match n as f64 * p {
        mean @ 1e12.. => normal(mean, mean * (1.0 - p)),
        mean if p < 1e-9 => poisson(mean),
        _ => discrete(exact::Binomial::new(p, n).unwrap()),
    }
}

fn reals(sampler: impl Sampler<f64> + 'static) -> Fill {
    Box::new(move |rng, out| sampler.fill(rng, out))
}

fn wholes<T: Copy + Default + 'static>(
    sampler: impl Sampler<T> + 'static,
    real: impl Fn(T) -> f64 + 'static,
) -> Fill {
    Box::new(move |rng, out| {
        let mut values = vec![T::default(); out.len()];
        sampler.fill(rng, &mut values);
        out.iter_mut().zip(values).for_each(|(out, value)| *out = real(value));
    })
}

/// A case whose name starts with `*` is also run at length: one for each method.
fn cases() -> Vec<(String, Fill, Cdf)> {
    const INFINITY: f64 = f64::INFINITY;
    let mut all: Vec<(String, Fill, Cdf)> = Vec::new();
    let mut add = |name: String, is_long: bool, fill, cdf| {
        all.push((format!("{}{name}", if is_long { "*" } else { "" }), fill, cdf))
    };
    let line = |low: f64, high: f64| -> Cdf {
        Box::new(move |x| ((x - low) / (high - low)).clamp(0.0, 1.0))
    };
    add(
        "Uniform(1, 3)".into(),
        true,
        reals(distr::Uniform::new(1.0, 3.0).unwrap()),
        line(1.0, 3.0),
    );
    for (low, high) in [
        (1, 7),
        (-500, 500),
        (1 << 40, (1 << 40) + (1 << 32)),
        (1 << 40, (1 << 40) + (1 << 32) + 1),
        (1 << 61, i64::MAX),
    ] {
        let cdf = line(low as f64, high as f64);
        let fill = wholes(distr::Uniform::new(low, high).unwrap(), |k: i64| k as f64);
        add(
            format!("Uniform({low}, {high})"),
            low == -500 || low == 1 << 61,
            fill,
            Box::new(move |x| cdf(x.floor() + 1.0)),
        );
    }
    for (mu, sigma) in [(0.5, 0.8), (0.0, 100.0), (700.0, 1e-3)] {
        let exact = exact::LogNormal::new(mu, sigma).unwrap();
        add(
            format!("LogNormal({mu}, {sigma})"),
            mu == 0.5,
            reals(distr::LogNormal::new(mu, sigma).unwrap()),
            Box::new(move |x| exact.cdf(x)),
        );
    }
    for (shape, scale) in [
        (0.005, 1e200),
        (0.3, 2.0),
        (0.5, 1.0),
        (0.999, 1.0),
        (1.0, 3.0),
        (1.001, 1.0),
        (2.5, 0.1),
        (1e4, 1.0),
    ] {
        let fill = reals(distr::Gamma::new(shape, scale).unwrap());
        add(
            format!("Gamma({shape}, {scale:e})"),
            [0.3, 1.001].contains(&shape),
            fill,
            gamma(shape, scale),
        );
    }
    add(
        "Gamma(1e18, 1)".into(),
        false,
        reals(distr::Gamma::new(1e18, 1.0).unwrap()),
        normal(1e18, 1e18),
    );
    for k in [0.7, 1.0, 2.0, 7.0] {
        add(
            format!("ChiSquared({k})"),
            k == 7.0,
            reals(distr::ChiSquared::new(k).unwrap()),
            gamma(k / 2.0, 2.0),
        );
    }
    for nu in [0.2, 1.0, 1.99, 2.0, 2.01, 5.0, 300.0] {
        add(
            format!("StudentT({nu})"),
            nu == 5.0,
            reals(distr::StudentT::new(nu).unwrap()),
            student(nu),
        );
    }
    for (a, b) in [
        (1e-3, 1e-3),
        (0.3, 0.7),
        (0.5, 0.5),
        (0.5, 0.9),
        (0.99, 3.0),
        (4.0, 0.8),
        (1.0, 1.0),
        (2.0, 5.0),
        (900.0, 1.01),
    ] {
        add(
            format!("Beta({a}, {b})"),
            [0.3, 2.0].contains(&a),
            reals(distr::Beta::new(a, b).unwrap()),
            beta(a, b),
        );
    }
    let bounds = [
        (-1.0, 1.49),
        (-1.0, 1.51),
        (-0.01, INFINITY),
        (0.0, 1.49),
        (0.0, 1.51),
        (3.0, 3.4),
        (10.0, 11.0),
        (38.0, INFINITY),
        (-INFINITY, -2.0),
        (-2.2, -2.0),
    ];
    for (low, high) in bounds {
        let (cdf, fill) = (
            truncated(low, high),
            reals(
                distr::TruncatedNormal::new(5.0, 2.0, 5.0 + 2.0 * low, 5.0 + 2.0 * high).unwrap(),
            ),
        );
        add(
            format!("TruncatedNormal({low} σ, {high} σ)"),
            [-0.01, 3.0, 10.0].contains(&low),
            fill,
            Box::new(move |x| cdf((x - 5.0) / 2.0)),
        );
    }
    for mean in [0.01, 4.0, 11.99, 12.0, 12.7, 100.0, 157.17, 1e4, 4.29e9, 4.3e9, 1e16, 1.844e19] {
        add(
            format!("Poisson({mean})"),
            [4.0, 12.0, 157.17].contains(&mean),
            reals(distr::Poisson::new(mean).unwrap()),
            poisson(mean),
        );
    }
    let trials = [
        (1, 0.5),
        (20, 0.3),
        (23, 0.5),
        (24, 0.5),
        (25, 0.51),
        (100, 0.3),
        (100, 0.89),
        (100, 0.87),
        (5000, 0.01),
        (16_000_000, 3.144_475_314_855_856_6e-10),
        (1 << 63, 0.5),
        (u64::MAX, 0.9),
        (64_279_706_454_719_456, 6.27043e-17),
        (1 << 62, 1e-17),
    ];
    for (n, p) in trials {
        add(
            format!("Binomial({n}, {p:e})"),
            n == 20 || (n, p) == (100, 0.3),
            wholes(distr::Binomial::new(n, p).unwrap(), |k| k as f64),
            binomial(n, p),
        );
    }
    for p in [0.9, 0.1, 3.1e-8, 2.9e-8, 5e-17, 2.5e-18] {
        let cdf: Cdf = match p {
            0.01.. => {
                Box::new(move |x| discrete(exact::Geometric::new(p).unwrap())(x.floor() + 1.0))
            }
            _ => Box::new(move |x| -((x.floor() + 1.0).max(0.0) * (-p).ln_1p()).exp_m1()),
        };
        add(
            format!("Geometric({p:e})"),
            p == 0.1,
            wholes(distr::Geometric::new(p).unwrap(), |k| k as f64),
            cdf,
        );
    }
    let weights: Vec<f64> = (1..=1000).map(|k| f64::from(k % 7) / f64::from(k)).collect();
    let cdf = discrete(exact::Categorical::new(&weights).unwrap());
    add(
        "1000 weights".into(),
        true,
        wholes(WeightedAliasIndex::new(weights).unwrap(), |k| k as f64),
        cdf,
    );
    all
}

fn check(cases: impl IntoIterator<Item = (String, Fill, Cdf)>, count: usize) {
    let mut failed = Vec::new();
    for (stream, (name, fill, cdf)) in (0..).zip(cases) {
        let mut rng = FastRng::stream(42, stream);
        let [all, tails] = p_values(count, &cdf, |out| fill(&mut rng, out));
        println!("{name}: p = {all:.4}, and {tails:.4} in the tails");
        failed.extend((!(all > 1e-4 && tails > 1e-4)).then_some(name));
    }
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
fn each_distribution_fits() {
    check(cases(), 400_000);
}

#[test]
#[ignore = "takes minutes"]
fn each_method_fits_at_length() {
    check(cases().into_iter().filter(|case| case.0.starts_with('*')), 1_000_000_000);
}

#[test]
fn the_test_sees_a_small_error() {
    let (mut rng, sampler) = (FastRng::seed_from_u64(1), distr::Gamma::new(2.55, 1.0).unwrap());
    assert!(p_values(400_000, &gamma(2.5, 1.0), |out| sampler.fill(&mut rng, out))[0] < 1e-6);
}

/// The values of only those words whose first attempt fails. They are too few to show a fault
/// in a plain sample, and must follow the whole distribution.
fn after_a_rejection(proposal: impl Proposal + 'static) -> Fill {
    Box::new(move |rng, out| {
        let is_rejected = |&word: &u64| {
            !proposal.screen(word).is_finite()
                && rejection::settle(&proposal, word) == rejection::REJECTED
        };
        let words = core::iter::repeat_with(|| rng.next_u64()).filter(is_rejected);
        out.iter_mut().zip(words).for_each(|(out, word)| *out = rejection::value(&proposal, word));
    })
}

#[test]
fn rejected_words_fit_on_their_own() {
    let within = |low, high| {
        (
            format!("within {low}, {high}"),
            after_a_rejection(Truncated::new(0.0, 1.0, low, high)),
            truncated(low, high),
        )
    };
    let cases = [
        ("gamma".into(), after_a_rejection(CubedNormal::new(1.2)), gamma(1.2, 1.0)),
        within(-0.5, 3.0),
        within(-1.0, 1.0),
        within(1.0, 3.0),
    ];
    check(cases, 300_000);
}

#[test]
fn huge_counts_have_uniform_low_bits() {
    let line = || -> Cdf { Box::new(|x| ((x.floor() + 1.0) / 64.0).clamp(0.0, 1.0)) };
    let low_bits = |count: u64| (count % 64) as f64;
    let geometric = wholes(distr::Geometric::new(2.5e-18).unwrap(), low_bits);
    let binomial = wholes(distr::Binomial::new(1 << 63, 0.5).unwrap(), low_bits);
    check(
        [("geometric".into(), geometric, line()), ("binomial".into(), binomial, line())],
        200_000,
    );
}

#[test]
fn rare_counts_come_at_their_rate() {
    let (mut rng, mut counts) = (FastRng::seed_from_u64(1), vec![0; 1 << 16]);
    let rare = distr::Binomial::new(50_000_000_000, 5e-17).unwrap();
    let mut total = 0;
    for _ in 0..600 {
        rare.fill(&mut rng, &mut counts);
        total += counts.iter().sum::<u64>();
    }
    // The mean is 98.3.
    assert!((65..135).contains(&total), "{total}");
}
