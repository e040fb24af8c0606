//! The almost primitive trinomials of one degree, whatever their exponent.

use super::stage::gcd;
use super::{Found, SearchError};
use crate::algebra::gf2::Modulus;
use crate::proof::QUIET;
use crate::verify::distinct_degree::small_factor;
use crate::verify::{BinaryPolynomial, Factors, Polynomial, Verdict};
use rayon::prelude::*;
use std::{format, vec::Vec};

/// The greatest degree that [`of_degree`] takes. The time grows with about its cube.
pub const MAX_WHOLE_DEGREE: usize = 100_000;

/// Each x^n + x^s + 1 with 2s ≤ n that has an irreducible factor of more than half its degree, by rising s.
///
/// If `primitive`, it leaves out those whose factor is shown not to be primitive. Where the factors of 2^r − 1 are not
/// known, the verdict says that primitivity is unknown. `progress` is told the trinomials done, and their number.
///
/// ```
/// use rand_trinomial::{search::of_degree, verify::Factors};
///
/// let first = of_degree(16, true, &Factors::default(), |_, _| {})?.next().unwrap();
/// assert_eq!(first.polynomial.to_string(), "x^16 + x^3 + 1");
/// # Ok::<(), rand_trinomial::search::SearchError>(())
/// ```
pub fn of_degree(
    n: usize,
    primitive: bool,
    factors: &Factors,
    progress: impl Fn(usize, usize),
) -> Result<impl Iterator<Item = Found>, SearchError> {
    if !(2..=MAX_WHOLE_DEGREE).contains(&n) {
        return Err(SearchError::BadRequest(format!(
            "the degree must be from 2 to {MAX_WHOLE_DEGREE}, not {n}"
        )));
    }
    let decide = move |s: usize| {
        // A trinomial in x^k, for a k above 1, has no large primitive factor.
        let modulus = (!primitive || gcd(n, s) == 1).then(|| Modulus::trinomial(n, s))?;
        let small = small_factor(&modulus, QUIET)?;
        let verdict =
            Verdict::binary(&modulus, &small, factors.get(2, n - small.degree()).as_ref());
        let is_wanted =
            !primitive || verdict.status.has_primitive_factor() || verdict.primitivity_unknown;
        is_wanted
            .then_some(Found { polynomial: Polynomial::Binary(BinaryPolynomial(modulus)), verdict })
    };
    let batch = 8 * rayon::current_num_threads();
    Ok((1..=n / 2).step_by(batch).flat_map(move |first| {
        progress(first - 1, n / 2);
        (first..(first + batch).min(n / 2 + 1))
            .into_par_iter()
            .with_max_len(1)
            .filter_map(decide)
            .collect::<Vec<_>>()
    }))
}
