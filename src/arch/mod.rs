//! Every intrinsic and every `unsafe` block, behind safe functions.
//!
//! An algorithm is written once over [`lanes::Lanes`]. A [`Kernel`] picks the instance,
//! and holding one proves that the CPU can run it.
#![allow(unsafe_code)]

mod aligned;
pub(crate) mod clmul;
mod kernel;
mod lanes;
mod pair;
mod scrambler;
pub(crate) mod square;

#[cfg(x86_kernels)]
mod x86;

// The build script compiles this folder too, and needs only the arithmetic.
#[cfg(library)]
pub(crate) mod block;
#[cfg(library)]
pub(crate) mod cast;
#[cfg(library)]
pub(crate) mod cursor;
#[cfg(all(library, feature = "testu01"))]
pub(crate) mod testu01;

#[cfg(test)]
mod tests;

pub(crate) use aligned::AlignedWords;
pub use kernel::Kernel;
pub(crate) use kernel::vectorized;
#[cfg(library)]
pub(crate) use scrambler::{scramble, unscramble};
