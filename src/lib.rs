//! x
#![no_std]

extern crate alloc;
#[cfg(any(test, feature = "search", feature = "stats"))]
extern crate std;

mod arch;
mod crc;
pub mod field;
mod gf2;
mod gf3;
#[cfg(feature = "search")]
mod journal;
mod karatsuba;
mod natural;
pub mod params;
mod rng;
#[cfg(feature = "search")]
pub mod search;
#[cfg(feature = "stats")]
pub mod stats;
pub mod tables;
#[cfg(test)]
mod testing;
mod text;
pub mod verify;

pub use arch::Kernel;
pub use params::state_error::StateError;
pub use rand_core;
pub use rng::{
    Generator, Jump, LaggedFibonacci, NoStreams, Scrambled, Ternary, TernaryRng, TrinomialRng,
    Xorshift, family,
};
pub use text::LineError;

/// What the binary and the fuzz targets share with the library. It is not part of the API,
/// and may change in any release.
#[cfg(feature = "search")]
#[doc(hidden)]
pub mod internal {
    pub use crate::journal::Journal;
    pub use crate::text::{content_lines, decode, excerpt};

    pub fn line_error(line: usize, cause: alloc::string::String) -> crate::LineError {
        crate::LineError { line, cause }
    }

    pub fn check_log_syntax(bytes: &[u8]) -> Result<(), crate::LineError> {
        crate::search::log::Log::parse(bytes).map(drop)
    }
}
