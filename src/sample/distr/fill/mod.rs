//! [`Sampler`](sampler::Sampler), and its keyed and parallel routes.

pub mod each;
mod keyed;
#[cfg(feature = "rayon")]
mod parallel;
pub mod sampler;
