//! The kernels of polynomial arithmetic over GF(2).
#![allow(unsafe_code)]

pub mod clmul;
mod comb;
mod shapes;
pub mod square;
#[cfg(x86_kernels)]
mod x86;

#[cfg(test)]
mod tests;
