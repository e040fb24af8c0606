//! Uniform values, each from one word, in forms that the compiler can vectorise.

/// (word >> 11) / 2^53, without the conversion that vectors lack before AVX-512.
#[inline(always)]
pub(super) fn unit_f64(word: u64) -> f64 {
    const SMALL: f64 = 1.0 / 4096.0;
    let top_52 = f64::from_bits(1f64.to_bits() | word >> 12);
    let last_bit = f64::from_bits(SMALL.to_bits() | word & 1 << 11);
    (top_52 - (1.0 + SMALL)) + last_bit
}

/// The same number as [`unit_f64`]. Outside vectors, and on AVX-512, a plain conversion is the faster way to it.
#[inline(always)]
pub(super) fn unit_f64_singly(word: u64) -> f64 {
    (word >> 11) as i64 as f64 / (1u64 << 53) as f64
}

/// (word >> 8) / 2^24.
#[inline(always)]
pub(super) fn unit_f32(word: u32) -> f32 {
    (word >> 8) as i32 as f32 / (1 << 24) as f32
}

/// ⌊word·n / 2^64⌋, from the two 32-bit products that vectors have.
#[inline(always)]
pub(super) fn below_u32(word: u64, n: u32) -> u32 {
    let [low, high] = [word & 0xFFFF_FFFF, word >> 32].map(|half| half * u64::from(n));
    ((high + (low >> 32)) >> 32) as u32
}

/// ⌊word·n / 2^64⌋.
#[inline(always)]
pub(super) fn below(word: u64, n: u64) -> u64 {
    ((u128::from(word) * u128::from(n)) >> 64) as u64
}

/// The item that a shuffle swaps item `at` with.
#[inline(always)]
pub fn shuffle_partner(word: u64, at: usize) -> usize {
    below(word, at as u64 + 1) as usize
}

/// A whole number from 0 to `last`, from one word if that is below 2^32, and otherwise from two.
/// Either way it is ⌊u·(last + 1)⌋, where u is the words as a fraction, the first word highest.
#[inline(always)]
pub(super) fn up_to(last: u64, mut next: impl FnMut() -> u64) -> u64 {
    let first = next();
    if words_up_to(last) == 1 {
        return below(first, last + 1);
    }
    let times_count = |word: u64| u128::from(word) * u128::from(last) + u128::from(word);
    ((times_count(first) + (times_count(next()) >> 64)) >> 64) as u64
}

/// The words that [`up_to`] takes. With them, its bias is below 2^−32.
#[inline(always)]
pub(super) fn words_up_to(last: u64) -> usize {
    if last >> 32 == 0 { 1 } else { 2 }
}

#[inline(always)]
#[track_caller]
pub(super) fn require_range(n: u32) {
    assert!(n > 0, "cannot sample from the empty range 0..0");
}

/// ⌊p·2^64⌋: how many words give true. That does not fit for p = 1, which the caller must treat apart.
#[inline]
#[track_caller]
pub(super) fn words_below(p: f64) -> u64 {
    assert!((0.0..=1.0).contains(&p), "p = {p} is outside the range [0, 1]");
    (p * (1u128 << 64) as f64) as u64
}
