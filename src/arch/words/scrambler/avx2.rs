//! The scrambler on AVX2.

use super::{MULTIPLIERS, STRIDE, Scrambles, inverse, scramble_words};
use crate::arch::cpu::{Avx2, Lanes};
use core::arch::x86_64::*;

/// The words of a stride that are scrambled in vectors. The others keep the scalar units busy.
const IN_VECTORS: usize = 16;

impl Scrambles for Avx2 {
    type Pending = *const u64;

    #[inline(always)]
    unsafe fn scramble<const SKIP_CACHES: bool>(
        last: Option<*const u64>,
        from: *const u64,
        to: *mut u64,
        mut make: impl FnMut(usize) -> Self,
    ) -> *const u64 {
        // SAFETY: the caller promises AVX2, and the words of this stride and of the last.
        unsafe {
            // The scalar half is scrambled one stride late. Otherwise its loads would wait for the
            // vector stores that have just made those words.
            macro_rules! scalars {
                ($at:literal) => {
                    if let Some(last) = last {
                        let at = IN_VECTORS + $at;
                        scramble_words(last.add(at), to.sub(STRIDE - at), 4);
                    }
                };
            }
            // Each round depends on the one before. So two groups of words take their rounds in
            // turn, and the CPU works on one while the other waits.
            let (a, b) = ([make(0).0, make(4).0], [make(8).0, make(12).0]);
            let (a, b) = (Halves::first_round(a[0], a[1]), Halves::first_round(b[0], b[1]));
            scalars!(0);
            let (a, b) = (a.next_round::<1>(), b.next_round::<1>());
            scalars!(4);
            let (a, b) = (a.next_round::<2>(), b.next_round::<2>());
            scalars!(8);
            for at in (IN_VECTORS..STRIDE).step_by(4) {
                make(at);
            }
            scalars!(12);
            for (at, words) in [a.words(), b.words()].as_flattened().iter().enumerate() {
                Self(*words).store(to.add(4 * at));
            }
        }
        from
    }

    #[inline(always)]
    unsafe fn finish<const SKIP_CACHES: bool>(last: *const u64, to: *mut u64) {
        // SAFETY: `IN_VECTORS < STRIDE`, and the caller promises `STRIDE` words at both.
        unsafe { scramble_words(last.add(IN_VECTORS), to.add(IN_VECTORS), STRIDE - IN_VECTORS) }
    }
}

/// Eight words, as a vector of their low halves and one of their high halves.
///
/// AVX2 has no 64-bit product. In this form a round of the scrambler takes 11 instructions,
/// where two vectors of whole words take 14.
#[derive(Clone, Copy)]
struct Halves {
    low: __m256i,
    high: __m256i,
}

impl Halves {
    /// In each 128 bits, the words of `a` and then those of `b`.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn split(a: __m256i, b: __m256i) -> Self {
        let (a, b) = (_mm256_castsi256_ps(a), _mm256_castsi256_ps(b));
        Self {
            low: _mm256_castps_si256(_mm256_shuffle_ps(a, b, 0b10_00_10_00)),
            high: _mm256_castps_si256(_mm256_shuffle_ps(a, b, 0b11_01_11_01)),
        }
    }

    /// The inverse of `split`.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn words(self) -> [__m256i; 2] {
        [_mm256_unpacklo_epi32(self.low, self.high), _mm256_unpackhi_epi32(self.low, self.high)]
    }

    /// `a` and `b` have the factors' low halves at their even places, and `high` has
    /// the high halves in the order that `split` gives.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn product<const ROUND: usize>(a: __m256i, b: __m256i, high: __m256i) -> Self {
        let factor = _mm256_set1_epi32(MULTIPLIERS[ROUND] as i32);
        let ratio = _mm256_set1_epi32(const { high_over_low(MULTIPLIERS[ROUND]) } as i32);
        let Self { low, high: carry } =
            Self::split(_mm256_mul_epu32(a, factor), _mm256_mul_epu32(b, factor));
        let high = _mm256_add_epi32(carry, _mm256_mullo_epi32(high, factor));
        Self { low, high: _mm256_add_epi32(high, _mm256_mullo_epi32(low, ratio)) }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn first_round(a: __m256i, b: __m256i) -> Self {
        Self::product::<0>(a, b, Self::split(a, b).high)
    }

    /// Swaps the bytes and multiplies. That leaves each four words in the order 0 2 1 3,
    /// so two such rounds restore the order.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn next_round<const ROUND: usize>(self) -> Self {
        let swap = _mm256_broadcastsi128_si256(_mm_set_epi32(
            0x0C0D_0E0F,
            0x0809_0A0B,
            0x0405_0607,
            0x0001_0203,
        ));
        let low = _mm256_shuffle_epi8(self.high, swap);
        let high = _mm256_shuffle_epi8(self.low, _mm256_shuffle_epi32(swap, 0b11_01_10_00));
        Self::product::<ROUND>(low, _mm256_srli_epi64(low, 32), high)
    }
}

/// The multiplier's high half over its low half, mod 2^32. It gives the cross term
/// from the low product, which is already in the right order.
const fn high_over_low(multiplier: u64) -> u32 {
    (multiplier >> 32).wrapping_mul(inverse(multiplier)) as u32
}
