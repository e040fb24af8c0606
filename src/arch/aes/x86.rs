//! The vectors of AES-NI and of VAES.

use super::blocks::{BlockJob, Blocks, TAP_BYTES};
use core::arch::x86_64::*;
use core::convert::identity;

/// Operations on two vectors that are one intrinsic each.
macro_rules! on_two {
    ($($name:ident: $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            // SAFETY: `self` exists, so the CPU has the instruction.
            Self(unsafe { $intrinsic(self.0, other.0) })
        }
    )*};
}

macro_rules! blocks {
    ($name:ident($vector:ty): $load:ident, $store:ident, $splat:ident, $align:ident, $($others:tt)*) => {
        #[derive(Clone, Copy)]
        pub(super) struct $name($vector);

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
            unsafe fn splat(block: &[u64; 2]) -> Self {
                // SAFETY: the caller promises the CPU, and the block has 16 bytes.
                Self(unsafe { $splat(_mm_loadu_si128(block.as_ptr().cast())) })
            }

            #[inline(always)]
            fn align(self, next: Self) -> Self {
                // SAFETY: `self` exists, so the CPU has the instruction.
                Self(unsafe { $align::<{ TAP_BYTES as i32 }>(next.0, self.0) })
            }

            on_two!($($others)*);
        }
    };
}

blocks!(One(__m128i): _mm_loadu_si128, _mm_storeu_si128, identity, _mm_alignr_epi8,
    xor: _mm_xor_si128, lows: _mm_unpacklo_epi64, highs: _mm_unpackhi_epi64, round: _mm_aesenc_si128);
blocks!(Two(__m256i): _mm256_loadu_si256, _mm256_storeu_si256, _mm256_broadcastsi128_si256, _mm256_alignr_epi8,
    xor: _mm256_xor_si256, lows: _mm256_unpacklo_epi64, highs: _mm256_unpackhi_epi64, round: _mm256_aesenc_epi128);
blocks!(Four(__m512i): _mm512_loadu_si512, _mm512_storeu_si512, _mm512_broadcast_i32x4, _mm512_alignr_epi8,
    xor: _mm512_xor_si512, lows: _mm512_unpacklo_epi64, highs: _mm512_unpackhi_epi64, round: _mm512_aesenc_epi128);

#[target_feature(enable = "aes,ssse3")]
pub(super) fn aes_ni<J: BlockJob>(job: J) -> J::Output {
    // SAFETY: this function has the features.
    unsafe { job.run::<One>() }
}

/// AVX's encoding leaves an instruction's operands whole, which saves two copies a block.
#[target_feature(enable = "aes,avx2")]
pub(super) fn aes_ni_with_avx<J: BlockJob>(job: J) -> J::Output {
    // SAFETY: this function has the features.
    unsafe { job.run::<One>() }
}

#[target_feature(enable = "vaes,avx2")]
pub(super) fn vaes_256<J: BlockJob>(job: J) -> J::Output {
    // SAFETY: this function has the features.
    unsafe { job.run::<Two>() }
}

#[target_feature(enable = "vaes,avx512f,avx512dq,avx512bw")]
pub(super) fn vaes_512<J: BlockJob>(job: J) -> J::Output {
    // SAFETY: this function has the features.
    unsafe { job.run::<Four>() }
}
