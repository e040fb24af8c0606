//! The kernels of polynomial arithmetic over GF(2).
#![allow(unsafe_code)]

#[cfg(arm_kernels)]
mod arm;
mod butterflies;
mod cantor;
mod clmul;
mod comb;
mod karatsuba;
mod limbs;
mod portable;
#[cfg(any(x86_kernels, arm_kernels))]
mod registers;
pub mod square;
mod steps;
#[cfg(x86_kernels)]
mod x86;

#[cfg(test)]
mod tests;

pub use butterflies::{Butterfly, ROW};
pub use cantor::point;
pub use clmul::Multiplier;
pub use limbs::WIDEST;
pub use steps::Matrix;
