//! Carry-less products of short polynomials: the base cases of multiplication and of the GCD.

use super::comb;
pub use super::shapes::{MAX_WORDS, Matrix};
#[cfg(x86_kernels)]
use super::x86::Multiplier;

/// `out = a b`, where `out` is as long as both together.
pub fn multiply(out: &mut [u64], a: &[u64], b: &[u64]) {
    #[cfg(x86_kernels)]
    if let Some(multiplier) = Multiplier::fastest() {
        return multiplier.multiply(out, a, b);
    }
    comb::multiply(out, a, b);
}

/// Multiplies the column `(f, g)` by `matrix`, dropping what overflows.
/// Both have the same length, a multiple of 4.
pub fn transform(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
    debug_assert!(f.len() == g.len() && f.len().is_multiple_of(4));
    #[cfg(x86_kernels)]
    if let Some(multiplier) = Multiplier::fastest() {
        return multiplier.transform(matrix, f, g);
    }
    comb::transform(matrix, f, g);
}
