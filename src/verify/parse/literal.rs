//! A polynomial over GF(2) as the bits of a number: `0x11D`, `0b1011`, or Verilog's `9'h11D`.

use super::error::{ParseError, Setting};
use super::notation::Notation;
use crate::text::excerpt;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

impl Notation {
    /// Adds a CRC's leading term to a list or a sum that lacks it.
    #[inline]
    pub(super) fn with_leading_term(
        self,
        mut exponents: Vec<usize>,
    ) -> Result<Vec<usize>, ParseError> {
        match (self, exponents.iter().max()) {
            (Self::Crc(Some(width)), Some(&top)) if top > width => {
                return Err(ParseError::new(format!(
                    "the exponent {top} is above the width {width}"
                )));
            }
            (Self::Crc(Some(width)), Some(&top)) if top < width => exponents.push(width),
            _ => {}
        }
        Ok(exponents)
    }
}

/// A number, as it was written.
pub struct Literal {
    /// The places of the bits that are set, highest first.
    places: Vec<usize>,
    /// Its width in Verilog or VHDL.
    width: Option<usize>,
    /// The width that it is written in, if that is more than its value needs.
    padded_width: Option<usize>,
}

impl Literal {
    /// `None` if the text, in lower case, is not one number. VHDL's `x"11D"` comes as `'x11d`.
    #[inline]
    pub fn read(text: &str, is_hex: bool, is_decimal: bool) -> Result<Option<Self>, ParseError> {
        let verilog = text.split_once('\'').filter(|(width, rest)| {
            width.trim().bytes().all(|byte| byte.is_ascii_digit())
                && rest.starts_with(['h', 'b', 'o', 'd', 'x'])
        });
        let is_bare = text.starts_with(|c: char| c.is_ascii_hexdigit())
            && text.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'_');
        let (width, base, digits) = match (verilog, text.as_bytes()) {
            (Some((width, rest)), _) => (width.trim(), rest.as_bytes()[0], rest[1..].trim()),
            _ if is_bare && is_hex => ("", b'h', text),
            _ if is_decimal && is_bare && text.bytes().all(|byte| !byte.is_ascii_alphabetic()) => {
                if text.len() > 1 && text.starts_with('0') && text.bytes().all(|byte| byte < b'8') {
                    let [decimal, octal] =
                        [text.trim_start_matches('0'), &format!("0o{}", &text[1..])].map(excerpt);
                    let error = ParseError::new("a leading zero can mark an octal number");
                    return Err(error
                        .may_be(format!("{octal} if it does"), [])
                        .may_be(format!("{decimal} if not"), []));
                }
                ("", b'd', text)
            }
            // C's suffixes are no digits.
            (_, &[b'0', base @ (b'x' | b'b' | b'o'), ..]) => {
                ("", base, text[2..].trim_end_matches(['u', 'l']))
            }
            _ if is_bare => return Err(without_a_base(text)),
            _ => return Ok(None),
        };
        let (radix, name) = match base {
            b'b' => (2, "binary"),
            b'o' => (8, "octal"),
            b'd' => (10, "decimal"),
            _ => (16, "hexadecimal"),
        };
        let plain = digits.replace('_', "");
        if radix == 10
            && plain
                .parse::<u128>()
                .is_err_and(|cause| *cause.kind() == core::num::IntErrorKind::PosOverflow)
        {
            return Err(ParseError::new(
                "a decimal number must fit in 128 bits; write it in hexadecimal",
            ));
        }
        let places = places(&plain, radix).ok_or_else(|| {
            ParseError::new(format!("expected {name} digits at `{}`", excerpt(digits)))
        })?;
        let (needed, written) =
            (places.first().map_or(0, |top| top + 1), plain.len() * radix.ilog2() as usize);
        let declared = match width {
            "" => None,
            _ => Some(width.parse::<usize>().map_err(|_| ParseError::too_large(excerpt(width)))?),
        };
        let padded_width = match declared {
            Some(width) if needed > width => {
                return Err(ParseError::new(format!(
                    "`{}` does not fit in {width} bits",
                    excerpt(digits)
                )));
            }
            Some(width) => (needed < width).then_some(width),
            None => (matches!(radix, 2 | 16) && plain.starts_with('0')).then_some(written),
        };
        let is_vhdl = verilog.is_some() && base == b'x';
        Ok(Some(Self { places, width: declared.or(is_vhdl.then_some(written)), padded_width }))
    }

    #[inline]
    pub fn padded_width(&self) -> Option<usize> {
        self.padded_width
    }

    #[inline]
    pub fn exponents(self, notation: Notation) -> Result<Vec<usize>, ParseError> {
        match (notation, self.places.last()) {
            (_, None) => Err(ParseError::new("the number is 0, which is no polynomial")),
            (Notation::Taps, _) => Ok(self.taps()),
            (Notation::Full, Some(0)) => Ok(self.places),
            (Notation::Crc(width), Some(0)) => self.crc(width),
            _ => Err(ParseError::new("the number is even, so x is a factor").may_be(
                format!(
                    "a mask of taps, with the constant implied, which means {}",
                    list(&self.taps())
                ),
                [Setting::Notation(Notation::Taps)],
            )),
        }
    }

    #[inline]
    fn taps(&self) -> Vec<usize> {
        self.places.iter().map(|place| place + 1).chain([0]).collect()
    }

    #[inline]
    fn crc(mut self, given: Option<usize>) -> Result<Vec<usize>, ParseError> {
        let width = match (given, self.width) {
            (Some(given), Some(own)) if given != own => {
                return Err(ParseError::new(format!(
                    "the number has {own} bits, but the width is {given}"
                )));
            }
            (Some(width), _) | (_, Some(width)) => width,
            _ => {
                return Err(without_a_width("the number"));
            }
        };
        if self.places[0] >= width {
            return Err(ParseError::new(format!("the number does not fit in {width} bits"))
                .may_be("written with its leading term", [Setting::Notation(Notation::Full)]));
        }
        self.places.insert(0, width);
        Ok(self.places)
    }
}

/// The places of the bits that are set, highest first. A decimal number must fit in 128 bits.
#[inline]
fn places(digits: &str, radix: u32) -> Option<Vec<usize>> {
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return None;
    }
    if radix == 10 {
        return places(&format!("{:b}", digits.parse::<u128>().ok()?), 2);
    }
    let bits = radix.ilog2() as usize;
    let is_set = |&place: &usize| {
        let digit = char::from(digits.as_bytes()[digits.len() - 1 - place / bits]).to_digit(radix);
        digit.is_some_and(|digit| digit >> (place % bits) & 1 == 1)
    };
    Some((0..digits.len() * bits).rev().filter(is_set).collect())
}

#[inline]
fn list(exponents: &[usize]) -> String {
    excerpt(&exponents.iter().take(40).map(usize::to_string).collect::<Vec<_>>().join(","))
}

#[inline]
pub fn without_a_width(what: &str) -> ParseError {
    ParseError::new(format!("{what} does not show its implied leading term"))
        .may_be("of any width", [Setting::Notation(Notation::Crc(None))])
}

/// Tables print such numbers in decimal, in hexadecimal and in binary alike.
#[inline]
fn without_a_base(digits: &str) -> ParseError {
    let shown = excerpt(&digits.to_ascii_uppercase());
    let mut error = ParseError::new("a bare number has no base")
        .may_be(format!("0x{shown} if it is hexadecimal"), [Setting::Hex]);
    if digits.len() > 1 && digits.bytes().all(|b| b <= b'1') {
        error = error.may_be(format!("0b{shown} if it is binary"), []);
    }
    if digits.len() > 1 && digits.bytes().all(|b| (b'0'..b'8').contains(&b)) {
        error = error
            .may_be(format!("0o{} if it is octal", shown.strip_prefix('0').unwrap_or(&shown)), []);
    }
    match digits.parse::<u128>() {
        Ok(value) => error
            .may_be(format!("0x{value:X} if it is decimal"), [Setting::Decimal])
            .may_be("a degree, whose trinomials a search finds", [Setting::Degree(value)]),
        Err(_) => error,
    }
}
