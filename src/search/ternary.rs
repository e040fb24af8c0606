//! All x^n ± x^s ± 1 of one degree over GF(3).

use super::Found;
use super::stage::{Outcome, Reason, Stage};
use crate::algebra::gf2::Poly;
use crate::algebra::gf3::Trinomial;
use crate::proof::{Factorization, QUIET, ternary};
use crate::verify::{Polynomial, TernaryPolynomial, Verdict};
use core::mem::discriminant;
use core::ops::Range;

pub(super) struct Trinomials<'a> {
    pub n: usize,
    /// There if the trinomial must be primitive.
    pub factors: Option<&'a Factorization>,
}

pub(super) fn candidates(n: usize) -> Range<usize> {
    4..4 * n
}

/// A candidate is 4s, plus 2 if a is −1, plus 1 if b is −1.
fn trinomial(n: usize, candidate: usize) -> Trinomial {
    let sign = |bit: usize| if candidate & bit == 0 { 1 } else { -1 };
    Trinomial { n, s: candidate / 4, a: sign(2), b: sign(1) }
}

impl Stage for Trinomials<'_> {
    fn decide(&self, candidate: usize) -> Outcome {
        let trinomial = trinomial(self.n, candidate);
        Outcome::Rejected(match (ternary::factor_count_is_even(trinomial), self.factors) {
            (None, _) => Reason::RepeatedRoot,
            (Some(true), _) => Reason::Parity,
            (_, Some(_)) if !ternary::signs_allow_primitive(trinomial) => Reason::Signs,
            _ if !ternary::is_irreducible(trinomial, QUIET) => Reason::Reducible,
            (_, Some(factors)) if !ternary::is_primitive(trinomial, factors) => {
                Reason::NotPrimitive
            }
            _ => return Outcome::Found(Poly::one()),
        })
    }

    fn confirm(&self, candidate: usize, outcome: &Outcome) -> bool {
        discriminant(&self.decide(candidate)) == discriminant(outcome)
    }
}

pub(super) fn found(n: usize, candidate: usize, factors: Option<&Factorization>) -> Found {
    let trinomial = trinomial(n, candidate);
    Found {
        polynomial: Polynomial::Ternary(TernaryPolynomial(trinomial)),
        verdict: Verdict::ternary(trinomial, factors),
    }
}
