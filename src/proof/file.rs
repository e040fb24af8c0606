//! The text of one table, and its errors.

use crate::text::number::with_plain_digits;
use crate::text::sheet::{self, cells, ungrouped};
use alloc::{borrow::Cow, format, string::String, vec::Vec};
use core::fmt;

/// The largest degree that anything here accepts: the largest known Mersenne exponent.
pub const MAX_DEGREE: usize = 136_279_841;

/// A table that cannot be read, or a row that is wrong.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct TableError {
    /// The file's name within the folder of tables.
    pub(crate) file: &'static str,
    pub(crate) line: usize,
    pub(crate) cause: String,
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.file, self.line, self.cause)
    }
}

impl core::error::Error for TableError {}

/// The text of one table.
#[derive(Clone, Debug)]
pub struct File {
    pub name: &'static str,
    pub text: Cow<'static, str>,
}

impl File {
    pub fn error(&self, line: usize, cause: impl fmt::Display) -> TableError {
        TableError { file: self.name, line, cause: format!("{cause}") }
    }

    /// A table says `# format: NAME VERSION`; one that does not is taken as version 1.
    #[inline]
    pub fn check_format(&self) -> Result<(), TableError> {
        let expected = self.name.trim_end_matches(".tsv");
        for (line, text) in (1..).zip(self.text.lines()) {
            let text = text.trim_matches(['"', ',', ';', ' ', '\t']);
            let Some(format) = text.strip_prefix("# format:") else { continue };
            return match format.split_whitespace().collect::<Vec<_>>()[..] {
                [name, "1"] if name == expected => Ok(()),
                [name, version] if name == expected => Err(self
                    .error(line, format!("format version {version} is not known to this release"))),
                _ => Err(self.error(line, format!("expected `# format: {expected} 1`"))),
            };
        }
        Ok(())
    }

    /// The fields of a row, which blanks separate, or a spreadsheet's cells.
    #[inline]
    pub fn fields(row: &str) -> Vec<String> {
        let row = &*with_plain_digits(row).unwrap_or(row.into());
        let cells = match row.contains(['"', ';', '\t']) || !row.contains(' ') {
            true => cells(row),
            false => row.split(' ').map(|field| field.trim_end_matches(',')).collect(),
        };
        let cells: Vec<String> = cells.into_iter().map(ungrouped).collect();
        cells.iter().flat_map(|cell| cell.split_whitespace()).map(String::from).collect()
    }

    /// Each row's line number and fields.
    #[inline]
    pub fn records(&self) -> Result<Vec<(usize, Vec<String>)>, TableError> {
        self.check_format()?;
        let [_, rows] = sheet::titles_and_data(&self.text);
        let record =
            |(line, text)| match sheet::check_values(text).and_then(|()| with_plain_digits(text)) {
                Ok(_) => Ok((line, Self::fields(text))),
                Err(cause) => Err(self.error(line, cause)),
            };
        rows.into_iter().map(record).collect()
    }
}

/// The fields of a line, if it is a row whose first one is `r`.
#[inline]
pub(super) fn row_of(line: &str, r: usize) -> Option<Vec<String>> {
    // Most lines are ruled out by their first digits, which may be only the first group, or come before a point.
    let start = line.trim_start_matches(|c: char| c.is_whitespace() || "\",;".contains(c));
    let digits = start.bytes().take_while(u8::is_ascii_digit).count();
    let first: usize = start[..digits].parse().ok()?;
    if ![r, r / 1000, r / 1_000_000].contains(&first) && !start[digits..].starts_with('.') {
        return None;
    }
    let fields = File::fields(crate::text::content_lines(line).next()?.1);
    (fields.first()?.parse() == Ok(r)).then_some(fields)
}

/// A field that holds a degree or an exponent.
#[inline]
pub(super) fn degree_field(name: &str, text: &str) -> Result<usize, String> {
    let value = text.parse().ok().filter(|&value| value <= MAX_DEGREE);
    value.ok_or_else(|| {
        format!("{name} is `{}`, not a whole number up to {MAX_DEGREE}", crate::text::excerpt(text))
    })
}
