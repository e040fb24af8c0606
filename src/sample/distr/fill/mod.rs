//! [`Sampler`](sampler::Sampler), and its keyed and parallel routes.

pub mod each;
pub mod from_words;
pub mod ids;
pub mod into_u32;
pub mod keyed;
#[cfg(feature = "rayon")]
pub mod parallel;
pub mod sampler;
