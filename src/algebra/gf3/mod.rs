//! Bit-sliced polynomials over GF(3), and arithmetic modulo a trinomial.

mod poly;
mod trinomial;

#[cfg(test)]
mod tests;

pub use poly::Poly;
pub use trinomial::Trinomial;
