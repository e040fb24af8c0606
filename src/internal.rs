//! What the binary and the fuzz targets share with the library. It is not part of the API,
//! and may change in any release.

pub use crate::store::crc::crc32;
pub use crate::store::journal::{Journal, sync_folder_of};
pub use crate::text::{content_lines, decode, excerpt};

pub fn line_error(line: usize, cause: alloc::string::String) -> crate::LineError {
    crate::LineError { line, cause }
}

pub fn check_log_syntax(bytes: &[u8]) -> Result<(), crate::LineError> {
    crate::search::log::Log::parse(bytes).map(drop)
}
