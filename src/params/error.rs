//! Why a parameter set is refused.

use crate::proof::MAX_DEGREE;
use alloc::vec::Vec;
use core::fmt;

/// Bounds the time that a proof takes to that of about one full test.
pub(super) const MAX_INCREMENT: usize = 256;

/// Why parameters give no generator.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum ProofError {
    /// The lags are equal, zero or too large.
    BadLags,
    /// The trinomial has no irreducible factor that is large enough.
    Reducible,
    /// The large factor, of this degree, is irreducible but not primitive.
    NotPrimitive(usize),
    /// The tables lack the factors that decide primitivity at this degree.
    UnknownFactors(usize),
    /// Sums mod 2^w would fall short of the full period.
    ShortSums,
    /// The tables have no such row. It holds the s of the rows that have this exponent.
    NoSuchRow(Vec<usize>),
}

impl fmt::Display for ProofError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLags => {
                write!(f, "the lags must be two different numbers from 1 to {MAX_DEGREE}")
            }
            Self::Reducible => write!(
                f,
                "the trinomial is reducible, and has no large factor that gives a full period \
                 (over GF(2): above half its degree, and within {MAX_INCREMENT} of it)"
            ),
            Self::NotPrimitive(r) => write!(
                f,
                "the trinomial's factor of degree {r} is irreducible but not primitive, so the period is short"
            ),
            Self::UnknownFactors(r) => write!(
                f,
                "the period cannot be proved: the tables lack the factors that primitivity needs at degree {r}"
            ),
            Self::ShortSums => f.write_str("sums mod 2^w fall short of the full period"),
            Self::NoSuchRow(others) if others.is_empty() => {
                f.write_str("no shipped set has this exponent")
            }
            Self::NoSuchRow(others) => {
                write!(f, "the shipped sets of this exponent have s in {others:?}")
            }
        }
    }
}

impl core::error::Error for ProofError {}

/// The long lag and s, from lags in either order.
pub(crate) fn degree_and_s(a: usize, b: usize) -> Result<(usize, usize), ProofError> {
    let (long, short) = (a.max(b), a.min(b));
    if short == 0 || short == long || long > MAX_DEGREE {
        Err(ProofError::BadLags)
    } else {
        Ok((long, long - short))
    }
}
