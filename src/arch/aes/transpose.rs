//! Between 16 terms of four bytes and a row, whose lane b is byte b of each term.
//!
//! A byte's index has six bits: four for its term and two for its lane. The two layouts have those
//! parts in opposite order, so a conversion rotates the bits of each index.

use super::rows::Row;

/// From the terms' little-endian bytes.
#[inline]
pub(crate) fn row_of(terms: &[u8; 64]) -> Row {
    rotate_places::<4>(terms)
}

/// To the terms' little-endian bytes.
#[inline]
pub(crate) fn terms_of(row: &Row) -> [u8; 64] {
    rotate_places::<2>(row)
}

/// Moves each byte to its place rotated left by `BITS`.
#[cfg(not(x86_kernels))]
#[inline]
fn rotate_places<const BITS: usize>(bytes: &[u8; 64]) -> [u8; 64] {
    core::array::from_fn(|to| bytes[(to >> BITS | to << (6 - BITS)) % 64])
}

/// Moves each byte to its place rotated left by `BITS`. The compiler would move them one by one.
#[cfg(x86_kernels)]
#[inline]
fn rotate_places<const BITS: usize>(bytes: &[u8; 64]) -> [u8; 64] {
    use core::arch::x86_64::{__m128i, _mm_unpackhi_epi8 as high, _mm_unpacklo_epi8 as low};
    // SAFETY: every x86-64 CPU has SSE2, and both types are 64 bytes of which any value is valid.
    unsafe {
        let mut vectors: [__m128i; 4] = core::mem::transmute(*bytes);
        // To interleave the two halves is to rotate each place by one bit.
        for _ in 0..BITS {
            let [a, b, c, d] = vectors;
            vectors = [low(a, c), high(a, c), low(b, d), high(b, d)];
        }
        core::mem::transmute(vectors)
    }
}
