//! A file of polynomials, as people keep them: with titles, a header, and other columns.
//!
//! The rule is that a line with one sensible reading is read, and a line with two is an error that
//! names both, and the flag that chooses.

mod column;
mod row;

pub use column::Column;
pub use row::{Row, RowFormat};

use crate::text::line::{Line, lines};
use crate::text::{excerpt, sheet};
use alloc::{borrow::Cow, format, string::String, vec::Vec};
use row::splits;

/// What a line of a table is.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Entry {
    /// Words above the data.
    Title,
    /// The same, but with numbers among them that may be a polynomial.
    DoubtfulTitle,
    /// A polynomial.
    Row(Row),
    /// Why it is refused.
    Refused(String),
}

/// A file, with its titles found. It keeps no rows, so its size is only that of the file.
pub struct Table<'a> {
    bytes: &'a [u8],
    format: RowFormat,
    /// The number of the first line that is no title.
    first_row: usize,
    /// The first column seems to number the rows, and the user has chosen no columns.
    has_index: bool,
}

/// Names of a column that numbers the rows. Pandas and R leave that name empty.
const INDEX_NAMES: [&str; 8] = ["", "index", "idx", "id", "no", "no.", "nr", "row"];

impl<'a> Table<'a> {
    /// It fails if a column's name is in no header.
    pub fn new(bytes: &'a [u8], format: &RowFormat) -> Result<Self, String> {
        let mut table = Self { bytes, format: format.clone(), first_row: 0, has_index: false };
        let header = table.number_the_columns()?;
        let is_row = |(index, line): &(usize, Line)| match header {
            // With chosen columns, a damaged first row must not pass for a second title.
            0 => {
                !table.is_title(line.content())
                    || (*index > 0
                        && !format.columns.is_empty()
                        && table.may_hold_a_polynomial(line.content()))
            }
            _ => line.number > header,
        };
        // Without any data, nothing is a title: each line then gets its parser's error.
        table.first_row =
            table.lines().enumerate().find(is_row).map_or(header + 1, |(_, line)| line.number);
        table.has_index = format.columns.is_empty() && table.first_column_is_an_index();
        Ok(table)
    }

    /// Each line that has content: its number, its text, and what it is.
    pub fn entries(&self) -> impl Iterator<Item = (usize, Cow<'a, str>, Entry)> {
        self.lines().map(|line| {
            let content = line.content();
            let entry = match line.number < self.first_row {
                true if self.may_hold_a_polynomial(content) => Entry::DoubtfulTitle,
                true => Entry::Title,
                false => self.read(content).map_or_else(Entry::Refused, Entry::Row),
            };
            (line.number, line.into_text(), entry)
        })
    }

    fn lines(&self) -> impl Iterator<Item = Line<'a>> + use<'a> {
        lines(self.bytes)
    }

    fn read(&self, line: &str) -> Result<Row, String> {
        let row = self.format.read(line)?;
        if self.has_index {
            let whole = excerpt(&format!("{}", row.polynomial));
            return Err(format!(
                "the first column seems to number the rows, so this may be {whole} (--column 1-), or only its other cells (--column 2-)"
            ));
        }
        Ok(row)
    }

    /// Replaces the columns' names by numbers. Returns the header's line, or 0 if none is needed.
    fn number_the_columns(&mut self) -> Result<usize, String> {
        let named = |column: &Column| match column {
            Column::Named(name) => Some(format!("`{}`", excerpt(name))),
            Column::Range(..) => None,
        };
        let names: Vec<String> = self.format.columns.iter().filter_map(named).collect();
        if names.is_empty() {
            return Ok(0);
        }
        for line in self.lines() {
            for header in splits(line.content()) {
                let columns = self.format.columns.iter().map(|column| column.numbered(&header));
                if let Some(columns) = columns.collect::<Option<Result<_, _>>>() {
                    self.format.columns = columns?;
                    return Ok(line.number);
                }
            }
        }
        Err(format!("no line is a header with {}", names.join(" and ")))
    }

    fn is_title(&self, line: &str) -> bool {
        let words =
            line.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() >= 3);
        // A caption such as `Table 3: taps, 2024` may have a cell that is a number.
        let is_caption = sheet::cells(line)
            .first()
            .is_some_and(|first| first.contains(' ') && sheet::is_title(first))
            && words.count() >= 2
            && sheet::check_values(line).is_ok();
        // A polynomial after a label is a row.
        let last_word = sheet::blank_columns(line).pop();
        let has_polynomial = sheet::columns(line)
            .into_iter()
            .chain(last_word)
            .any(|cell| self.format.is_polynomial(cell));
        (sheet::is_title(line) || is_caption) && !has_polynomial && self.format.read(line).is_err()
    }

    fn may_hold_a_polynomial(&self, line: &str) -> bool {
        let words: Vec<&str> = line
            .split(|c: char| c.is_whitespace() || ",;:|\"()[]".contains(c))
            .filter(|word| !word.is_empty())
            .collect();
        let is_number = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit());
        words.windows(2).any(|pair| pair.iter().all(is_number))
            || words
                .into_iter()
                .chain(sheet::blank_columns(line))
                .any(|word| self.format.is_polynomial(word))
    }

    /// Whether the header calls it so, or it counts up by one and cannot be the degree.
    fn first_column_is_an_index(&self) -> bool {
        let numbers = |line: Line| {
            let cells = splits(line.content()).find(|cells| cells.len() > 1)?;
            let first = sheet::bare(cells[0]).parse::<usize>().ok()?;
            let rest = cells[1..].iter().flat_map(|cell| cell.split(|c: char| !c.is_ascii_digit()));
            Some((first, rest.filter_map(|number| number.parse::<usize>().ok()).max()?))
        };
        let mut rows = self.lines().skip_while(|line| line.number < self.first_row).map(numbers);
        let Some(Some((mut index, greatest))) = rows.next() else { return false };
        let header = self.lines().take_while(|line| line.number < self.first_row).last();
        if header.is_some_and(|line| {
            let cells = sheet::columns(line.content());
            cells.len() > 1 && INDEX_NAMES.contains(&&*sheet::bare(cells[0]).to_lowercase())
        }) {
            return true;
        }
        let (mut is_below_degree, mut has_more) = (index < greatest, false);
        let counts_up = rows.all(|row| {
            (index, has_more) = (index.wrapping_add(1), true);
            is_below_degree |= row.is_some_and(|(first, greatest)| first < greatest);
            row.is_some_and(|(first, _)| first == index)
        });
        counts_up && has_more && is_below_degree
    }
}
