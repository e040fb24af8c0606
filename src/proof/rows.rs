//! The rows of the two tables of trinomials.

use super::file::{File, MAX_DEGREE, TableError, degree_field};
use crate::algebra::natural::Natural;
use crate::text::excerpt;
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

/// What `trinomials-2.tsv` claims: x^(exponent + increment) + x^s + 1 = S·D, with D primitive.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct BinaryRow {
    /// The line of the file, counted from 1.
    pub line: usize,
    /// The degree r of D.
    pub exponent: usize,
    /// The degree of S.
    pub increment: usize,
    /// The middle exponent.
    pub s: usize,
    /// The exponents of S, highest first.
    pub small_factor: Vec<usize>,
    /// The trinomial's period over 2^r − 1, in decimal.
    pub f: String,
}

/// What `trinomials-3.tsv` claims: x^degree + a·x^s + b is primitive over GF(3).
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct TernaryRow {
    /// The line of the file, counted from 1.
    pub line: usize,
    /// The degree n.
    pub degree: usize,
    /// The middle exponent.
    pub s: usize,
    /// The middle coefficient, 1 or −1.
    pub a: i8,
    /// The constant term, 1 or −1.
    pub b: i8,
}

/// A row prints as its line of the file.
pub trait Row: Sized + fmt::Display {
    fn parse(line: usize, fields: &[&str]) -> Result<Self, String>;
    /// The exponent and s, which name the set.
    fn key(&self) -> (usize, usize);
}

pub fn read_rows<R: Row>(file: &File) -> Result<Vec<R>, TableError> {
    let mut seen = BTreeMap::new();
    let read = |(line, fields): (usize, Vec<String>)| {
        let fields: Vec<&str> = fields.iter().map(String::as_str).collect();
        let row = R::parse(line, &fields).map_err(|cause| file.error(line, cause))?;
        match seen.insert(row.key(), line) {
            Some(first) => Err(file.error(line, format!("repeats the set of line {first}"))),
            None => Ok(row),
        }
    };
    file.records()?.into_iter().map(read).collect()
}

impl BinaryRow {
    /// The trinomial's degree n.
    #[inline]
    pub fn degree(&self) -> usize {
        self.exponent + self.increment
    }
}

impl Row for BinaryRow {
    #[inline]
    fn parse(line: usize, fields: &[&str]) -> Result<Self, String> {
        let &[exponent, increment, s, small_factor, f] = fields else {
            return Err(format!(
                "expected 5 fields (r, increment, s, small_factor, f), found {}",
                fields.len()
            ));
        };
        let small_factor = small_factor.split(',').map(|e| degree_field("an exponent of S", e));
        let row = Self {
            line,
            exponent: degree_field("r", exponent)?,
            increment: degree_field("the increment", increment)?,
            s: degree_field("s", s)?,
            small_factor: small_factor.collect::<Result<_, _>>()?,
            f: Natural::from_decimal(f)
                .ok_or_else(|| format!("f is `{}`, not a whole number", excerpt(f)))?
                .to_string(),
        };
        if row.exponent < 2 || row.increment >= row.exponent || row.degree() > MAX_DEGREE {
            Err(format!("need r ≥ 2, an increment below r and a degree up to {MAX_DEGREE}"))
        } else if row.s == 0 || 2 * row.s > row.degree() {
            Err(format!("bad s: {} is not from 1 to half the degree {}", row.s, row.degree()))
        } else if !row.small_factor.is_sorted_by(|a, b| a > b)
            || row.small_factor[0] != row.increment
        {
            Err(format!("bad S: its exponents must fall from the increment {}", row.increment))
        } else {
            Ok(row)
        }
    }

    #[inline]
    fn key(&self) -> (usize, usize) {
        (self.exponent, self.s)
    }
}

impl fmt::Display for BinaryRow {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let small_factor: Vec<_> = self.small_factor.iter().map(usize::to_string).collect();
        write!(
            f,
            "{}\t{}\t{}\t{}\t{}",
            self.exponent,
            self.increment,
            self.s,
            small_factor.join(","),
            self.f
        )
    }
}

impl Row for TernaryRow {
    #[inline]
    fn parse(line: usize, fields: &[&str]) -> Result<Self, String> {
        let &[degree, s, a, b] = fields else {
            return Err(format!("expected 4 fields (n, s, a, b), found {}", fields.len()));
        };
        let sign = |name: &str, text: &str| match text {
            "1" | "+1" => Ok(1),
            "-1" => Ok(-1),
            _ => Err(format!("{name} is `{}`, not 1 or -1", excerpt(text))),
        };
        let (degree, s) = (degree_field("n", degree)?, degree_field("s", s)?);
        if s == 0 || s >= degree {
            return Err(format!("bad s: {s} is not between 0 and the degree {degree}"));
        }
        Ok(Self { line, degree, s, a: sign("a", a)?, b: sign("b", b)? })
    }

    #[inline]
    fn key(&self) -> (usize, usize) {
        (self.degree, self.s)
    }
}

impl fmt::Display for TernaryRow {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\t{}\t{}\t{}", self.degree, self.s, self.a, self.b)
    }
}
