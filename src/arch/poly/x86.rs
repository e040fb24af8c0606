//! `pclmulqdq`, on one or two limbs at a time.

use super::limbs::Limbs;
use core::arch::x86_64::*;

macro_rules! limbs {
    ($vector:ty, $xor:ident, $product:ident, $align:ident, $repeat:expr, $up:expr) => {
        impl Limbs for $vector {
            #[inline(always)]
            unsafe fn repeat(limb: *const u64) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $repeat(_mm_loadu_si128(limb.cast())) }
            }
            #[inline(always)]
            unsafe fn xor(self, other: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $xor(self, other) }
            }
            #[inline(always)]
            unsafe fn product<const PICK: i32>(self, other: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $product::<PICK>(self, other) }
            }
            #[inline(always)]
            unsafe fn up_a_limb(self, below: Self) -> Self {
                #[allow(unused_unsafe)]
                // SAFETY: the caller promises the CPU features.
                unsafe {
                    $up(below, self)
                }
            }
            #[inline(always)]
            unsafe fn up_a_word(self, below: Self) -> Self {
                // SAFETY: the caller promises the CPU features.
                unsafe { $align::<8>(self, self.up_a_limb(below)) }
            }
        }
    };
}

limbs!(
    __m128i,
    _mm_xor_si128,
    _mm_clmulepi64_si128,
    _mm_alignr_epi8,
    core::convert::identity,
    |below, _| below
);
limbs!(
    __m256i,
    _mm256_xor_si256,
    _mm256_clmulepi64_epi128,
    _mm256_alignr_epi8,
    _mm256_broadcastsi128_si256,
    _mm256_permute2x128_si256::<0x21>
);
