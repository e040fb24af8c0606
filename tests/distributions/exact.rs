//! Cumulative distributions that owe nothing to our code: `statrs`, `libm`, and closed forms.

use statrs::distribution::{self as exact, ContinuousCDF, DiscreteCDF};
use statrs::function::gamma::ln_gamma;
use std::boxed::Box;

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
