//! The ziggurat's common way in vectors, which the compiler does not find by itself.
#![allow(unsafe_code)]

use super::cpu::{Avx2, Avx512, Job, Kernel, Pair};
use core::arch::x86_64::*;

/// What the common way needs of a law.
pub(crate) struct Layers {
    /// Each layer's width over 2^53.
    pub steps: &'static [f64; 1024],
    /// A word whose low 10 bits are this or more takes the slow way.
    pub count: usize,
    pub slow: fn(u64) -> f64,
}

/// Sets the first values of `out` from `words`, and returns how many: maybe none.
/// A numerator is the word's top 54 bits as a signed number, or else its top 53, made odd.
pub(crate) fn values<const SIGNED: bool>(
    kernel: Kernel,
    layers: Layers,
    words: &[u64],
    out: &mut [f64],
) -> usize {
    let mut done = 0;
    kernel.run(Values::<SIGNED> { layers, words, out, done: &mut done });
    done
}

struct Values<'a, const SIGNED: bool> {
    layers: Layers,
    words: &'a [u64],
    out: &'a mut [f64],
    done: &'a mut usize,
}

impl<const SIGNED: bool> Job<u64> for Values<'_, SIGNED> {
    unsafe fn run(self) {}
}

impl<const SIGNED: bool> Job<Pair> for Values<'_, SIGNED> {
    unsafe fn run(self) {}
}

impl<const SIGNED: bool> Values<'_, SIGNED> {
    /// `common` is given `N` words and their steps. It sets all `N` values, and returns a mask
    /// of those that take the slow way.
    #[inline(always)]
    fn each<const N: usize>(self, common: impl Fn(&[u64; N], [f64; N], &mut [f64; N]) -> u32) {
        let Self { layers, words, out, done } = self;
        *done = words.len().min(out.len()) / N * N;
        for (words, out) in words.as_chunks::<N>().0.iter().zip(out.as_chunks_mut().0) {
            let mut steps = [0.0; N];
            for (step, word) in steps.iter_mut().zip(words) {
                // SAFETY: it is a reference. A volatile read keeps the compiler from taking the
                // word out of the vector, or using a gather, both of which are slower.
                *step = layers.steps[unsafe { core::ptr::read_volatile(word) } as usize % 1024];
            }
            let slow_lanes = common(words, steps, out);
            if slow_lanes != 0 {
                mend(slow_lanes, words, out, layers.slow);
            }
        }
    }
}

#[cold]
#[inline(never)]
fn mend(mut lanes: u32, words: &[u64], out: &mut [f64], slow: fn(u64) -> f64) {
    while lanes != 0 {
        let lane = lanes.trailing_zeros() as usize;
        out[lane] = slow(words[lane]);
        lanes &= lanes - 1;
    }
}

impl<const SIGNED: bool> Job<Avx2> for Values<'_, SIGNED> {
    #[inline(always)]
    unsafe fn run(self) {
        const HIGH: f64 = (1u128 << 84) as f64;
        const LOW: f64 = (1u64 << 52) as f64;
        let last = self.layers.count as i64 - 1;
        self.each::<4>(
            #[inline(always)]
            // SAFETY: the caller promises the CPU, and each array is a vector long.
            |words, steps, out| unsafe {
                let words = _mm256_loadu_si256(words.as_ptr().cast());
                // AVX2 can neither shift with the sign nor convert. So the numerator is made
                // positive, and its halves become the mantissas of two doubles.
                let (top, excess) = match SIGNED {
                    true => {
                        let flipped = _mm256_xor_si256(words, _mm256_set1_epi64x(i64::MIN));
                        (_mm256_srli_epi64(flipped, 10), 2.0 * LOW)
                    }
                    false => (_mm256_srli_epi64(words, 11), 0.0),
                };
                let bits = |x: f64| x.to_bits() as i64;
                let high =
                    _mm256_or_si256(_mm256_srli_epi64(top, 32), _mm256_set1_epi64x(bits(HIGH)));
                let low = _mm256_and_si256(top, _mm256_set1_epi64x(0xFFFF_FFFF));
                let low = _mm256_or_si256(low, _mm256_set1_epi64x(bits(LOW) | 1));
                let high =
                    _mm256_sub_pd(_mm256_castsi256_pd(high), _mm256_set1_pd(HIGH + LOW + excess));
                let numerator = _mm256_add_pd(high, _mm256_castsi256_pd(low));
                let values = _mm256_mul_pd(numerator, _mm256_loadu_pd(steps.as_ptr()));
                _mm256_storeu_pd(out.as_mut_ptr(), values);
                let layer = _mm256_and_si256(words, _mm256_set1_epi64x(1023));
                let is_slow = _mm256_cmpgt_epi64(layer, _mm256_set1_epi64x(last));
                _mm256_movemask_pd(_mm256_castsi256_pd(is_slow)) as u32
            },
        );
    }
}

impl<const SIGNED: bool> Job<Avx512> for Values<'_, SIGNED> {
    #[inline(always)]
    unsafe fn run(self) {
        let count = self.layers.count as i64;
        self.each::<8>(
            #[inline(always)]
            // SAFETY: the caller promises the CPU, and each array is a vector long.
            |words, steps, out| unsafe {
                let words = _mm512_loadu_si512(words.as_ptr().cast());
                let top = if SIGNED {
                    _mm512_srai_epi64(words, 10)
                } else {
                    _mm512_srli_epi64(words, 11)
                };
                let numerator = _mm512_cvtepi64_pd(_mm512_or_si512(top, _mm512_set1_epi64(1)));
                let values = _mm512_mul_pd(numerator, _mm512_loadu_pd(steps.as_ptr()));
                _mm512_storeu_pd(out.as_mut_ptr(), values);
                let layer = _mm512_and_si512(words, _mm512_set1_epi64(1023));
                _mm512_cmpge_epu64_mask(layer, _mm512_set1_epi64(count)).into()
            },
        );
    }
}
