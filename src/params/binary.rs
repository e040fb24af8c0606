//! Sets over GF(2).

use super::error::{MAX_INCREMENT, degree_and_s};
use super::traits::{numbers, sealed::Refusal};
use super::{Params, ProofError, sealed};
use crate::algebra::gf2::{Modulus, Poly};
use crate::proof::irreducible::cofactor_is_irreducible;
use crate::proof::{QUIET, SHIPPED, period};
use crate::verify::distinct_degree::SmallFactors;
use alloc::{borrow::Cow, format, string::String, vec::Vec};

static BINARY: &[BinarySet] = include!(concat!(env!("OUT_DIR"), "/binary.rs"));

/// A trinomial x^n + x^s + 1 = S·D over GF(2), with D proved primitive. Its lags are n and n − s.
///
/// ```
/// use rand_trinomial::params::BinarySet;
///
/// assert_eq!(BinarySet::prove(55, 24)?.exponent(), 55);
/// assert!(BinarySet::prove(56, 24).is_err());
/// # Ok::<(), rand_trinomial::params::ProofError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct BinarySet {
    degree: usize,
    s: usize,
    small_factor: Cow<'static, [usize]>,
}

impl BinarySet {
    pub(super) const STREAMS_FROM: usize = 193;

    pub(super) const fn proved_by_build(
        degree: usize,
        s: usize,
        small_factor: &'static [usize],
    ) -> Self {
        Self { degree, s, small_factor: Cow::Borrowed(small_factor) }
    }

    /// The sets that this build proved, each of which also has a type.
    #[inline]
    pub fn built() -> &'static [Self] {
        BINARY
    }

    /// Proves the set with these two lags, in either order. The increment may be up to 256.
    ///
    /// The time grows with the square of the long lag: a tenth of a second at 132049,
    /// and minutes at 6972593.
    #[inline]
    pub fn prove(long_lag: usize, short_lag: usize) -> Result<Self, ProofError> {
        let (degree, s) = degree_and_s(long_lag, short_lag)?;
        if let Some(set) = BINARY.iter().find(|set| (set.degree, set.s) == (degree, s)) {
            return Ok(set.clone());
        }
        let modulus = Modulus::trinomial(degree, s);
        let small = match modulus.prefers_reciprocal() {
            true => small_factor_if_primitive(&modulus.reciprocal())?.reciprocal(),
            false => small_factor_if_primitive(&modulus)?,
        };
        if !period::sums_have_full_period(degree, s, &small) {
            return Err(ProofError::ShortSums);
        }
        Ok(Self { degree, s, small_factor: small.exponents().into() })
    }

    /// The row of `params/` with this exponent and s. A row that the build did not prove
    /// is proved now, as by [`prove`](Self::prove).
    #[inline]
    pub fn from_table(exponent: usize, s: usize) -> Result<Self, ProofError> {
        let mut rows = SHIPPED.binary_rows().expect("the build read this table");
        rows.retain(|row| row.exponent == exponent);
        match rows.iter().find(|row| row.s == s) {
            Some(row) => Self::prove(row.degree(), row.degree() - s),
            None => Err(ProofError::NoSuchRow(rows.iter().map(|row| row.s).collect::<Vec<_>>())),
        }
    }

    /// The trinomial's degree n, which is the long lag.
    #[inline]
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The middle exponent. The short lag is n − s.
    #[inline]
    pub fn s(&self) -> usize {
        self.s
    }

    /// The degree r of the primitive factor.
    #[inline]
    pub fn exponent(&self) -> usize {
        self.degree - self.increment()
    }

    /// The degree of the small factor.
    #[inline]
    pub fn increment(&self) -> usize {
        self.small_factor[0]
    }

    /// The exponents of the small factor S, highest first.
    #[inline]
    pub fn small_factor(&self) -> &[usize] {
        &self.small_factor
    }
}

#[inline]
fn small_factor_if_primitive(modulus: &Modulus) -> Result<Poly, ProofError> {
    let (n, table) = (modulus.degree(), SHIPPED.binary_factors());
    // A large trinomial is refused at once if no outcome of its test could prove it.
    if n > 8192 && !(n - MAX_INCREMENT..=n).any(|r| table.is_prime(r)) {
        return Err(ProofError::UnknownFactors(n));
    }
    let mut found = SmallFactors::new(modulus, Poly::one(), 0);
    let largest = MAX_INCREMENT.min((n - 1) / 2);
    while found.depth < largest && found.product.degree() <= largest {
        found.deepen(largest);
    }
    let small = found.product;
    if small.degree() > largest || !cofactor_is_irreducible(modulus, &small, found.depth, QUIET) {
        return Err(ProofError::Reducible);
    }
    let r = n - small.degree();
    match period::cofactor_is_primitive(
        modulus,
        &small,
        &table.get(r).ok_or(ProofError::UnknownFactors(r))?,
    ) {
        true => Ok(small),
        false => Err(ProofError::NotPrimitive(r)),
    }
}

impl Params for BinarySet {
    type Set = Self;

    #[inline]
    fn set(&self) -> &Self {
        self
    }
}

impl sealed::Restore for BinarySet {
    #[inline]
    fn restore(name: &str) -> Result<Self, Refusal> {
        match numbers(name)? {
            [n, s] if 0 < s && s < n => {
                Self::prove(n as usize, (n - s) as usize).map_err(Refusal::Unproved)
            }
            _ => Err(Refusal::Malformed),
        }
    }
}

impl core::fmt::Debug for BinarySet {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let (n, s) = (self.degree, self.s);
        f.debug_struct("BinarySet")
            .field("r", &self.exponent())
            .field("n", &n)
            .field("s", &s)
            .field("lags", &(n, n - s))
            .finish_non_exhaustive()
    }
}

impl sealed::Set for BinarySet {
    #[inline]
    fn name(&self) -> String {
        format!("{},{}", self.degree, self.s)
    }

    #[inline]
    fn degree(&self) -> usize {
        self.degree
    }

    #[inline]
    fn has_streams(&self) -> bool {
        self.exponent() >= Self::STREAMS_FROM
    }
}
