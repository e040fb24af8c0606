//! The full test: Rabin's, on the cofactor D = T/S, without forming D.

use super::Progress;
use crate::algebra::gf2::{Modulus, Poly};
use alloc::vec::Vec;

/// Steps 5 and 6 of Brent and Zimmermann's algorithm AIT.
///
/// `small` must divide the modulus, and the cofactor must be known to have no factor
/// of degree up to `depth`.
#[inline]
pub fn cofactor_is_irreducible(
    modulus: &Modulus,
    small: &Poly,
    depth: usize,
    progress: Progress<'_>,
) -> bool {
    let r = modulus.degree() - small.degree();
    // A polynomial with an odd number of terms has no linear factor.
    let depth = depth.max(modulus.exponents().len() % 2);
    let times_small = |power: &Poly| modulus.mul(&(Poly::x() + power), small);
    let (mut power, mut done) = (Poly::x(), 0);
    let mut advance = |to: usize| {
        // About a tenth of a second between reports, at any degree.
        let stride = ((1u64 << 34) / modulus.degree() as u64).min(1 << 20) as usize;
        while done < to {
            let steps = stride.min(to - done);
            power = modulus.frobenius(&power, steps);
            done += steps;
            progress(done, r);
        }
        times_small(&power)
    };
    let subfields: Vec<Poly> =
        maximal_divisors(r).into_iter().filter(|&d| d > depth).map(&mut advance).collect();
    // The GCDs come last, as nearly every reducible polynomial fails before them.
    advance(r).is_zero() && subfields.iter().all(|residue| modulus.dense().gcd(residue) == *small)
}

/// r/p for each prime p of r, rising.
#[inline]
pub fn maximal_divisors(r: usize) -> Vec<usize> {
    let (mut rest, mut divisors) = (r, Vec::new());
    let mut prime = 2;
    while rest > 1 {
        if prime * prime > rest {
            prime = rest;
        }
        if rest % prime == 0 {
            divisors.insert(0, r / prime);
            while rest % prime == 0 {
                rest /= prime;
            }
        }
        prime += 1;
    }
    divisors
}
