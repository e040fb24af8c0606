//! Four words in a 256-bit vector.

use super::SPREAD_NIBBLE;
use crate::arch::lanes::{Lanes, MULTIPLIERS};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub(super) struct Avx2(__m256i);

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
    fn scramble([first, second]: [Self; 2]) -> [Self; 2] {
        // SAFETY: `first` exists, so the CPU has AVX2.
        unsafe {
            let [first, second] = scramble(first.0, second.0);
            [Self(first), Self(second)]
        }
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

/// AVX2 has no 64-bit product. Keeping the low and the high halves of eight words in a vector
/// each makes a round 11 instructions, where two vectors of whole words take 14.
#[inline]
#[target_feature(enable = "avx2")]
fn scramble(first: __m256i, second: __m256i) -> [__m256i; 2] {
    // Picking halves from two vectors leaves the words in the order 0 2 1 3, if the vectors
    // held 0 2 and 1 3. The high halves are put in that order as their bytes are swapped.
    let swap = _mm256_broadcastsi128_si256(_mm_set_epi32(
        0x0C0D_0E0F,
        0x0809_0A0B,
        0x0405_0607,
        0x0001_0203,
    ));
    let swap_across = _mm256_shuffle_epi32(swap, 0b11_01_10_00);

    let (low, high) = multiply::<0>(first, second, pick::<HIGH_HALVES>(first, second));
    let (low, high) = (_mm256_shuffle_epi8(high, swap), _mm256_shuffle_epi8(low, swap_across));
    let (low, high) = multiply::<1>(low, _mm256_srli_epi64(low, 32), high);
    let (low, high) = (_mm256_shuffle_epi8(high, swap), _mm256_shuffle_epi8(low, swap_across));
    let (low, high) = multiply::<2>(low, _mm256_srli_epi64(low, 32), high);
    [_mm256_unpacklo_epi32(low, high), _mm256_unpackhi_epi32(low, high)]
}

const LOW_HALVES: i32 = 0b10_00_10_00;
const HIGH_HALVES: i32 = 0b11_01_11_01;

#[inline]
#[target_feature(enable = "avx2")]
fn pick<const HALVES: i32>(a: __m256i, b: __m256i) -> __m256i {
    _mm256_castps_si256(_mm256_shuffle_ps::<HALVES>(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b)))
}

/// The low and high halves of eight products. `a` and `b` have the factors' low halves
/// at their even places, and `high` has the high halves in the order of the result.
#[inline]
#[target_feature(enable = "avx2")]
fn multiply<const ROUND: usize>(a: __m256i, b: __m256i, high: __m256i) -> (__m256i, __m256i) {
    let factor = _mm256_set1_epi32(MULTIPLIERS[ROUND] as i32);
    let ratio = _mm256_set1_epi32(const { high_over_low(MULTIPLIERS[ROUND]) } as i32);
    let (a, b) = (_mm256_mul_epu32(a, factor), _mm256_mul_epu32(b, factor));
    let low = pick::<LOW_HALVES>(a, b);
    let carried = _mm256_add_epi32(pick::<HIGH_HALVES>(a, b), _mm256_mullo_epi32(high, factor));
    (low, _mm256_add_epi32(carried, _mm256_mullo_epi32(low, ratio)))
}

/// The multiplier's high half over its low half, mod 2^32. It gives the cross term
/// from the low product, which is already in the right order.
const fn high_over_low(multiplier: u64) -> u32 {
    (multiplier >> 32).wrapping_mul(crate::arch::lanes::inverse(multiplier)) as u32
}
