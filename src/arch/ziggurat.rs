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

/// Each layer's width over 2^53. It is 0 where there is no layer, and the word is rejected.
pub(crate) type Steps = [f64; 1024];

/// The values of one turn of the loop.
pub(crate) const GROUP: usize = 8;

/// The words of a loop, and what it writes.
pub(crate) struct Groups<'a, T> {
    pub words: &'a [[u64; GROUP]],
    pub out: &'a mut [[T; GROUP]],
    /// For each group, a bit for each of its words that is rejected. Their places of `out` are wrong.
    pub rejected: &'a mut [u8],
}

/// The last step of the loop: from a group's number and its values, it sets the group's places.
pub(crate) trait Finish<T>: Fn(usize, [f64; GROUP], &mut [T; GROUP]) {}

impl<T, F: Fn(usize, [f64; GROUP], &mut [T; GROUP])> Finish<T> for F {}

/// Does all the groups and returns true, or else the kernel has no vectors for it.
#[inline]
pub(crate) fn values<const SIGNED: bool, T>(
    kernel: Kernel,
    steps: &Steps,
    groups: Groups<T>,
    finish: impl Finish<T>,
) -> bool {
    // SAFETY: a kernel has only vectors that the CPU has.
    unsafe {
        match kernel.parts().0 {
            #[cfg(x86_kernels)]
            Vectors::Avx512 => avx512::<SIGNED, T>(kernel.gathers(), steps, groups, finish),
            #[cfg(x86_kernels)]
            Vectors::Avx2 => avx2::<SIGNED, T>(steps, groups, finish),
            #[cfg(arm_kernels)]
            Vectors::Neon => neon::<SIGNED, T>(steps, groups, finish),
            Vectors::Portable | Vectors::Scalar => return false,
        }
    }
    true
}

/// The loop of every instruction set. `group` gives the values of its words, and their rejections.
#[inline(always)]
fn each<T>(
    groups: Groups<T>,
    finish: impl Finish<T>,
    group: impl Fn(&[u64; GROUP]) -> ([f64; GROUP], u8),
) {
    let Groups { words, out, rejected } = groups;
    for (number, ((words, out), rejected)) in words.iter().zip(out).zip(rejected).enumerate() {
        let values;
        (values, *rejected) = group(words);
        finish(number, values, out);
    }
}

/// The steps of some words, by a load for each.
#[inline(always)]
fn steps_of<const N: usize>(steps: &Steps, words: &[u64; N]) -> [f64; N] {
    let mut out = [0.0; N];
    for (step, word) in out.iter_mut().zip(words) {
        // SAFETY: it is a reference. A volatile read keeps the compiler from taking the word out
        // of the vector, or using a gather, both of which are slower on most CPUs.
        *step = steps[unsafe { core::ptr::read_volatile(word) } as usize % 1024];
    }
    out
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx2")]
fn avx2<const SIGNED: bool, T>(steps: &Steps, groups: Groups<T>, finish: impl Finish<T>) {
    // AVX2 cannot convert a 64-bit integer. So each half of the word becomes the mantissa of a
    // double, whose exponent gives the numerator's last bit the weight 1.
    let last_bit = if SIGNED { 10 } else { 11 };
    let [low_base, high_base] = [52, 84].map(|bit| (1u128 << (bit - last_bit)) as f64);
    // A flipped sign bit adds 2^53, which makes the high half positive.
    let (flip, excess) = if SIGNED { (1 << 31, (1u64 << 53) as f64) } else { (0, 0.0) };
    let splat = |bits: u64| _mm256_set1_epi64x(bits as i64);
    each(groups, finish, |words| {
        let (mut values, mut rejected) = ([0.0; GROUP], 0);
        for (half, words) in words.as_chunks::<4>().0.iter().enumerate() {
            // SAFETY: each array is a vector long.
            let (words, steps) = unsafe {
                (
                    _mm256_loadu_si256(words.as_ptr().cast()),
                    _mm256_loadu_pd(steps_of(steps, words).as_ptr()),
                )
            };
            let high =
                _mm256_xor_si256(_mm256_srli_epi64(words, 32), splat(high_base.to_bits() | flip));
            let low = _mm256_and_si256(words, splat((1 << 32) - (1 << last_bit)));
            let low = _mm256_or_si256(low, splat(low_base.to_bits() | 1 << last_bit));
            let bases = _mm256_set1_pd(high_base + low_base + excess);
            let high = _mm256_sub_pd(_mm256_castsi256_pd(high), bases);
            let numerators = _mm256_add_pd(high, _mm256_castsi256_pd(low));
            // SAFETY: each half of `values` is a vector long.
            unsafe {
                _mm256_storeu_pd(values[4 * half..].as_mut_ptr(), _mm256_mul_pd(numerators, steps))
            };
            let is_zero = _mm256_cmpeq_epi64(_mm256_castpd_si256(steps), _mm256_setzero_si256());
            rejected |= (_mm256_movemask_pd(_mm256_castsi256_pd(is_zero)) as u8) << (4 * half);
        }
        (values, rejected)
    });
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
fn avx512<const SIGNED: bool, T>(
    gathers: bool,
    table: &Steps,
    groups: Groups<T>,
    finish: impl Finish<T>,
) {
    each(groups, finish, |group| {
        // SAFETY: the group is a vector long.
        let words = unsafe { _mm512_loadu_si512(group.as_ptr().cast()) };
        // SAFETY: each index is below the table's length, and the array is a vector long.
        let steps = unsafe {
            match gathers {
                true => _mm512_i64gather_pd::<8>(
                    _mm512_and_si512(words, _mm512_set1_epi64(1023)),
                    table.as_ptr(),
                ),
                false => _mm512_loadu_pd(steps_of(table, group).as_ptr()),
            }
        };
        let top = if SIGNED { _mm512_srai_epi64(words, 10) } else { _mm512_srli_epi64(words, 11) };
        let (numerators, mut values) =
            (_mm512_cvtepi64_pd(_mm512_or_si512(top, _mm512_set1_epi64(1))), [0.0; GROUP]);
        // SAFETY: `values` is a vector long.
        unsafe { _mm512_storeu_pd(values.as_mut_ptr(), _mm512_mul_pd(numerators, steps)) };
        (values, _mm512_cmpeq_pd_mask(steps, _mm512_setzero_pd()))
    });
}

#[cfg(arm_kernels)]
#[target_feature(enable = "neon")]
fn neon<const SIGNED: bool, T>(steps: &Steps, groups: Groups<T>, finish: impl Finish<T>) {
    each(groups, finish, |words| {
        // NEON has no cheap mask of its lanes, so each lane keeps its own bit until one sum.
        let (mut values, mut rejected, steps) =
            ([0.0; GROUP], vdupq_n_u64(0), steps_of(steps, words));
        for at in (0..GROUP).step_by(2) {
            // SAFETY: `at + 2 <= GROUP`, which is the length of both arrays.
            let (words, steps) =
                unsafe { (vld1q_u64(words.as_ptr().add(at)), vld1q_f64(steps.as_ptr().add(at))) };
            let top = match SIGNED {
                true => vshrq_n_s64::<10>(vreinterpretq_s64_u64(words)),
                false => vreinterpretq_s64_u64(vshrq_n_u64::<11>(words)),
            };
            let numerators = vcvtq_f64_s64(vorrq_s64(top, vdupq_n_s64(1)));
            // SAFETY: `at + 2 <= GROUP`, which is the length of `values`.
            unsafe { vst1q_f64(values.as_mut_ptr().add(at), vmulq_f64(numerators, steps)) };
            let bits = vcombine_u64(vcreate_u64(1 << at), vcreate_u64(2 << at));
            rejected = vorrq_u64(rejected, vandq_u64(vceqzq_f64(steps), bits));
        }
        (values, vaddvq_u64(rejected) as u8)
    });
}
