//! Every distribution that has quantiles, behind one interface. `tests/targets/` runs this file too.

use crate::case::{Argument, fine};
use crate::checksum;
use alloc::{boxed::Box, format, string::String, vec, vec::Vec};
use rand_trinomial::distr::{self, Distribution, InverseCdf, Sampler, Tabulated};
use rand_trinomial::{FastRng, rand_core::SeedableRng};

/// Calls `$entry` with each distribution's name, its arguments, its `new`, and any `each`.
macro_rules! invertible {
    ($entry:ident) => {
        invertible!(@ $entry;
            Beta(a: f64, b: f64), Cauchy(m: f64, s: f64), ChiSquared(k: f64), Exp(rate: f64), FisherF(m: f64, n: f64),
            Frechet(m: f64, s: f64, a: f64), Gamma(k: f64, s: f64), Gumbel(m: f64, s: f64), InverseGaussian(m: f64, l: f64),
            Laplace(m: f64, s: f64), LogNormal(m: f64, s: f64), Logistic(m: f64, s: f64), Lomax(a: f64), Normal(m: f64, s: f64),
            NormalInverseGaussian(a: f64, b: f64), Pareto(s: f64, a: f64), SkewNormal(m: f64, s: f64, a: f64), StudentT(n: f64),
            Triangular(a: f64, b: f64, c: f64), TruncatedNormal(m: f64, s: f64, a: f64, b: f64), VonMises(m: f64, k: f64),
            Weibull(s: f64, k: f64), Poisson(l: f64), Zipf(n: f64, s: f64), Zeta(s: f64), Binomial(n: u64, p: f64), Geometric(p: f64),
            Hypergeometric(n: u64, k: u64, d: u64), NegativeBinomial(r: f64, p: f64));
        $entry!("Uniform", (a: f64, b: f64), distr::Uniform::<f64>::new(a, b), distr::Uniform::<f64>::each(a, b));
        $entry!("Uniform i64", (a: i64, b: i64), distr::Uniform::<i64>::new(a, b));
        $entry!("Pert", (a: f64, b: f64, c: f64, s: f64), distr::Pert::new(a, b).with_shape(s).with_mode(c), distr::Pert::each(a, b, c, s));
        $entry!("Bernoulli", (p: f64), distr::Bernoulli::new(p));
        $entry!("StandardNormal", (), fine(distr::StandardNormal));
        $entry!("Exp1", (), fine(distr::Exp1));
        $entry!("StandardGeometric", (), fine(distr::StandardGeometric));
    };
    (@ $entry:ident; $($type:ident($($argument:ident: $kind:ty),*)),*) => {$(
        $entry!(stringify!($type), ($($argument: $kind),*), distr::$type::new($($argument),*), distr::$type::each($($argument),*));
    )*};
}

/// A type of value, which the tests see as an `f64`.
#[allow(dead_code, reason = "the other targets only draw")]
pub trait Real: distr::Variate {
    fn real(self) -> f64;
    fn nearest(x: f64) -> Self;
}

macro_rules! reals {
    ($($type:ty: |$value:ident| $real:expr, |$x:ident| $nearest:expr;)*) => {$(
        impl Real for $type {
            fn real(self) -> f64 {
                let $value = self;
                $real
            }

            fn nearest($x: f64) -> Self {
                $nearest
            }
        }
    )*};
}

reals! {
    f64: |x| x, |x| x;
    u64: |k| k as f64, |x| x as u64;
    i64: |k| k as f64, |x| x as i64;
    usize: |k| k as f64, |x| x as usize;
    bool: |b| b.into(), |x| x >= 1.0;
}

/// A *tail* is a cumulative probability p as it is, or as −(1 − p).
#[allow(dead_code, reason = "the other targets only draw")]
pub trait Subject {
    fn tail(&self, x: f64, is_upper: bool) -> f64;
    fn quantile(&self, tail: f64) -> f64;
    fn singly(&self, rng: &mut FastRng, count: usize) -> Vec<f64>;
    fn filled(&self, rng: &mut FastRng, count: usize) -> Vec<f64>;
    fn tabulated(&self) -> Result<Box<dyn Subject>, distr::InversionError>;
}

impl<D: InverseCdf<Value: Real + 'static> + Clone> Subject for D {
    fn tail(&self, x: f64, is_upper: bool) -> f64 {
        if is_upper { -self.sf(Real::nearest(x)) } else { self.cdf(Real::nearest(x)) }
    }

    fn quantile(&self, tail: f64) -> f64 {
        if tail.is_sign_negative() { self.inverse_sf(-tail) } else { self.inverse_cdf(tail) }.real()
    }

    fn singly(&self, rng: &mut FastRng, count: usize) -> Vec<f64> {
        self.clone().inverted().sample_iter(rng).take(count).map(Real::real).collect()
    }

    fn filled(&self, rng: &mut FastRng, count: usize) -> Vec<f64> {
        filled(&self.clone().inverted(), rng, count)
    }

    fn tabulated(&self) -> Result<Box<dyn Subject>, distr::InversionError> {
        Ok(Box::new(Tabulated::new(self)?))
    }
}

pub fn filled<T: Real>(sampler: &impl Sampler<T>, rng: &mut FastRng, count: usize) -> Vec<f64> {
    let mut out = vec![T::default(); count];
    sampler.fill(rng, &mut out);
    out.into_iter().map(Real::real).collect()
}

/// It is `None` if `new` refuses the arguments.
pub fn subject(name: &str, arguments: &str) -> Option<Box<dyn Subject>> {
    macro_rules! find {
        ($name:expr, ($($argument:ident: $kind:ty),*), $new:expr $(, $each:expr)?) => {
            if name == $name {
                let _words = &mut arguments.split_whitespace();
                $(let $argument = <$kind as Argument>::take(_words);)*
                return Some(Box::new($new.ok()?));
            }
        };
    }
    invertible!(find);
    let numbers: Vec<f64> =
        arguments.split_whitespace().map(|word| word.parse().unwrap()).collect();
    Some(match (name, &numbers[..]) {
        ("truncated Gamma", &[k, low, high]) => {
            Box::new(distr::Gamma::new(k, 1.0).ok()?.truncated(low, high).ok()?)
        }
        ("truncated Poisson", &[l, low, high]) => {
            Box::new(distr::Poisson::new(l).ok()?.truncated(low, high).ok()?)
        }
        ("truncated StandardNormal", &[low, high]) => {
            Box::new(distr::StandardNormal.truncated(low, high).ok()?)
        }
        ("table of Gamma", &[k]) => {
            Box::new(Tabulated::new(&distr::Gamma::new(k, 1.0).ok()?).ok()?)
        }
        ("table of Poisson", &[l]) => Box::new(Tabulated::new(&distr::Poisson::new(l).ok()?).ok()?),
        ("table of 1/(1+x^4)", points) => {
            Box::new(Tabulated::from_density(|x| 1.0 / (1.0 + x * x * x * x), points).ok()?)
        }
        ("table of data", data) => Box::new(Tabulated::from_data(data).ok()?),
        ("table of weights", weights) => Box::new(Tabulated::from_weights(weights).ok()?),
        _ => panic!("no distribution is called {name}"),
    })
}

/// The name, the arguments and the checksum of each pinned case.
pub fn cases() -> impl Iterator<Item = [&'static str; 3]> {
    let rows =
        include_str!("../../fixtures/inverted.tsv").lines().filter(|row| !row.starts_with('#'));
    rows.map(|row| row.split('\t').collect::<Vec<_>>().try_into().unwrap())
}

/// Returns the number of checks.
pub fn check_pins() -> u32 {
    const FAR: f64 = f64::EPSILON / 2.0;
    let (mut wrong, rng) = (String::new(), || FastRng::seed_from_u64(42));
    for [name, arguments, pinned] in cases() {
        let values = match name {
            "MultivariateNormal" => {
                let numbers: Vec<f64> =
                    arguments.split(' ').map(|word| word.parse().unwrap()).collect();
                filled(
                    &distr::multi::MultivariateNormal::new(&numbers[..3], &numbers[3..])
                        .unwrap()
                        .inverted(),
                    &mut rng(),
                    600,
                )
            }
            _ => {
                let subject = subject(name, arguments).unwrap();
                [
                    subject.filled(&mut rng(), 600),
                    [FAR, 1.0 / 131_072.0, 0.5, -1.0 / 131_072.0, -FAR]
                        .map(|tail| subject.quantile(tail))
                        .into(),
                ]
                .concat()
            }
        };
        let found = checksum(values.into_iter().map(f64::to_bits).collect::<Vec<_>>());
        if pinned.parse() != Ok(found) {
            wrong += &format!("{name}\t{arguments}\t{found}\n");
        }
    }
    assert!(wrong.is_empty(), "these cases have other checksums:\n{wrong}");
    cases().count() as u32
}
