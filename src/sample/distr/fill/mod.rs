//! [`Sampler`](sampler::Sampler), and its keyed and parallel routes.

pub mod each;
pub mod from_words;
mod keyed;
#[cfg(feature = "rayon")]
mod parallel;
pub mod sampler;
