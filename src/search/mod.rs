//! Finds all the trinomials of an exponent, on all cores, resumably and in shards.
//!
//! ```
//! use rand_trinomial::search::Search;
//!
//! let found = Search::binary(13).run(|_| {})?;
//! assert_eq!(found[0].polynomial.to_string(), "x^16 + x^3 + 1");
//! # Ok::<(), rand_trinomial::search::SearchError>(())
//! ```
//!
//! # Method
//!
//! Each s with 2s ≤ n goes through these steps, until one rejects it.
//!
//! | step | rejects by | from |
//! |---|---|---|
//! | gcd(n, s) | a square, or an imprimitive large factor | Brent and Zimmermann, Theorems 4.1 and 4.2 |
//! | residue sieve | a factor of degree up to log₂(n² / shards) − 10, and at most 22 | Rodemich and Rumsey; Kumada et al. |
//! | parity and degrees | small factors that cannot add up to the increment | Swan; Brent and Zimmermann, section 4.3 |
//! | distinct-degree test | a larger factor, with multi-level blocking | Brent and Zimmermann |
//! | full test | r squarings, and then primitivity | algorithms AIT and APT |
//!
//! The sieve works from logarithm tables, so it yields each factor itself. S is thus known before the
//! full test, and never has to be recovered from it. Tests compare each step with a search without it.

mod binary;
mod degree;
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

pub use degree::{MAX_WHOLE_DEGREE, of_degree};
pub use density::{Density, densities};
pub use error::SearchError;
pub use found::Found;
pub use merge::merge;
pub use regenerate::{regenerate, table_exponents};
pub use run::{Progress, Search};
pub use shard::Shard;
