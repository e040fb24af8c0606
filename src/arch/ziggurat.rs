//! The ziggurat's common case in vectors, which the compiler does not find by itself.
//!
//! A word's low 10 bits name a layer, and its value is a numerator times that layer's step.
//! The numerator is the word's top 54 bits as a signed number, or else its top 53, made odd.
#![allow(unsafe_code)]

use super::cpu::{Kernel, Vectors};
#[cfg(arm_kernels)]
use core::arch::aarch64::*;
#[cfg(x86_kernels)]
use core::arch::x86_64::*;

/// What the common case needs of a distribution.
#[derive(Clone, Copy)]
pub(crate) struct Layers {
    /// Each layer's width over 2^53. It is 0 where there is no layer, and the word is rejected.
    pub steps: &'static [f64; 1024],
    /// The value of a rejected word.
    pub rejected: fn(u64) -> f64,
}

/// The values of one turn of the loop, which share a test for rejections.
const GROUP: usize = 8;

/// Sets the first values of `out` from `words`, and returns how many: none without vectors.
pub(crate) fn values<const SIGNED: bool>(
    kernel: Kernel,
    layers: Layers,
    words: &[u64],
    out: &mut [f64],
) -> usize {
    // SAFETY: a kernel has only vectors that the CPU has.
    unsafe {
        match kernel.parts().0 {
            #[cfg(x86_kernels)]
            Vectors::Avx512 => avx512::<SIGNED>(layers, words, out),
            #[cfg(x86_kernels)]
            Vectors::Avx2 => avx2::<SIGNED>(layers, words, out),
            #[cfg(arm_kernels)]
            Vectors::Neon => neon::<SIGNED>(layers, words, out),
            _ => 0,
        }
    }
}

/// The loop of every instruction set. `vector` is given `N` words and their steps. It sets all `N`
/// values, and returns 0 unless a step is 0.
#[inline(always)]
fn each<const N: usize>(
    layers: Layers,
    words: &[u64],
    out: &mut [f64],
    vector: impl Fn(&[u64; N], [f64; N], &mut [f64; N]) -> u32,
) -> usize {
    for (words, out) in words.as_chunks::<GROUP>().0.iter().zip(out.as_chunks_mut::<GROUP>().0) {
        let mut rejections = 0;
        for (words, out) in words.as_chunks::<N>().0.iter().zip(out.as_chunks_mut().0) {
            let mut steps = [0.0; N];
            for (step, word) in steps.iter_mut().zip(words) {
                // SAFETY: it is a reference. A volatile read keeps the compiler from taking the
                // word out of the vector, or using a gather, both of which are slower.
                *step = layers.steps[unsafe { core::ptr::read_volatile(word) } as usize % 1024];
            }
            rejections |= vector(words, steps, out);
        }
        if rejections != 0 {
            redo_rejected(layers, words, out);
        }
    }
    words.len().min(out.len()) / GROUP * GROUP
}

#[cold]
#[inline(never)]
fn redo_rejected(layers: Layers, words: &[u64; GROUP], out: &mut [f64; GROUP]) {
    // A rejected word's value is 0 so far. Their places are gathered in a mask, as a branch for
    // each value would be mispredicted.
    let mut places = (0..GROUP).fold(0u32, |mask, at| mask | u32::from(out[at] == 0.0) << at);
    while places != 0 {
        let at = places.trailing_zeros() as usize % GROUP;
        out[at] = (layers.rejected)(words[at]);
        places &= places - 1;
    }
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx2")]
fn avx2<const SIGNED: bool>(layers: Layers, words: &[u64], out: &mut [f64]) -> usize {
    // AVX2 cannot convert a 64-bit integer. So each half of the word becomes the mantissa of a
    // double, whose exponent gives the numerator's last bit the weight 1.
    let last_bit = if SIGNED { 10 } else { 11 };
    let [low_base, high_base] = [52, 84].map(|bit| (1u128 << (bit - last_bit)) as f64);
    // A flipped sign bit adds 2^53, which makes the high half positive.
    let (flip, excess) = if SIGNED { (1 << 31, (1u64 << 53) as f64) } else { (0, 0.0) };
    let splat = |bits: u64| _mm256_set1_epi64x(bits as i64);
    each::<4>(layers, words, out, |words, steps, out| {
        // SAFETY: each array is a vector long.
        let (words, steps) =
            unsafe { (_mm256_loadu_si256(words.as_ptr().cast()), _mm256_loadu_pd(steps.as_ptr())) };
        let high =
            _mm256_xor_si256(_mm256_srli_epi64(words, 32), splat(high_base.to_bits() | flip));
        let low = _mm256_and_si256(words, splat((1 << 32) - (1 << last_bit)));
        let low = _mm256_or_si256(low, splat(low_base.to_bits() | 1 << last_bit));
        let bases = _mm256_set1_pd(high_base + low_base + excess);
        let high = _mm256_sub_pd(_mm256_castsi256_pd(high), bases);
        let numerators = _mm256_add_pd(high, _mm256_castsi256_pd(low));
        // SAFETY: `out` is a vector long.
        unsafe { _mm256_storeu_pd(out.as_mut_ptr(), _mm256_mul_pd(numerators, steps)) };
        let is_zero = _mm256_cmpeq_epi64(_mm256_castpd_si256(steps), _mm256_setzero_si256());
        _mm256_movemask_pd(_mm256_castsi256_pd(is_zero)) as u32
    })
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx512f,avx512dq")]
fn avx512<const SIGNED: bool>(layers: Layers, words: &[u64], out: &mut [f64]) -> usize {
    each::<8>(layers, words, out, |words, steps, out| {
        // SAFETY: each array is a vector long.
        let (words, steps) =
            unsafe { (_mm512_loadu_si512(words.as_ptr().cast()), _mm512_loadu_pd(steps.as_ptr())) };
        let top = if SIGNED { _mm512_srai_epi64(words, 10) } else { _mm512_srli_epi64(words, 11) };
        let numerators = _mm512_cvtepi64_pd(_mm512_or_si512(top, _mm512_set1_epi64(1)));
        // SAFETY: `out` is a vector long.
        unsafe { _mm512_storeu_pd(out.as_mut_ptr(), _mm512_mul_pd(numerators, steps)) };
        _mm512_cmpeq_pd_mask(steps, _mm512_setzero_pd()).into()
    })
}

#[cfg(arm_kernels)]
#[target_feature(enable = "neon")]
fn neon<const SIGNED: bool>(layers: Layers, words: &[u64], out: &mut [f64]) -> usize {
    each::<GROUP>(layers, words, out, |words, steps, out| {
        // NEON has no cheap mask of its lanes, so the whole group shares one test.
        let mut is_zero = vdupq_n_u64(0);
        for at in (0..GROUP).step_by(2) {
            // SAFETY: `at + 2 <= GROUP`, which is the length of both arrays.
            let (words, steps) =
                unsafe { (vld1q_u64(words.as_ptr().add(at)), vld1q_f64(steps.as_ptr().add(at))) };
            let top = match SIGNED {
                true => vshrq_n_s64::<10>(vreinterpretq_s64_u64(words)),
                false => vreinterpretq_s64_u64(vshrq_n_u64::<11>(words)),
            };
            let numerators = vcvtq_f64_s64(vorrq_s64(top, vdupq_n_s64(1)));
            // SAFETY: `at + 2 <= GROUP`, which is the length of `out`.
            unsafe { vst1q_f64(out.as_mut_ptr().add(at), vmulq_f64(numerators, steps)) };
            is_zero = vorrq_u64(is_zero, vceqzq_f64(steps));
        }
        vmaxvq_u32(vreinterpretq_u32_u64(is_zero))
    })
}
