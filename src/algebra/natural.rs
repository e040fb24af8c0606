//! The few big-integer operations that a proof needs.
//!
//! A big-integer crate would be compiled twice for every dependent, once for the build
//! script, and would take most of the time that the proof is allowed.

use alloc::{string::String, vec, vec::Vec};
use core::cmp::Ordering;
use core::fmt::{self, Write};

/// Words, lowest first. The top word is never zero.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Natural(Vec<u64>);

impl Natural {
    pub fn from_words(mut words: Vec<u64>) -> Self {
        while words.last() == Some(&0) {
            words.pop();
        }
        Self(words)
    }

    pub fn from_u128(value: u128) -> Self {
        Self::from_words(vec![value as u64, (value >> 64) as u64])
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn from_decimal(text: &str) -> Option<Self> {
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let mut number = Self(Vec::new());
        for digits in text.as_bytes().chunks(19) {
            let value = digits.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
            number.scale_and_add(10u64.pow(digits.len() as u32), value);
        }
        Some(number)
    }

    pub fn words(&self) -> &[u64] {
        &self.0
    }

    /// `self = self * factor + term`, for a non-zero factor.
    pub fn scale_and_add(&mut self, factor: u64, term: u64) {
        let mut carry = term;
        for word in &mut self.0 {
            let sum = u128::from(*word) * u128::from(factor) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        self.0.extend((carry != 0).then_some(carry));
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (i, &a) in self.0.iter().enumerate() {
            let mut carry = 0;
            for (word, &b) in product[i..].iter_mut().zip(&other.0) {
                let sum = u128::from(a) * u128::from(b) + u128::from(*word) + carry;
                (*word, carry) = (sum as u64, sum >> 64);
            }
            product[i + other.0.len()] = carry as u64;
        }
        Self::from_words(product)
    }

    /// `self * base^exponent`.
    pub fn times_power(self, base: &Self, exponent: usize) -> Self {
        (0..exponent).fold(self, |product, _| product.times(base))
    }

    /// The digits in `base`, highest first.
    pub fn digits(&self, base: u64) -> Vec<u64> {
        let (mut rest, mut digits) = (self.clone(), Vec::new());
        while !rest.0.is_empty() {
            let mut remainder = 0;
            for word in rest.0.iter_mut().rev() {
                let value = remainder << 64 | u128::from(*word);
                (*word, remainder) = ((value / u128::from(base)) as u64, value % u128::from(base));
            }
            digits.push(remainder as u64);
            rest = Self::from_words(rest.0);
        }
        digits.reverse();
        digits
    }
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let by_words = || self.0.iter().rev().cmp(other.0.iter().rev());
        Some(self.0.len().cmp(&other.0.len()).then_with(by_words))
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for group in self.digits(10u64.pow(19)) {
            write!(text, "{group:019}")?;
        }
        f.pad(match text.trim_start_matches('0') {
            "" => "0",
            digits => digits,
        })
    }
}
