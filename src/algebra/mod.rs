//! Polynomials, whole numbers, and two real functions.

pub mod gf2;
pub mod gf3;
pub mod natural;
pub mod real;
