//! Polynomials and whole numbers.

pub mod gf2;
pub mod gf3;
pub mod karatsuba;
pub mod natural;
