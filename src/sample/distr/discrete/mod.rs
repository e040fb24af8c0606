//! Distributions of counts, one to a file. To add one, write its file, name it here, and give it
//! cases in `tests/distributions/table.rs`.

mod bernoulli;
pub(super) mod binomial;
mod geometric;
mod hypergeometric;
mod negative_binomial;
mod poisson;
mod zipf;

pub use bernoulli::BernoulliExt;
pub use binomial::{Binomial, BinomialError};
pub use geometric::{GeoError, Geometric, StandardGeometric};
pub use hypergeometric::{HyperGeoError, Hypergeometric};
pub use negative_binomial::{NegativeBinomial, NegativeBinomialError};
pub use poisson::{Poisson, PoissonError};
pub use zipf::{Zeta, ZetaError, Zipf, ZipfError};
