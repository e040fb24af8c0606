//! Lines as spreadsheets save them: quoted cells, grouped digits, error values and titles.

use super::message::excerpt;
use alloc::{format, string::String, vec::Vec};

const SEPARATORS: [char; 3] = ['\t', ';', ','];

/// What a cell shows when its formula failed, without the `#`, in the commonest languages.
const ERRORS: &str = "REF! N/A DIV/0! VALUE! NAME? NUM! NULL! SPILL! CALC! ERROR! \
                      BEZUG! NV WERT! ZAHL! VALEUR! NOM? NOMBRE! ¡REF! ¡VALOR! ¿NOMBRE? N/D RIF!";

/// Whether a character only separates or quotes cells.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || c == '"' || SEPARATORS.contains(&c)
}

/// Whether the text after a `#` is a cell's error value, and no comment.
fn is_error_value(text: &str) -> bool {
    let (value, rest) = text.split_at(text.find(is_padding).unwrap_or(text.len()));
    let shouts = value.ends_with(['!', '?']) && !value.contains(char::is_lowercase);
    ERRORS.split(' ').any(|error| error == value) || (shouts && rest.starts_with(SEPARATORS))
}

/// The numbered lines that have content, without comments (`#` or `//`) and outer blanks.
/// A row of empty cells has none.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter_map(|(number, line)| {
        let hash = line.match_indices('#').find(|(at, _)| !is_error_value(&line[at + 1..]));
        let line = &line[..hash.map_or(line.len(), |(at, _)| at)];
        let content = line.split("//").next()?.trim();
        (!content.chars().all(is_padding)).then_some((number, content))
    })
}

/// Refuses a content line that has an error value.
pub fn check_values(line: &str) -> Result<(), String> {
    let Some(at) = line.find('#').filter(|&at| is_error_value(&line[at + 1..])) else {
        return Ok(());
    };
    let value = line[at..].split(is_padding).next().unwrap_or_default();
    Err(format!("`{}` is a spreadsheet's error value", excerpt(value)))
}

/// The cells that are not empty, without their quotes. The separator is the first of tab,
/// semicolon and comma that occurs outside quotes.
pub fn cells(line: &str) -> Vec<&str> {
    let split = |separator: char| {
        let mut quoted = false;
        let ends_cell = |c: char| {
            quoted ^= c == '"';
            c == separator && !quoted
        };
        line.split(ends_cell).collect::<Vec<_>>()
    };
    let cells = SEPARATORS.into_iter().map(split).find(|cells| cells.len() > 1);
    let cells = cells.unwrap_or_else(|| alloc::vec![line]).into_iter();
    cells.map(|cell| cell.trim_matches(is_padding)).filter(|cell| !cell.is_empty()).collect()
}

/// `132,049` as `132049`. Any other cell stays as it is.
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

/// The content lines, as the titles above the data, and the data.
/// Without any data, nothing is a title: each line then gets its parser's error.
pub fn titles_and_data(text: &str) -> [Vec<(usize, &str)>; 2] {
    let mut titles: Vec<_> = content_lines(text).collect();
    let data = titles.split_off(titles.iter().position(|(_, line)| !is_title(line)).unwrap_or(0));
    [titles, data]
}

/// Words, as against numbers or a polynomial with a typo in them.
fn is_title(line: &str) -> bool {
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
    let is_number = is_digits(first)
        || cells(line).into_iter().any(is_digits)
        || (line.len() > 1 && line.chars().all(|c| c.is_ascii_hexdigit()))
        || ["0x", "0X", "0b", "0B"].iter().any(|prefix| first.starts_with(prefix))
        || ["'h", "'H", "'b", "'B", "x\"", "X\""].iter().any(|radix| line.contains(radix));
    (has_word || letters >= digits.max(1)) && !is_sum && !is_number && check_values(line).is_ok()
}
