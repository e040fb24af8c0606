//! What the Python package needs beyond the API. None of it is stable.

pub use super::columns::BLOCK;
pub use super::distr::fill::sampler::{fill, fill_from_feed};
pub use super::feed::Feed;
pub use super::uniform::shuffle_partner;

/// The words that `FastRng` makes at a time.
pub const FAST_WORDS: usize = size_of::<crate::arch::aes::Turn>() / 8;
