//! Distributions whose values never change, under the names of `rand_distr`.
//!
//! Each is a [`Distribution`], for single values, and a [`Sampler`], for slices. Both work on any
//! generator, and give the same values on every CPU and in every later release.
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
//! # Coming from `rand_distr`
//!
//! Change the import. Constructors, accessors, errors and value types keep their names. What does not carry over:
//!
//! - The values are ours, not `rand_distr`'s. So is the stored form under serde, except for [`Normal`].
//! - Its other distributions are not here. They still work on our generators.
//! - Generic code needs the bound [`Float`] in place of `num_traits::Float`, or beside it.
//! - [`Uniform`] has no `char`, `Duration`, 128-bit or user-defined values, and there are no user-defined weights.
//! - [`NormalError`] and [`ExpError`] are one struct, so a `match` on one needs an arm `_`.
//! - `new` refuses a mean, a shape or a scale that is not finite, a log-normal mean of 0, and a geometric
//!   probability below 2.5e-18.
//! - No value is NaN. One that overflows is infinite for [`Normal`] and [`Exp`], as all those of `Exp::new(0.0)` are.
//!   The other distributions give the greatest finite float.
//!
//! The re-exports below are `rand`'s own. A new release of `rand` may change their values.

mod definition;
mod each;
mod error;
mod float;
mod formula;
mod keyed_fill;
mod method;
#[cfg(feature = "rayon")]
mod parallel;
mod parameter;
mod prelude;
mod sampler;
mod stored;

#[cfg(test)]
mod tests;

pub use each::{Each, EachError};
pub use error::{ExpError, NormalError, ParameterError};
pub use float::Float;
pub use parameter::Parameter;
#[doc(no_inline)]
pub use rand::distr::{
    Alphanumeric, Bernoulli, BernoulliError, Distribution, Iter, Open01, OpenClosed01,
    StandardUniform, uniform,
};
pub use sampler::Sampler;

// One file a distribution. To add one, write its file, name it here, and give it cases in
// `tests/distributions/table.rs`.
mod bernoulli;
mod beta;
mod binomial;
mod chi_squared;
mod exponential;
mod gamma;
mod geometric;
mod log_normal;
mod normal;
mod poisson;
mod student_t;
mod truncated_normal;
mod uniform_range;
pub mod weighted;

pub use bernoulli::BernoulliExt;
pub use beta::{Beta, BetaError};
pub use binomial::{Binomial, BinomialError};
pub use chi_squared::{ChiSquared, ChiSquaredError};
pub use exponential::{Exp, Exp1};
pub use gamma::{Gamma, GammaError};
pub use geometric::{GeoError, Geometric};
pub use log_normal::LogNormal;
pub use normal::{Normal, StandardNormal};
pub use poisson::{Poisson, PoissonError};
pub use student_t::StudentT;
pub use truncated_normal::TruncatedNormal;
pub use uniform_range::{Uniform, UniformValue};
