//! The kernel on AES-NI and on VAES.

use super::rows::{Blocks, TAP_BYTES, Turn, generate};
use core::arch::x86_64::*;

macro_rules! blocks {
    ($name:ident($vector:ty): $load:ident, $store:ident, $xor:ident, $align:ident, $round:ident, $zero:ident) => {
        #[derive(Clone, Copy)]
        struct $name($vector);

        impl Blocks for $name {
            const BYTES: usize = size_of::<$vector>();

            #[inline(always)]
            unsafe fn load(from: *const u8) -> Self {
                // SAFETY: the caller promises the CPU, and a readable vector.
                Self(unsafe { $load(from.cast()) })
            }

            #[inline(always)]
            unsafe fn store(self, to: *mut u8) {
                // SAFETY: `self` exists, and the caller promises a writable vector.
                unsafe { $store(to.cast(), self.0) }
            }

            #[inline(always)]
            fn xor(self, other: Self) -> Self {
                // SAFETY: `self` exists, so the CPU has the instruction.
                Self(unsafe { $xor(self.0, other.0) })
            }

            #[inline(always)]
            fn align(self, next: Self) -> Self {
                // SAFETY: `self` exists, so the CPU has the instruction.
                Self(unsafe { $align::<{ TAP_BYTES as i32 }>(next.0, self.0) })
            }
        }

        impl $name {
            /// In each lane, a whole AES round with a zero key.
            #[inline(always)]
            fn round(self) -> Self {
                // SAFETY: `self` exists, so the CPU has the instruction.
                Self(unsafe { $round(self.0, $zero()) })
            }
        }
    };
}

blocks!(One(__m128i): _mm_loadu_si128, _mm_storeu_si128, _mm_xor_si128, _mm_alignr_epi8,
    _mm_aesenc_si128, _mm_setzero_si128);
blocks!(Two(__m256i): _mm256_loadu_si256, _mm256_storeu_si256, _mm256_xor_si256, _mm256_alignr_epi8,
    _mm256_aesenc_epi128, _mm256_setzero_si256);
blocks!(Four(__m512i): _mm512_loadu_si512, _mm512_storeu_si512, _mm512_xor_si512, _mm512_alignr_epi8,
    _mm512_aesenc_epi128, _mm512_setzero_si512);

#[target_feature(enable = "aes,ssse3")]
pub(super) fn aes_ni(state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: this function has the features.
    unsafe { generate(state, out, |row: One| row.round().round()) }
}

/// AVX's encoding leaves an instruction's operands whole, which saves two copies a block.
#[target_feature(enable = "aes,avx2")]
pub(super) fn aes_ni_with_avx(state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: this function has the features.
    unsafe { generate(state, out, |row: One| row.round().round()) }
}

#[target_feature(enable = "vaes,avx2")]
pub(super) fn vaes_256(state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: this function has the features.
    unsafe { generate(state, out, |row: Two| row.round().round()) }
}

#[target_feature(enable = "vaes,avx512f,avx512bw")]
pub(super) fn vaes_512(state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: this function has the features.
    unsafe { generate(state, out, |row: Four| row.round().round()) }
}
