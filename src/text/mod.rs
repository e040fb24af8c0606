//! The one place where files that people type become lines.

pub mod sheet;

use alloc::{string::String, vec::Vec};
use core::fmt;

/// A line of input that is wrong, and why.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct LineError {
    /// Counted from 1.
    pub line: usize,
    /// What is wrong with it.
    pub cause: String,
}

impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl core::error::Error for LineError {}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
///
/// What cannot be decoded becomes U+FFFD. Every parser rejects that, so only comments may be
/// in a legacy code page.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units) + if odd.is_empty() { "" } else { "\u{FFFD}" }
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // Files joined by `cat` have a mark at the start of each part; DOS ends a file with ^Z.
    let text = text.trim_end_matches('\u{1A}').replace("\n\u{FEFF}", "\n");
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}

/// The numbered lines that have content, without comments (`#` or `//`) and outer blanks.
/// A row of empty cells has none.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter_map(|(number, line)| {
        let hash = line.match_indices('#').find(|(at, _)| !sheet::is_error_value(&line[at + 1..]));
        let line = &line[..hash.map_or(line.len(), |(at, _)| at)];
        let content = line.split("//").next()?.trim();
        (!content.chars().all(sheet::is_padding)).then_some((number, content))
    })
}

/// Input as it is quoted in a message: short, and without control characters.
pub fn excerpt(text: &str) -> String {
    let shown = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(40).map(|_| '…')).collect()
}
