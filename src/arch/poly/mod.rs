//! The kernels of polynomial arithmetic over GF(2).
#![allow(unsafe_code)]

#[cfg(arm_kernels)]
mod arm;
pub mod clmul;
mod comb;
#[cfg(any(x86_kernels, arm_kernels))]
mod limbs;
mod shapes;
#[cfg(any(x86_kernels, arm_kernels))]
mod short;
pub mod square;
#[cfg(x86_kernels)]
mod x86;

#[cfg(test)]
mod tests;
