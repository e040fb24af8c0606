//! Why a polynomial is refused.

use crate::proof::MAX_DEGREE;
use alloc::{format, string::String, vec::Vec};
use core::fmt;

/// Why some text, or some exponents, are not a polynomial that can be verified.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ParseError(pub(in crate::verify) String);

impl ParseError {
    #[inline]
    pub(in crate::verify) fn new(cause: &str) -> Self {
        Self(cause.into())
    }

    /// The parser works in lower case. This gives what the message quotes its typed case back.
    #[inline]
    pub(super) fn in_typed_case(self, typed: &str) -> Self {
        let lower = typed.to_ascii_lowercase();
        let restore = |(index, part): (usize, &str)| {
            let quoted = part.trim_end_matches('…');
            match lower.rfind(quoted).filter(|_| index % 2 == 1) {
                Some(at) => format!("{}{}", &typed[at..at + quoted.len()], &part[quoted.len()..]),
                None => part.into(),
            }
        };
        Self(self.0.split('`').enumerate().map(restore).collect::<Vec<_>>().join("`"))
    }

    pub(in crate::verify) fn too_large(degree: impl fmt::Display) -> Self {
        Self(format!(
            "{degree} is above the limit {MAX_DEGREE}, the largest known Mersenne exponent"
        ))
    }
}

impl fmt::Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ParseError {}
