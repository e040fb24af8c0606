//! The scrambler on AVX-512.

use super::scrambler::MULTIPLIERS;
use super::stride::{STRIDE, Scrambles};
use crate::arch::cpu::{Avx512, Lanes};
use core::arch::x86_64::*;

impl Scrambles for Avx512 {
    type Pending = [Self; 4];

    const SKIPS_CACHES: bool = true;

    // An unaligned load always spans two cache lines, and so costs more than a shuffle.
    const READS_AHEAD: bool = true;

    #[inline(always)]
    fn down_a_word(self, next: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has AVX-512.
        Self(unsafe { _mm512_alignr_epi64(next.0, self.0, 1) })
    }

    #[inline(always)]
    unsafe fn scramble(
        last: Option<[Self; 4]>,
        _: *const u64,
        to: *mut u64,
        make: impl FnMut(usize) -> Self,
    ) -> [Self; 4] {
        // SAFETY: the caller's promise.
        unsafe { stride::<false>(last, to, make) }
    }

    #[inline(always)]
    unsafe fn scramble_past_caches(
        last: [Self; 4],
        _: *const u64,
        to: *mut u64,
        make: impl FnMut(usize) -> Self,
    ) -> [Self; 4] {
        // SAFETY: the caller's promise.
        unsafe { stride::<true>(Some(last), to, make) }
    }

    #[inline(always)]
    fn fence() {
        // SAFETY: the x86 kernels are built only with SSE2.
        unsafe { _mm_sfence() }
    }

    #[inline(always)]
    unsafe fn finish(last: [Self; 4], to: *mut u64) {
        for (index, words) in last.into_iter().enumerate() {
            // SAFETY: `last` exists, and the caller promises room for it.
            unsafe { Self(scramble(words.0)).store(to.add(8 * index)) }
        }
    }
}

/// # Safety
/// As for `scramble`, or for `scramble_past_caches`.
#[inline(always)]
unsafe fn stride<const PAST_CACHES: bool>(
    last: Option<[Avx512; 4]>,
    to: *mut u64,
    mut make: impl FnMut(usize) -> Avx512,
) -> [Avx512; 4] {
    // A stride late, the long chains of products do not wait for the recurrence.
    macro_rules! vectors {
        ($($index:literal),*) => {[$({
            if let Some(last) = last {
                // SAFETY: `last` exists, and the caller promised room for it, aligned if need be.
                unsafe {
                    let (words, to) = (scramble(last[$index].0), to.sub(STRIDE - 8 * $index));
                    match PAST_CACHES {
                        true => _mm512_stream_si512(to.cast(), words),
                        false => Avx512(words).store(to),
                    }
                }
            }
            make(8 * $index)
        }),*]};
    }
    vectors!(0, 1, 2, 3)
}

#[inline]
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
fn scramble(words: __m512i) -> __m512i {
    let swap = _mm512_broadcast_i32x4(_mm_set_epi64x(0x0809_0A0B_0C0D_0E0F, 0x0001_0203_0405_0607));
    let words = _mm512_mullo_epi64(words, _mm512_set1_epi64(MULTIPLIERS[0] as i64));
    let words = _mm512_shuffle_epi8(words, swap);
    let words = _mm512_mullo_epi64(words, _mm512_set1_epi64(MULTIPLIERS[1] as i64));
    let words = _mm512_shuffle_epi8(words, swap);
    _mm512_mullo_epi64(words, _mm512_set1_epi64(MULTIPLIERS[2] as i64))
}
