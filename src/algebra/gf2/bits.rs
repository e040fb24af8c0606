//! Strings of bits in slices of words, lowest bit first. Bits past the end are zero.

use crate::arch::cpu::vectorized;
use alloc::{vec, vec::Vec};

/// The 64 bits from bit `at` on.
#[inline]
pub fn word_at(words: &[u64], at: usize) -> u64 {
    let word = |i: usize| words.get(i).copied().unwrap_or(0);
    word(at / 64) >> (at % 64) | word(at / 64 + 1) << 1 << (63 - at % 64)
}

/// Adds `value` from bit `at` on, dropping what does not fit.
#[inline]
pub fn xor_at(words: &mut [u64], at: usize, value: u64) {
    words[at / 64] ^= value << (at % 64);
    if let Some(next) = words.get_mut(at / 64 + 1) {
        *next ^= value >> 1 >> (63 - at % 64);
    }
}

/// `count` low bits, for 1 to 64.
#[inline]
pub fn low_mask(count: usize) -> u64 {
    !0 >> (64 - count)
}

/// `sum ^= term >> shift`.
pub fn xor_shifted_down(sum: &mut [u64], term: &[u64], shift: usize) {
    let term = term.get(shift / 64..).unwrap_or(&[]);
    let Some(&last) = term.last() else { return };
    let bits = shift % 64;
    let len = sum.len().min(term.len() - 1);
    if let Some(top) = sum.get_mut(term.len() - 1) {
        *top ^= last >> bits;
    }
    let (sum, low, high) = (&mut sum[..len], &term[..len], &term[1..=len]);
    vectorized(move || match bits {
        0 => sum.iter_mut().zip(low).for_each(|(sum, low)| *sum ^= low),
        _ => {
            for (sum, (low, high)) in sum.iter_mut().zip(low.iter().zip(high)) {
                *sum ^= low >> bits ^ high << (64 - bits);
            }
        }
    });
}

/// `sum ^= term << shift`, dropping what does not fit.
pub fn xor_shifted_up(sum: &mut [u64], term: &[u64], shift: usize) {
    let (Some([first, rest @ ..]), Some(low)) = (sum.get_mut(shift / 64..), term.first()) else {
        return;
    };
    *first ^= low << (shift % 64);
    xor_shifted_down(rest, term, 64 - shift % 64);
}

/// Keeps `len` bits, in as many words as they need.
pub fn resize(words: &mut Vec<u64>, len: usize) {
    words.resize(len.div_ceil(64), 0);
    if let (Some(last), bits @ 1..) = (words.last_mut(), len % 64) {
        *last &= low_mask(bits);
    }
}

/// The `len` bits from bit `start` on.
pub fn slice(words: &[u64], start: usize, len: usize) -> Vec<u64> {
    let mut out = vec![0; len.div_ceil(64)];
    xor_shifted_down(&mut out, words, start);
    resize(&mut out, len);
    out
}

/// The first `len` bits, last first.
pub fn reversed(words: &[u64], len: usize) -> Vec<u64> {
    let mut whole = vec![0; len.div_ceil(64)];
    vectorized(|| {
        whole.iter_mut().rev().zip(words).for_each(|(to, from)| *to = from.reverse_bits())
    });
    slice(&whole, 64 * whole.len() - len, len)
}

/// The number of bits up to the highest one.
pub fn significant(words: &[u64]) -> usize {
    let top = words.iter().rposition(|&word| word != 0);
    top.map_or(0, |top| 64 * top + words[top].ilog2() as usize + 1)
}

/// Drops the zero words on top.
pub fn trim(words: &mut Vec<u64>) {
    words.truncate(significant(words).div_ceil(64));
}

/// The words from `start` to `end`, as far as they are there.
pub fn part(words: &[u64], start: usize, end: usize) -> &[u64] {
    words.get(start..end.min(words.len())).unwrap_or(&[])
}
