//! Reads polynomials as people type them: as a sum of terms, a list of exponents, or a number's bits.

mod cursor;
mod error;
mod frame;
mod list;
mod literal;
mod notation;
mod sobol;

#[cfg(feature = "search")]
pub use error::worded;
pub use error::{ParseError, Setting};
pub use notation::Notation;

use crate::text::{number::with_plain_digits, sheet};
use alloc::{format, string::String, vec, vec::Vec};
use cursor::{Cursor, exponent};
use literal::Literal;

/// The longest text of one polynomial, in bytes. It holds a sum of 400,000 terms.
pub const MAX_TEXT: usize = 4 << 20;

/// What the user has said about the form of a polynomial over GF(2).
#[derive(Clone, Copy, Default, Debug)]
pub struct Syntax {
    /// What the bits of a number stand for.
    pub notation: Notation,
    /// A number without a base is hexadecimal.
    pub hex: bool,
    /// A number without a base is decimal.
    pub decimal: bool,
    /// The text is cells that the user chose, so none is an index or a width.
    pub is_chosen: bool,
}

/// A polynomial over GF(2), as it was read.
pub(super) struct Reading {
    pub exponents: Vec<usize>,
    /// The degree that it has as a CRC's constant, if it is a number with leading zeros.
    #[cfg_attr(not(feature = "search"), expect(dead_code, reason = "only tables warn of it"))]
    pub padded_width: Option<usize>,
    /// It is the bits of one number, so its notation matters.
    #[cfg_attr(not(feature = "search"), expect(dead_code, reason = "only tables warn of it"))]
    pub is_number: bool,
}

#[inline]
pub(super) fn binary(text: &str, syntax: Syntax) -> Result<Reading, ParseError> {
    let mut padded_width = None;
    let form = read(text, 2, syntax)?;
    let is_number = matches!(form, Form::Literal(_));
    let exponents = match form {
        Form::List(numbers) if syntax.notation == Notation::Sobol => sobol::exponents(&numbers)?,
        _ if syntax.notation == Notation::Sobol => return Err(sobol::unexpected()),
        Form::Literal(literal) => {
            padded_width = literal.padded_width();
            literal.exponents(syntax.notation)?
        }
        Form::Sum(terms) => {
            let exponent = |(exponent, coefficient): (usize, i64)| match coefficient.abs() {
                1 => Ok(exponent),
                _ => Err(ParseError::new(format!(
                    "the coefficient {coefficient} is not 1; is the field GF(3)?"
                ))),
            };
            syntax
                .notation
                .with_leading_term(terms.into_iter().map(exponent).collect::<Result<_, _>>()?)?
        }
        Form::List(_) if syntax.hex => {
            return Err(ParseError::new("several numbers are no hexadecimal number")
                .may_be("decimal exponents, if nothing is read as hexadecimal", [])
                .may_be("cells of which one is hexadecimal", [Setting::SomeColumns]));
        }
        Form::List(_) if syntax.decimal => {
            return Err(ParseError::new("several numbers are no decimal number")
                .may_be("cells of which one is the polynomial", [Setting::SomeColumns]));
        }
        // Its first initial number is always 1, so this is no list of exponents in order.
        Form::List(numbers)
            if !syntax.is_chosen
                && sobol::is_whole_row(&numbers)
                && numbers[3] == 1
                && !numbers.is_sorted_by(|a, b| a > b) =>
        {
            return Err(ParseError::new("the numbers are not in order")
                .may_be("a row of Joe and Kuo's table", [Setting::Notation(Notation::Sobol)])
                .may_be("exponents", [Setting::Columns(1, None)]));
        }
        Form::List(_) if syntax.notation == Notation::Crc(None) => {
            return Err(literal::without_a_width("a list"));
        }
        Form::List(numbers) => {
            let numbers = numbers.into_iter().map(exponent).collect::<Result<Vec<_>, _>>()?;
            if !syntax.is_chosen {
                list::check_order(&numbers)?;
            }
            list::with_constant(syntax.notation.with_leading_term(numbers)?)?
        }
    };
    Ok(Reading { exponents, padded_width, is_number })
}

/// The exponents and the coefficients, 1 or −1, of a polynomial over GF(3).
#[inline]
pub(super) fn ternary(text: &str) -> Result<Vec<(usize, i8)>, ParseError> {
    let terms = match read(text, 3, Syntax { is_chosen: true, ..Syntax::default() })? {
        Form::Literal(_) => {
            return Err(ParseError::new("over GF(3) one number is no polynomial; give its terms"));
        }
        Form::Sum(terms) => terms,
        Form::List(numbers) => match numbers[..] {
            [n, s, a, b] if n > s => vec![(exponent(n)?, 1), (exponent(s)?, a), (0, b)],
            _ => {
                return Err(ParseError::new(
                    "over GF(3) a list needs the signs: `n,s,a,b` for x^n + a x^s + b",
                ));
            }
        },
    };
    let reduce = |(exponent, coefficient): (usize, i64)| match coefficient {
        1 | -2 => Ok((exponent, 1)),
        2 | -1 => Ok((exponent, -1)),
        _ => Err(ParseError::new(format!("the coefficient {coefficient} is not 1, 2 or -1"))),
    };
    terms.into_iter().map(reduce).collect()
}

enum Form {
    /// Exponents and coefficients.
    Sum(Vec<(usize, i64)>),
    List(Vec<i64>),
    Literal(Literal),
}

#[inline]
fn read(text: &str, field: u8, syntax: Syntax) -> Result<Form, ParseError> {
    if text.len() > MAX_TEXT {
        return Err(ParseError::new("a polynomial's text may have at most 4 MiB"));
    }
    sheet::check_values(text).map_err(ParseError::new)?;
    let text = &with_plain_digits(text).map_err(ParseError::new)?;
    read_form(text, field, syntax).map_err(|error| error.in_typed_case(text))
}

#[inline]
fn read_form(typed: &str, field: u8, syntax: Syntax) -> Result<Form, ParseError> {
    let text = match typed.trim().strip_prefix(['x', 'X']).and_then(|rest| rest.strip_prefix('"')) {
        // VHDL's x"11D", before the quotes go.
        Some(digits) => format!("'x{digits}"),
        None => list::regrouped(typed, field, syntax.is_chosen)?,
    };
    let text = normalized(&text);
    let text = frame::strip(&text, field)?;
    if let Some(literal) = Literal::read(text, syntax.hex, syntax.decimal)? {
        return Ok(Form::Literal(literal));
    }
    let mut cursor = Cursor(text);
    match text.chars().find(char::is_ascii_alphabetic) {
        Some(_)
            if text.starts_with(|c: char| c.is_ascii_digit())
                && text.contains([',', ';', '\t'])
                && !text.contains(['+', '^']) =>
        {
            Err(ParseError::new("a list of exponents has only whole numbers")
                .may_be("followed by a remark, which needs a `#` before it", [])
                .may_be("a row with other cells", [Setting::SomeColumns]))
        }
        Some(_) if matches!(sheet::cells(typed)[..], [first, _, ..] if first.parse::<u8>().is_ok()) => {
            Err(ParseError::new("the first cell may be an index, or a coefficient"))
        }
        Some(variable) => cursor.sum(variable).map(Form::Sum),
        None if text.is_empty() => Err(ParseError::new("there is no polynomial")),
        None => cursor.list().map(Form::List),
    }
}

/// Lower case, with superscripts and typographic signs in ASCII.
#[inline]
fn normalized(text: &str) -> String {
    let (mut out, mut raised) = (String::new(), false);
    for c in text.chars() {
        let digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|&(high, _)| high == c);
        if digit.is_some() != raised {
            out.push(if raised { ' ' } else { '^' });
        }
        raised = digit.is_some();
        out.push(match c {
            '−' | '–' => '-',
            '⊕' => '+',
            '’' => '\'',
            '·' | '×' | '⋅' => '*',
            // Spreadsheets quote a cell, or each of several.
            '"' | '“' | '”' => ' ',
            _ => digit.map_or(c.to_ascii_lowercase(), |(_, low)| low),
        });
    }
    out.replace("**", "^")
}
