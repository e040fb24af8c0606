//! The text of one table, and its errors.

use crate::text::content_lines;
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
    fn check_format(&self) -> Result<(), TableError> {
        let expected = self.name.trim_end_matches(".tsv");
        for (line, text) in (1..).zip(self.text.lines()) {
            let Some(format) = text.trim().strip_prefix("# format:") else { continue };
            return match format.split_whitespace().collect::<Vec<_>>()[..] {
                [name, "1"] if name == expected => Ok(()),
                [name, version] if name == expected => Err(self
                    .error(line, format!("format version {version} is not known to this release"))),
                _ => Err(self.error(line, format!("expected `# format: {expected} 1`"))),
            };
        }
        Ok(())
    }

    /// Each row's line number and fields.
    pub fn records(&self) -> Result<impl Iterator<Item = (usize, Vec<&str>)>, TableError> {
        self.check_format()?;
        Ok(content_lines(&self.text).map(|(line, text)| (line, text.split_whitespace().collect())))
    }
}

/// A field that holds a degree or an exponent.
pub(super) fn degree_field(name: &str, text: &str) -> Result<usize, String> {
    let value = text.parse().ok().filter(|&value| value <= MAX_DEGREE);
    value.ok_or_else(|| {
        format!("{name} is `{}`, not a whole number up to {MAX_DEGREE}", crate::text::excerpt(text))
    })
}
