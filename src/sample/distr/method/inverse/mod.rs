//! Cumulative probabilities and their inverses. Start at `tail.rs`, and then `solve.rs`.
//!
//! Nearly every function is `#[inline]`, so that only the programs that call it compile it.

pub mod beta;
mod coefficients;
pub mod counts;
pub mod gamma;
pub mod normal;
pub mod normal_inverse_gaussian;
mod numerics;
pub mod power_sums;
pub mod skew_normal;
mod solve;
pub mod tail;
pub mod truncated_normal;
pub mod von_mises;
pub mod wald;
