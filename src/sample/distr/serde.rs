//! A distribution is stored as the arguments of its `new`, by name, and loads through `new`.
//! So a stored one does not depend on the method, and a damaged one is refused.

use super::beta::Beta;
use super::binomial::Binomial;
use super::exponential::Exp;
use super::float::Float;
use super::gamma::{ChiSquared, Gamma};
use super::geometric::Geometric;
use super::normal::{LogNormal, Normal};
use super::poisson::Poisson;
use super::student_t::StudentT;
use super::truncated_normal::TruncatedNormal;
use super::uniform_range::{Uniform, UniformValue};
use super::weighted::{AliasableWeight, WeightedAliasIndex};
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

/// Each field has its type and its value, and `$load` makes the distribution from the fields.
macro_rules! stored {
    ($name:ident $(<$generic:ident: $bound:path>)?, |$this:ident| { $($field:ident: $type:ty = $value:expr),* }, $load:expr) => {
        const _: () = {
            #[derive(Serialize, Deserialize)]
            #[serde(deny_unknown_fields)]
            struct Parameters$(<$generic>)? { $($field: $type),* }

            impl$(<$generic: $bound + Serialize>)? Serialize for $name$(<$generic>)? {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let $this = self;
                    Parameters { $($field: $value),* }.serialize(serializer)
                }
            }

            impl<'de $(, $generic: $bound + Deserialize<'de>)?> Deserialize<'de> for $name$(<$generic>)? {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let Parameters { $($field),* } = Parameters$(::<$generic>)?::deserialize(deserializer)?;
                    $load.map_err(D::Error::custom)
                }
            }
        };
    };
}

stored!(Normal<F: Float>, |it| { mean: F = it.mean(), std_dev: F = it.std_dev() }, Self::new(mean, std_dev));
stored!(LogNormal<F: Float>, |it| { mu: F = it.logarithm.mean(), sigma: F = it.logarithm.std_dev() }, Self::new(mu, sigma));
stored!(Exp<F: Float>, |it| { rate: F = it.rate }, Self::new(rate));
stored!(Gamma<F: Float>, |it| { shape: F = it.shape, scale: F = it.scale }, Self::new(shape, scale));
stored!(ChiSquared<F: Float>, |it| { k: F = it.k }, Self::new(k));
stored!(StudentT<F: Float>, |it| { nu: F = it.nu }, Self::new(nu));
stored!(Beta<F: Float>, |it| { alpha: F = it.alpha, beta: F = it.beta }, Self::new(alpha, beta));
stored!(Poisson<F: Float>, |it| { lambda: F = it.lambda }, Self::new(lambda));
stored!(Binomial, |it| { n: u64 = it.n, p: f64 = it.p }, Self::new(n, p));
stored!(Geometric, |it| { p: f64 = it.p }, Self::new(p));
stored!(WeightedAliasIndex<W: AliasableWeight>, |it| { weights: Vec<W> = it.weights() }, Self::new(weights));
stored!(
    Uniform<X: UniformValue>,
    |it| { low: X = it.low, high: X = it.high, inclusive: bool = it.last == it.high },
    if inclusive { Self::new_inclusive(low, high) } else { Self::new(low, high) }
);

// JSON has no infinity, so an infinite bound is stored as none.
stored!(
    TruncatedNormal<F: Float>,
    |it| {
        mean: F = it.parameters[0],
        std_dev: F = it.parameters[1],
        low: Option<F> = finite(it.parameters[2]),
        high: Option<F> = finite(it.parameters[3])
    },
    Self::new(
        mean,
        std_dev,
        low.unwrap_or(F::rounded(f64::NEG_INFINITY)),
        high.unwrap_or(F::rounded(f64::INFINITY))
    )
);

fn finite<F: Float>(bound: F) -> Option<F> {
    bound.into().is_finite().then_some(bound)
}
