//! A statistical battery for any `rand_core` generator.
//!
//! ```
//! use rand_trinomial::stats::{Battery, Grade};
//! use rand_trinomial::{TrinomialRng, rand_core::SeedableRng};
//!
//! let Ok(results) = Battery::quick().run(&mut TrinomialRng::seed_from_u64(42), |_, _| {});
//! assert!(results.iter().all(|result| result.grade(results.len()) != Grade::Fail));
//! ```

mod battery;
mod counts;
mod lags;
mod linear;
mod p_value;
mod source;
mod spacings;
mod statistic;
#[cfg(feature = "testu01")]
pub mod testu01;

#[cfg(test)]
mod tests;

pub use battery::Battery;
pub use statistic::{Grade, Statistic};
