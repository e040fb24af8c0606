//! Four words in a 256-bit vector.

use super::Lanes;
use super::x86::{SPREAD_NIBBLE, lanewise};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Avx2(pub(in crate::arch) __m256i);

impl Lanes for Avx2 {
    const WORDS: usize = 4;

    /// The counts to the right and to the left.
    type Shift = (__m256i, __m256i);

    #[inline(always)]
    unsafe fn load(from: *const u64) -> Self {
        // SAFETY: the caller promises AVX2 and four readable words.
        Self(unsafe { _mm256_loadu_si256(from.cast()) })
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u64) {
        // SAFETY: `self` exists, and the caller promises four writable words.
        unsafe { _mm256_storeu_si256(to.cast(), self.0) }
    }

    #[inline(always)]
    unsafe fn shift(bits: u32) -> Self::Shift {
        // SAFETY: the caller promises AVX2.
        unsafe { (_mm256_set1_epi64x(bits.into()), _mm256_set1_epi64x((64 - bits).into())) }
    }

    #[inline(always)]
    fn funnel(self, high: Self, (right, left): Self::Shift) -> Self {
        // SAFETY: `self` exists, so the CPU has AVX2.
        Self(unsafe {
            _mm256_xor_si256(_mm256_srlv_epi64(self.0, right), _mm256_sllv_epi64(high.0, left))
        })
    }

    lanewise! {
        xor: _mm256_xor_si256, and: _mm256_and_si256,
        add32: _mm256_add_epi32, sub32: _mm256_sub_epi32,
        add64: _mm256_add_epi64, sub64: _mm256_sub_epi64,
    }

    #[inline(always)]
    fn interleave(self, odd: Self) -> [Self; 2] {
        // SAFETY: `self` exists, so the CPU has AVX2; the table has 16 bytes.
        unsafe {
            let to_even =
                _mm256_broadcastsi128_si256(_mm_loadu_si128(SPREAD_NIBBLE.as_ptr().cast()));
            let to_odd = _mm256_add_epi8(to_even, to_even);
            let nibble = _mm256_set1_epi8(15);
            let low = _mm256_or_si256(
                _mm256_shuffle_epi8(to_even, _mm256_and_si256(self.0, nibble)),
                _mm256_shuffle_epi8(to_odd, _mm256_and_si256(odd.0, nibble)),
            );
            let high = _mm256_or_si256(
                _mm256_shuffle_epi8(
                    to_even,
                    _mm256_and_si256(_mm256_srli_epi64(self.0, 4), nibble),
                ),
                _mm256_shuffle_epi8(to_odd, _mm256_and_si256(_mm256_srli_epi64(odd.0, 4), nibble)),
            );
            let (a, b) = (_mm256_unpacklo_epi8(low, high), _mm256_unpackhi_epi8(low, high));
            [
                Self(_mm256_permute2x128_si256(a, b, 0x20)),
                Self(_mm256_permute2x128_si256(a, b, 0x31)),
            ]
        }
    }
}
