//! The columns that the user chooses.

use super::names;
use crate::text::excerpt;
use alloc::{format, string::String, vec::Vec};
use core::str::FromStr;

/// One or more neighbouring columns.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Column {
    /// From the first to the last, or to the row's end. They count from 1.
    Range(usize, Option<usize>),
    /// The one with this cell in the header, or with this key, as in `poly=0x05`.
    Named(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        match (first.parse(), last.parse()) {
            _ if text.is_empty() => Err("expected a column's number or name"),
            (Ok(0), _) => Err("columns count from 1"),
            (Ok(first), Ok(last)) if first > last => Err("the first column is after the last"),
            (Ok(first), Ok(last)) => Ok(Self::Range(first, Some(last))),
            (Ok(first), _) if last.is_empty() => Ok(Self::Range(first, None)),
            _ => Ok(Self::Named(text.into())),
        }
    }
}

impl Column {
    /// The same column by number, or `None` if it has a name that the header lacks.
    pub(super) fn numbered(&self, header: &[&str]) -> Option<Result<Self, String>> {
        let Self::Named(name) = self else { return Some(Ok(self.clone())) };
        let is_named = |&at: &usize| names::plain(header[at - 1]) == names::plain(name);
        let mut places = (1..=header.len()).filter(is_named);
        Some(match (places.next()?, places.next()) {
            (only, None) => Ok(Self::Range(only, Some(only))),
            (one, Some(other)) => {
                Err(format!("columns {one} and {other} are both called `{}`", excerpt(name)))
            }
        })
    }
}

/// The chosen cells of a row, with tabs between them.
pub(super) fn chosen(columns: &[Column], cells: &[&str]) -> Result<String, String> {
    let mut chosen: Vec<&str> = Vec::new();
    for column in columns {
        match *column {
            // A short row may lack the end of a range, as its empty cells may be left out.
            Column::Range(first, last) if first <= cells.len() => {
                chosen.extend(
                    &cells[first - 1..last.map_or(cells.len(), |last| last.min(cells.len()))],
                );
            }
            Column::Range(first, _) => return Err(format!("there is no column {first}")),
            Column::Named(ref name) => {
                let mut values = values_of(name, cells);
                chosen.push(match (values.next(), values.next()) {
                    (Some(value), None) => value,
                    (None, _) => return Err(format!("there is no key `{}`", excerpt(name))),
                    _ => return Err(format!("two keys are called `{}`", excerpt(name))),
                });
            }
        }
    }
    Ok(chosen.into_iter().map(unquoted).collect::<Vec<_>>().join("\t"))
}

/// The value of each cell that has this key.
pub(super) fn values_of<'a>(name: &str, cells: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let (name, pairs) =
        (names::plain(name), cells.iter().copied().filter_map(names::key_and_value));
    pairs.filter(move |(key, _)| names::plain(key) == name).map(|(_, value)| value)
}

/// A spreadsheet doubles the quotes within a quoted cell, as in `"x""11D"""`.
pub(super) fn unquoted(cell: &str) -> String {
    let inner = cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.map_or(cell.trim().into(), |inner| inner.replace("\"\"", "\""))
}
