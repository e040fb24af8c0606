//! The text tables in `params/`: trinomials, and the factors that prove them primitive.

mod factors;
mod rows;

pub(crate) use factors::{FactorTable, Factorization};
use rows::read_rows;
pub use rows::{BinaryRow, TernaryRow};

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
pub(crate) struct File {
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

/// The five files of a folder of tables.
#[derive(Clone, Debug)]
pub struct Tables {
    pub(crate) binary: File,
    pub(crate) ternary: File,
    pub(crate) factors_2: File,
    pub(crate) factors_3: File,
    pub(crate) mersenne: File,
}

macro_rules! shipped {
    ($name:literal) => {
        File { name: $name, text: Cow::Borrowed(include_str!(concat!("../../params/", $name))) }
    };
}

pub(crate) static SHIPPED: Tables = Tables {
    binary: shipped!("trinomials-2.tsv"),
    ternary: shipped!("trinomials-3.tsv"),
    factors_2: shipped!("factors-2.tsv"),
    factors_3: shipped!("factors-3.tsv"),
    mersenne: shipped!("mersenne.tsv"),
};

impl Tables {
    /// The tables that this crate was built with.
    pub fn shipped() -> Self {
        SHIPPED.clone()
    }

    /// Other tables. `read` is given each file's name, and returns its bytes,
    /// or `None` to keep the shipped file.
    pub fn read<E>(
        mut read: impl FnMut(&'static str) -> Result<Option<Vec<u8>>, E>,
    ) -> Result<Self, E> {
        let mut tables = Self::shipped();
        let Self { binary, ternary, factors_2, factors_3, mersenne } = &mut tables;
        for file in [binary, ternary, factors_2, factors_3, mersenne] {
            if let Some(bytes) = read(file.name)? {
                file.text = crate::text::decode(&bytes).into();
            }
        }
        Ok(tables)
    }

    /// Each file's name and text.
    pub fn files(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let files = [&self.binary, &self.ternary, &self.factors_2, &self.factors_3, &self.mersenne];
        files.into_iter().map(|file| (file.name, &*file.text))
    }

    /// The rows over GF(2), in the file's order.
    pub fn binary_rows(&self) -> Result<Vec<BinaryRow>, TableError> {
        read_rows(&self.binary)
    }

    /// The rows over GF(3), in the file's order.
    pub fn ternary_rows(&self) -> Result<Vec<TernaryRow>, TableError> {
        read_rows(&self.ternary)
    }

    pub(crate) fn binary_factors(&self) -> FactorTable<'_> {
        FactorTable { base: 2, file: &self.factors_2, primes: Some(&self.mersenne) }
    }

    pub(crate) fn ternary_factors(&self) -> FactorTable<'_> {
        FactorTable { base: 3, file: &self.factors_3, primes: None }
    }
}

/// A field that holds a degree or an exponent.
fn degree_field(name: &str, text: &str) -> Result<usize, String> {
    let value = text.parse().ok().filter(|&value| value <= MAX_DEGREE);
    value.ok_or_else(|| {
        format!("{name} is `{}`, not a whole number up to {MAX_DEGREE}", crate::text::excerpt(text))
    })
}
