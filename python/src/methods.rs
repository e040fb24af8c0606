//! The methods that draw numbers: each is one of the crate's distributions, under NumPy's parameters.
//!
//! A method refuses all that NumPy refuses, and the few parameters that NumPy takes and the crate
//! does not, such as NaN. Both kinds are passed on to NumPy.

use crate::argument::{Given, Number, Object};
use crate::call::{Drawn, Request};
use crate::sampler::Method;
use numpy::{PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods, dtype};
use pyo3::{prelude::*, types::PyCFunction};
use rand_trinomial::binding::{Feed, fill_from_feed};
use rand_trinomial::distr::{
    Beta, Binomial, Cauchy, ChiSquared, Distribution, Exp, FisherF, Gamma, Geometric, Gumbel,
    Hypergeometric, InverseGaussian, Laplace, LogNormal, Logistic, Lomax, NegativeBinomial, Normal,
    Open01, Poisson, Sampler, StudentT, Triangular, TruncatedNormal, Uniform, VonMises, Weibull,
    Zipf,
};
use rand_trinomial::rand_core::Rng;

/// Unlike `x >= 0.0`, this refuses −0, as NumPy does.
#[inline(always)]
fn is_nonnegative(x: f64) -> bool {
    x.is_sign_positive()
}

/// NumPy allows a scale or a shape of 0, which gives a constant. Such a value must still take its words, so it
/// is drawn with 1 for that parameter, and then replaced.
#[inline(always)]
fn or_one<F: PartialEq + From<f32>>(x: F) -> F {
    if x == F::from(0.0) { F::from(1.0) } else { x }
}

/// NumPy's limit, ten standard deviations below the greatest `int64`.
const GREATEST_MEAN: f64 = 9.223_372_006_484_771e18;

/// The greatest float that is an `int64`.
const GREATEST_COUNT: f64 = (i64::MAX - 1023) as f64;

methods! {
    usual;
    /// Floats in [low, high).
    uniform(low: f64 = 0.0, high: f64 = 1.0) -> f64 {
        (high - low).is_finite(), Uniform<f64>, (if low == high { 0.0 } else { low }, if low == high { 1.0 } else { high }), if low == high, |x: f64| high
    }
    /// Normals of mean `loc` and standard deviation `scale`.
    normal(loc: f64 = 0.0, scale: f64 = 1.0) -> f64 { is_nonnegative(scale), Normal<f64>, (loc, scale) }
    /// Normals of mean `loc` and standard deviation `scale`, kept to the values from `low` to `high`. NumPy has no such method.
    truncated_normal(loc: f64, scale: f64, low: f64, high: f64) -> f64 { true, TruncatedNormal<f64>, (loc, scale, low, high) }
    /// Values whose logarithm is normal, with this mean and standard deviation.
    lognormal(mean: f64 = 0.0, sigma: f64 = 1.0) -> f64 { is_nonnegative(sigma), LogNormal<f64>, (mean, sigma) }
    /// Exponentials of mean `scale`.
    exponential(scale: f64 = 1.0) -> f64 { is_nonnegative(scale), Gamma<f64>, (1.0, or_one(scale)), if scale == 0.0, |x: f64| 0.0 }
    /// Gamma values, whose mean is shape * scale.
    gamma(shape: f64, scale: f64 = 1.0) -> f64 {
        is_nonnegative(shape) & is_nonnegative(scale), Gamma<f64>, (or_one(shape), or_one(scale)), if (shape == 0.0) | (scale == 0.0), |x: f64| 0.0
    }
    /// Chi-squared values, with `df` degrees of freedom.
    chisquare(df: f64) -> f64 { true, ChiSquared<f64>, (df) }
    /// Student's t values, with `df` degrees of freedom.
    standard_t(df: f64) -> f64 { true, StudentT<f64>, (df) }
    /// F values, with these degrees of freedom above and below.
    f(dfnum: f64, dfden: f64) -> f64 { true, FisherF<f64>, (dfnum, dfden) }
    /// Beta values, whose mean is a / (a + b).
    beta(a: f64, b: f64) -> f64 { true, Beta<f64>, (a, b) }
    /// Values in [0, 1] whose density is a * x**(a - 1).
    power(a: f64) -> f64 { true, Beta<f64>, (a, 1.0) }
    /// Cauchy values of median 0 and scale 1.
    standard_cauchy() -> f64 { true, Cauchy<f64>, (0.0, 1.0) }
    /// Gumbel values, whose mode is `loc`.
    gumbel(loc: f64 = 0.0, scale: f64 = 1.0) -> f64 { is_nonnegative(scale), Gumbel<f64>, (loc, or_one(scale)), if scale == 0.0, |x: f64| loc }
    /// Laplace values: an exponential of mean `scale` on each side of `loc`.
    laplace(loc: f64 = 0.0, scale: f64 = 1.0) -> f64 { is_nonnegative(scale), Laplace<f64>, (loc, or_one(scale)), if scale == 0.0, |x: f64| loc }
    /// Logistic values, whose mean is `loc`.
    logistic(loc: f64 = 0.0, scale: f64 = 1.0) -> f64 { is_nonnegative(scale), Logistic<f64>, (loc, or_one(scale)), if scale == 0.0, |x: f64| loc }
    /// Pareto values of shape `a` and scale 1, less 1, so that they start at 0.
    pareto(a: f64) -> f64 { true, Lomax, (a) }
    /// Weibull values of shape `a` and scale 1.
    weibull(a: f64) -> f64 { is_nonnegative(a), Weibull<f64>, (1.0, or_one(a)), if a == 0.0, |x: f64| 0.0 }
    /// Rayleigh values, whose mode is `scale`.
    rayleigh(scale: f64 = 1.0) -> f64 { is_nonnegative(scale) & scale.is_finite(), Gamma<f64>, (1.0, 2.0), if true, |x: f64| scale * x.sqrt() }
    /// Values whose density rises in a line from `left` to `mode`, and falls in a line to `right`.
    triangular(left: f64, mode: f64, right: f64) -> f64 { left < right, Triangular<f64>, (left, right, mode) }
    /// Angles from -pi to pi, which gather around `mu` with the concentration `kappa`.
    vonmises(mu: f64, kappa: f64) -> f64 { is_nonnegative(kappa), VonMises<f64>, (mu, kappa) }
    /// Inverse Gaussian values, with this mean, and `scale` for their shape.
    wald(mean: f64, scale: f64) -> f64 { true, InverseGaussian<f64>, (mean, scale) }
    /// Poisson counts of mean `lam`.
    poisson(lam: f64 = 1.0) -> i64 { lam <= GREATEST_MEAN, Poisson<f64>, (if lam == 0.0 { 1e-300 } else { lam }), if true, |x: f64| x as i64 }
    /// The successes in `n` trials of probability `p`.
    binomial(n: i64, p: f64) -> i64 { n >= 0, Binomial, (n as u64, p), if false, |x: u64| 0 }
    /// The trials up to and including the first success, so 1 or more.
    geometric(p: f64) -> i64 { true, Geometric, (p), if true, |x: u64| x.min(i64::MAX as u64 - 1) as i64 + 1 }
    /// The failures before `n` successes of probability `p`.
    negative_binomial(n: f64, p: f64) -> i64 {
        (1.0 - p) / p * (n + 10.0 * n.sqrt()) <= GREATEST_MEAN, NegativeBinomial, (n, p), if p < 1e-9 || n > 1e6, |x: u64| x.min(i64::MAX as u64) as i64
    }
    /// The good items in a sample of `nsample`, without replacement.
    hypergeometric(ngood: i64, nbad: i64, nsample: i64) -> i64 {
        (0..1_000_000_000).contains(&ngood) & (0..1_000_000_000).contains(&nbad),
        Hypergeometric, (ngood.wrapping_add(nbad) as u64, ngood as u64, nsample as u64), if false, |x: u64| 0
    }
    /// Whole numbers k from 1 on, with probabilities in proportion to k**-a, as far as an int64 goes.
    zipf(a: f64) -> i64 { a > 1.0, Zipf<f64>, (GREATEST_COUNT, a), if true, |x: f64| x as i64 }
}

/// Unlike its other methods, NumPy's `standard_gamma` takes no `out` in Fortran's order.
fn is_in_c_order(out: &Option<Object>) -> bool {
    out.as_ref()
        .is_none_or(|out| out.cast::<PyUntypedArray>().is_ok_and(|out| out.is_c_contiguous()))
}

in_both_floats! {
    with_dtype;
    /// Floats in [0, 1).
    random() if |_out| true, { true, Uniform<F>, (0.0, 1.0) }
    /// Normals of mean 0 and variance 1.
    standard_normal() if |_out| true, { true, Normal<F>, (0.0, 1.0) }
    /// Exponentials of mean 1. The method `inv` is NumPy's own.
    standard_exponential() [method = "zig"] if |_out| true, { true, Exp<F>, (1.0) }
    /// Gamma values of scale 1.
    standard_gamma(shape) if |out| is_in_c_order(out), {
        is_nonnegative(shape), Gamma<F>, (or_one(shape as F), 1.0), if shape as F == 0.0, |x: F| 0.0
    }
}

/// The probabilities behind values by inversion.
enum OpenUniform {}

impl Method<0> for OpenUniform {
    type Value = f64;

    fn words([]: [u64; 0]) -> Option<usize> {
        Some(1)
    }

    fn one([]: [u64; 0], rng: &mut impl Rng) -> f64 {
        Open01.sample(rng)
    }

    fn fill([]: [u64; 0], feed: &mut (impl Feed + Rng), out: &mut [f64]) {
        fill_from_feed(&Open01, feed, out);
    }

    fn fill_each(
        _: &[[u64; 0]],
        feed: &mut (impl Feed + Rng),
        out: &mut [f64],
        _: Option<usize>,
    ) -> bool {
        Self::fill([], feed, out);
        true
    }
}

/// A new array of this shape, with u = ((word >> 11) | 1) / 2^53 for each word of the generator or the keyed draws.
#[pyfunction]
pub fn open_uniform<'py>(
    owner: &Object<'py>,
    shape: Object<'py>,
    threads: i128,
) -> PyResult<Object<'py>> {
    let size = Some(shape);
    let request = Request { owner, size: &size, out: &None, threads };
    // Only an empty array is left to NumPy, and that takes no words.
    request.result(request.draw::<OpenUniform, 0>([], dtype::<f64>)?, "random", || [size.clone()])
}

pub fn all<'py>(module: &Bound<'py, PyModule>) -> PyResult<Vec<Bound<'py, PyCFunction>>> {
    Ok([usual(module)?, with_dtype(module)?].concat())
}
