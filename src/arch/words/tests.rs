//! The generators' kernels are tested through the generators, in `tests/it/streams.rs`.

use super::{STRIDE, scramble, scramble_strides, unscramble};
use crate::testing::{kernels, rng, words};
use std::vec::Vec;

#[test]
fn scrambling_is_the_same_bijection_on_every_kernel() {
    let mut input = words(&mut rng(1), 8 * STRIDE);
    input[..4].copy_from_slice(&[0, !0, 0xFFFF_FFFF, 1 << 63]);
    let expected: Vec<u64> = input.iter().map(|&word| scramble(word)).collect();
    assert!(expected.iter().map(|&word| unscramble(word)).eq(input.iter().copied()));
    for kernel in kernels() {
        let mut scrambled = input.clone();
        scramble_strides(kernel, None, &mut scrambled);
        assert_eq!(scrambled, expected, "{kernel}");
    }
}
