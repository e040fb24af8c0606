//! Chooses how to multiply.

use super::fft::Fft;
use crate::arch::poly::Multiplier;
use alloc::{vec, vec::Vec};

/// From this many words in the shorter factor, the FFT is faster than Karatsuba's method.
/// That is about the same for every multiplier.
pub(super) const FFT_FROM: usize = 1536;

/// As long as both factors together.
pub(super) fn product(multiplier: Multiplier, a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = vec![0; a.len() + b.len()];
    add_product(multiplier, &mut out, a, b);
    out
}

/// `out += a b`, where `out` is at least as long as both together.
pub(super) fn add_product(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if !Multiplier::HAS_FFT || short.len() < FFT_FROM {
        return multiplier.add_product(out, a, b);
    }
    // A much longer factor goes in parts, which keeps the transforms in the cache.
    let parts = long.len().div_ceil(4 * short.len());
    let fft = Fft::new(multiplier, short.len() + long.len().div_ceil(parts));
    let (mut room, step) = (fft.room(), fft.words() - short.len());
    let [of_short, of_part, spare] = room.each_mut();
    fft.transform(of_short, short);
    for (index, part) in long.chunks(step).enumerate() {
        fft.transform(of_part, part);
        fft.add_products(&mut out[index * step..], &[[of_short, of_part]], spare);
    }
}
