//! Why a polynomial is refused, and what it may have meant.

use super::notation::Notation;
use crate::proof::MAX_DEGREE;
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

/// Why some text, or some exponents, are not a polynomial that can be verified.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ParseError {
    cause: String,
    hints: Vec<Hint>,
}

/// What refused text may be, and the settings under which it is read so.
#[derive(Clone, PartialEq, Eq, Debug)]
struct Hint {
    reading: String,
    settings: Vec<Setting>,
}

/// A choice of how text is read. The command has a flag for each.
#[derive(Clone, PartialEq, Eq, Debug)]
#[cfg_attr(not(feature = "search"), expect(dead_code, reason = "only tables have names"))]
pub enum Setting {
    /// The columns from the first to the last, or to the row's end. They count from 1.
    Columns(usize, Option<usize>),
    /// The column or the key of this name.
    Named(String),
    /// Columns that only the user knows.
    SomeColumns,
    /// What a number's bits stand for.
    Notation(Notation),
    /// A CRC's notation, with each row's width in the column or the key of this name.
    WidthIn(String),
    /// A number without a base is hexadecimal.
    Hex,
    /// A number without a base is decimal.
    Decimal,
    /// The text is no polynomial, but a degree to search.
    Degree(u128),
}

impl ParseError {
    #[inline]
    pub(in crate::verify) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), hints: Vec::new() }
    }

    /// Adds a reading that the text may have, and the settings that choose it.
    #[inline]
    pub(in crate::verify) fn may_be(
        mut self,
        reading: impl Into<String>,
        settings: impl IntoIterator<Item = Setting>,
    ) -> Self {
        self.hints.push(Hint { reading: reading.into(), settings: settings.into_iter().collect() });
        self
    }

    /// Whether a hint already says which columns to choose.
    #[cfg(feature = "search")]
    pub(in crate::verify) fn chooses_columns(&self) -> bool {
        let mut settings = self.hints.iter().flat_map(|hint| &hint.settings);
        settings.any(|setting| matches!(setting, Setting::Columns(..) | Setting::Named(_)))
    }

    /// The same cause, with the hints of `other`, which know more, if it has any.
    #[cfg(feature = "search")]
    pub(in crate::verify) fn with_hints_of(self, other: Self) -> Self {
        if other.hints.is_empty() { self } else { Self { hints: other.hints, ..self } }
    }

    /// The parser works in lower case. This gives what the message quotes its typed case back.
    #[inline]
    pub(super) fn in_typed_case(self, typed: &str) -> Self {
        let lower = typed.to_ascii_lowercase();
        let restore = |(index, part): (usize, &str)| {
            let quoted = part.trim_end_matches('…');
            match lower.rfind(quoted).filter(|_| index % 2 == 1) {
                Some(at) => format!("{}{}", &typed[at..at + quoted.len()], &part[quoted.len()..]),
                None => part.into(),
            }
        };
        let cause = self.cause.split('`').enumerate().map(restore).collect::<Vec<_>>().join("`");
        Self { cause, ..self }
    }

    pub(in crate::verify) fn too_large(degree: impl fmt::Display) -> Self {
        Self::new(format!(
            "{degree} is above the limit {MAX_DEGREE}, the largest known Mersenne exponent"
        ))
    }
}

/// The whole message. `name` says how its reader makes a setting, if there is a way.
#[inline]
pub fn worded(error: &ParseError, name: impl Fn(&Setting) -> Option<String>) -> String {
    let hint = |hint: &Hint| match hint.settings.iter().map(&name).collect::<Option<Vec<_>>>() {
        Some(names) if !names.is_empty() => format!("{} ({})", hint.reading, names.join(" ")),
        _ => hint.reading.to_string(),
    };
    match error.hints.iter().map(hint).collect::<Vec<_>>() {
        hints if hints.is_empty() => error.cause.clone(),
        hints => format!("{}; it may be {}", error.cause, hints.join(", or ")),
    }
}

impl fmt::Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let taps = Setting::Notation(Notation::Taps);
        f.write_str(&worded(self, |setting| (*setting == taps).then(|| "`parse_taps`".into())))
    }
}

impl core::error::Error for ParseError {}
