//! The vectors of ARMv8's AES instructions.

use super::blocks::{BlockJob, Blocks, TAP_BYTES};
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

    #[inline(always)]
    unsafe fn splat(block: &[u64; 2]) -> Self {
        // SAFETY: the caller promises the CPU.
        unsafe { Self::of_words(block) }
    }

    #[inline(always)]
    fn lows(self, other: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has NEON.
        Self(unsafe { vcombine_u8(vget_low_u8(self.0), vget_low_u8(other.0)) })
    }

    #[inline(always)]
    fn highs(self, other: Self) -> Self {
        // SAFETY: `self` exists, so the CPU has NEON.
        Self(unsafe { vcombine_u8(vget_high_u8(self.0), vget_high_u8(other.0)) })
    }

    #[inline(always)]
    fn round(self, key: Self) -> Self {
        // ARM's instruction adds its key before the round, so that one is zero.
        // SAFETY: `self` exists, so the CPU has the AES instructions.
        Self(unsafe { vaesmcq_u8(vaeseq_u8(self.0, vdupq_n_u8(0))) }).xor(key)
    }
}

#[target_feature(enable = "neon,aes")]
pub(super) fn armv8<J: BlockJob>(job: J) -> J::Output {
    // SAFETY: this function has the features.
    unsafe { job.run::<One>() }
}
