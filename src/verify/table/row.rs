//! One row of a table as a polynomial.

use super::column::{Column, chosen, unquoted};
use crate::text::{excerpt, sheet};
use crate::verify::parse::{self, Notation, Syntax};
use crate::verify::polynomial::{BinaryPolynomial, Polynomial};
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

/// How the user has asked for rows to be read.
#[derive(Clone, Default, Debug)]
pub struct RowFormat {
    /// The coefficients are in GF(3).
    pub is_ternary: bool,
    /// `None` is the full notation, unless a number looks like a CRC's.
    pub notation: Option<Notation>,
    /// A number without a base is hexadecimal.
    pub hex: bool,
    /// Without any, the whole row is the polynomial.
    pub columns: Vec<Column>,
}

/// A row that was read.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Row {
    /// Its likeliest reading.
    pub polynomial: Polynomial,
    /// Another reading, if it has one, and the flags that choose.
    pub doubt: Option<String>,
}

/// The two ways to part a line into cells: at its separators, and at its blanks.
pub(super) fn splits(line: &str) -> impl Iterator<Item = Vec<&str>> {
    let by_blanks = (!line.contains(['\t', ';'])).then(|| sheet::blank_columns(line));
    [sheet::columns(line)].into_iter().chain(by_blanks)
}

impl RowFormat {
    /// The row, or why it is refused.
    pub fn read(&self, line: &str) -> Result<Row, String> {
        if self.columns.is_empty() {
            return self.parse(line.trim(), false).map_err(|cause| {
                // The parser's own advice on columns needs no second one.
                if cause.contains("--column ") {
                    return cause;
                }
                let Some((column, row)) = self.cell_with_polynomial(line) else { return cause };
                format!("{cause}; --column {column} reads {}", excerpt(&row.polynomial.to_string()))
            });
        }
        let read = |cells: Vec<&str>| self.parse(&chosen(&self.columns, &cells)?, true);
        let mut readings: Vec<_> = splits(line).filter(|cells| cells.len() > 1).map(read).collect();
        if let [Ok(one), Ok(other)] = &readings[..]
            && one.polynomial != other.polynomial
        {
            let [one, other] = [one, other].map(|row| excerpt(&row.polynomial.to_string()));
            return Err(format!(
                "this is {one} if commas part the cells, but {other} if blanks do; part them with tabs"
            ));
        }
        readings.sort_by_key(Result::is_err);
        readings.into_iter().next().unwrap_or_else(|| read(alloc::vec![line]))
    }

    fn parse(&self, text: &str, is_chosen: bool) -> Result<Row, String> {
        if self.is_ternary {
            let polynomial =
                text.parse().map(Polynomial::Ternary).map_err(|cause| format!("{cause}"))?;
            return Ok(Row { polynomial, doubt: None });
        }
        let syntax =
            Syntax { notation: self.notation.unwrap_or_default(), hex: self.hex, is_chosen };
        let reading = parse::binary(text, syntax).map_err(|cause| cause.to_string())?;
        let polynomial =
            BinaryPolynomial::new(&reading.exponents).map_err(|cause| cause.to_string())?;
        let doubt = reading.padded_width.filter(|_| self.notation.is_none()).map(|width| {
            format!(
                "it has degree {} as it stands (--notation full), but its leading zeros suggest that x^{width} is implied (--notation crc --width {width})",
                polynomial.exponents()[0]
            )
        });
        Ok(Row { polynomial: Polynomial::Binary(polynomial), doubt })
    }

    /// The first of several cells that is a polynomial by itself, and its column.
    fn cell_with_polynomial(&self, line: &str) -> Option<(usize, Row)> {
        let cells = splits(line).filter(|cells| cells.len() > 1).flat_map(|cells| (1..).zip(cells));
        // Under --hex an index or a width is a number too, so the last cell is the best guess.
        let mut read = cells
            .take(100)
            .filter_map(|(column, cell)| Some((column, self.parse(&unquoted(cell), true).ok()?)));
        if self.hex { read.last() } else { read.next() }
    }

    /// Whether some text is a polynomial in any notation.
    pub(super) fn is_polynomial(&self, text: &str) -> bool {
        let text = unquoted(text);
        // Words such as `face` are hexadecimal too, but tables write their digits in capitals.
        let hex = self.hex
            && (text.contains(|c: char| c.is_ascii_digit()) || !text.contains(char::is_lowercase));
        let any = Self { notation: Some(Notation::Taps), hex, columns: Vec::new(), ..*self };
        any.parse(&text, true).is_ok()
    }
}
