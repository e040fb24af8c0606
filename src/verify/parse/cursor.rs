//! A sum of terms, or a list of numbers.

use super::error::ParseError;
use crate::text::excerpt;
use alloc::{format, vec::Vec};

/// The text that is left, which never starts with a blank.
pub struct Cursor<'a>(pub &'a str);

impl Cursor<'_> {
    #[inline]
    fn eat(&mut self, expected: char) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest.trim_start()).is_some()
    }

    #[inline]
    fn expected(&self, what: &str) -> ParseError {
        match self.0 {
            "" => ParseError::new(format!("expected {what} at the end")),
            rest => ParseError::new(format!("expected {what} at `{}`", excerpt(rest))),
        }
    }

    #[inline]
    fn sign(&mut self) -> Option<i64> {
        [('+', 1), ('-', -1)]
            .into_iter()
            .find(|&(symbol, _)| self.eat(symbol))
            .map(|(_, sign)| sign)
    }

    #[inline]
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

    #[inline]
    pub fn list(&mut self) -> Result<Vec<i64>, ParseError> {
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

    #[inline]
    pub fn sum(&mut self, variable: char) -> Result<Vec<(usize, i64)>, ParseError> {
        let mut terms = Vec::new();
        let mut sign = self.sign().unwrap_or(1);
        loop {
            let coefficient = self.number()?;
            let times = coefficient.is_some() && self.eat('*');
            // Datasheets write X16, but `x 16` may be a slip.
            let joined =
                self.0.get(1..).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
            let power = match self.eat(variable) {
                true => self.power(joined)?,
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
    #[inline]
    fn power(&mut self, joined: bool) -> Result<usize, ParseError> {
        if !joined && !self.eat('^') {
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

#[inline]
pub fn exponent(number: i64) -> Result<usize, ParseError> {
    usize::try_from(number)
        .map_err(|_| ParseError::new(format!("the exponent {number} is negative")))
}
