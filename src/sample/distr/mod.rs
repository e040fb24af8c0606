//! Distributions whose values never change, under the names of `rand_distr`.
//!
//! Each is a [`Distribution`], for single values, and a [`Sampler`], for slices. Both work on any
//! generator, and give the same values on every CPU and in every later release. Where the parameters
//! change from value to value, take [`Each`].
//!
//! ```
//! use rand::{RngExt, SeedableRng};
//! use rand_trinomial::FastRng;
//! use rand_trinomial::distr::{Distribution, Poisson, Sampler, StandardNormal}; // was rand_distr
//!
//! let mut rng = FastRng::seed_from_u64(42);
//! let z: f64 = rng.sample(StandardNormal);
//! let arrivals = Poisson::new(4.0)?;
//! let today = arrivals.sample(&mut rng);
//! let mut year = [0.0; 365];
//! arrivals.fill(&mut rng, &mut year);
//! # Ok::<(), rand_trinomial::distr::PoissonError>(())
//! ```
//!
//! # Words
//!
//! A *word* is one 64-bit output of a generator: what `next_u64` returns. Each value is made from a fixed number of
//! words, which its distribution's page gives. So value i of a seed is the same however you draw it, and
//! `advance` can skip values. To make a distribution of your own from words, take [`from_words`].
//!
//! # Coming from `rand_distr`
//!
//! Change the import. Constructors, accessors, errors and value types keep their names. What does not carry over:
//!
//! - The values are ours, not `rand_distr`'s. So is the stored form under serde, except for [`Normal`]. **A binary
//!   format may load what `rand_distr` stored as another distribution,** so [migrate it](crate::manual::switching#stored-distributions).
//! - Serde for `rand`'s own types, such as [`Bernoulli`], needs `rand`'s feature `serde`.
//! - Generic code needs the bound [`Float`] in place of `num_traits::Float`, or beside it. The re-export of
//!   `num_traits` needs the feature of that name.
//! - Code that is generic under `SampleUniform` needs the bound [`UniformValue`] for our `Uniform`. Code under `Weight`
//!   needs [`weighted::AliasableWeight`] for our weighted indices. Of that trait's items, we have `ZERO` and `MAX`.
//! - [`Uniform`] has no `char`, `Duration`, 128-bit or user-defined values, and there are no user-defined weights.
//! - `Uniform::new(&a, &b)` needs its type named, as in `Uniform::<f64>::new`. `uniform::Uniform` and `SampleUniform`
//!   are `rand`'s own, with `rand`'s values.
//! - [`NormalError`] and [`ExpError`] are one struct. So a `match` on one needs an arm `_`, and your error type needs
//!   only one of the two `From`s.
//! - [`CauchyError`] and [`SkewNormalError`] have a variant more, and [`multi::DirichletError`] has fewer. In `distr_09` and
//!   `distr_08`, every error has the variants of `rand_distr` 0.6. So give a `match` on an error an arm `_`.
//! - In `distr_09`, our `Uniform` and our weighted indices have `rand` 0.10's errors, which that module re-exports. So `?`
//!   does not convert them to `rand` 0.9's: import `distr_09::uniform::Error` or `distr_09::weighted::Error`.
//! - In `distr_09`, `WeightedTreeIndex::try_sample` takes only `rand` 0.10's generators, and ours. For another one, write
//!   `tree.is_valid().then(|| tree.sample(rng))`.
//! - `new` refuses a mean, a shape or a scale that is not finite, a log-normal mean of 0, and a geometric
//!   probability below 2.5e-18.
//! - No value is NaN. One that overflows is infinite for [`Normal`] and [`Exp`], as all those of `Exp::new(0.0)` are.
//!   The other distributions give the greatest finite float.
//!
//! The re-exports below are `rand`'s own. A new release of `rand` may change their values.

mod continuous;
pub(super) mod define;
mod discrete;
pub(super) mod fill;
mod inverse;
pub mod math;
mod method;
pub mod multi;
pub mod weighted;
pub mod word;

#[cfg(test)]
mod tests;

pub use continuous::*;
pub use define::definition::Parametric;
pub use define::error::{ExpError, NormalError, ParameterError};
pub use define::float::Float;
pub use define::parameter::Parameter;
pub use define::variate::Variate;
pub use discrete::*;
pub use fill::each::{Each, EachError};
pub use fill::from_words::{FromWords, FromWordsAt, from_words, from_words_at};
pub use fill::ids::{Ids, Steps};
pub use fill::into_u32::U32Counts;
pub use fill::keyed::KeyedDraws;
pub use fill::sampler::Sampler;
pub use inverse::{ByInversion, InverseCdf, InversionError, Inverted, Tabulated, Truncated};
#[cfg(feature = "num_traits")]
#[doc(no_inline)]
pub use num_traits;
#[doc(no_inline)]
pub use rand::distr::{
    Alphanumeric, Bernoulli, BernoulliError, Distribution, Iter, Open01, OpenClosed01,
    StandardUniform, uniform,
};
