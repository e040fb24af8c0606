//! Why a search or a merge stops.

use std::path::Path;
use std::{fmt, format, string::String};

/// Why a search or a merge stops. Each variant holds a message that names the cause.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum SearchError {
    /// The request makes no sense, or is past a limit.
    BadRequest(String),
    /// A log cannot be read or written, or is of another search.
    BadLog(String),
    /// A shard is missing, or has not finished.
    Incomplete(String),
    /// A log claims something that is false.
    WrongRecord(String),
}

impl SearchError {
    pub(super) fn false_record(path: &Path, line: usize) -> Self {
        Self::WrongRecord(format!(
            "{}: line {line}: the record is false; delete this line, and search again to redo its work",
            path.display()
        ))
    }

    pub(super) fn in_log(path: &Path, cause: impl fmt::Display) -> Self {
        Self::BadLog(format!("{}: {cause}", path.display()))
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::BadRequest(cause)
        | Self::BadLog(cause)
        | Self::Incomplete(cause)
        | Self::WrongRecord(cause)) = self;
        f.write_str(cause)
    }
}

impl std::error::Error for SearchError {}
