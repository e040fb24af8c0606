//! The one place where files that people type become lines.

pub mod encoding;
#[cfg(feature = "search")]
pub mod line;
pub mod message;
pub mod number;
pub mod sheet;

pub use encoding::decode;
pub use message::{LineError, excerpt};
pub use sheet::content_lines;
