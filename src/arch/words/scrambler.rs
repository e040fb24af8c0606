//! The scrambler on one word, which defines what the vector forms must compute.

pub(super) const MULTIPLIERS: [u64; 3] =
    [0xD134_2543_DE82_EF95, 0x9E37_79B9_7F4A_7C15, 0xBF58_476D_1CE4_E5B9];

/// The output bijection: multiply, swap bytes, multiply, swap bytes, multiply.
#[inline(always)]
pub(crate) const fn scramble(word: u64) -> u64 {
    let word = word.wrapping_mul(MULTIPLIERS[0]).swap_bytes();
    let word = word.wrapping_mul(MULTIPLIERS[1]).swap_bytes();
    word.wrapping_mul(MULTIPLIERS[2])
}

/// The inverse of [`scramble`].
pub(crate) const fn unscramble(word: u64) -> u64 {
    let word = word.wrapping_mul(const { inverse(MULTIPLIERS[2]) }).swap_bytes();
    let word = word.wrapping_mul(const { inverse(MULTIPLIERS[1]) }).swap_bytes();
    word.wrapping_mul(const { inverse(MULTIPLIERS[0]) })
}

/// The inverse of an odd number mod 2^64, by Newton's iteration.
pub(super) const fn inverse(odd: u64) -> u64 {
    let mut inverse = odd;
    while odd.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse
}

/// Scrambles `count` words into little-endian ones. `to` may be `from`.
///
/// # Safety
/// So many aligned words must be readable at `from`, and so many writable at `to`.
#[inline(always)]
pub(super) unsafe fn scramble_words(from: *const u64, to: *mut u64, count: usize) {
    for at in 0..count {
        // SAFETY: the caller's promise. A volatile read keeps the compiler from using vectors,
        // whose 64-bit products are slow or missing.
        unsafe { to.add(at).write_unaligned(scramble(from.add(at).read_volatile()).to_le()) }
    }
}
