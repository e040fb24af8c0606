//! Every intrinsic and every `unsafe` block, behind safe functions.

pub mod cpu;
pub mod poly;
#[cfg(feature = "testu01")]
pub mod testu01;
pub mod words;

/// Whether this is the build script's copy, which Cargo compiles unoptimised.
const IN_BUILD_SCRIPT: bool = false;
