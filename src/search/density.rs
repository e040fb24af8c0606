//! How common almost irreducible trinomials are: Brent and Zimmermann's section 9.

use super::SearchError;
use super::goal::Goal;
use super::stage::gcd;
use crate::algebra::gf2::Modulus;
use crate::proof::SHIPPED;
use crate::proof::{QUIET, period::cofactor_is_primitive};
use crate::verify::distinct_degree::small_factor;
use rayon::prelude::*;

/// Counts of the trinomials x^n + x^s + 1 with 0 < s < n, at one degree and up to it.
///
/// A count of almost primitive ones is `None` if it needs factors that the tables lack.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Density {
    /// The degree n.
    pub degree: usize,
    /// The almost irreducible ones of this degree, the irreducible included.
    pub almost_irreducible: u64,
    /// The almost primitive ones of this degree, the primitive included.
    pub almost_primitive: Option<u64>,
    /// The almost irreducible ones up to this degree.
    pub total_almost_irreducible: u64,
    /// The almost primitive ones up to this degree.
    pub total_almost_primitive: Option<u64>,
}

impl Density {
    /// The paper's E_ait: the almost irreducible share of all trinomials up to this degree.
    pub fn e_ait(&self) -> f64 {
        self.share(self.total_almost_irreducible)
    }

    /// The paper's E_apt: the almost primitive share.
    pub fn e_apt(&self) -> Option<f64> {
        self.total_almost_primitive.map(|count| self.share(count))
    }

    fn share(&self, count: u64) -> f64 {
        2.0 * count as f64 / (self.degree as f64 * (self.degree - 1) as f64)
    }
}

/// The counts for each degree from 2 to `up_to`, computed as they are asked for.
pub fn densities(up_to: usize) -> Result<impl Iterator<Item = Density>, SearchError> {
    if up_to < 2 {
        return Err(SearchError::BadRequest("a trinomial's degree is at least 2".into()));
    }
    Goal { field: 2, exponent: up_to, increment: None, primitive: false }.check()?;
    let mut totals = NONE;
    Ok((2..=up_to).map(move |degree| {
        let counts =
            (1..degree / 2 + 1).into_par_iter().map(|s| count(degree, s)).reduce(|| NONE, add);
        totals = add(totals, counts);
        Density {
            degree,
            almost_irreducible: counts.0,
            almost_primitive: counts.1,
            total_almost_irreducible: totals.0,
            total_almost_primitive: totals.1,
        }
    }))
}

/// Almost irreducible and almost primitive.
type Counts = (u64, Option<u64>);

const NONE: Counts = (0, Some(0));

fn add(a: Counts, b: Counts) -> Counts {
    (a.0 + b.0, a.1.zip(b.1).map(|(a, b)| a + b))
}

/// For a trinomial and its reciprocal.
fn count(n: usize, s: usize) -> Counts {
    let modulus = Modulus::trinomial(n, s);
    let Some(small) = small_factor(&modulus, QUIET) else { return NONE };
    let primitive = match gcd(n, s) {
        1 => SHIPPED
            .binary_factors()
            .get(n - small.degree())
            .map(|factors| cofactor_is_primitive(&modulus, &small, &factors)),
        _ => Some(false),
    };
    let weight = if 2 * s == n { 1 } else { 2 };
    (weight, primitive.map(|primitive| weight * u64::from(primitive)))
}
