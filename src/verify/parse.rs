//! Reads polynomials as people type them: as a sum of terms, or as a list of numbers.

use crate::proof::MAX_DEGREE;
use crate::text::{excerpt, sheet};
use alloc::{format, string::String, vec, vec::Vec};
use core::fmt;

/// Why some text, or some exponents, are not a polynomial that can be verified.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ParseError(pub(super) String);

impl ParseError {
    pub(super) fn new(cause: &str) -> Self {
        Self(cause.into())
    }

    pub(super) fn too_large(degree: impl fmt::Display) -> Self {
        Self(format!(
            "{degree} is above the limit {MAX_DEGREE}, the largest known Mersenne exponent"
        ))
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ParseError {}

/// The exponents of a polynomial over GF(2).
pub(super) fn binary(text: &str) -> Result<Vec<usize>, ParseError> {
    match read(text)? {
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
    let terms = match read(text)? {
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

fn exponent(number: i64) -> Result<usize, ParseError> {
    usize::try_from(number).map_err(|_| ParseError(format!("the exponent {number} is negative")))
}

enum Form {
    /// Exponents and coefficients.
    Sum(Vec<(usize, i64)>),
    List(Vec<i64>),
}

fn read(text: &str) -> Result<Form, ParseError> {
    sheet::check_values(text).map_err(ParseError)?;
    let text = normalized(&ungrouped(text));
    let mut text = text.trim_matches(|c: char| c.is_whitespace() || ",;".contains(c));
    for (open, close) in [('\'', '\''), ('`', '`'), ('$', '$'), ('[', ']'), ('(', ')'), ('{', '}')]
    {
        text = text
            .strip_prefix(open)
            .and_then(|rest| rest.strip_suffix(close))
            .unwrap_or(text)
            .trim();
    }
    let mut cursor = Cursor(text);
    match text.chars().find(char::is_ascii_alphabetic) {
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
            '·' | '×' | '⋅' => '*',
            // Spreadsheets quote a cell, or each of several.
            '"' | '“' | '”' => ' ',
            _ => digit.map_or(c.to_ascii_lowercase(), |(_, low)| low),
        });
    }
    out.replace("**", "^")
}

/// The text that is left, which never starts with a blank.
struct Cursor<'a>(&'a str);

impl Cursor<'_> {
    fn eat(&mut self, expected: char) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest.trim_start()).is_some()
    }

    fn expected(&self, what: &str) -> ParseError {
        match self.0 {
            "" => ParseError(format!("expected {what} at the end")),
            rest => ParseError(format!("expected {what} at `{}`", excerpt(rest))),
        }
    }

    fn sign(&mut self) -> Option<i64> {
        [('+', 1), ('-', -1)]
            .into_iter()
            .find(|&(symbol, _)| self.eat(symbol))
            .map(|(_, sign)| sign)
    }

    fn number(&mut self) -> Result<Option<i64>, ParseError> {
        let rest = self.0.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &self.0[..self.0.len() - rest.len()];
        self.0 = rest.trim_start();
        match digits.parse::<i32>() {
            Ok(number) => Ok(Some(number.into())),
            Err(_) if digits.is_empty() => Ok(None),
            Err(_) => Err(ParseError::too_large(excerpt(digits))),
        }
    }

    fn list(&mut self) -> Result<Vec<i64>, ParseError> {
        let mut numbers = Vec::new();
        let mut groups = self.0.split(|c: char| !c.is_ascii_digit());
        let has_group =
            !self.0.starts_with('0') && groups.any(|g| g.len() == 3 && g.starts_with('0'));
        while !self.0.is_empty() {
            let sign = if self.eat('-') { -1 } else { 1 };
            numbers.push(sign * self.number()?.ok_or_else(|| self.expected("a whole number"))?);
            while self.eat(',') || self.eat(';') {}
        }
        if has_group && !numbers.is_sorted() && !numbers.iter().rev().is_sorted() {
            return Err(ParseError::new("the digits seem to be grouped; leave out those marks"));
        }
        Ok(numbers)
    }

    fn sum(&mut self, variable: char) -> Result<Vec<(usize, i64)>, ParseError> {
        let mut terms = Vec::new();
        let mut sign = self.sign().unwrap_or(1);
        loop {
            let coefficient = self.number()?;
            let times = coefficient.is_some() && self.eat('*');
            let power = match self.eat(variable) {
                true => self.power()?,
                false if coefficient.is_some() && !times => 0,
                false => return Err(self.expected("a term such as x^3")),
            };
            terms.push((power, sign * coefficient.unwrap_or(1)));
            if self.0.is_empty() {
                return Ok(terms);
            }
            sign = self.sign().ok_or_else(|| self.expected("`+`, `-` or `^`"))?;
        }
    }

    /// What follows the variable.
    fn power(&mut self) -> Result<usize, ParseError> {
        if !self.eat('^') {
            return Ok(1);
        }
        let bracket = [('{', '}'), ('(', ')')].into_iter().find(|&(open, _)| self.eat(open));
        let power = self.number()?.ok_or_else(|| self.expected("an exponent"))?;
        match bracket {
            Some((_, close)) if !self.eat(close) => Err(self.expected(&format!("`{close}`"))),
            _ => exponent(power),
        }
    }
}
