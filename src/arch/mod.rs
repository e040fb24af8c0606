//! Every intrinsic and every `unsafe` block, behind safe functions.

pub mod aes;
pub mod cpu;
pub mod cursor;
pub mod poly;
#[cfg(feature = "testu01")]
pub mod testu01;
pub mod words;
#[cfg(x86_kernels)]
pub mod ziggurat;

/// Whether this is the build script's copy, which Cargo compiles unoptimised.
const IN_BUILD_SCRIPT: bool = false;
