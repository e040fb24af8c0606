//! Polynomials over GF(2), and arithmetic modulo one.
//!
//! | work | method | in |
//! |---|---|---|
//! | a product of a few vectors | in registers | `arch/poly/registers.rs` |
//! | up to 1536 words | Karatsuba's, on whole vectors | `arch/poly/karatsuba.rs` |
//! | beyond | a truncated additive FFT over GF(2^64) | `algebra/gf2/fft.rs` |
//! | a remainder by a polynomial of many terms | two products, after Barrett | `algebra/gf2/barrett.rs` |
//! | a GCD, up to 400 words | Bernstein and Yang's division steps, a word at a time | `algebra/gf2/gcd.rs` |
//! | beyond | the same by halves, with transforms shared within each matrix product | `algebra/gf2/matrix.rs` |
//!
//! A square only spreads bits, and is hundreds of times cheaper than a product. So the distinct-degree test
//! trades products for squares, and GCDs for products. All of it takes O(n) bits a thread. Tests check each
//! method against schoolbook products around every threshold, on every multiplier that the CPU has.

mod barrett;
mod basis;
pub mod bits;
mod fft;
mod gcd;
mod matrix;
mod modulus;
mod poly;
mod product;
#[cfg(feature = "search")]
mod recurrence;

#[cfg(test)]
mod tests;

pub use modulus::Modulus;
pub use poly::Poly;
