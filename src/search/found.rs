//! The result of a search.

use crate::verify::{Polynomial, Verdict};

/// A trinomial that a search found.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Found {
    /// The trinomial.
    pub polynomial: Polynomial,
    /// What was proved of it.
    pub verdict: Verdict,
}
