//! Errors, and the exit status of each.

use crate::progress;
use rand_trinomial::search::SearchError;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

pub enum Failure {
    /// A check or a test failed.
    Check(String),
    Input(String),
    /// The reader of standard output has all it wants.
    ClosedPipe,
}

impl Failure {
    pub fn input(cause: impl Display) -> Self {
        Self::Input(cause.to_string())
    }

    /// Bad input, after the flag or the file that it came from.
    pub fn at(place: impl Display, cause: impl Display) -> Self {
        Self::Input(format!("{place}: {cause}"))
    }

    pub fn report(self) -> ExitCode {
        let (status, cause) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Check(cause) => (1, cause),
            Self::Input(cause) => (2, cause),
        };
        note(format_args!("error: {cause}"));
        ExitCode::from(status)
    }
}

/// Writes a line to standard error. If that fails, there is nowhere to say so.
pub fn note(text: impl Display) {
    let _ = progress::suspend(|| writeln!(io::stderr(), "{text}"));
}

pub fn warn_of_no_lock(log: &Path) {
    note(format_args!(
        "warning: {}: the file system cannot lock it; see that no other run writes this log",
        log.display()
    ));
}

/// For errors of standard output. Others name their file with [`Failure::at`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::at("standard output", error),
        }
    }
}

impl From<SearchError> for Failure {
    fn from(error: SearchError) -> Self {
        match error {
            SearchError::WrongRecord(cause) => Self::Check(cause),
            other => Self::input(other),
        }
    }
}
