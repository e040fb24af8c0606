//! From powers of x to the basis of Lin, Chung and Han, in which the additive FFT is butterflies.
//!
//! Its polynomial i is the product of s_k over the bits k of i, where s_k vanishes on the first 2^k
//! points. If k is a power of two, s_k is x^(2^k) + x, and s_(k+j) is s_j of s_k. So a polynomial
//! is written in powers of such an s_k, and then its rows and its columns are changed by themselves.

use crate::arch::cpu::cast::{self, Plain};
use crate::arch::poly::{Multiplier, ROW};

/// Changes the basis, or changes it `BACK`, but for the part within rows, which the tiles do.
pub(super) fn convert<T: Plain, const BACK: bool>(multiplier: Multiplier, coefficients: &mut [T]) {
    let row = ROW * size_of::<T>();
    Change::<BACK> { multiplier, row }.all(cast::bytes_mut(coefficients), size_of::<T>());
}

#[derive(Clone, Copy)]
struct Change<const BACK: bool> {
    multiplier: Multiplier,
    /// The bytes of a row.
    row: usize,
}

impl<const BACK: bool> Change<BACK> {
    /// For coefficients of `size` bytes each.
    fn all(self, bytes: &mut [u8], size: usize) {
        if bytes.len() <= self.row.max(2 * size) {
            return;
        }
        let bits = bytes.len().div_ceil(size).next_power_of_two().ilog2();
        let k = 1 << (bits - 1).ilog2();
        if !BACK {
            self.expand(bytes, size << (bits - 1), size, k);
        }
        self.all(bytes, size << k);
        for row in bytes.chunks_mut(size << k) {
            self.all(row, size);
        }
        if BACK {
            self.expand(bytes, size << (bits - 1), size, k);
        }
    }

    /// Writes up to `2 half` bytes in powers of s_k, by dividing by its squares, the highest first.
    fn expand(self, bytes: &mut [u8], half: usize, size: usize, k: u32) {
        if half < size << k {
            return;
        }
        if !BACK {
            self.divide(bytes, half, half >> k);
        }
        for part in bytes.chunks_mut(half) {
            self.expand(part, half / 2, size, k);
        }
        if BACK {
            self.divide(bytes, half, half >> k);
        }
    }

    /// Divides by x^half + x^low, counted in bytes, and leaves the quotient above the remainder.
    fn divide(self, bytes: &mut [u8], half: usize, low: usize) {
        let distance = half - low;
        let parts = [half + distance..bytes.len(), half..bytes.len().min(half + distance)];
        for index in if BACK { [1, 0] } else { [0, 1] } {
            let part = parts[index].clone();
            if !part.is_empty() {
                let (below, above) = bytes.split_at_mut(part.start);
                let sum = &mut below[part.start - distance..part.end - distance];
                self.multiplier.add_bytes(sum, &above[..part.len()]);
            }
        }
    }
}
