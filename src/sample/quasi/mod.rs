//! Sobol' points, and what turns them into an answer with an error bar. This needs the feature `sobol`.
//!
//! The points fill a cube more evenly than random ones, so a mean over them settles much sooner.
//! The [manual](crate::manual::sobol) says when that helps, and how to use them well.
//!
//! ```
//! # #[cfg(feature = "sobol")] {
//! use rand_trinomial::quasi::{Goal, estimate};
//!
//! // The integral of x y z over the unit cube, to within 10^-6.
//! let result = estimate(Goal::new(3, 1e-6), |point| point.iter().product())?;
//! assert!(result.converged && (result.mean - 0.125).abs() < 2e-6);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The command line needs only the points, and does not compile the distributions for them.
#[cfg(feature = "sobol")]
mod bridge;
mod directions;
mod error;
#[cfg(feature = "sobol")]
mod estimate;
#[cfg(feature = "sobol")]
mod samplers;
mod sobol;
mod walk;

pub use sobol::Sobol;
#[cfg(feature = "sobol")]
pub use {
    bridge::BrownianBridge,
    error::QuasiError,
    estimate::{Estimate, Goal, estimate, estimate_by, estimate_with},
};
