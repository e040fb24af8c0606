//! What the stored formats share.

pub mod crc;
#[cfg(feature = "search")]
pub mod journal;
