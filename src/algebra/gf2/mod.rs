//! Polynomials over GF(2), and arithmetic modulo a sparse one.

pub mod bits;
mod gcd;
mod modulus;
mod poly;

#[cfg(test)]
mod tests;

pub use modulus::Modulus;
pub use poly::Poly;
