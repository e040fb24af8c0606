//! A polynomial over GF(2) as the bits of a number: `0x11D`, `0b1011`, or Verilog's `9'h11D`.

use super::error::ParseError;
use crate::text::excerpt;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

/// What bit i of a number is the coefficient of.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Notation {
    /// x^i.
    Full,
    /// x^(i+1), and the constant term is implied.
    Taps,
}

/// The places of the bits that are set, highest first.
pub struct Literal(Vec<usize>);

impl Literal {
    /// `None` if the text, in lower case, is not one number.
    pub fn read(text: &str) -> Result<Option<Self>, ParseError> {
        let verilog = text.split_once('\'').filter(|(width, rest)| {
            width.trim().bytes().all(|byte| byte.is_ascii_digit())
                && rest.starts_with(['h', 'b', 'o', 'd'])
        });
        let (width, base, digits) = match (verilog, text.as_bytes()) {
            (Some((width, rest)), _) => (width.trim(), rest.as_bytes()[0], rest[1..].trim()),
            // C's suffixes are no digits.
            (_, &[b'0', base @ (b'x' | b'b' | b'o'), ..]) => {
                ("", base, text[2..].trim_end_matches(['u', 'l']))
            }
            _ if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
                return Err(without_a_base(text));
            }
            _ => return Ok(None),
        };
        let (radix, name) = match base {
            b'b' => (2, "binary"),
            b'o' => (8, "octal"),
            b'd' => (10, "decimal"),
            _ => (16, "hexadecimal"),
        };
        let literal = Self::from_digits(digits, radix).ok_or_else(|| {
            ParseError(format!("expected {name} digits at `{}`", excerpt(digits)))
        })?;
        match width.parse::<usize>() {
            Ok(width) if literal.0.first().is_some_and(|&top| top >= width) => {
                Err(ParseError(format!("`{}` does not fit in {width} bits", excerpt(digits))))
            }
            _ => Ok(Some(literal)),
        }
    }

    /// A decimal number must fit in 128 bits.
    fn from_digits(digits: &str, radix: u32) -> Option<Self> {
        let digits =
            digits.chars().filter(|&c| c != '_').map(|c| c.to_digit(radix).map(u128::from));
        let mut digits = digits.collect::<Option<Vec<_>>>().filter(|digits| !digits.is_empty())?;
        let mut width = radix.ilog2() as usize;
        if radix == 10 {
            let value =
                digits.iter().try_fold(0u128, |sum, &d| sum.checked_mul(10)?.checked_add(d));
            (digits, width) = (alloc::vec![value?], 128);
        }
        let is_set =
            |&place: &usize| digits[digits.len() - 1 - place / width] >> (place % width) & 1 == 1;
        Some(Self((0..digits.len() * width).rev().filter(is_set).collect()))
    }

    pub fn exponents(self, notation: Notation) -> Result<Vec<usize>, ParseError> {
        match (notation, self.0.last()) {
            (_, None) => Err(ParseError::new("the number is 0, which is no polynomial")),
            (Notation::Taps, _) => Ok(self.taps()),
            (Notation::Full, Some(0)) => Ok(self.0),
            (Notation::Full, _) => Err(ParseError(format!(
                "the number is even, so x is a factor; if it is a mask of taps, with the constant implied, it means {}: use --notation taps",
                list(&self.taps())
            ))),
        }
    }

    fn taps(&self) -> Vec<usize> {
        self.0.iter().map(|place| place + 1).chain([0]).collect()
    }
}

fn list(exponents: &[usize]) -> String {
    excerpt(&exponents.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
}

/// Tables print such numbers in decimal, in hexadecimal and in binary alike.
fn without_a_base(digits: &str) -> ParseError {
    let shown = excerpt(&digits.to_ascii_uppercase());
    let decimal = digits.parse::<u128>().ok().map(|value| {
        format!(", or 0x{value:X} if it is decimal; if it is a degree, try `trinomial search --exponent {value}`")
    });
    let binary = (digits.len() > 1 && digits.bytes().all(|b| b <= b'1'))
        .then(|| format!(", 0b{shown} if it is binary"));
    ParseError(format!(
        "a bare number has no base: write 0x{shown} if it is hexadecimal{}{}",
        binary.unwrap_or_default(),
        decimal.unwrap_or_default()
    ))
}
