//! A polynomial as Joe and Kuo's tables give it: its degree s, and its inner coefficients as the bits of a.

use super::error::{ParseError, Setting};
use alloc::{format, vec::Vec};

/// Whether these numbers can be a whole row: a dimension, s, a, and s initial numbers, which are odd.
#[inline]
pub fn is_whole_row(numbers: &[i64]) -> bool {
    matches!(*numbers, [_, s, _, ref initial @ ..] if s > 0 && initial.len() as i64 == s && initial.iter().all(|m| m % 2 == 1))
}

/// The exponents of the bits 2^s + 2a + 1, from s and a or from a whole row.
#[inline]
pub fn exponents(numbers: &[i64]) -> Result<Vec<usize>, ParseError> {
    let (s, a) = match *numbers {
        [s, a] => (s, a),
        [_, s, a, ..] if is_whole_row(numbers) => (s, a),
        _ => return Err(unexpected()),
    };
    if !(1..=63).contains(&s) || a >> (s - 1) != 0 {
        return Err(ParseError::new(format!(
            "s is {s} and a is {a}, but s must be from 1 to 63, and a from 0 to below 2^(s - 1)"
        )));
    }
    Ok((0..=s as usize)
        .rev()
        .filter(|bit| (1 << s | (a as u64) << 1 | 1) >> bit & 1 == 1)
        .collect())
}

#[inline]
pub fn unexpected() -> ParseError {
    ParseError::new("expected s and a, or a whole row of d, s, a and s odd numbers")
        .may_be("a row with other cells", [Setting::SomeColumns])
}
