//! The lines of a long file, one at a time.

use super::{encoding, sheet::content};
use alloc::borrow::Cow;

/// A line of a file that has more than a comment or empty cells.
pub struct Line<'a> {
    /// Its number, from 1.
    pub number: usize,
    text: Cow<'a, str>,
    content_bytes: usize,
}

impl<'a> Line<'a> {
    /// The line without its comment. Outer blanks stay, as a leading tab is an empty cell.
    #[inline]
    pub fn content(&self) -> &str {
        &self.text[..self.content_bytes]
    }

    /// The line as it was typed.
    #[inline]
    pub fn into_text(self) -> Cow<'a, str> {
        self.text
    }
}

impl AsRef<str> for Line<'_> {
    #[inline]
    fn as_ref(&self) -> &str {
        self.content()
    }
}

/// Each [`Line`] of a file. It decodes one at a time, so a long file is never copied.
#[inline]
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = Line<'_>> {
    encoding::lines(bytes).filter_map(|(number, text)| {
        Some(Line { number, content_bytes: content(&text)?.len(), text })
    })
}
