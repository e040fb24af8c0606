//! PMULL, on one limb at a time.

use super::limbs::{Limbs, methods};
use core::arch::aarch64::*;

impl Limbs for uint64x2_t {
    methods! {
        fn splat(word: u64) -> Self { vdupq_n_u64(word) }
        fn xor(self, other: Self) -> Self { veorq_u64(self, other) }
        fn shl(self, bits: i32) -> Self { vshlq_u64(self, vdupq_n_s64(bits.into())) }
        fn shr(self, bits: i32) -> Self { self.shl(-bits) }
        fn low_product(self, other: Self) -> Self { pmull::<0>(self, other) }
        fn high_product(self, other: Self) -> Self { pmull::<1>(self, other) }
        fn unpack(self, other: Self) -> [Self; 2] { [vzip1q_u64(self, other), vzip2q_u64(self, other)] }
        fn zip(self, other: Self) -> [Self; 2] { self.unpack(other) }
        fn up_a_word(self, below: Self) -> Self { vextq_u64(below, self, 1) }
        fn word_product(a: u64, b: u64) -> u128 {
            core::mem::transmute::<Self, u128>(Self::splat(a).low_product(Self::splat(b)))
        }
    }
}

#[inline]
#[target_feature(enable = "neon,aes")]
fn pmull<const WORD: i32>(a: uint64x2_t, b: uint64x2_t) -> uint64x2_t {
    vreinterpretq_u64_p128(vmull_p64(vgetq_lane_u64::<WORD>(a), vgetq_lane_u64::<WORD>(b)))
}
