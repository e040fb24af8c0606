//! Cumulative distributions that owe nothing to our code: `statrs`, `libm`, and closed forms.

use core::f64::consts::PI;
use statrs::distribution::{self as exact, ContinuousCDF, DiscreteCDF};
use statrs::function::gamma::ln_gamma;
use std::{boxed::Box, vec::Vec};

pub type Cdf = Box<dyn Fn(f64) -> f64>;

pub fn of(cdf: impl Fn(f64) -> f64 + 'static) -> Cdf {
    Box::new(cdf)
}

/// That of `location` plus `scale` times a value of `cdf`.
pub fn moved(location: f64, scale: f64, cdf: impl Fn(f64) -> f64 + 'static) -> Cdf {
    of(move |x| cdf((x - location) / scale))
}

pub fn line(low: f64, high: f64) -> Cdf {
    moved(low, high - low, |x| x.clamp(0.0, 1.0))
}

/// That of the whole part of a value of `cdf`.
pub fn floored(cdf: Cdf) -> Cdf {
    of(move |x| cdf(x.floor() + 1.0))
}

pub fn weighted(weights: &[f64]) -> Cdf {
    discrete(exact::Categorical::new(weights).unwrap())
}

/// The chance of a normal above x.
pub fn above(x: f64) -> f64 {
    libm::erfc(x / 2f64.sqrt()) / 2.0
}

/// For counts so large that their skewness does not show.
pub fn normal(mean: f64, variance: f64) -> Cdf {
    Box::new(move |x| above((mean - x) / variance.sqrt()))
}

/// `statrs` rounds tiny arguments to 0, so there the leading term stands in.
pub fn gamma(shape: f64, scale: f64) -> Cdf {
    if shape > 1e12 {
        return normal(shape * scale, shape * scale * scale);
    }
    let unit = exact::Gamma::new(shape, 1.0).unwrap();
    Box::new(move |x| match x / scale {
        _ if x < 0.0 => 0.0,
        ..1e-12 => (shape * (x.max(2.5e-324).ln() - scale.ln()) - ln_gamma(shape + 1.0)).exp(),
        y => unit.cdf(y.min(1e7)),
    })
}

pub fn beta(a: f64, b: f64) -> Cdf {
    let beta = exact::Beta::new(a, b).unwrap();
    Box::new(move |x| match x {
        0.0..1e-12 => {
            (a * x.max(5e-324).ln() + ln_gamma(a + b) - ln_gamma(a + 1.0) - ln_gamma(b)).exp()
        }
        _ => beta.cdf(x),
    })
}

/// `statrs` loses the digits of arguments near 0 and far out, so this goes through the beta.
pub fn student(nu: f64) -> Cdf {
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
pub fn truncated(low: f64, high: f64) -> Cdf {
    let mills = |x: f64| (1.0 - (1.0 - 3.0 * (1.0 - 5.0 / (x * x)) / (x * x)) / (x * x)) / x;
    let tail = move |x: f64| match low {
        30.0.. => (-(x - low) * (x + low) / 2.0).exp() * mills(x),
        _ if high <= 0.0 => -above(-x),
        _ => above(x),
    };
    Box::new(move |x| (tail(low) - tail(x.clamp(low, high))) / (tail(low) - tail(high)))
}

pub fn discrete(counts: impl DiscreteCDF<u64, f64> + 'static) -> Cdf {
    Box::new(move |x| if x < 0.0 { 0.0 } else { counts.cdf(x.min(1e9) as u64) })
}

pub fn poisson(mean: f64) -> Cdf {
    if mean > 1e9 { normal(mean, mean) } else { discrete(exact::Poisson::new(mean).unwrap()) }
}

pub fn binomial(n: u64, p: f64) -> Cdf {
    match n as f64 * p {
        mean @ 1e12.. => normal(mean, mean * (1.0 - p)),
        mean if p < 1e-9 => poisson(mean),
        _ => discrete(exact::Binomial::new(p, n).unwrap()),
    }
}

/// A distribution from −1 to 1.
pub fn within_one(cdf: impl Fn(f64) -> f64 + 'static) -> Cdf {
    of(move |x| cdf(x.clamp(-1.0, 1.0)))
}

/// Simpson's rule.
fn integral(from: f64, to: f64, function: impl Fn(f64) -> f64) -> f64 {
    const STEPS: u32 = 1000;
    let step = (to - from) / f64::from(STEPS);
    let weight = |k: u32| if k.is_multiple_of(STEPS) { 1.0 } else { f64::from(2 + k % 2 * 2) };
    (0..=STEPS).map(|k| weight(k) * function(from + step * f64::from(k))).sum::<f64>() * step / 3.0
}

pub fn triangular(min: f64, max: f64, mode: f64) -> Cdf {
    of(move |x| match x.clamp(min, max) {
        x if x < mode => (x - min) / (max - min) * ((x - min) / (mode - min)),
        x if x < max => 1.0 - (max - x) / (max - min) * ((max - x) / (max - mode)),
        _ => 1.0,
    })
}

pub fn fisher(m: f64, n: f64) -> Cdf {
    let (lower, upper) = (beta(m / 2.0, n / 2.0), beta(n / 2.0, m / 2.0));
    of(move |x| match x * (m / n) {
        ..0.0 => 0.0,
        ratio @ ..1.0 => lower(ratio / (1.0 + ratio)),
        ratio => 1.0 - upper(1.0 / (1.0 + ratio)),
    })
}

/// The normal's, less twice Owen's T function.
pub fn skew_normal(shape: f64) -> impl Fn(f64) -> f64 {
    move |x| match shape {
        1e100.. => 1.0 - 2.0 * above(x.max(0.0)),
        _ => {
            above(-x)
                - integral(0.0, shape.atan(), |angle| (-0.5 * (x / angle.cos()).powi(2)).exp()) / PI
        }
    }
}

pub fn inverse_gaussian(mean: f64, shape: f64) -> Cdf {
    of(move |x| {
        let (root, ratio) = ((shape / x).sqrt(), x / mean);
        let both =
            above(root * (1.0 - ratio)) + (2.0 * shape / mean).exp() * above(root * (1.0 + ratio));
        if x > 0.0 { if ratio > 1e100 { 1.0 } else { both } } else { 0.0 }
    })
}

/// A normal's, averaged over the logarithm of its variance.
pub fn normal_inverse_gaussian(alpha: f64, beta: f64) -> Cdf {
    let root = (alpha * alpha - beta * beta).sqrt();
    let density =
        move |v: f64| (-(root * v - 1.0).powi(2) / (2.0 * v)).exp() / (2.0 * PI * v).sqrt();
    of(move |x| {
        integral(-6.0, 16.0, |ln| {
            density(ln.exp()) * above((beta * ln.exp() - x) / (ln / 2.0).exp())
        })
    })
}

pub fn von_mises(mean: f64, concentration: f64) -> Cdf {
    if concentration > 1e9 {
        return normal(mean, 1.0 / concentration);
    }
    let up_to = move |x: f64| {
        integral(-PI, x.clamp(-PI, PI), |angle| {
            (concentration * ((angle - mean).cos() - 1.0)).exp()
        })
    };
    let total = up_to(PI);
    of(move |x| up_to(x) / total)
}

/// The first terms are summed, and the rest taken by the Euler–Maclaurin formula.
pub fn power_law(n: f64, s: f64) -> Cdf {
    let primitive = move |x: f64| {
        let area = if s == 1.0 { x.ln() } else { x.powf(1.0 - s) / (1.0 - s) };
        area + x.powf(-s) / 2.0 - s * x.powf(-s - 1.0) / 12.0
    };
    let sum = move |k: f64| {
        let first: f64 = (1..=k.min(200.0) as u32).map(|k| f64::from(k).powf(-s)).sum();
        first + if k > 200.0 { primitive(k) - primitive(200.0) } else { 0.0 }
    };
    of(move |x| sum(x.min(n).floor()) / sum(n.floor()))
}

/// The probabilities near the mean, each from the one before.
pub fn hypergeometric(all: u64, marked: u64, drawn: u64) -> Cdf {
    let (least, most) = (drawn.saturating_sub(all - marked), drawn.min(marked));
    let (all, marked, drawn) = (all as f64, marked as f64, drawn as f64);
    let mean = drawn * marked / all;
    let variance = mean * (1.0 - marked / all) * (all - drawn) / (all - 1.0);
    if variance > 1e12 {
        return normal(mean, variance);
    }
    let reach = 14.0 * variance.sqrt() + 30.0;
    let (first, last) = (least.max((mean - reach) as u64), most.min((mean + reach) as u64));
    let (mut term, mut sum, mut sums) = (1.0, 0.0, Vec::new());
    for k in (first..=last).map(|k| k as f64) {
        sum += term;
        sums.push(sum);
        term *= (marked - k) / (k + 1.0) * (drawn - k) / (all - marked - drawn + k + 1.0);
    }
    of(
        move |x| {
            if x < first as f64 { 0.0 } else { sums[((x as u64).min(last) - first) as usize] / sum }
        },
    )
}

pub fn negative_binomial(successes: f64, p: f64) -> Cdf {
    match successes {
        1e12.. => normal(successes * (1.0 - p) / p, successes * (1.0 - p) / (p * p)),
        _ if p < 1e-9 => gamma(successes, 1.0 / p),
        _ => of(move |x| if x < 0.0 { 0.0 } else { beta(successes, x.min(1e6).floor() + 1.0)(p) }),
    }
}
