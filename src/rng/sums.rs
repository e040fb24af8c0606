//! Polynomials mod 2^64, for the generators that add or subtract. Coefficients rise by degree.
//! Whatever holds mod 2^64 holds mod 2^32, so one form serves both word sizes.

use super::karatsuba::{self, add_multiple};
use crate::algebra::gf2::{Poly, bits};
use alloc::{vec, vec::Vec};

/// The recurrence of x^n = 1 + sign·x^s, on words of `width` bits.
#[derive(Clone, Copy)]
pub(super) struct Sums {
    pub n: usize,
    pub s: usize,
    pub width: usize,
    /// 1 or −1.
    pub sign: u64,
}

/// x^exponent, with `reduce` as the modulus.
fn pow_x_by(exponent: &[u64], reduce: impl Fn(Vec<u64>) -> Vec<u64>) -> Vec<u64> {
    (0..bits::significant(exponent)).rev().fold(vec![1], |power, at| {
        let mut square = karatsuba::multiply(&power, &power);
        // The product's top coefficient is zero, so this multiplies by x.
        square.rotate_right(bits::word_at(exponent, at) as usize & 1);
        reduce(square)
    })
}

fn reduce(recurrence: Sums, mut poly: Vec<u64>) -> Vec<u64> {
    let Sums { n, s, .. } = recurrence;
    for low in (0..poly.len().saturating_sub(n)).rev() {
        let top = poly[low + n];
        poly[low] = poly[low].wrapping_add(top);
        poly[low + s] = poly[low + s].wrapping_add(top.wrapping_mul(recurrence.sign));
    }
    poly.truncate(n);
    poly
}

/// The remainder by a monic polynomial.
fn remainder(mut poly: Vec<u64>, divisor: &[u64]) -> Vec<u64> {
    let degree = divisor.len() - 1;
    for low in (0..poly.len().saturating_sub(degree)).rev() {
        let factor = poly[low + degree].wrapping_neg();
        add_multiple(&mut poly[low..], factor, divisor);
    }
    poly.resize(degree, 0);
    poly
}

pub(super) fn pow_x(recurrence: Sums, exponent: &[u64]) -> Vec<u64> {
    pow_x_by(exponent, |poly| reduce(recurrence, poly))
}

/// Hensel's lift of S to the factor of x^n − sign·x^s − 1 mod 2^w, a bit at a time.
pub(super) fn lift(recurrence: Sums, small: &[usize]) -> Vec<u64> {
    let Sums { n, s, width, .. } = recurrence;
    let mut lifted = vec![0u64; small[0] + 1];
    small.iter().for_each(|&exponent| lifted[exponent] = 1);
    if small[0] == 0 {
        return lifted;
    }
    // Each step divides by the large factor D, modulo S and 2. There the trinomial's derivative T'
    // is S' D, and x T' is a power of x. So 1/D is S' times a power of x, and D is never formed.
    let derivative: Vec<usize> = small.iter().filter(|&e| e % 2 == 1).map(|e| e - 1).collect();
    let small = Poly::from_exponents(small);
    let power_of_x = match (n % 2, s % 2) {
        (1, 1) => 0,
        (1, _) => n,
        _ => s,
    };
    let inverse_power = small.shifted_down(1).pow_mod(&[power_of_x as u64], &small);
    let inverse_of_d = &Poly::from_exponents(&derivative).shifted_up(1) * &inverse_power;

    for bit in 1..width {
        let power = |exponent: usize| pow_x_by(&[exponent as u64], |poly| remainder(poly, &lifted));
        let mut error = power(n);
        add_multiple(&mut error, recurrence.sign.wrapping_neg(), &power(s));
        error[0] = error[0].wrapping_sub(1);
        let wrong: Vec<usize> = (0..error.len()).filter(|&i| error[i] >> bit & 1 == 1).collect();
        for exponent in (&Poly::from_exponents(&wrong) * &inverse_of_d).rem(&small).exponents() {
            lifted[exponent] |= 1 << bit;
        }
    }
    lifted
}

/// A sequence u as a polynomial: the A with A/T = Σ u\[k\] x^(−k−1), for the trinomial T.
fn numerator(recurrence: Sums, mut terms: Vec<u64>) -> Vec<u64> {
    let early = terms[..recurrence.s].to_vec();
    add_multiple(&mut terms[recurrence.n - recurrence.s..], recurrence.sign.wrapping_neg(), &early);
    terms.reverse();
    terms
}

pub(super) fn is_annihilated(recurrence: Sums, terms: Vec<u64>, small: &[usize]) -> bool {
    let rest = remainder(numerator(recurrence, terms), &lift(recurrence, small));
    rest.iter().all(|coefficient| coefficient & bits::low_mask(recurrence.width) == 0)
}

/// The terms after a jump by `power`.
pub(super) fn jump(recurrence: Sums, terms: Vec<u64>, power: &[u64]) -> Vec<u64> {
    let product = karatsuba::multiply(&numerator(recurrence, terms), power);
    let mut terms = reduce(recurrence, product);
    terms.reverse();
    let short = recurrence.n - recurrence.s;
    for k in short..recurrence.n {
        terms[k] = terms[k].wrapping_add(terms[k - short].wrapping_mul(recurrence.sign));
    }
    terms
}
