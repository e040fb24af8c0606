//! What can be wrong with a call.

use alloc::vec::Vec;
use core::fmt;

/// The error of this module's functions. A call that fails has not changed its output.
#[derive(Clone, PartialEq, Debug)]
#[non_exhaustive]
pub enum QuasiError {
    /// Returned if this number of dimensions is 0, or above [`Sobol::MAX_DIMENSIONS`](super::Sobol::MAX_DIMENSIONS).
    Dimensions(usize),
    /// Returned if the points have no dimension of this number.
    NoSuchDimension(usize),
    /// Returned if a slice does not hold a whole number of points or paths.
    PartOfAPoint {
        /// The slice's length.
        len: usize,
        /// The length of one point or path.
        dimensions: usize,
    },
    /// Returned if the points would go on past number 2^64 − 1.
    PastTheEnd,
    /// Returned if a sampler's vectors do not fit in a point, or if it has parameters for another number of values.
    SamplerDoesNotFit,
    /// Returned if a bridge has no times.
    NoTimes,
    /// Returned if the time at this index is negative, not finite, or not above the one before.
    TimeDoesNotRise(usize),
    /// Returned if a tolerance is negative or NaN.
    Tolerance,
    /// Returned if this budget has too few points for an error bar.
    Budget(u64),
    /// Returned if the function gave NaN or an infinity.
    NotFinite {
        /// What it gave.
        value: f64,
        /// What it was given.
        point: Vec<f64>,
        /// The point's number.
        index: u64,
        /// The replicate that has the point.
        replicate: u64,
    },
    /// Returned if the function's values are finite, but their sum is not.
    Overflow,
}

impl fmt::Display for QuasiError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dimensions(count) => write!(f, "Sobol' points have from 1 to 21201 dimensions, not {count}"),
            Self::NoSuchDimension(number) => write!(f, "the points have no dimension {number}; dimensions count from 0"),
            Self::PartOfAPoint { len, dimensions } => {
                write!(f, "{len} elements are no whole number of points or paths of {dimensions} each")
            }
            Self::PastTheEnd => f.write_str("the points end at number 2^64 - 1"),
            Self::SamplerDoesNotFit => {
                f.write_str("the sampler's vectors do not fit in a point, or it has parameters for another number of values")
            }
            Self::NoTimes => f.write_str("a bridge needs at least one time"),
            Self::TimeDoesNotRise(index) => {
                write!(f, "the times must be finite, and rise from 0 or more, but the one at index {index} does not")
            }
            Self::Tolerance => f.write_str("the tolerance is negative, or not a number"),
            Self::Budget(points) => write!(f, "an error bar needs a budget of at least 256 points, not {points}"),
            Self::NotFinite { value, point, index, replicate } => {
                let (shown, more) = (&point[..point.len().min(8)], if point.len() > 8 { " and so on" } else { "" });
                write!(f, "the function gave {value} at point {index} of replicate {replicate}, which is {shown:?}{more}")
            }
            Self::Overflow => f.write_str("the sum of the function's values overflows"),
        }
    }
}

impl core::error::Error for QuasiError {}
