//! Sampling by inversion: values that rise with their words.

mod error;
pub mod inverse_cdf;
pub mod inverted;
mod tabulated;
mod truncated;

pub use error::InversionError;
pub use inverse_cdf::{InverseCdf, Inverted, Truncated};
pub use inverted::ByInversion;
pub use tabulated::Tabulated;
