//! The lines of a long file, one at a time.

use super::{encoding, sheet::content};
use alloc::{borrow::Cow, string::String, vec::Vec};

/// A line of a file that has more than a comment or empty cells.
pub struct Line<'a> {
    /// Its number, from 1.
    pub number: usize,
    text: Cow<'a, str>,
    content_bytes: usize,
    /// The cells of a row of a Markdown table, with tabs between them.
    markdown: Option<String>,
}

impl<'a> Line<'a> {
    /// The line without its comment. Outer blanks stay, as a leading tab is an empty cell.
    #[inline]
    pub fn content(&self) -> &str {
        self.markdown.as_deref().unwrap_or(&self.text[..self.content_bytes])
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
        // Between outer bars, a `#` is a cell, and starts no comment.
        let is_framed = text.trim_start().starts_with('|') && text.trim_end().ends_with('|');
        let content = if is_framed { &text } else { content(&text)? };
        let is_markdown = is_framed || content.contains(" | ") || content.contains("-|");
        let markdown = if is_markdown { Some(markdown_cells(content)?) } else { None };
        Some(Line { number, content_bytes: content.len(), markdown, text })
    })
}

/// The cells of a Markdown row, parted by tabs. The rule under the header has none.
#[inline]
fn markdown_cells(row: &str) -> Option<String> {
    let row = row.trim();
    let inner = row.strip_prefix('|').unwrap_or(row);
    let cells = inner.strip_suffix('|').unwrap_or(inner).split('|').map(str::trim);
    let is_rule = row.chars().all(|c| "|-:".contains(c) || c.is_whitespace());
    (!is_rule).then(|| cells.collect::<Vec<_>>().join("\t"))
}
