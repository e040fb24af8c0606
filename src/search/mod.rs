//! Finds all the trinomials of an exponent, on all cores, resumably and in shards.
//!
//! ```
//! use rand_trinomial::search::Search;
//!
//! let found = Search::binary(13).run(|_| {})?;
//! assert_eq!(found[0].polynomial.to_string(), "x^16 + x^3 + 1");
//! # Ok::<(), rand_trinomial::search::SearchError>(())
//! ```

mod binary;
mod density;
mod error;
mod found;
mod goal;
pub(crate) mod log;
mod merge;
mod pentanomial;
mod regenerate;
mod run;
mod shard;
mod sieve;
mod stage;
mod ternary;

#[cfg(test)]
mod tests;

pub use density::{Density, densities};
pub use error::SearchError;
pub use found::Found;
pub use merge::merge;
pub use regenerate::{regenerate, table_exponents};
pub use run::{Progress, Search};
pub use shard::Shard;
