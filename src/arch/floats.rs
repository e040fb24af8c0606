//! Uniform `f32`s on AVX2, where the compiler narrows words poorly.
#![allow(unsafe_code)]

use super::cpu::{Kernel, Vectors};
use core::arch::x86_64::*;

/// Sets the first values of `out` to the top 24 bits of `words` over 2^24, and returns how many:
/// none on another kernel.
pub(crate) fn f32s(kernel: Kernel, words: &[u64], out: &mut [f32]) -> usize {
    match kernel.parts().0 {
        // SAFETY: a kernel has only vectors that the CPU has.
        Vectors::Avx2 => unsafe { avx2(words, out) },
        Vectors::Avx512 | Vectors::Portable | Vectors::Scalar => 0,
    }
}

#[target_feature(enable = "avx2")]
fn avx2(words: &[u64], out: &mut [f32]) -> usize {
    for (words, out) in words.as_chunks::<8>().0.iter().zip(out.as_chunks_mut::<8>().0) {
        // SAFETY: eight words are two vectors.
        let [first, second] =
            [0, 4].map(|at| unsafe { _mm256_loadu_ps(words[at..].as_ptr().cast()) });
        // The shuffle picks the high halves within each 128 bits, and the permutation orders them.
        let halves = _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(first, second));
        let tops = _mm256_srli_epi32::<8>(_mm256_permute4x64_epi64::<0b11_01_10_00>(halves));
        let values =
            _mm256_mul_ps(_mm256_cvtepi32_ps(tops), _mm256_set1_ps(1.0 / (1 << 24) as f32));
        // SAFETY: `out` is a vector long.
        unsafe { _mm256_storeu_ps(out.as_mut_ptr(), values) };
    }
    words.len().min(out.len()) / 8 * 8
}
