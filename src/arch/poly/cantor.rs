//! The points of the additive FFT: Cantor's basis of GF(2^64), modulo x^64 + x^4 + x^3 + x + 1.

/// β_0 = 1 and β_i² + β_i = β_(i−1). That follows downward from any β_63 of trace 1, such as x^61.
const BASIS: [u64; 64] = {
    let (mut basis, mut i) = ([1 << 61; 64], 63);
    while i > 0 {
        let (mut square, mut bit) = (0u64, 64);
        while bit > 0 {
            bit -= 1;
            square = square << 1 ^ ((square >> 63) * 0x1B) ^ ((basis[i] >> bit & 1) * basis[i]);
        }
        basis[i - 1] = square ^ basis[i];
        i -= 1;
    }
    assert!(basis[0] == 1);
    basis
};

/// The sum of the β_i for the bits i of `index`.
#[inline]
pub const fn point(mut index: usize) -> u64 {
    let mut sum = 0;
    while index != 0 {
        sum ^= BASIS[index.trailing_zeros() as usize];
        index &= index - 1;
    }
    sum
}
