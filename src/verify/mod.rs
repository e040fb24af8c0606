//! Decides whether a polynomial is irreducible or primitive, or almost so.
//!
//! ```
//! use rand_trinomial::verify::{BinaryPolynomial, Status};
//!
//! let polynomial: BinaryPolynomial = "x^16 + x^3 + 1".parse()?;
//! let verdict = polynomial.verify();
//! assert_eq!(verdict.status, Status::AlmostPrimitive);
//! assert_eq!(verdict.exponent, Some(13));
//! assert_eq!(verdict.small_factor, [3, 2, 0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod decimation;
pub(crate) mod distinct_degree;
pub(crate) mod parse;
mod polynomial;
#[cfg(feature = "search")]
mod ring;
#[cfg(feature = "search")]
pub(crate) mod structure;
#[cfg(feature = "search")]
mod supplied;
pub(crate) mod swan;
#[cfg(feature = "search")]
pub(crate) mod table;
mod verdict;

pub use parse::ParseError;
pub use polynomial::{BinaryPolynomial, Polynomial, TernaryPolynomial};
pub use verdict::{Factors, Status, Verdict};
