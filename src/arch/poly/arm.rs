//! PMULL, on one limb at a time.

use super::limbs::Limbs;
use core::arch::aarch64::*;

impl Limbs for uint64x2_t {
    #[inline(always)]
    unsafe fn repeat(limb: *const u64) -> Self {
        // SAFETY: the caller promises two readable words.
        unsafe { vld1q_u64(limb) }
    }

    #[inline(always)]
    unsafe fn xor(self, other: Self) -> Self {
        // SAFETY: the caller promises the CPU features.
        unsafe { veorq_u64(self, other) }
    }

    #[inline(always)]
    unsafe fn product<const PICK: i32>(self, other: Self) -> Self {
        // SAFETY: the caller promises the CPU features.
        unsafe { pmull::<PICK>(self, other) }
    }

    #[inline(always)]
    unsafe fn up_a_limb(self, below: Self) -> Self {
        below
    }

    #[inline(always)]
    unsafe fn up_a_word(self, below: Self) -> Self {
        // SAFETY: the caller promises the CPU features.
        unsafe { vextq_u64(below, self, 1) }
    }
}

#[inline]
#[target_feature(enable = "neon,aes")]
fn pmull<const PICK: i32>(a: uint64x2_t, b: uint64x2_t) -> uint64x2_t {
    let a = if PICK & 1 == 0 { vgetq_lane_u64(a, 0) } else { vgetq_lane_u64(a, 1) };
    let b = if PICK < 16 { vgetq_lane_u64(b, 0) } else { vgetq_lane_u64(b, 1) };
    vreinterpretq_u64_p128(vmull_p64(a, b))
}
