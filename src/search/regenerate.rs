//! Rebuilds the rows of the tables by searching afresh.

use super::{Found, Progress, Search, SearchError};
use crate::proof::{BinaryRow, File, SHIPPED, Tables, TernaryRow};
use crate::text::content_lines;
use crate::verify::Polynomial;
use std::string::{String, ToString};
use std::{format, vec::Vec};

/// The degrees of the ternary table: small ones whose cycles tests can walk,
/// and a spread of larger ones up to the end of the table of factors.
const TERNARY_DEGREES: [usize; 12] = [2, 3, 4, 5, 7, 13, 41, 71, 103, 127, 239, 263];

/// The exponents up to `largest` that the table of a field, 2 or 3, covers. Over GF(2) they are
/// the Mersenne exponents, and 2^k for k = 3 to 12.
pub fn table_exponents(field: u8, largest: usize) -> Vec<usize> {
    let mersenne = content_lines(&SHIPPED.mersenne.text).filter_map(|(_, r)| r.parse().ok());
    let mut exponents: Vec<usize> = match field {
        2 => mersenne.chain((3..=12).map(|k| 1 << k)).collect(),
        3 => TERNARY_DEGREES.to_vec(),
        _ => Vec::new(),
    };
    exponents.retain(|&r| r <= largest);
    exponents.sort_unstable();
    exponents
}

/// Searches one exponent over a field, 2 or 3, and replaces its rows in `tables`.
/// Every other line stays as it is.
pub fn regenerate(
    tables: &mut Tables,
    field: u8,
    exponent: usize,
    progress: impl Fn(Progress) + Sync,
) -> Result<(), SearchError> {
    let (search, file, factors) = match field {
        2 => (Search::binary(exponent), &mut tables.binary, SHIPPED.binary_factors()),
        3 => (Search::ternary(exponent), &mut tables.ternary, SHIPPED.ternary_factors()),
        _ => return Err(SearchError::BadRequest(format!("the field is {field}, not 2 or 3"))),
    };
    // A table of a later version must not get rows of this one.
    file.check_format().map_err(|cause| SearchError::BadRequest(cause.to_string()))?;
    if factors.get(exponent).is_none() {
        return Err(SearchError::BadRequest(format!(
            "the tables have no factors of {field}^{exponent} - 1"
        )));
    }
    let mut rows: Vec<_> = search.run(progress)?.into_iter().filter_map(row).collect();
    rows.dedup_by_key(|(s, _)| *s);
    replace_rows(file, exponent, rows.into_iter().map(|(_, line)| line + "\n").collect());
    Ok(())
}

/// Its s and its line, if the table keeps such a solution.
fn row(Found { polynomial, verdict }: Found) -> Option<(usize, String)> {
    let exponent = verdict.exponent?;
    match polynomial {
        Polynomial::Binary(trinomial) => {
            let (s, increment) = (trinomial.exponents()[1], verdict.increment()?);
            let row = BinaryRow {
                line: 0,
                exponent,
                increment,
                s,
                small_factor: verdict.small_factor,
                f: verdict.f?,
            };
            Some((s, row.to_string()))
        }
        Polynomial::Ternary(trinomial) => {
            let (s, (a, b)) = (trinomial.s(), trinomial.coefficients());
            (2 * s <= exponent)
                .then(|| (s, TernaryRow { line: 0, degree: exponent, s, a, b }.to_string()))
        }
    }
}

/// Only a line's first field is read, so that a broken row is mended too.
fn replace_rows(file: &mut File, exponent: usize, rows: String) {
    let (mut text, mut rows) = (String::new(), Some(rows));
    for line in file.text.lines() {
        let fields = content_lines(line).flat_map(|(_, row)| File::fields(row));
        let first: Option<usize> = fields.take(1).find_map(|field| field.parse().ok());
        if first >= Some(exponent) {
            text.extend(rows.take());
        }
        if first != Some(exponent) {
            text.extend([line, "\n"]);
        }
    }
    text.extend(rows);
    file.text = text.into();
}
