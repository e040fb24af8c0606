//! The polynomials that can be verified.

use super::parse::{self, Notation, ParseError, Syntax};
use super::{Factors, Status, Verdict, decimation, distinct_degree};
use crate::algebra::gf2::{Modulus, bits};
use crate::algebra::gf3::Trinomial;
use crate::algebra::natural::Natural;
use crate::proof::{MAX_DEGREE, SHIPPED, ternary};
use alloc::{format, vec::Vec};
use core::{fmt, str::FromStr};

/// A polynomial over GF(2), with two terms or more and constant term 1.
///
/// It parses from what people type: `x^16+x^3+1`, `1 + X**3 + X**16`, `x^{16} + x^{3} + 1`,
/// `X16+X3+1`, `16,3`, `16 3 0`, `0x10009` or `17'h10009`. Text with two sensible readings is an
/// error that names both.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct BinaryPolynomial(pub(crate) Modulus);

/// Sorts the exponents, highest first, and checks what both fields require.
#[inline]
fn check_exponents(exponents: &mut [usize]) -> Result<(), ParseError> {
    exponents.sort_unstable_by(|a, b| b.cmp(a));
    if let Some(pair) = exponents.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(ParseError::new(format!("the exponent {} appears twice", pair[0])));
    }
    match *exponents {
        [degree, ..] if degree > MAX_DEGREE => Err(ParseError::too_large(degree)),
        [] | [_] => Err(ParseError::new("a polynomial needs at least two terms")),
        [.., 0] => Ok(()),
        _ => Err(ParseError::new("there is no constant term, so x is a factor")),
    }
}

impl BinaryPolynomial {
    /// The sum of x^e over the exponents, which may come in any order.
    #[inline]
    pub fn new(exponents: &[usize]) -> Result<Self, ParseError> {
        let mut exponents = exponents.to_vec();
        check_exponents(&mut exponents)?;
        Ok(Self(Modulus::new(exponents)))
    }

    /// Parses as [`FromStr`] does, but takes a number for a mask of taps, as in Koopman's lists:
    /// bit i is the coefficient of x^(i+1), and the constant term is implied.
    #[inline]
    pub fn parse_taps(text: &str) -> Result<Self, ParseError> {
        Self::new(
            &parse::binary(text, Syntax { notation: Notation::Taps, ..Syntax::default() })?
                .exponents,
        )
    }

    /// The exponents, highest first.
    #[inline]
    pub fn exponents(&self) -> &[usize] {
        self.0.exponents()
    }

    /// x^distance modulo this polynomial, as one 64-bit word for each 64 of its degree, lowest first. The distance is such words too.
    ///
    /// A linear generator with this characteristic polynomial jumps so far by the xor of the states that lie
    /// ahead by each of the result's exponents.
    ///
    /// ```
    /// let xoroshiro128: rand_trinomial::verify::BinaryPolynomial = "0x10008828e513b43d5095b8f76579aa001".parse()?;
    /// assert_eq!(xoroshiro128.jump(&[0, 1]), [0xdf900294d8f554a5, 0x170865df4b3201fc]);
    /// # Ok::<(), rand_trinomial::verify::ParseError>(())
    /// ```
    #[inline]
    pub fn jump(&self, distance: &[u64]) -> Vec<u64> {
        let n = self.0.degree();
        if n == 1 {
            [1].into()
        } else {
            bits::slice(self.0.prepared().pow_x(distance).words(), 0, n)
        }
    }

    /// The same for x^−distance, which jumps back.
    #[inline]
    pub fn jump_back(&self, distance: &[u64]) -> Vec<u64> {
        // 1/x is a root of the reciprocal. To reverse a power of it multiplies by x^(n − 1), which the exponent makes up for.
        let (n, mut exponent) = (self.0.degree(), Natural::from_words(distance.into()));
        exponent.scale_and_add(1, n as u64 - 1);
        bits::reversed(&Self(self.0.reciprocal()).jump(exponent.words()), n)
    }

    /// Finds the large factor, if there is one, and whether it is primitive.
    /// The time grows with the square of the degree.
    #[inline]
    pub fn verify(&self) -> Verdict {
        self.verify_with(&Factors::default(), |_, _| {})
    }

    /// [`verify`](Self::verify) with more factors. `progress` is told the steps done and the
    /// steps in all, for each long stage in turn.
    pub fn verify_with(&self, factors: &Factors, progress: impl Fn(usize, usize)) -> Verdict {
        if self.0.degree() == 1 {
            return Verdict::of_x_plus_1();
        }
        match distinct_degree::small_factor(&self.0, &progress) {
            Some(small) => Verdict::binary(
                &self.0.prepared(),
                &small,
                factors.get(2, self.0.degree() - small.degree()).as_ref(),
            ),
            None => Verdict::negative(Status::None),
        }
    }

    /// Whether the decimation test, an independent method, agrees with `verdict`.
    ///
    /// It is `None` unless the verdict's exponent or the degree is a Mersenne exponent.
    pub fn cross_check(&self, verdict: &Verdict, progress: impl Fn(usize, usize)) -> Option<bool> {
        let is_mersenne = |r: usize| SHIPPED.binary_factors().is_prime(r);
        let (n, primitive) = (self.0.degree(), verdict.status.has_primitive_factor());
        let (small, claim) = match verdict.increment() {
            Some(increment) if 2 * increment < n && is_mersenne(n - increment) => {
                (&verdict.small_factor[..], primitive)
            }
            _ if is_mersenne(n) => (&[0][..], false),
            _ => return None,
        };
        let (modulus, small) = match self.0.prefers_reciprocal() {
            true => (
                self.0.reciprocal(),
                small.iter().rev().map(|&e| small[0].saturating_sub(e)).collect(),
            ),
            false => (self.0.clone(), small.to_vec()),
        };
        Some(decimation::cofactor_is_irreducible(modulus.exponents(), &small, &progress) == claim)
    }
}

impl FromStr for BinaryPolynomial {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::new(&parse::binary(text, Syntax::default())?.exponents)
    }
}

impl fmt::Display for BinaryPolynomial {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_terms(f, self.exponents().iter().map(|&exponent| (exponent, 1)))
    }
}

/// x^n + a·x^s + b over GF(3).
///
/// It parses from forms such as `x^5 - x + 1`, `x^5 + 2x + 1` and `5,1,-1,1` (n, s, a, b).
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct TernaryPolynomial(pub(crate) Trinomial);

impl TernaryPolynomial {
    /// x^n + a·x^s + b, with 0 < s < n. The coefficients are taken mod 3, and may not be zero.
    #[inline]
    pub fn new(n: usize, s: usize, a: i8, b: i8) -> Result<Self, ParseError> {
        check_exponents(&mut [n, s, 0])?;
        let [a, b] = [a, b].map(|coefficient| [0, 1, -1][coefficient.rem_euclid(3) as usize]);
        if a * b == 0 {
            Err(ParseError::new("a coefficient is 0 mod 3"))
        } else if s > n {
            Err(ParseError::new(format!("the middle exponent {s} is above the degree {n}")))
        } else {
            Ok(Self(Trinomial { n, s, a, b }))
        }
    }

    /// The degree n.
    #[inline]
    pub fn degree(&self) -> usize {
        self.0.n
    }

    /// The middle exponent.
    #[inline]
    pub fn s(&self) -> usize {
        self.0.s
    }

    /// The coefficients a and b, each 1 or −1.
    #[inline]
    pub fn coefficients(&self) -> (i8, i8) {
        (self.0.a, self.0.b)
    }

    /// The discriminant, in constant time: 1, −1, or 0 if there is a repeated root.
    #[inline]
    pub fn discriminant(&self) -> i8 {
        ternary::discriminant(self.0)
    }

    /// Whether the number of irreducible factors is even, in constant time.
    /// `None` if there is a repeated root.
    #[inline]
    pub fn factor_count_is_even(&self) -> Option<bool> {
        ternary::factor_count_is_even(self.0)
    }

    /// Decides whether it is reducible, irreducible or primitive.
    #[inline]
    pub fn verify(&self) -> Verdict {
        self.verify_with(&Factors::default(), |_, _| {})
    }

    /// [`verify`](Self::verify) with more factors. `progress` is told the steps done and the
    /// steps in all.
    pub fn verify_with(&self, factors: &Factors, progress: impl Fn(usize, usize)) -> Verdict {
        if self.factor_count_is_even() == Some(false) && ternary::is_irreducible(self.0, &progress)
        {
            Verdict::ternary(self.0, factors.get(3, self.0.n).as_ref())
        } else {
            Verdict::negative(Status::Reducible)
        }
    }
}

impl FromStr for TernaryPolynomial {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut terms = parse::ternary(text)?;
        check_exponents(&mut terms.iter().map(|&(exponent, _)| exponent).collect::<Vec<_>>())?;
        terms.sort_unstable();
        match terms[..] {
            // −1 is its own inverse, so this makes it monic.
            [(0, b), (s, a), (n, leading)] => Self::new(n, s, a * leading, b * leading),
            _ => Err(ParseError::new("over GF(3) only trinomials can be verified")),
        }
    }
}

impl fmt::Display for TernaryPolynomial {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Trinomial { n, s, a, b } = self.0;
        write_terms(f, [(n, 1), (s, a), (0, b)].into_iter())
    }
}

fn write_terms(
    f: &mut fmt::Formatter<'_>,
    terms: impl Iterator<Item = (usize, i8)>,
) -> fmt::Result {
    for (index, (exponent, sign)) in terms.enumerate() {
        if index > 0 {
            f.write_str(if sign < 0 { " - " } else { " + " })?;
        }
        match exponent {
            0 => f.write_str("1")?,
            1 => f.write_str("x")?,
            _ => write!(f, "x^{exponent}")?,
        }
    }
    Ok(())
}

/// A polynomial over either field.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Polynomial {
    /// Over GF(2).
    Binary(BinaryPolynomial),
    /// Over GF(3).
    Ternary(TernaryPolynomial),
}

impl fmt::Display for Polynomial {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Binary(polynomial) => polynomial.fmt(f),
            Self::Ternary(polynomial) => polynomial.fmt(f),
        }
    }
}
