//! The methods behind the distributions, in `f64`. Every operation here is frozen: a change to
//! one, or to their order, would change sampled values.

pub mod angles;
pub mod cholesky;
pub mod counts;
pub mod each_count;
pub mod gamma_pair;
pub mod inversion;
pub mod math;
pub mod power_law;
pub mod process;
pub mod quantile;
pub mod rejection;
pub mod scaled_gamma;
pub mod tails;
pub mod truncated;
pub mod unit_gamma;
pub mod urn;
pub mod wald;
