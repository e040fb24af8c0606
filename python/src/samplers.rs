//! The crate's distributions, under NumPy's parameters.
//!
//! Each `new` refuses all that NumPy refuses. It also refuses the few parameters that NumPy takes
//! and the crate does not, such as NaN. The Python side passes both kinds on to NumPy.

use pyo3::prelude::*;
use rand_trinomial::distr::weighted::WeightedAliasIndex;
use rand_trinomial::distr::{self, Distribution, Float, Sampler, UniformValue};
use rand_trinomial::rand_core::Rng;

/// A distribution of floats.
#[pyclass(frozen, from_py_object)]
#[derive(Clone, Copy)]
pub enum Kind {
    Uniform,
    Normal,
    LogNormal,
    Gamma,
    ChiSquared,
    StudentT,
    Beta,
}

pub enum Real<F> {
    /// A point mass. It takes a word too, so that a value's place in the stream is fixed.
    Zero,
    Uniform(distr::Uniform<F>),
    StandardNormal(distr::StandardNormal),
    Normal(distr::Normal<F>),
    LogNormal(distr::LogNormal<F>),
    Gamma(distr::Gamma<F>),
    ChiSquared(distr::ChiSquared<F>),
    StudentT(distr::StudentT<F>),
    Beta(distr::Beta<F>),
}

impl<F: Float + UniformValue + Default> Real<F> {
    #[inline(always)]
    pub fn new(kind: Kind, a: F, b: F) -> Option<Self> {
        // NumPy refuses a scale of −0 too.
        let is_size = |x: F| x.into().is_sign_positive() && x.into().is_finite();
        Some(match kind {
            Kind::Uniform if a == b => Self::Uniform(distr::Uniform::new_inclusive(a, b).ok()?),
            Kind::Uniform => Self::Uniform(distr::Uniform::new(a, b).ok()?),
            Kind::Normal | Kind::LogNormal | Kind::Gamma if !is_size(b) => return None,
            Kind::Normal if (a.into(), b.into()) == (0.0, 1.0) => {
                Self::StandardNormal(distr::StandardNormal)
            }
            Kind::Normal => Self::Normal(distr::Normal::new(a, b).ok()?),
            Kind::LogNormal => Self::LogNormal(distr::LogNormal::new(a, b).ok()?),
            Kind::Gamma if is_size(a) && [a, b].contains(&F::default()) => Self::Zero,
            Kind::Gamma => Self::Gamma(distr::Gamma::new(a, b).ok()?),
            Kind::ChiSquared => Self::ChiSquared(distr::ChiSquared::new(a).ok()?),
            Kind::StudentT => Self::StudentT(distr::StudentT::new(a).ok()?),
            Kind::Beta => Self::Beta(distr::Beta::new(a, b).ok()?),
        })
    }
}

/// Runs `$body` on the distribution within a [`Real`].
macro_rules! within {
    ($real:expr, |$it:ident| $body:expr, zero: $zero:expr) => {
        match $real {
            Real::Zero => $zero,
            Real::Uniform($it) => $body,
            Real::StandardNormal($it) => $body,
            Real::Normal($it) => $body,
            Real::LogNormal($it) => $body,
            Real::Gamma($it) => $body,
            Real::ChiSquared($it) => $body,
            Real::StudentT($it) => $body,
            Real::Beta($it) => $body,
        }
    };
}

fn zero<T: Default>(rng: &mut (impl Rng + ?Sized)) -> T {
    rng.next_u64();
    T::default()
}

impl<F: Float + UniformValue + Default> Distribution<F> for Real<F> {
    #[inline(always)]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> F {
        within!(self, |it| it.sample(rng), zero: zero(rng))
    }
}

impl<F: Float + UniformValue + Default> Sampler<F> for Real<F> {
    fn words_per_value(&self) -> usize {
        within!(self, |it| Sampler::<F>::words_per_value(it), zero: 1)
    }

    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [F]) {
        within!(self, |it| it.fill(rng, out), zero: out.fill_with(|| zero(rng)))
    }
}

/// A distribution of NumPy's `int64`. Each takes one word.
pub enum Count<'a> {
    Zero,
    Poisson(distr::Poisson<f64>),
    Binomial(distr::Binomial),
    Geometric(distr::Geometric),
    Weighted(&'a WeightedAliasIndex<f64>),
}

/// A distribution of counts.
#[pyclass(frozen, from_py_object)]
#[derive(Clone, Copy)]
pub enum CountKind {
    Poisson,
    Binomial,
    Geometric,
}

/// NumPy's limit, ten standard deviations below the greatest `int64`.
const GREATEST_MEAN: f64 = 9.223_372_006_484_771e18;

impl Count<'_> {
    /// Only the binomial has `trials`.
    #[inline(always)]
    pub fn new(kind: CountKind, trials: i64, x: f64) -> Option<Self> {
        Some(match kind {
            CountKind::Poisson if x == 0.0 => Self::Zero,
            CountKind::Poisson if x > GREATEST_MEAN => return None,
            CountKind::Poisson => Self::Poisson(distr::Poisson::new(x).ok()?),
            CountKind::Binomial => {
                Self::Binomial(distr::Binomial::new(trials.try_into().ok()?, x).ok()?)
            }
            CountKind::Geometric => Self::Geometric(distr::Geometric::new(x).ok()?),
        })
    }
}

/// NumPy counts the trials, and the crate the failures.
fn trials(failures: u64) -> i64 {
    i64::try_from(failures).unwrap_or(i64::MAX).saturating_add(1)
}

/// Fills `out` with another type's values, through a small buffer.
fn fill_as<T: Copy + Default>(
    sampler: &impl Sampler<T>,
    rng: &mut (impl Rng + ?Sized),
    out: &mut [i64],
    convert: impl Fn(T) -> i64,
) {
    const PART: usize = 2176;
    let mut values = vec![T::default(); out.len().min(PART)];
    for out in out.chunks_mut(PART) {
        sampler.fill(rng, &mut values[..out.len()]);
        out.iter_mut().zip(&values).for_each(|(out, &value)| *out = convert(value));
    }
}

impl Distribution<i64> for Count<'_> {
    #[inline(always)]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> i64 {
        match self {
            Self::Zero => zero(rng),
            Self::Poisson(it) => it.sample(rng) as i64,
            Self::Binomial(it) => it.sample(rng) as i64,
            Self::Geometric(it) => trials(it.sample(rng)),
            Self::Weighted(it) => it.sample(rng) as i64,
        }
    }
}

impl Sampler<i64> for Count<'_> {
    fn words_per_value(&self) -> usize {
        1
    }

    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [i64]) {
        match self {
            Self::Zero => out.fill_with(|| zero(rng)),
            Self::Poisson(it) => fill_as(it, rng, out, |count| count as i64),
            Self::Binomial(it) => fill_as(it, rng, out, |count| count as i64),
            Self::Geometric(it) => fill_as(it, rng, out, trials),
            Self::Weighted(it) => fill_as(*it, rng, out, |index| index as i64),
        }
    }
}
