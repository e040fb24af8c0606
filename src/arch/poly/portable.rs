//! One limb without intrinsics, which defines what the other instances must compute.

use super::limbs::{Limbs, methods};

pub(super) type Limb = [u64; 2];

impl Limbs for Limb {
    methods! {
        fn splat(word: u64) -> Self { [word; 2] }
        fn xor(self, other: Self) -> Self { [self[0] ^ other[0], self[1] ^ other[1]] }
        fn shl(self, bits: i32) -> Self { [self[0] << bits, self[1] << bits] }
        fn shr(self, bits: i32) -> Self { [self[0] >> bits, self[1] >> bits] }
        fn low_product(self, other: Self) -> Self { product(self[0], other[0]) }
        fn high_product(self, other: Self) -> Self { product(self[1], other[1]) }
        fn unpack(self, other: Self) -> [Self; 2] { [[self[0], other[0]], [self[1], other[1]]] }
        fn zip(self, other: Self) -> [Self; 2] { self.unpack(other) }
        #[cfg(any(x86_kernels, arm_kernels))]
        fn up_a_word(self, below: Self) -> Self { [below[1], self[0]] }
        fn word_product(a: u64, b: u64) -> u128 {{
            let [low, high] = product(a, b);
            u128::from(high) << 64 | u128::from(low)
        }}
    }
}

/// The carry-less product of two words, from Karatsuba's three products of their halves.
fn product(a: u64, b: u64) -> Limb {
    let (low, high) =
        (half_product(a as u32, b as u32), half_product((a >> 32) as u32, (b >> 32) as u32));
    let middle = half_product((a ^ a >> 32) as u32, (b ^ b >> 32) as u32) ^ low ^ high;
    [low ^ middle << 32, high ^ middle >> 32]
}

/// A carry-less product from ordinary ones. Each takes only every fourth bit of its factors, so its
/// carries fall in the gaps, and are masked off.
fn half_product(a: u32, b: u32) -> u64 {
    const FOURTH: u64 = 0x1111_1111_1111_1111;
    let (a, b, mut product) = (u64::from(a), u64::from(b), 0);
    for place in 0..4 {
        let mut sum = 0;
        for i in 0..4 {
            sum ^= (a & FOURTH << i) * (b & FOURTH << ((4 + place - i) % 4));
        }
        product |= sum & FOURTH << place;
    }
    product
}
