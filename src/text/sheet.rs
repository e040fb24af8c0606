//! Lines as spreadsheets save them: quoted cells, grouped digits, error values and titles.

use super::{message::excerpt, number::with_plain_digits};
use alloc::{format, string::String, vec::Vec};

const SEPARATORS: [char; 3] = ['\t', ';', ','];

/// What a cell shows when its formula failed, without the `#`, in the commonest languages.
const ERRORS: &str = "REF! N/A DIV/0! VALUE! NAME? NUM! NULL! SPILL! CALC! ERROR! \
                      BEZUG! NV WERT! ZAHL! VALEUR! NOM? NOMBRE! ¡REF! ¡VALOR! ¿NOMBRE? N/D RIF!";

/// Whether a character only separates or quotes cells.
#[inline]
fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == '"' || SEPARATORS.contains(&c)
}

/// Whether the text after a `#` is a cell's error value, and no comment.
#[inline]
fn is_error_value(text: &str) -> bool {
    let (value, rest) = text.split_at(text.find(is_padding).unwrap_or(text.len()));
    let shouts = value.ends_with(['!', '?']) && !value.contains(char::is_lowercase);
    ERRORS.split(' ').any(|error| error == value) || (shouts && rest.starts_with(SEPARATORS))
}

/// A line without its comment (`#` or `//`), if it has content. A row of empty cells has none.
#[inline]
pub(super) fn content(line: &str) -> Option<&str> {
    let hash = line.match_indices('#').find(|(at, _)| !is_error_value(&line[at + 1..]));
    let content = line[..hash.map_or(line.len(), |(at, _)| at)].split("//").next()?;
    (!content.chars().all(is_padding)).then_some(content)
}

/// The number and the content of each line that has some, without outer blanks.
#[inline]
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter_map(|(number, line)| Some((number, content(line)?.trim())))
}

/// Refuses a content line that has an error value.
#[inline]
pub fn check_values(line: &str) -> Result<(), String> {
    let Some(at) = line.find('#').filter(|&at| is_error_value(&line[at + 1..])) else {
        return Ok(());
    };
    let value = line[at..].split(is_padding).next().unwrap_or_default();
    Err(format!("`{}` is a spreadsheet's error value", excerpt(value)))
}

/// Splits a line at the places outside quotes that `is_end` picks.
fn split(line: &str, is_end: impl Fn(usize, char) -> bool) -> Vec<&str> {
    let (mut cells, mut start, mut quoted) = (Vec::new(), 0, false);
    for (at, c) in line.char_indices() {
        quoted ^= c == '"';
        if !quoted && is_end(at, c) {
            cells.push(&line[start..at]);
            start = at + c.len_utf8();
        }
    }
    cells.push(&line[start..]);
    cells
}

/// Every cell, empty or not, with its quotes. The separator is the first of tab, semicolon and
/// comma that occurs outside quotes.
#[inline]
pub fn columns(line: &str) -> Vec<&str> {
    let mut splits = SEPARATORS.into_iter().map(|separator| split(line, |_, c| c == separator));
    splits.find(|cells| cells.len() > 1).unwrap_or_else(|| alloc::vec![line])
}

/// The cells of a table that is aligned with blanks. A blank beside a comma or a sign ends none.
#[inline]
pub fn blank_columns(line: &str) -> Vec<&str> {
    let joins = |c: char| ",;+-−⊕=*^".contains(c);
    let is_end = |at: usize, c: char| {
        // Only the first blank of a run looks at its neighbours, which keeps the time linear.
        c.is_ascii_whitespace()
            && line[..at].ends_with(|before: char| !before.is_ascii_whitespace() && !joins(before))
            && line[at..].trim_start().starts_with(|after| !joins(after))
    };
    split(line, is_end)
}

/// A cell without its quotes and outer blanks.
#[inline]
pub fn bare(cell: &str) -> &str {
    cell.trim_matches(is_padding)
}

/// The [`columns`] that are not empty, each [`bare`].
#[inline]
pub fn cells(line: &str) -> Vec<&str> {
    columns(line).into_iter().map(bare).filter(|cell| !cell.is_empty()).collect()
}

/// `132,049` as `132049`. Any other cell stays as it is.
#[inline]
pub fn ungrouped(cell: &str) -> String {
    let is_grouped_by = |mark: char| {
        let mut groups = cell.split(mark);
        let first = groups.next().unwrap_or_default();
        cell.chars().all(|c| c == mark || c.is_ascii_digit())
            && (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups.all(|group| group.len() == 3)
    };
    let mark = [',', '\'', '’', '\u{A0}', '\u{202F}'].into_iter().find(|&mark| is_grouped_by(mark));
    mark.map_or(cell.into(), |mark| cell.replace(mark, ""))
}

/// How many lines are titles above the data.
/// Without any data, nothing is a title: each line then gets its parser's error.
#[inline]
pub fn count_titles(mut lines: impl Iterator<Item = impl AsRef<str>>) -> usize {
    lines.position(|line| !is_title(line.as_ref())).unwrap_or(0)
}

/// The content lines, as the titles above the data, and the data.
#[inline]
pub fn titles_and_data(text: &str) -> [Vec<(usize, &str)>; 2] {
    let mut titles: Vec<_> = content_lines(text).collect();
    let data = titles.split_off(count_titles(titles.iter().map(|(_, line)| line)));
    [titles, data]
}

/// Whether a line is words, as against numbers or a polynomial with a typo in them.
#[inline]
pub fn is_title(line: &str) -> bool {
    let line = line.trim_matches(is_padding);
    let first = line.split(|c| is_padding(c) || c == ':').next().unwrap_or_default();
    let count = |kind: fn(&char) -> bool| line.chars().filter(kind).count();
    let (letters, digits) = (count(|c| c.is_alphabetic()), count(|c| c.is_numeric()));
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() >= 3);
    let raised =
        |kind: fn(char) -> bool| line.split('^').skip(1).any(|rest| rest.starts_with(kind));
    let has_sign = line.contains(['+', '⊕', '=']) || line.contains("Poly(");
    // `x^n + x^s + 1` heads a column.
    let is_sum = (has_sign && digits > 0 && !raised(char::is_alphabetic))
        || (raised(char::is_numeric) && (has_sign || !has_word));
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = with_plain_digits(first).map_or(true, |first| is_digits(&first))
        || cells(line).into_iter().any(is_digits)
        || (line.len() > 1 && line.chars().all(|c| c.is_ascii_hexdigit()))
        || ["0x", "0X", "0b", "0B"].iter().any(|prefix| first.starts_with(prefix))
        || ["'h", "'H", "'b", "'B", "x\"", "X\""].iter().any(|radix| line.contains(radix));
    (has_word || letters >= digits.max(1)) && !is_sum && !is_number && check_values(line).is_ok()
}
