//! Karatsuba's multiplication, for polynomials whose limbs are 64-bit words.

use crate::arch::cpu::vectorized;
use alloc::{vec, vec::Vec};

/// The arithmetic of limbs.
pub trait Limbs {
    /// The longest factor that `schoolbook` takes.
    const SHORT: usize;

    fn add(a: u64, b: u64) -> u64;
    fn sub(a: u64, b: u64) -> u64;
    /// `out = a b`, where `out` is as long as both together.
    fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64]);
}

/// The product, as long as both factors together.
pub fn multiply<L: Limbs>(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = vec![0; a.len() + b.len()];
    let longest = a.len().max(b.len());
    // Each level of recursion takes twice its length, rounded up.
    let mut scratch = vec![0; if longest > L::SHORT { 4 * longest + 256 } else { 0 }];
    product::<L>(&mut out, a, b, &mut scratch);
    out
}

fn product<L: Limbs>(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if b.is_empty() {
        return out.fill(0);
    }
    if a.len() <= L::SHORT {
        return L::schoolbook(out, a, b);
    }
    let half = a.len().div_ceil(2);
    let (a_low, a_high) = a.split_at(half);
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    if b.len() <= half {
        let (low, high) = out.split_at_mut(half + b.len());
        product::<L>(low, a_low, b, scratch);
        high.fill(0);
        let upper = &mut middle[..a_high.len() + b.len()];
        product::<L>(upper, a_high, b, scratch);
        return accumulate(&mut out[half..], upper, L::add);
    }
    let (b_low, b_high) = b.split_at(half);
    let (a_sum, b_sum) = out[..2 * half].split_at_mut(half);
    a_sum.copy_from_slice(a_low);
    b_sum.copy_from_slice(b_low);
    accumulate(a_sum, a_high, L::add);
    accumulate(b_sum, b_high, L::add);
    product::<L>(middle, a_sum, b_sum, scratch);
    let (low, high) = out.split_at_mut(2 * half);
    product::<L>(low, a_low, b_low, scratch);
    product::<L>(high, a_high, b_high, scratch);
    accumulate(middle, low, L::sub);
    accumulate(middle, high, L::sub);
    accumulate(&mut out[half..], middle, L::add);
}

#[inline]
fn accumulate(sums: &mut [u64], terms: &[u64], op: impl Fn(u64, u64) -> u64) {
    vectorized(|| sums.iter_mut().zip(terms).for_each(|(sum, &term)| *sum = op(*sum, term)));
}
