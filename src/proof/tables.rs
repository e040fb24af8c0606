//! The five tables in `params/`: trinomials, and the factors that prove them primitive.

use super::rows::read_rows;
use super::{BinaryRow, FactorTable, File, TableError, TernaryRow};
use alloc::{borrow::Cow, vec::Vec};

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

pub static SHIPPED: Tables = Tables {
    binary: shipped!("trinomials-2.tsv"),
    ternary: shipped!("trinomials-3.tsv"),
    factors_2: shipped!("factors-2.tsv"),
    factors_3: shipped!("factors-3.tsv"),
    mersenne: shipped!("mersenne.tsv"),
};

impl Tables {
    /// The tables that this crate was built with.
    #[inline]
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
    #[inline]
    pub fn files(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let files = [&self.binary, &self.ternary, &self.factors_2, &self.factors_3, &self.mersenne];
        files.into_iter().map(|file| (file.name, &*file.text))
    }

    /// The rows over GF(2), in the file's order.
    #[inline]
    pub fn binary_rows(&self) -> Result<Vec<BinaryRow>, TableError> {
        read_rows(&self.binary)
    }

    /// The rows over GF(3), in the file's order.
    #[inline]
    pub fn ternary_rows(&self) -> Result<Vec<TernaryRow>, TableError> {
        read_rows(&self.ternary)
    }

    #[inline]
    pub(crate) fn binary_factors(&self) -> FactorTable<'_> {
        FactorTable { base: 2, file: &self.factors_2, primes: Some(&self.mersenne) }
    }

    #[inline]
    pub(crate) fn ternary_factors(&self) -> FactorTable<'_> {
        FactorTable { base: 3, file: &self.factors_3, primes: None }
    }
}
