//! Two words side by side, without intrinsics. The compiler turns it into 128-bit vectors where the
//! build has them, as with SSE2 or NEON. A default build for WebAssembly has none.

use super::Lanes;

#[derive(Clone, Copy)]
pub struct Pair([u64; 2]);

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
        // This shifts where the one-word form rotates, as vectors have no rotation. The second
        // shift is in two parts, because a shift by 64 would overflow.
        let lane = |i: usize| self.0[i] >> bits ^ high.0[i] << 1 << (63 - bits);
        Self([lane(0), lane(1)])
    }

    lanewise!(xor, and, add32, sub32, add64, sub64);

    #[inline(always)]
    fn interleave(self, odd: Self) -> [Self; 2] {
        [Self(self.0[0].interleave(odd.0[0])), Self(self.0[1].interleave(odd.0[1]))]
    }
}
