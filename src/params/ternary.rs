//! Sets over GF(3).

use super::error::degree_and_s;
use super::traits::{numbers, sealed::Refusal};
use super::{Params, ProofError, sealed};
use crate::algebra::gf3::Trinomial;
use crate::proof::SHIPPED;
use crate::verify::{Status, TernaryPolynomial};
use alloc::{format, string::String};

static TERNARY: &[TernarySet] = include!(concat!(env!("OUT_DIR"), "/ternary.rs"));

/// A trinomial x^n + a·x^s + b, proved primitive over GF(3). Its lags are n and n − s.
#[derive(Clone, PartialEq, Eq)]
pub struct TernarySet(pub(crate) Trinomial);

impl TernarySet {
    pub(super) const STREAMS_FROM: usize = 122;

    pub(super) const fn proved_by_build(n: usize, s: usize, a: i8, b: i8) -> Self {
        Self(Trinomial { n, s, a, b })
    }

    /// The sets that this build proved, each of which also has a type.
    #[inline]
    pub fn built() -> &'static [Self] {
        TERNARY
    }

    /// Proves a set with these two lags, in either order. The degree decides the sign b,
    /// and a is 1 if that is primitive, else −1.
    #[inline]
    pub fn prove(long_lag: usize, short_lag: usize) -> Result<Self, ProofError> {
        let (n, s) = degree_and_s(long_lag, short_lag)?;
        let b = if n % 2 == 0 { -1 } else { 1 };
        let with_sign = |a| Self::prove_polynomial(TernaryPolynomial(Trinomial { n, s, a, b }));
        with_sign(1).or_else(|first| {
            with_sign(-1)
                .map_err(|second| if second == ProofError::Reducible { first } else { second })
        })
    }

    /// Proves the set with these very signs.
    #[inline]
    pub fn prove_polynomial(polynomial: TernaryPolynomial) -> Result<Self, ProofError> {
        let n = polynomial.degree();
        SHIPPED.ternary_factors().get(n).ok_or(ProofError::UnknownFactors(n))?;
        match polynomial.verify().status {
            Status::Primitive => Ok(Self(polynomial.0)),
            Status::Irreducible => Err(ProofError::NotPrimitive(n)),
            _ => Err(ProofError::Reducible),
        }
    }

    /// The trinomial.
    #[inline]
    pub fn polynomial(&self) -> TernaryPolynomial {
        TernaryPolynomial(self.0)
    }
}

impl Params for TernarySet {
    type Set = Self;

    #[inline]
    fn set(&self) -> &Self {
        self
    }
}

impl sealed::Restore for TernarySet {
    #[inline]
    fn restore(name: &str) -> Result<Self, Refusal> {
        match numbers(name)? {
            [n, s, a @ (1 | -1), b @ (1 | -1)] if 0 < s && s < n => {
                let trinomial = Trinomial { n: n as usize, s: s as usize, a: a as i8, b: b as i8 };
                Self::prove_polynomial(TernaryPolynomial(trinomial)).map_err(Refusal::Unproved)
            }
            _ => Err(Refusal::Malformed),
        }
    }
}

impl core::fmt::Debug for TernarySet {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let Trinomial { n, s, a, b } = self.0;
        f.debug_struct("TernarySet")
            .field("n", &n)
            .field("s", &s)
            .field("a", &a)
            .field("b", &b)
            .field("lags", &(n, n - s))
            .finish()
    }
}

impl sealed::Set for TernarySet {
    #[inline]
    fn name(&self) -> String {
        let Trinomial { n, s, a, b } = self.0;
        format!("{n},{s},{a},{b}")
    }

    #[inline]
    fn degree(&self) -> usize {
        self.0.n
    }

    #[inline]
    fn has_streams(&self) -> bool {
        self.0.n >= Self::STREAMS_FROM
    }
}
