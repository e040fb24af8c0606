//! What verification finds.

use crate::algebra::gf2::{Modulus, Poly};
use crate::algebra::gf3::Trinomial;
use crate::proof::{Factorization, SHIPPED, period, ternary};
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

/// The strongest thing that was proved of a polynomial. It prints as in the JSON output.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Status {
    /// Irreducible, with the longest period.
    Primitive,
    /// Reducible, with a primitive factor of more than half its degree.
    AlmostPrimitive,
    /// Without proper factors.
    Irreducible,
    /// Reducible, with an irreducible factor of more than half its degree.
    AlmostIrreducible,
    /// Over GF(2): without a factor of more than half its degree.
    None,
    /// Over GF(3): not irreducible.
    Reducible,
}

impl Status {
    /// Whether it is primitive or almost primitive.
    #[inline]
    pub fn has_primitive_factor(self) -> bool {
        matches!(self, Self::Primitive | Self::AlmostPrimitive)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Primitive => "primitive",
            Self::AlmostPrimitive => "almost-primitive",
            Self::Irreducible => "irreducible",
            Self::AlmostIrreducible => "almost-irreducible",
            Self::None => "none",
            Self::Reducible => "reducible",
        })
    }
}

/// The result of verifying a polynomial T = S·D.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// What was proved.
    pub status: Status,
    /// The degree r of the large irreducible factor D, if there is one.
    pub exponent: Option<usize>,
    /// The exponents of S, highest first: `[0]` if T is irreducible, and empty without a D.
    pub small_factor: Vec<usize>,
    /// Over GF(2), the period of T over 2^r − 1, in decimal. It is there if D is primitive
    /// and the tables have the factors that the period of S needs.
    pub f: Option<String>,
    /// D may be primitive or not: the factors of 2^r − 1, or of 3^r − 1, are not known.
    pub primitivity_unknown: bool,
}

/// The factorizations that decide primitivity. The default is those of `params/`.
#[derive(Clone, Default, Debug)]
pub struct Factors {
    /// By base and exponent.
    pub(super) supplied: BTreeMap<(u64, usize), Factorization>,
}

impl Factors {
    #[inline]
    pub(crate) fn get(&self, base: u64, r: usize) -> Option<Factorization> {
        let table = if base == 2 { SHIPPED.binary_factors() } else { SHIPPED.ternary_factors() };
        self.supplied.get(&(base, r)).cloned().or_else(|| table.get(r))
    }
}

impl Verdict {
    /// The degree of S, if there is a D.
    #[inline]
    pub fn increment(&self) -> Option<usize> {
        self.small_factor.first().copied()
    }

    #[inline]
    pub(super) fn negative(status: Status) -> Self {
        Self {
            status,
            exponent: None,
            small_factor: Vec::new(),
            f: None,
            primitivity_unknown: false,
        }
    }

    /// `primitive` is `None` where that is unknown.
    #[inline]
    fn positive(degree: usize, small: &Poly, primitive: Option<bool>) -> Self {
        Self {
            status: match (small.degree(), primitive) {
                (0, Some(true)) => Status::Primitive,
                (_, Some(true)) => Status::AlmostPrimitive,
                (0, _) => Status::Irreducible,
                _ => Status::AlmostIrreducible,
            },
            exponent: Some(degree - small.degree()),
            small_factor: small.exponents(),
            f: None,
            primitivity_unknown: primitive.is_none(),
        }
    }

    /// Its period is 1, which is 2^1 − 1.
    #[inline]
    pub(super) fn of_x_plus_1() -> Self {
        Self { f: Some("1".into()), ..Self::positive(1, &Poly::one(), Some(true)) }
    }

    /// For a modulus that is `small` times an irreducible polynomial.
    #[inline]
    pub(crate) fn binary(modulus: &Modulus, small: &Poly, factors: Option<&Factorization>) -> Self {
        let primitive =
            factors.map(|factors| period::cofactor_is_primitive(modulus, small, factors));
        let mut verdict = Self::positive(modulus.degree(), small, primitive);
        if primitive == Some(true) {
            let r = modulus.degree() - small.degree();
            verdict.f = period::period_multiplier(small, r, SHIPPED.binary_factors())
                .map(|f| f.to_string());
        }
        verdict
    }

    /// For an irreducible trinomial.
    #[inline]
    pub(crate) fn ternary(trinomial: Trinomial, factors: Option<&Factorization>) -> Self {
        let primitive = match ternary::signs_allow_primitive(trinomial) {
            true => factors.map(|factors| ternary::is_primitive(trinomial, factors)),
            false => Some(false),
        };
        Self::positive(trinomial.n, &Poly::one(), primitive)
    }
}
