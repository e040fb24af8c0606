//! The scrambler on AVX-512.

use super::{MULTIPLIERS, STRIDE, Scrambles};
use crate::arch::cpu::Avx512;
use core::arch::x86_64::*;

impl Scrambles for Avx512 {
    type Pending = [Self; 4];

    const CAN_SKIP_CACHES: bool = true;

    // An unaligned load of 512 bits always spans two cache lines, so it costs more than a shuffle.
    const READS_AHEAD: bool = true;

    #[inline(always)]
    fn down_a_word(self, next: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has AVX-512.
        Self(unsafe { _mm512_alignr_epi64(next.0, self.0, 1) })
    }

    #[inline(always)]
    unsafe fn scramble<const SKIP_CACHES: bool>(
        last: Option<[Self; 4]>,
        _: *const u64,
        to: *mut u64,
        mut make: impl FnMut(usize) -> Self,
    ) -> [Self; 4] {
        // Each stride is scrambled while the next is made, so that its three products in a row do
        // not wait for the recurrence.
        macro_rules! vectors {
            ($($index:literal),*) => {[$({
                if let Some(last) = last {
                    // SAFETY: the vector lies within the `STRIDE` words before `to`, which the
                    // caller promises for the last stride.
                    unsafe { put::<SKIP_CACHES>(last[$index], to.sub(STRIDE - 8 * $index)) };
                }
                make(8 * $index)
            }),*]};
        }
        vectors!(0, 1, 2, 3)
    }

    #[inline(always)]
    fn fence() {
        // SAFETY: the x86 kernels are built only with SSE2.
        unsafe { _mm_sfence() }
    }

    #[inline(always)]
    unsafe fn finish<const SKIP_CACHES: bool>(last: [Self; 4], to: *mut u64) {
        for (index, words) in last.into_iter().enumerate() {
            // SAFETY: `8 * index + 8 <= STRIDE`, and the caller promises `STRIDE` words at `to`.
            unsafe { put::<SKIP_CACHES>(words, to.add(8 * index)) }
        }
    }
}

/// Scrambles and stores a vector.
///
/// # Safety
/// `to` must have room, and with `SKIP_CACHES` it must start a cache line.
#[inline(always)]
unsafe fn put<const SKIP_CACHES: bool>(raw: Avx512, to: *mut u64) {
    // SAFETY: `raw` exists, so the CPU has AVX-512. The caller promises eight words at `to`,
    // aligned to 64 bytes if `SKIP_CACHES` is set.
    unsafe {
        let words = scramble(raw.0);
        match SKIP_CACHES {
            true => _mm512_stream_si512(to.cast(), words),
            false => _mm512_storeu_si512(to.cast(), words),
        }
    }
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
