//! Reads polynomials as people type them: as a sum of terms, a list of exponents, or a number's bits.

mod cursor;
mod error;
mod frame;
mod literal;

pub use error::ParseError;
pub use literal::Notation;

use crate::text::sheet;
use alloc::{format, string::String, vec, vec::Vec};
use cursor::{Cursor, exponent};
use literal::Literal;

/// The exponents of a polynomial over GF(2).
pub(super) fn binary(text: &str, notation: Notation) -> Result<Vec<usize>, ParseError> {
    match read(text, 2)? {
        Form::Literal(literal) => literal.exponents(notation),
        Form::Sum(terms) => {
            let exponent = |(exponent, coefficient): (usize, i64)| match coefficient.abs() {
                1 => Ok(exponent),
                _ => Err(ParseError(format!(
                    "the coefficient {coefficient} is not 1; is the field GF(3)?"
                ))),
            };
            terms.into_iter().map(exponent).collect()
        }
        Form::List(numbers) => {
            let mut exponents = numbers.into_iter().map(exponent).collect::<Result<Vec<_>, _>>()?;
            if !exponents.contains(&0) {
                // With the 0 added, the terms would be even in number: never irreducible.
                if exponents.len() % 2 == 1 {
                    return Err(ParseError::new(
                        "expected `n,s`, or every exponent with the 0 of the constant term",
                    ));
                }
                exponents.push(0);
            }
            Ok(exponents)
        }
    }
}

/// The exponents and the coefficients, 1 or −1, of a polynomial over GF(3).
pub(super) fn ternary(text: &str) -> Result<Vec<(usize, i8)>, ParseError> {
    let terms = match read(text, 3)? {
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
        _ => Err(ParseError(format!("the coefficient {coefficient} is not 1, 2 or -1"))),
    };
    terms.into_iter().map(reduce).collect()
}

enum Form {
    /// Exponents and coefficients.
    Sum(Vec<(usize, i64)>),
    List(Vec<i64>),
    Literal(Literal),
}

fn read(text: &str, field: u8) -> Result<Form, ParseError> {
    sheet::check_values(text).map_err(ParseError)?;
    // VHDL's x"11D", before the quotes go.
    let text =
        ["x", "X"].iter().fold(ungrouped(text), |text, x| match text.trim().strip_prefix(x) {
            Some(rest) if rest.starts_with('"') => format!("0x{}", &rest[1..]),
            _ => text,
        });
    let text = normalized(&text);
    let text = frame::strip(&text, field)?;
    if let Some(literal) = Literal::read(text)? {
        return Ok(Form::Literal(literal));
    }
    let mut cursor = Cursor(text);
    match text.chars().find(char::is_ascii_alphabetic) {
        Some(_)
            if text.starts_with(|c: char| c.is_ascii_digit())
                && text.contains([',', ';', '\t'])
                && !text.contains(['+', '^']) =>
        {
            let cause = "a list of exponents has only whole numbers; put `#` before a remark";
            Err(ParseError::new(cause))
        }
        Some(variable) => cursor.sum(variable).map(Form::Sum),
        None if text.is_empty() => Err(ParseError::new("there is no polynomial")),
        None => cursor.list().map(Form::List),
    }
}

/// In a row of several cells, a cell such as `132,049` is one number. Alone, it is a list.
fn ungrouped(text: &str) -> String {
    let cells = sheet::cells(text);
    let is_number = |cell: &String| cell.bytes().all(|byte| byte.is_ascii_digit());
    let marked = text.contains(['"', ';', '\t']);
    let number = |cell: &&str| sheet::ungrouped(&cell.replace(' ', if marked { "," } else { " " }));
    let numbers: Vec<String> = cells.iter().map(number).collect();
    match cells.len() > 1 && numbers.iter().all(is_number) {
        true => numbers.join(","),
        false => text.into(),
    }
}

/// Lower case, with superscripts and typographic signs in ASCII.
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
