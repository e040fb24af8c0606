//! Decides whether a sparse polynomial is irreducible or primitive, or almost so.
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

// The build script compiles these, to prove the tables.
pub(crate) mod irreducible;
pub(crate) mod period;
pub(crate) mod rows;
pub(crate) mod ternary;

#[cfg(library)]
mod decimation;
#[cfg(library)]
pub(crate) mod distinct_degree;
#[cfg(library)]
mod parse;
#[cfg(library)]
mod polynomial;
#[cfg(all(library, feature = "search"))]
pub(crate) mod sieve;
#[cfg(all(library, feature = "search"))]
mod supplied;
#[cfg(library)]
pub(crate) mod swan;
#[cfg(library)]
pub(crate) mod verdict;

#[cfg(library)]
pub use {
    parse::ParseError,
    polynomial::{BinaryPolynomial, Polynomial, TernaryPolynomial},
    verdict::{Factors, Status, Verdict},
};

/// Is told the steps done and the steps in all, now and then during a long test.
pub(crate) type Progress<'a> = &'a dyn Fn(usize, usize);

/// Ignores progress.
pub(crate) const QUIET: Progress<'static> = &|_, _| {};
