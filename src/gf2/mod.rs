//! Polynomials over GF(2), and arithmetic modulo a sparse one.

pub(crate) mod bits;
mod gcd;
mod modulus;
mod poly;

#[cfg(test)]
mod tests;

pub(crate) use modulus::Modulus;
pub(crate) use poly::Poly;
