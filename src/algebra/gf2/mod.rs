//! Polynomials over GF(2), and arithmetic modulo one.

mod barrett;
mod basis;
pub mod bits;
mod fft;
mod gcd;
mod matrix;
mod modulus;
mod poly;
mod product;

#[cfg(test)]
mod tests;

pub use modulus::Modulus;
pub use poly::Poly;
