//! What the CPU has, and its vector types.
//!
//! An algorithm is written once over [`Lanes`]. A [`Kernel`] picks the instance,
//! and holding one proves that the CPU can run it.
#![allow(unsafe_code)]

mod aligned;
#[cfg(arm_kernels)]
pub mod arm;
#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;
pub mod cast;
mod job;
mod kernel;
mod lanes;
mod pair;
#[cfg(x86_kernels)]
pub mod x86;

pub use aligned::AlignedWords;
pub use job::{AnyJob, Job};
#[cfg(any(x86_kernels, arm_kernels))]
pub use kernel::Vectors;
pub use kernel::{Aes, Kernel, vectorized, vectorized_into, vectorized_on};
pub use lanes::Lanes;
pub use pair::Pair;
#[cfg(x86_kernels)]
pub use {avx2::Avx2, avx512::Avx512};
