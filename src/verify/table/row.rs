//! One row of a table as a polynomial.

use super::column::{Column, chosen, unquoted};
use super::{decimal, names};
use crate::proof::MAX_DEGREE;
use crate::text::{excerpt, number::with_plain_digits, sheet};
use crate::verify::parse::{self, Notation, ParseError, Setting, Syntax};
use crate::verify::polynomial::{BinaryPolynomial, Polynomial};
use alloc::string::{String, ToString};
use alloc::{format, vec, vec::Vec};

/// How the user has asked for rows to be read.
#[derive(Clone, Default, Debug)]
pub struct RowFormat {
    /// The coefficients are in GF(3).
    pub is_ternary: bool,
    /// `None` is the full notation, unless a number looks like a CRC's.
    pub notation: Option<Notation>,
    /// A number without a base is hexadecimal.
    pub hex: bool,
    /// A number without a base is decimal, and a line may have several.
    pub decimal: bool,
    /// Without any, the whole row is the polynomial.
    pub columns: Vec<Column>,
    /// Where each row has its own width, for a CRC's notation.
    pub width_column: Option<Column>,
}

/// A row that was read.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Row {
    /// Its likeliest reading.
    pub polynomial: Polynomial,
    /// Another reading, if it has one, and the settings that choose.
    pub doubt: Option<ParseError>,
    /// It is the bits of one number, so its notation matters.
    is_number: bool,
}

impl Row {
    fn shown(&self) -> String {
        excerpt(&self.polynomial.to_string())
    }

    fn degree(&self) -> usize {
        match &self.polynomial {
            Polynomial::Binary(binary) => binary.exponents()[0],
            Polynomial::Ternary(ternary) => ternary.degree(),
        }
    }
}

/// A cell of a row, with its key or its column's name if it has one.
struct Cell<'a> {
    /// Counted from 1.
    column: usize,
    name: Option<&'a str>,
    value: &'a str,
}

/// The cells of each way to part a line.
fn cells<'a>(line: &'a str, header: &'a str) -> Vec<Cell<'a>> {
    let mut all = Vec::new();
    for texts in splits(line).filter(|texts| texts.len() > 1) {
        let titles = splits(header).find(|titles| titles.len() >= texts.len()).unwrap_or_default();
        all.extend(texts.into_iter().take(100).enumerate().map(|(at, text)| {
            let title = titles.get(at).map(|title| sheet::bare(title).trim_matches(['*', '`']));
            let (name, value) =
                names::key_and_value(text).map_or((title, text), |(key, value)| (Some(key), value));
            Cell { column: at + 1, name: name.filter(|name| !name.is_empty()), value }
        }));
    }
    all
}

/// The name and the number of a cell that is called a width.
fn stated_width<'a>(cells: &[Cell<'a>]) -> Option<(&'a str, usize)> {
    cells.iter().find_map(|cell| {
        let name = cell.name.filter(|name| names::is_width(name))?;
        Some((name, with_plain_digits(sheet::bare(cell.value)).ok()?.parse().ok()?))
    })
}

/// The two ways to part a line into cells: at its separators, and at its blanks.
pub(super) fn splits(line: &str) -> impl Iterator<Item = Vec<&str>> {
    let by_blanks = (!line.contains(['\t', ';'])).then(|| sheet::blank_columns(line));
    [sheet::columns(line)].into_iter().chain(by_blanks)
}

impl RowFormat {
    /// Each polynomial of a line, or why it is refused. Only a line of decimal numbers has more than one.
    pub fn read_all(&self, line: &str, header: &str) -> Vec<Result<Row, ParseError>> {
        if !self.decimal || !self.columns.is_empty() {
            return vec![self.read(line, header)];
        }
        match with_plain_digits(line)
            .map_err(ParseError::new)
            .and_then(|line| decimal::numbers(&line))
        {
            Ok(numbers) => numbers.iter().map(|number| self.read(number, header)).collect(),
            Err(error) => vec![Err(error)],
        }
    }

    /// The row, or why it is refused. `header` is the line that names its columns, or is empty.
    pub fn read(&self, line: &str, header: &str) -> Result<Row, ParseError> {
        if self.columns.is_empty() {
            return self.parse(line.trim(), false).map_err(|error| match error.chooses_columns() {
                true => error,
                false => error.with_hints_of(self.hints(&cells(line, header))),
            });
        }
        let read = |cells: Vec<&str>| {
            let text = chosen(&self.columns, &cells).map_err(ParseError::new)?;
            self.with_width_of(&cells)?.as_ref().unwrap_or(self).parse(&text, true)
        };
        let mut readings: Vec<_> = splits(line).filter(|cells| cells.len() > 1).map(read).collect();
        if let [Ok(one), Ok(other)] = &readings[..]
            && one.polynomial != other.polynomial
        {
            let [one, other] = [one, other].map(Row::shown);
            return Err(ParseError::new(format!(
                "this is {one} if commas part the cells, but {other} if blanks do; part them with tabs"
            )));
        }
        readings.sort_by_key(Result::is_err);
        let row = readings.into_iter().next().unwrap_or_else(|| read(vec![line]))?;
        Ok(match row.is_number {
            true => self.beside_its_width(row, stated_width(&cells(line, header))),
            false => row,
        })
    }

    /// This format with the width that a row gives itself, if the user has said where.
    fn with_width_of(&self, cells: &[&str]) -> Result<Option<Self>, ParseError> {
        let Some(column) = &self.width_column else { return Ok(None) };
        let text = chosen(core::slice::from_ref(column), cells).map_err(ParseError::new)?;
        match with_plain_digits(&text).map_err(ParseError::new)?.parse() {
            Ok(width @ 1..=MAX_DEGREE) => Ok(Some(self.in_notation(Notation::Crc(Some(width))))),
            _ => Err(ParseError::new(format!(
                "the width `{}` is not a whole number from 1 to {MAX_DEGREE}",
                excerpt(&text)
            ))),
        }
    }

    /// This format for one cell, in another notation.
    fn in_notation(&self, notation: Notation) -> Self {
        Self { notation: Some(notation), columns: Vec::new(), width_column: None, ..*self }
    }

    /// A number's row, with a doubt if the row states a width that is not its degree.
    fn beside_its_width(&self, mut row: Row, width: Option<(&str, usize)>) -> Row {
        let is_assumed = matches!(self.notation, None | Some(Notation::Crc(_)));
        let Some((name, width)) = width.filter(|_| is_assumed && self.width_column.is_none())
        else {
            return row;
        };
        let degree = row.degree();
        row.doubt = (degree != width).then(|| {
            let cause = format!("it has degree {degree} as it is read, but `{name}` is {width}");
            let doubt = ParseError::new(cause).may_be(
                format!("a CRC's constant of {width} bits"),
                [Setting::WidthIn(name.into())],
            );
            match self.notation {
                None => doubt.may_be("whole as it stands", [Setting::Notation(Notation::Full)]),
                Some(_) => doubt,
            }
        });
        row
    }

    fn parse(&self, text: &str, is_chosen: bool) -> Result<Row, ParseError> {
        if self.is_ternary {
            let polynomial = Polynomial::Ternary(text.parse()?);
            return Ok(Row { polynomial, doubt: None, is_number: false });
        }
        let syntax = Syntax {
            notation: self.notation.unwrap_or_default(),
            hex: self.hex,
            decimal: self.decimal,
            is_chosen,
        };
        let reading = parse::binary(text, syntax)?;
        let polynomial = BinaryPolynomial::new(&reading.exponents)?;
        let doubt = reading.padded_width.filter(|_| self.notation.is_none()).map(|width| {
            let degree = polynomial.exponents()[0];
            // A hexadecimal digit holds four bits, so the zeros give the width only roughly.
            ParseError::new(format!(
                "its leading zeros suggest that a term such as x^{width} is implied"
            ))
            .may_be(
                format!("of degree {degree}, as it stands"),
                [Setting::Notation(Notation::Full)],
            )
            .may_be(
                format!("a CRC's constant, if its width is {width}"),
                [Setting::Notation(Notation::Crc(Some(width)))],
            )
        });
        Ok(Row { polynomial: Polynomial::Binary(polynomial), doubt, is_number: reading.is_number })
    }

    /// What a row that was refused whole may be, if one of its cells is the polynomial.
    fn hints(&self, cells: &[Cell]) -> ParseError {
        let mut hints = ParseError::new("");
        let is_called = |cell: &Cell, kind: fn(&str) -> bool| cell.name.is_some_and(kind);
        let mut likely: Vec<&Cell> = cells
            .iter()
            .filter(|cell| !is_called(cell, names::is_other_fact) && self.is_polynomial(cell.value))
            .collect();
        if likely.iter().any(|cell| is_called(cell, names::is_polynomial)) {
            likely.retain(|cell| is_called(cell, names::is_polynomial));
        }
        // Without names, any of several cells may be the one, so each gets a hint.
        likely.dedup_by_key(|cell| cell.value.trim());
        for cell in likely.into_iter().take(3) {
            // A name with a comma would be read as a list of columns.
            let column = match cell.name.filter(|name| name.chars().all(char::is_alphabetic)) {
                Some(name) => Setting::Named(name.into()),
                None => Setting::Columns(cell.column, Some(cell.column)),
            };
            for (reading, notation) in self.readings(&unquoted(cell.value), cells) {
                hints = hints.may_be(reading, [column.clone()].into_iter().chain(notation));
            }
        }
        hints
    }

    /// What one cell of a row may be, each with the setting that it needs.
    fn readings(&self, text: &str, row: &[Cell]) -> Vec<(String, Option<Setting>)> {
        let as_asked = self.parse(text, true).ok();
        let under = |notation| self.in_notation(notation).parse(text, true).ok();
        let is_open = matches!(self.notation, None | Some(Notation::Crc(_)));
        if !is_open || as_asked.as_ref().is_some_and(|row| !row.is_number) {
            return as_asked.map(|row| (row.shown(), None)).into_iter().collect();
        }
        let notation = |notation| Some(Setting::Notation(notation));
        let readings = match stated_width(row) {
            // The width leaves only the notations in which the number has that degree.
            Some((name, width)) => [
                (under(Notation::Crc(Some(width))), Some(Setting::WidthIn(name.into()))),
                (under(Notation::Full), notation(Notation::Full)),
                (under(Notation::Taps), notation(Notation::Taps)),
            ]
            .map(|(row, setting)| (row.filter(|row| row.degree() == width), setting))
            .into(),
            None if as_asked.is_some() && self.notation.is_some() => vec![(as_asked, None)],
            None if as_asked.is_none() => vec![(under(Notation::Taps), notation(Notation::Taps))],
            None => {
                let whole =
                    as_asked.map(|row| format!("{}, if it has its leading term", row.shown()));
                let crc = ("a CRC's constant".into(), notation(Notation::Crc(None)));
                return whole
                    .map(|whole| (whole, notation(Notation::Full)))
                    .into_iter()
                    .chain([crc])
                    .collect();
            }
        };
        readings.into_iter().filter_map(|(row, setting)| Some((row?.shown(), setting))).collect()
    }

    /// Whether some text is a polynomial in any notation.
    pub(super) fn is_polynomial(&self, text: &str) -> bool {
        let text = unquoted(text);
        // Words such as `face` are hexadecimal too, but tables write their digits in capitals.
        let hex = self.hex
            && (text.contains(|c: char| c.is_ascii_digit()) || !text.contains(char::is_lowercase));
        let any = Self { hex, ..self.in_notation(Notation::Taps) };
        any.parse(&text, true).is_ok()
    }
}
