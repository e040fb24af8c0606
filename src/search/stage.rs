//! The work of a search at one increment.

use crate::algebra::gf2::Poly;

/// What became of one candidate.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(super) enum Outcome {
    /// A solution, with its small factor.
    Found(Poly),
    /// A divisor whose degree is above the increment and below the exponent.
    Factor(Poly),
    Rejected(Reason),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Reason {
    /// gcd(n, s), by Brent and Zimmermann's Theorems 4.1 and 4.2.
    Gcd,
    /// The parity of the number of factors.
    Parity,
    /// The small factors cannot add up to the increment.
    Increment,
    RepeatedRoot,
    /// Loidreau's Proposition 3.
    Signs,
    Reducible,
    NotPrimitive,
}

/// The candidates of one degree, with what they share.
pub(super) trait Stage: Sync {
    fn decide(&self, candidate: usize) -> Outcome;
    /// Whether a logged outcome is right about the candidate being a solution or not.
    fn confirm(&self, candidate: usize, outcome: &Outcome) -> bool;
}

pub(super) fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
