//! The methods behind the distributions, in `f64`. Every operation here is frozen: a change to
//! one, or to their order, would change sampled values.

pub mod angles;
pub mod cholesky;
pub mod counts;
pub mod gamma;
pub mod inverse;
pub mod math;
pub mod rejection;
mod triangle;
pub mod wald;
