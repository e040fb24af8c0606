//! Why a polynomial is refused.

use crate::proof::MAX_DEGREE;
use alloc::{format, string::String};
use core::fmt;

/// Why some text, or some exponents, are not a polynomial that can be verified.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ParseError(pub(in crate::verify) String);

impl ParseError {
    pub(in crate::verify) fn new(cause: &str) -> Self {
        Self(cause.into())
    }

    pub(in crate::verify) fn too_large(degree: impl fmt::Display) -> Self {
        Self(format!(
            "{degree} is above the limit {MAX_DEGREE}, the largest known Mersenne exponent"
        ))
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ParseError {}
