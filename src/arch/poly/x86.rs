//! `pclmulqdq`, on one, two or four limbs at a time.

use super::limbs::{Limbs, methods};
use core::arch::x86_64::*;
use core::mem::transmute;

impl Limbs for __m128i {
    methods! {
        fn splat(word: u64) -> Self { _mm_set1_epi64x(word as i64) }
        fn xor(self, other: Self) -> Self { _mm_xor_si128(self, other) }
        fn shl(self, bits: i32) -> Self { _mm_sll_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn shr(self, bits: i32) -> Self { _mm_srl_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn low_product(self, other: Self) -> Self { _mm_clmulepi64_si128(self, other, 0x00) }
        fn high_product(self, other: Self) -> Self { _mm_clmulepi64_si128(self, other, 0x11) }
        fn unpack(self, other: Self) -> [Self; 2] {
            [_mm_unpacklo_epi64(self, other), _mm_unpackhi_epi64(self, other)]
        }
        fn zip(self, other: Self) -> [Self; 2] { self.unpack(other) }
        fn up_a_word(self, below: Self) -> Self { _mm_alignr_epi8(self, below, 8) }
        fn word_product(a: u64, b: u64) -> u128 {
            transmute::<Self, u128>(_mm_cvtsi64_si128(a as i64).low_product(_mm_cvtsi64_si128(b as i64)))
        }
    }
}

impl Limbs for __m256i {
    methods! {
        fn splat(word: u64) -> Self { _mm256_set1_epi64x(word as i64) }
        fn xor(self, other: Self) -> Self { _mm256_xor_si256(self, other) }
        fn shl(self, bits: i32) -> Self { _mm256_sll_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn shr(self, bits: i32) -> Self { _mm256_srl_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn low_product(self, other: Self) -> Self { _mm256_clmulepi64_epi128(self, other, 0x00) }
        fn high_product(self, other: Self) -> Self { _mm256_clmulepi64_epi128(self, other, 0x11) }
        fn unpack(self, other: Self) -> [Self; 2] {
            [_mm256_unpacklo_epi64(self, other), _mm256_unpackhi_epi64(self, other)]
        }
        fn zip(self, other: Self) -> [Self; 2] {{
            let [a, b] = self.unpack(other);
            [_mm256_permute2x128_si256(a, b, 0x20), _mm256_permute2x128_si256(a, b, 0x31)]
        }}
        fn up_a_word(self, below: Self) -> Self {
            _mm256_alignr_epi8(self, _mm256_permute2x128_si256(below, self, 0x21), 8)
        }
        fn word_product(a: u64, b: u64) -> u128 { __m128i::word_product(a, b) }
    }
}

impl Limbs for __m512i {
    methods! {
        fn splat(word: u64) -> Self { _mm512_set1_epi64(word as i64) }
        fn xor(self, other: Self) -> Self { _mm512_xor_si512(self, other) }
        fn shl(self, bits: i32) -> Self { _mm512_sll_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn shr(self, bits: i32) -> Self { _mm512_srl_epi64(self, _mm_cvtsi32_si128(bits)) }
        fn low_product(self, other: Self) -> Self { _mm512_clmulepi64_epi128(self, other, 0x00) }
        fn high_product(self, other: Self) -> Self { _mm512_clmulepi64_epi128(self, other, 0x11) }
        fn unpack(self, other: Self) -> [Self; 2] {
            [_mm512_unpacklo_epi64(self, other), _mm512_unpackhi_epi64(self, other)]
        }
        fn zip(self, other: Self) -> [Self; 2] {[
            _mm512_permutex2var_epi64(self, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), other),
            _mm512_permutex2var_epi64(self, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), other),
        ]}
        fn up_a_word(self, below: Self) -> Self { _mm512_alignr_epi64(self, below, 7) }
        fn word_product(a: u64, b: u64) -> u128 { __m128i::word_product(a, b) }
    }
}
