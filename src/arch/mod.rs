//! Every intrinsic and every `unsafe` block, behind safe functions.

pub mod aes;
pub mod cpu;
pub mod cursor;
#[cfg(feature = "rand")]
pub mod downcast;
#[cfg(x86_kernels)]
pub mod floats;
pub mod memory;
pub mod poly;
pub mod scratch;
#[cfg(feature = "rand")]
pub mod sqrt;
#[cfg(feature = "testu01")]
pub mod testu01;
pub mod words;
#[cfg(any(x86_kernels, arm_kernels))]
pub mod ziggurat;

/// Whether this is the build script's copy, which has no long products.
const IN_BUILD_SCRIPT: bool = false;

/// Whether this copy is compiled without optimisation. Each intrinsic is then a call, so wide
/// vectors gain nothing, and to leave them out shortens a debug build.
const IS_UNOPTIMISED: bool = cfg!(unoptimised);
