//! Distributions of vectors.
//!
//! A vector of k components takes k words. `sample` gives a `Vec`, `sample_to_slice` needs none, and
//! [`Sampler::fill`](super::Sampler::fill) puts many vectors one after another in a flat slice.
//!
//! ```
//! use rand_trinomial::{FastRng, distr::{Sampler, multi::*}, rand_core::SeedableRng};
//!
//! let (mut rng, mut shares) = (FastRng::seed_from_u64(42), vec![0.0; 3 * 1000]);
//! Dirichlet::new(&[1.0, 2.0, 0.5])?.fill(&mut rng, &mut shares);
//! # Ok::<(), DirichletError>(())
//! ```

mod dirichlet;
mod multinomial;
mod multivariate_normal;
pub(super) mod vectors;

pub use dirichlet::{Dirichlet, DirichletError};
pub use multinomial::{Multinomial, MultinomialError};
pub use multivariate_normal::{InvertedNormal, MultivariateNormal, MultivariateNormalError};
pub use vectors::{ConstMultiDistribution, MultiDistribution};
