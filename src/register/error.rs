//! Why there is no register.

use crate::rng::StateError;
use alloc::string::String;
use core::fmt;

/// The error of this module's functions.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum RegisterError {
    /// Returned if no recurrence stands out from chance.
    #[non_exhaustive]
    NotFound {
        /// The bits of the longest sequence that was searched.
        bits: usize,
        /// Any recurrence up to this degree would have been found.
        degree: usize,
    },
    /// Returned if the outputs are all 0, or all but a few at the start.
    AllZero,
    /// Returned if there are more outputs than [`MAX_WORDS`](super::MAX_WORDS) or [`MAX_BITS`](super::MAX_BITS).
    TooLong,
    /// Returned if some lags are invalid, or have no proved period. The text names the cause.
    Lags(String),
    /// Returned if a width or a state is invalid.
    State(StateError),
}

impl fmt::Display for RegisterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFound { bits, degree: 0 } => write!(
                f,
                "found no recurrence: {bits} bits are too few to tell, as one of degree n needs 2n + 12"
            ),
            Self::NotFound { bits, degree } => write!(
                f,
                "found no recurrence up to degree {degree}; {bits} bits are too few to tell of a longer one"
            ),
            Self::AllZero => {
                f.write_str("the outputs are all 0, but for any at the start, so they show no taps")
            }
            Self::TooLong => f.write_str("there may be at most 2^22 words, or 2^28 bits"),
            Self::Lags(cause) => f.write_str(cause),
            Self::State(cause) => cause.fmt(f),
        }
    }
}

impl core::error::Error for RegisterError {}
