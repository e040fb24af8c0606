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
#[cfg(feature = "num_traits")]
#[doc(no_inline)]
pub use num_traits;
pub use parameter::Parameter;
#[doc(no_inline)]
pub use rand::distr::{
    Alphanumeric, Bernoulli, BernoulliError, Distribution, Iter, Open01, OpenClosed01,
    StandardUniform, uniform,
};
pub use sampler::Sampler;
// The Python package has a sampler of its own. This is not part of the API.
#[doc(hidden)]
pub use super::feed::Feed;

// One file a distribution. To add one, write its file, name it here, and give it cases in
// `tests/distributions/table.rs`.
mod bernoulli;
mod beta;
mod binomial;
mod cauchy;
mod chi_squared;
mod exponential;
mod fisher_f;
mod frechet;
mod gamma;
mod geometric;
mod gumbel;
mod hypergeometric;
mod inverse_gaussian;
mod laplace;
mod log_normal;
mod logistic;
pub mod multi;
mod negative_binomial;
mod normal;
mod normal_inverse_gaussian;
mod pareto;
mod pert;
mod poisson;
mod skew_normal;
mod standard_uniform;
mod student_t;
mod triangular;
mod truncated_normal;
mod uniform_range;
mod unit_shapes;
mod von_mises;
mod weibull;
pub mod weighted;
mod zipf;

pub use bernoulli::BernoulliExt;
pub use beta::{Beta, BetaError};
pub use binomial::{Binomial, BinomialError};
pub use cauchy::{Cauchy, CauchyError};
pub use chi_squared::{ChiSquared, ChiSquaredError};
pub use exponential::{Exp, Exp1};
pub use fisher_f::{FisherF, FisherFError};
pub use frechet::{Frechet, FrechetError};
pub use gamma::{Gamma, GammaError};
pub use geometric::{GeoError, Geometric, StandardGeometric};
pub use gumbel::{Gumbel, GumbelError};
pub use hypergeometric::{HyperGeoError, Hypergeometric};
pub use inverse_gaussian::{InverseGaussian, InverseGaussianError};
pub use laplace::{Laplace, LaplaceError};
pub use log_normal::LogNormal;
pub use logistic::{Logistic, LogisticError};
pub use negative_binomial::{NegativeBinomial, NegativeBinomialError};
pub use normal::{Normal, StandardNormal};
pub use normal_inverse_gaussian::{NormalInverseGaussian, NormalInverseGaussianError};
pub use pareto::{Lomax, Pareto, ParetoError};
pub use pert::{Pert, PertBuilder, PertError};
pub use poisson::{Poisson, PoissonError};
pub use skew_normal::{SkewNormal, SkewNormalError};
pub use student_t::StudentT;
pub use triangular::{Triangular, TriangularError};
pub use truncated_normal::TruncatedNormal;
pub use uniform_range::{Uniform, UniformValue};
pub use unit_shapes::{UnitBall, UnitCircle, UnitDisc, UnitSphere};
pub use von_mises::{VonMises, VonMisesError};
pub use weibull::{Weibull, WeibullError};
pub use zipf::{Zeta, ZetaError, Zipf, ZipfError};
