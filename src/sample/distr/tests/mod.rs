//! The distributions against `statrs`, their methods against exact arithmetic, and each fill
//! against single values.

mod agreement;
mod chi_square;
mod fit;
mod methods;
mod range;
