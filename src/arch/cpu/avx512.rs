//! Eight words in a 512-bit vector.

use super::Lanes;
use super::x86::{SPREAD_NIBBLE, lanewise};
use core::arch::x86_64::*;

/// The truth table that takes the second operand where the third is set, else the first.
const SELECT: i32 = 0xD8;

/// With `GFNI` it also needs GFNI, VBMI and VBMI2, which halve the instructions of a squaring.
#[derive(Clone, Copy)]
pub struct Avx512<const GFNI: bool = false>(pub(in crate::arch) __m512i);

impl<const GFNI: bool> Lanes for Avx512<GFNI> {
    const WORDS: usize = 8;

    /// The count, and a mask of that many low bits.
    type Shift = (__m512i, __m512i);

    #[inline(always)]
    unsafe fn load(from: *const u64) -> Self {
        // SAFETY: the caller promises AVX-512 and eight readable words.
        Self(unsafe { _mm512_loadu_si512(from.cast()) })
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u64) {
        // SAFETY: `self` exists, and the caller promises eight writable words.
        unsafe { _mm512_storeu_si512(to.cast(), self.0) }
    }

    #[inline(always)]
    unsafe fn shift(bits: u32) -> Self::Shift {
        // SAFETY: the caller promises AVX-512.
        unsafe { (_mm512_set1_epi64(bits.into()), _mm512_set1_epi64(!(-1 << bits))) }
    }

    #[inline(always)]
    fn funnel(self, high: Self, (bits, low_bits): Self::Shift) -> Self {
        // SAFETY: `self` exists, so the CPU has its instructions.
        Self(unsafe {
            match GFNI {
                true => _mm512_shrdv_epi64(self.0, high.0, bits),
                false => _mm512_rorv_epi64(
                    _mm512_ternarylogic_epi64::<SELECT>(self.0, high.0, low_bits),
                    bits,
                ),
            }
        })
    }

    lanewise! {
        xor: _mm512_xor_si512, and: _mm512_and_si512,
        add32: _mm512_add_epi32, sub32: _mm512_sub_epi32,
        add64: _mm512_add_epi64, sub64: _mm512_sub_epi64,
    }

    #[inline(always)]
    fn interleave(self, odd: Self) -> [Self; 2] {
        if GFNI {
            // SAFETY: `self` exists, so the CPU has its instructions.
            let [low, high] = unsafe { interleave_by_gfni(self.0, odd.0) };
            return [Self(low), Self(high)];
        }
        // SAFETY: `self` exists, so the CPU has AVX-512; the table has 16 bytes.
        unsafe {
            let to_even = _mm512_broadcast_i32x4(_mm_loadu_si128(SPREAD_NIBBLE.as_ptr().cast()));
            let to_odd = _mm512_add_epi8(to_even, to_even);
            let nibble = _mm512_set1_epi8(15);
            let low = _mm512_or_si512(
                _mm512_shuffle_epi8(to_even, _mm512_and_si512(self.0, nibble)),
                _mm512_shuffle_epi8(to_odd, _mm512_and_si512(odd.0, nibble)),
            );
            let high = _mm512_or_si512(
                _mm512_shuffle_epi8(
                    to_even,
                    _mm512_and_si512(_mm512_srli_epi64(self.0, 4), nibble),
                ),
                _mm512_shuffle_epi8(to_odd, _mm512_and_si512(_mm512_srli_epi64(odd.0, 4), nibble)),
            );
            let (a, b) = (_mm512_unpacklo_epi8(low, high), _mm512_unpackhi_epi8(low, high));
            [
                Self(_mm512_permutex2var_epi64(a, _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11), b)),
                Self(_mm512_permutex2var_epi64(
                    a,
                    _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15),
                    b,
                )),
            ]
        }
    }
}

#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
fn interleave_by_gfni(even: __m512i, odd: __m512i) -> [__m512i; 2] {
    /// Byte k of the first vector, and then byte k of the second.
    const IN_TURN: [u64; 8] = {
        let (mut words, mut byte) = ([0; 8], 0);
        while byte < 64 {
            words[byte / 8] |= ((byte / 2 + byte % 2 * 64) as u64) << (byte % 8 * 8);
            byte += 1;
        }
        words
    };
    // Each byte gets a nibble of both, and a matrix interleaves those.
    let (top, matrix) = (_mm512_set1_epi8(-16), _mm512_set1_epi64(0x0110_0220_0440_0880));
    let low = _mm512_ternarylogic_epi64::<SELECT>(even, _mm512_slli_epi64(odd, 4), top);
    let high = _mm512_ternarylogic_epi64::<SELECT>(_mm512_srli_epi64(even, 4), odd, top);
    let (low, high) = (
        _mm512_gf2p8affine_epi64_epi8::<0>(low, matrix),
        _mm512_gf2p8affine_epi64_epi8::<0>(high, matrix),
    );
    // SAFETY: both are 64 bytes, of any value.
    let first = unsafe { core::mem::transmute::<[u64; 8], __m512i>(IN_TURN) };
    let second = _mm512_add_epi8(first, _mm512_set1_epi8(32));
    [_mm512_permutex2var_epi8(low, first, high), _mm512_permutex2var_epi8(low, second, high)]
}
