//! The exponential and the logarithm from +, −, × and ÷ alone, which round alike on every CPU.
//! Sampled values depend on each of these operations, and on their order, for ever.

use core::f64::consts::{LN_2, LOG2_E, SQRT_2};

/// The top 32 bits of ln 2, whose multiples are exact, and the rest.
pub const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() >> 21 << 21);
pub const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;

/// 1/k!.
const TAYLOR: [f64; 14] = {
    let (mut terms, mut factorial, mut k) = ([1.0; 14], 1.0, 1);
    while k < terms.len() {
        factorial *= k as f64;
        terms[k] = 1.0 / factorial;
        k += 1;
    }
    terms
};

/// e^−t, for t from 0 to 700.
#[inline]
pub fn exp_minus(t: f64) -> f64 {
    let halvings = (t * LOG2_E + 0.5) as i32;
    let x = (f64::from(halvings) * LN_2_HIGH - t) + f64::from(halvings) * LN_2_LOW;
    // The even and the odd terms apart, which halves the chain of products.
    let (square, mut even, mut odd) = (x * x, TAYLOR[12], TAYLOR[13]);
    let mut k = 12;
    while k > 2 {
        k -= 2;
        (even, odd) = (even * square + TAYLOR[k], odd * square + TAYLOR[k + 1]);
    }
    (1.0 + (x + square * (even + x * odd))) * f64::from_bits(((1023 - halvings) as u64) << 52)
}

/// The natural logarithm of a positive number that is not subnormal.
pub fn ln(x: f64) -> f64 {
    let mut twos = (x.to_bits() >> 52) as i32 - 1023;
    let mut rest = f64::from_bits(x.to_bits() << 12 >> 12 | 1f64.to_bits());
    if rest > SQRT_2 {
        (twos, rest) = (twos + 1, rest * 0.5);
    }
    // ln(rest) = 2 atanh(z).
    let z = (rest - 1.0) / (rest + 1.0);
    let series = (0..11).rev().fold(0.0, |sum, k| sum * (z * z) + 2.0 / f64::from(2 * k + 1));
    f64::from(twos) * LN_2_HIGH + (f64::from(twos) * LN_2_LOW + z * series)
}

#[test]
fn both_are_within_a_few_roundings_of_the_platforms() {
    use rand::RngExt;
    let mut rng = crate::testing::rng(1);
    for _ in 0..100_000 {
        let t = 50.0 * rng.random::<f64>().powi(4);
        assert!((exp_minus(t) / (-t).exp() - 1.0).abs() < 5e-16, "exp({t})");
        let x = (-t).exp();
        assert!((ln(x) - x.ln()).abs() <= 7e-16 * x.ln().abs(), "ln({x})");
    }
}
