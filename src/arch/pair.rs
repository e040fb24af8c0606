//! Two words side by side, without intrinsics. The compiler turns it into the 128-bit vectors
//! that every target has: SSE2, NEON or WebAssembly's.

use super::lanes::{Lanes, STRIDE};
use super::scrambler::scramble_words;

#[derive(Clone, Copy)]
pub(super) struct Pair([u64; 2]);

macro_rules! lanewise {
    ($($name:ident),*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self([self.0[0].$name(other.0[0]), self.0[1].$name(other.0[1])])
        }
    )*};
}

impl Lanes for Pair {
    const WORDS: usize = 2;

    type Shift = u32;
    type Pending = *const u64;

    #[inline(always)]
    unsafe fn load(from: *const u64) -> Self {
        // SAFETY: the caller promises two readable words.
        unsafe { Self([u64::load(from), u64::load(from.add(1))]) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u64) {
        // SAFETY: the caller promises two writable words.
        unsafe {
            self.0[0].store(to);
            self.0[1].store(to.add(1));
        }
    }

    #[inline(always)]
    unsafe fn shift(bits: u32) -> u32 {
        bits
    }

    #[inline(always)]
    fn funnel(self, high: Self, bits: u32) -> Self {
        // Shifts, as vectors have no rotation.
        let lane = |i: usize| self.0[i] >> bits ^ high.0[i] << 1 << (63 - bits);
        Self([lane(0), lane(1)])
    }

    lanewise!(xor, and, add32, sub32, add64, sub64);

    #[inline(always)]
    unsafe fn scramble(
        last: Option<*const u64>,
        from: *const u64,
        to: *mut u64,
        mut make: impl FnMut(usize) -> Self,
    ) -> *const u64 {
        // In turns, so that the scalar and the vector units are both busy.
        for pair in 0..STRIDE / 2 {
            if let Some(last) = last {
                // SAFETY: the caller's promise for the last stride.
                unsafe { scramble_words(last.add(2 * pair), to.sub(STRIDE - 2 * pair), 2) };
            }
            make(2 * pair);
        }
        from
    }

    #[inline(always)]
    unsafe fn finish(last: *const u64, to: *mut u64) {
        // SAFETY: the caller's promise.
        unsafe { scramble_words(last, to, STRIDE) }
    }

    #[inline(always)]
    fn interleave(self, odd: Self) -> [Self; 2] {
        [Self(self.0[0].interleave(odd.0[0])), Self(self.0[1].interleave(odd.0[1]))]
    }
}
