//! Bit-sliced polynomials over GF(3), and arithmetic modulo a trinomial.

mod poly;
mod trinomial;

#[cfg(test)]
mod tests;

pub(crate) use poly::Poly;
pub(crate) use trinomial::Trinomial;
