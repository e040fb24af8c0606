//! What an error says of its input.

use alloc::string::String;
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

/// Input as it is quoted in a message: short, and without control characters.
#[inline]
pub fn excerpt(text: &str) -> String {
    shortened(text, 40)
}

/// The same, with up to `most` characters. Tabs stay, as they part a table's cells.
#[inline]
pub fn shortened(text: &str, most: usize) -> String {
    let shown = text.chars().take(most).map(|c| if c.is_control() && c != '\t' { ' ' } else { c });
    shown.chain(text.chars().nth(most).map(|_| '…')).collect()
}
