//! What the binary, the benchmarks and the fuzz targets share with the library. It is not part
//! of the API, and may change in any release.

pub use crate::store::crc::crc32;
pub use crate::store::journal::{Journal, sync_folder_of};
use crate::text::LineError;
pub use crate::text::line::{Line, lines};
pub use crate::text::{
    content_lines, decode, encoding, excerpt, message::shortened, number::with_plain_digits, sheet,
};
pub use crate::verify::parse::{MAX_TEXT, Notation, Setting, worded};
pub use crate::verify::structure::Structure;
pub use crate::verify::table::{Column, Entry, Row, RowFormat, Table};
#[cfg(feature = "cli")]
pub use crate::{proof::sobol as sobol_table, sample::quasi::Sobol};

pub fn line_error(line: usize, cause: alloc::string::String) -> LineError {
    LineError { line, cause }
}

pub fn check_log_syntax(bytes: &[u8]) -> Result<(), LineError> {
    crate::search::log::Log::parse(bytes).map(drop)
}

/// Each call multiplies two dense polynomials modulo x^n + x^s + 1.
pub fn repeated_product(n: usize, s: usize) -> impl FnMut() {
    let modulus = crate::algebra::gf2::Modulus::trinomial(n, s);
    let factor = modulus.pow_x(&[u64::MAX, 1]);
    let mut product = factor.clone();
    move || product = modulus.mul(&product, &factor)
}
