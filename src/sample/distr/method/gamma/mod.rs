//! Gamma values: of scale 1, of any scale, and in pairs.

pub mod pair;
pub mod scaled;
pub mod unit;
