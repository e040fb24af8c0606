//! A file of polynomials, as people keep them: with titles, a header, and other columns.
//!
//! The rule is that a line with one sensible reading is read, and a line with two is an error that
//! names both, and the setting that chooses.

mod column;
mod decimal;
mod names;
mod row;

pub use column::Column;
pub use row::{Row, RowFormat};

use crate::text::line::{Line, lines};
use crate::text::{excerpt, number::with_plain_digits, sheet};
use crate::verify::parse::{Notation, ParseError, Setting};
use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};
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
    Refused(ParseError),
}

/// A file, with its titles found. It keeps no rows, so its size is only that of the file.
pub struct Table<'a> {
    bytes: &'a [u8],
    format: RowFormat,
    /// The number of the first line that is no title.
    first_row: usize,
    /// The first column seems to number the rows, and the user has chosen no columns.
    has_index: bool,
    /// The line that names the columns, or else nothing.
    header: String,
    /// Some row has no `=`, so a line that has one may be a fact about the table.
    has_bare_rows: bool,
}

impl<'a> Table<'a> {
    /// It fails if a column's name is in no header.
    pub fn new(bytes: &'a [u8], format: &RowFormat) -> Result<Self, String> {
        let (header, has_index, has_bare_rows) = (String::new(), false, false);
        let mut table =
            Self { bytes, format: format.clone(), first_row: 0, has_index, header, has_bare_rows };
        let start = table.find_the_names()?;
        let is_row = |(index, line): &(usize, Line)| match start {
            // With chosen columns, a damaged first row must not pass for a second title.
            None => {
                !table.is_title(line.content())
                    || (*index > 0
                        && !format.columns.is_empty()
                        && table.may_hold_a_polynomial(line.content()))
            }
            Some(start) => line.number >= start,
        };
        // Without any data, nothing is a title: each line then gets its parser's error.
        table.first_row = table
            .lines()
            .enumerate()
            .find(is_row)
            .map_or(start.unwrap_or(1), |(_, line)| line.number);
        let header = table.lines().take_while(|line| line.number < table.first_row).last();
        table.header = header.map(|line| line.content().into()).unwrap_or_default();
        table.has_bare_rows = table
            .lines()
            .any(|line| line.number >= table.first_row && !line.content().contains('='));
        table.has_index = format.columns.is_empty()
            && format.notation != Some(Notation::Sobol)
            && table.first_column_is_an_index();
        Ok(table)
    }

    /// Each line that has content: its number, its text, and what it is.
    pub fn entries(&self) -> impl Iterator<Item = (usize, Cow<'a, str>, Entry)> {
        let is_sobol = self.may_be_joe_and_kuos();
        self.lines().flat_map(move |line| {
            let content = line.content();
            let entries = match line.number < self.first_row {
                true if self.may_hold_a_polynomial(content) => vec![Entry::DoubtfulTitle],
                true => vec![Entry::Title],
                false => {
                    let rows = self.format.read_all(content, &self.header).into_iter();
                    let checked =
                        rows.map(
                            |row| if is_sobol { doubted(row) } else { self.checked(row?, content) },
                        );
                    checked.map(|row| row.map_or_else(Entry::Refused, Entry::Row)).collect()
                }
            };
            let (number, text) = (line.number, line.into_text());
            entries.into_iter().map(move |entry| (number, text.clone(), entry))
        })
    }

    /// Whether the header has the names of Joe and Kuo's columns, and the user has not said how to read them.
    fn may_be_joe_and_kuos(&self) -> bool {
        let has_names = |cells: Vec<&str>| {
            cells
                .windows(2)
                .any(|pair| names::plain(pair[0]) == "s" && names::plain(pair[1]) == "a")
        };
        self.format.notation.is_none()
            && !self.format.is_ternary
            && splits(&self.header).any(has_names)
    }

    fn lines(&self) -> impl Iterator<Item = Line<'a>> + use<'a> {
        lines(self.bytes)
    }

    /// Refuses a row that the rest of the table casts doubt on.
    fn checked(&self, row: Row, line: &str) -> Result<Row, ParseError> {
        let whole = || excerpt(&format!("{}", row.polynomial));
        if self.has_index {
            let error = ParseError::new("the first column seems to number the rows");
            return Err(if self.format.decimal {
                error
            } else {
                error.may_be(whole(), [Setting::Columns(1, None)])
            }
            .may_be("only its other cells", [Setting::Columns(2, None)]));
        }
        match names::key_and_value(line).filter(|_| self.format.columns.is_empty()) {
            Some((key, value)) if self.may_be_a_fact(key, value) => Err(ParseError::new(format!(
                "`{}` is not known to name a polynomial",
                excerpt(key)
            ))
            .may_be("a title, which needs a `#` before it", [])
            .may_be(format!("{}, which needs no name", whole()), [])),
            _ => Ok(row),
        }
    }

    /// Whether a line such as `size=4` may say something about the table, and be no row of it.
    fn may_be_a_fact(&self, key: &str, value: &str) -> bool {
        let has_terms = value.contains(['+', '^', '⊕']);
        !has_terms
            && !names::is_polynomial(key)
            && (self.has_bare_rows || names::is_other_fact(key))
    }

    /// Finds the names that the user has chosen, and returns the line where the rows start.
    /// Those of a header become numbers. Keys stay, as each row has its own.
    fn find_the_names(&mut self) -> Result<Option<usize>, String> {
        let RowFormat { columns, width_column, .. } = &self.format;
        let chosen: Vec<Column> = columns.iter().chain(width_column).cloned().collect();
        let names: Vec<&String> = chosen
            .iter()
            .filter_map(|column| if let Column::Named(name) = column { Some(name) } else { None })
            .collect();
        if names.is_empty() {
            return Ok(None);
        }
        for line in self.lines() {
            for cells in splits(line.content()) {
                let numbered = chosen.iter().map(|column| column.numbered(&cells));
                if let Some(numbered) = numbered.collect::<Option<Result<Vec<_>, _>>>() {
                    self.format.columns = numbered?;
                    if self.format.width_column.is_some() {
                        self.format.width_column = self.format.columns.pop();
                    }
                    return Ok(Some(line.number + 1));
                }
                if names.iter().any(|name| column::values_of(name, &cells).next().is_some()) {
                    return Ok(Some(line.number));
                }
            }
        }
        let names: Vec<_> = names.iter().map(|name| format!("`{}`", excerpt(name))).collect();
        Err(format!("no line is a header with {}, or has such a key", names.join(" and ")))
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
        (sheet::is_title(line) || is_caption)
            && !has_polynomial
            && self.format.read(line, "").is_err()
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
            let plain = with_plain_digits(line.content()).ok()?;
            let cells = splits(&plain).find(|cells| cells.len() > 1)?;
            let first = sheet::bare(cells[0]).parse::<usize>().ok()?;
            let rest = cells[1..].iter().flat_map(|cell| cell.split(|c: char| !c.is_ascii_digit()));
            Some((first, rest.filter_map(|number| number.parse::<usize>().ok()).max()?))
        };
        let mut rows = self.lines().skip_while(|line| line.number < self.first_row).map(numbers);
        let Some(Some((mut index, greatest))) = rows.next() else { return false };
        let titles = sheet::columns(&self.header);
        if titles.len() > 1 && names::INDEX_NAMES.contains(&&*names::plain(titles[0])) {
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

/// A row under Joe and Kuo's names, with a doubt or a hint that says so.
fn doubted(row: Result<Row, ParseError>) -> Result<Row, ParseError> {
    let doubt = ParseError::new("the columns `s` and `a` are those of Joe and Kuo's tables")
        .may_be("the bits 2^s + 2a + 1", [Setting::Notation(Notation::Sobol)]);
    let mut row = row.map_err(|error| error.with_hints_of(doubt.clone()))?;
    row.doubt =
        Some(doubt.may_be(
            format!("{} as it is read", row.polynomial),
            [Setting::Notation(Notation::Full)],
        ));
    Ok(row)
}
