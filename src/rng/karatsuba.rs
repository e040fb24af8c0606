//! Karatsuba's multiplication, for polynomials whose coefficients are words mod 2^64.

use crate::arch::cpu::vectorized;
use alloc::{vec, vec::Vec};

/// The longest factor that is multiplied row by row.
const SHORT: usize = 24;

#[inline(always)]
pub(super) fn add_multiple(sums: &mut [u64], factor: u64, terms: &[u64]) {
    sums.iter_mut()
        .zip(terms)
        .for_each(|(sum, term)| *sum = sum.wrapping_add(term.wrapping_mul(factor)));
}

/// The product, as long as both factors together.
pub(super) fn multiply(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = vec![0; a.len() + b.len()];
    let longest = a.len().max(b.len());
    // Each level of recursion takes twice its length, rounded up.
    let mut scratch = vec![0; if longest > SHORT { 4 * longest + 256 } else { 0 }];
    product(&mut out, a, b, &mut scratch);
    out
}

fn product(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if b.is_empty() {
        return out.fill(0);
    }
    if a.len() <= SHORT {
        out.fill(0);
        return vectorized(|| {
            a.iter().enumerate().for_each(|(i, &factor)| add_multiple(&mut out[i..], factor, b))
        });
    }
    let half = a.len().div_ceil(2);
    let (a_low, a_high) = a.split_at(half);
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    if b.len() <= half {
        let (low, high) = out.split_at_mut(half + b.len());
        product(low, a_low, b, scratch);
        high.fill(0);
        let upper = &mut middle[..a_high.len() + b.len()];
        product(upper, a_high, b, scratch);
        return accumulate(&mut out[half..], upper, u64::wrapping_add);
    }
    let (b_low, b_high) = b.split_at(half);
    let (a_sum, b_sum) = out[..2 * half].split_at_mut(half);
    a_sum.copy_from_slice(a_low);
    b_sum.copy_from_slice(b_low);
    accumulate(a_sum, a_high, u64::wrapping_add);
    accumulate(b_sum, b_high, u64::wrapping_add);
    product(middle, a_sum, b_sum, scratch);
    let (low, high) = out.split_at_mut(2 * half);
    product(low, a_low, b_low, scratch);
    product(high, a_high, b_high, scratch);
    accumulate(middle, low, u64::wrapping_sub);
    accumulate(middle, high, u64::wrapping_sub);
    accumulate(&mut out[half..], middle, u64::wrapping_add);
}

#[inline]
fn accumulate(sums: &mut [u64], terms: &[u64], op: impl Fn(u64, u64) -> u64) {
    vectorized(|| sums.iter_mut().zip(terms).for_each(|(sum, &term)| *sum = op(*sum, term)));
}
