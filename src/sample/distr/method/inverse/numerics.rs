//! Rational functions, and integrals by a fixed rule.

use super::coefficients::{GAUSS, Rational};

/// The even and the odd powers are summed apart, so that neither sum waits for the other.
#[inline(always)]
fn polynomial<const N: usize>(coefficients: &[f64; N], x: f64) -> f64 {
    let (square, mut sums, mut power) = (x * x, [0.0; 2], N - 2);
    (sums[(N - 1) % 2], sums[power % 2]) = (coefficients[N - 1], coefficients[power]);
    while power > 0 {
        power -= 1;
        sums[power % 2] = sums[power % 2] * square + coefficients[power];
    }
    sums[0] + x * sums[1]
}

#[inline(always)]
pub fn rational<const M: usize, const N: usize>((top, bottom): &Rational<M, N>, x: f64) -> f64 {
    polynomial(top, x) / polynomial(bottom, x)
}

/// The integral of a smooth function from `start` over `length`. It has all its digits even if the
/// function falls by a factor of e^45 on the way.
#[inline(always)]
pub fn integral(start: f64, length: f64, function: impl Fn(f64) -> f64) -> f64 {
    let (half, mut terms) = (0.5 * length, [0.0; 32]);
    for (at, term) in terms.iter_mut().enumerate() {
        let [node, weight] = GAUSS[at / 2];
        *term = weight * function(start + half * if at % 2 == 0 { 1.0 - node } else { 1.0 + node });
    }
    half * terms.iter().sum::<f64>()
}
