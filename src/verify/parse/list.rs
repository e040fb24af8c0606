//! Which numbers of a list are the exponents. A row of a table may have an index or a width
//! beside them, and a comma may part two numbers, or group the digits of one.

use super::error::{ParseError, Setting};
use crate::text::{excerpt, sheet};
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

/// The exponents of a list, which may leave out the 0 of the constant term.
#[inline]
pub fn with_constant(mut numbers: Vec<usize>) -> Result<Vec<usize>, ParseError> {
    if !numbers.contains(&0) {
        if numbers.len() % 2 == 1 {
            return Err(ParseError::new(
                "expected `n,s`, or every exponent with the 0 of the constant term; an odd number of taps \
                 is never maximal, as x + 1 is then a factor",
            ));
        }
        numbers.push(0);
    }
    Ok(numbers)
}

/// The polynomial of three terms or more that these numbers would be, for a message.
#[inline]
fn as_polynomial(numbers: &[usize]) -> Option<String> {
    let mut exponents = with_constant(numbers.to_vec()).ok()?;
    exponents.sort_unstable_by(|a, b| b.cmp(a));
    (exponents.len() > 2 && falls(&exponents)).then(|| shown(&exponents))
}

/// Exponents, highest first, as a short sum for a message.
#[inline]
fn shown(exponents: &[usize]) -> String {
    let term = |&exponent: &usize| match exponent {
        0 => "1".into(),
        1 => "x".into(),
        _ => format!("x^{exponent}"),
    };
    excerpt(&exponents.iter().take(20).map(term).collect::<Vec<_>>().join(" + "))
}

#[inline]
fn falls(numbers: &[usize]) -> bool {
    numbers.is_sorted_by(|a, b| a > b)
}

/// Refuses a list in which only a part is in order, as in `1,15,14,0`.
#[inline]
pub fn check_order(numbers: &[usize]) -> Result<(), ParseError> {
    let backward: Vec<usize> = numbers.iter().rev().copied().collect();
    let Some(whole) = as_polynomial(numbers).filter(|_| !falls(numbers) && !falls(&backward))
    else {
        return Ok(());
    };
    for (numbers, is_backward) in [(numbers, false), (&backward[..], true)] {
        let start = (0..numbers.len()).max_by_key(|&at| numbers[at]).unwrap_or(0);
        let run = numbers[start..].chunk_by(|a, b| a > b).next().unwrap_or_default();
        let has_constant = run.last() == Some(&0);
        // Tables that give the degree first, and the rest rising, are in order too.
        if !has_constant && (start == 0 || is_backward) {
            continue;
        }
        let len = if has_constant { run.len() } else { run.len() / 2 * 2 };
        if let Some(part) = as_polynomial(&run[..len]) {
            let first = 1 + if is_backward { numbers.len() - start - len } else { start };
            let columns = Setting::Columns(first, Some(first + len - 1));
            return Err(ParseError::new("the numbers are not in order")
                .may_be(whole, [Setting::Columns(1, None)])
                .may_be(format!("{part} with other cells beside it"), [columns]));
        }
    }
    Ok(())
}

/// A cell that holds only numbers.
struct Cell {
    /// Counted from 1.
    column: usize,
    /// If its commas and blanks part numbers.
    list: Vec<usize>,
    /// If they group the digits of one number.
    grouped: Option<usize>,
    /// One of the list is written as `049`, so it is surely a group.
    has_leading_zero: bool,
}

impl Cell {
    #[inline]
    fn read((index, text): (usize, &str)) -> Option<Self> {
        // A lone `049` is part of a number whose groups have been taken for cells.
        let grouped = sheet::ungrouped(&text.replace(' ', ","))
            .parse()
            .ok()
            .filter(|_| text == "0" || !text.starts_with('0'));
        let parts = || text.split([',', ' ', ';', '\t']).filter(|part| !part.is_empty());
        let list = parts().map(|part| part.parse().ok()).collect::<Option<Vec<_>>>();
        Some(Self {
            column: index + 1,
            // Marks such as the apostrophe can only group.
            list: list.or(grouped.map(|number| alloc::vec![number]))?,
            grouped,
            has_leading_zero: parts().any(|part| part.len() > 1 && part.starts_with('0')),
        })
    }
}

/// A row of several cells of numbers.
struct Row(Vec<Cell>);

impl Row {
    #[inline]
    fn read(columns: Vec<&str>) -> Option<Self> {
        let cells = columns.into_iter().map(sheet::bare).enumerate();
        let cells = cells.filter(|(_, text)| !text.is_empty()).map(Cell::read);
        cells.collect::<Option<Vec<_>>>().filter(|cells| cells.len() > 1).map(Self)
    }

    #[inline]
    fn lists(&self) -> impl Iterator<Item = &Cell> {
        self.0.iter().filter(|cell| cell.list.len() > 1)
    }

    /// If each cell is one number.
    #[inline]
    fn grouped(&self) -> Option<Vec<usize>> {
        self.0.iter().map(|cell| cell.grouped).collect()
    }

    /// If every number of every cell is an exponent.
    #[inline]
    fn flat(&self) -> Vec<usize> {
        self.0.iter().flat_map(|cell| &cell.list).copied().collect()
    }

    /// The first cell that is a polynomial by itself, and its column.
    #[inline]
    fn lone_reading(&self) -> Option<(String, Setting)> {
        self.lists().find_map(|cell| {
            Some((as_polynomial(&cell.list)?, Setting::Columns(cell.column, Some(cell.column))))
        })
    }

    #[inline]
    fn flat_reading(&self) -> Option<(String, Setting)> {
        Some((as_polynomial(&self.flat())?, Setting::Columns(1, None)))
    }

    /// Whether cells that could be grouped digits also look like taps: falling lists of one degree,
    /// or a list beside numbers that would put the grouped reading out of order.
    #[inline]
    fn looks_like_taps(&self, grouped: &[usize]) -> bool {
        let lists: Vec<&[usize]> = self.lists().map(|cell| &cell.list[..]).collect();
        match lists[..] {
            [] => false,
            [list] => {
                falls(list)
                    || !falls(grouped)
                    || list.iter().max().is_some_and(|top| grouped.contains(top))
            }
            [first, ..] => lists.iter().all(|list| falls(list) && list[0] == first[0]),
        }
    }
}

/// The text with any grouped digits joined, or an error if its cells can be read in two ways.
/// If `is_chosen`, the user has said that every cell holds exponents.
#[inline]
pub fn regrouped(text: &str, field: u8, is_chosen: bool) -> Result<String, ParseError> {
    const TWO_KINDS: &str = "a cell can be a list, or a number with its digits grouped";
    // Quotes, semicolons and tabs show where cells end. Without them, commas or blanks may.
    let is_marked = text.contains(['"', ';', '\t']);
    let by_blanks = (!is_marked).then(|| sheet::blank_columns(text));
    let rows: Vec<Row> = [Some(sheet::columns(text)), by_blanks]
        .into_iter()
        .flatten()
        .filter_map(Row::read)
        .collect();
    let joined =
        |numbers: &[usize]| numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
    for row in &rows {
        let Some(grouped) = row.grouped() else { continue };
        let is_doubtful = match row.lists().next() {
            _ if row.lists().any(|cell| cell.has_leading_zero) => false,
            None if rows.len() == 1 => false,
            Some(_) if is_marked => field == 2 && row.looks_like_taps(&grouped),
            Some(_) if falls(&grouped) => true,
            _ => continue,
        };
        let as_lists = || row.lone_reading().filter(|_| is_marked).or(row.flat_reading());
        return match (as_polynomial(&grouped), as_lists()) {
            _ if !is_doubtful => Ok(joined(&grouped)),
            _ if is_chosen && is_marked => Ok(joined(&row.flat())),
            (Some(one), Some((other, columns))) => Err(ParseError::new(TWO_KINDS)
                .may_be(other, [columns])
                .may_be(format!("{one} with its digits grouped (leave out those marks)"), [])),
            _ => Err(ParseError::new(TWO_KINDS)),
        };
    }
    let two_readings = |row: &Row| Some((row.lone_reading()?, row.flat_reading()?));
    match rows.iter().find_map(two_readings).filter(|_| !is_chosen) {
        Some(((lone, column), (flat, columns))) => Err(ParseError::new("the row has two readings")
            .may_be(lone, [column])
            .may_be(flat, [columns])),
        None => Ok(text.into()),
    }
}
