//! The kernel on ARMv8's AES instructions.

use super::rows::{Blocks, TAP_BYTES, Turn, generate};
use core::arch::aarch64::*;

#[derive(Clone, Copy)]
struct One(uint8x16_t);

impl Blocks for One {
    const BYTES: usize = 16;

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller promises the CPU, and 16 readable bytes.
        Self(unsafe { vld1q_u8(from) })
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: `self` exists, and the caller promises 16 writable bytes.
        unsafe { vst1q_u8(to, self.0) }
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has NEON.
        Self(unsafe { veorq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn align(self, next: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has NEON.
        Self(unsafe { vextq_u8::<{ TAP_BYTES as i32 }>(self.0, next.0) })
    }
}

impl One {
    /// A whole AES round with a zero key.
    #[inline(always)]
    fn round(self) -> Self {
        // ARM adds the key before the round and x86 after it, which is the same for a zero key.
        // SAFETY: `self` exists, so the CPU has the AES instructions.
        Self(unsafe { vaesmcq_u8(vaeseq_u8(self.0, vdupq_n_u8(0))) })
    }
}

#[target_feature(enable = "neon,aes")]
pub(super) fn armv8(state: &mut Turn, out: &mut [Turn]) {
    // SAFETY: this function has the features.
    unsafe { generate(state, out, |row: One| row.round().round()) }
}
