//! Functions that round alike on every CPU and in every later release, as those of `std` need not.
//!
//! They have no branches, so a fill can run them in vectors. Each is right to 7 parts in 10^16.

use super::method::math;

/// e^x. It underflows to 0 and overflows to infinity, and NaN gives NaN.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    if x.is_nan() { x } else { math::exp(x) }
}

/// The natural logarithm. 0 gives −∞, infinity gives infinity, and a negative number or NaN gives NaN.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    let at_an_end = if x == 0.0 {
        f64::NEG_INFINITY
    } else if x < 0.0 {
        f64::NAN
    } else {
        x
    };
    if (x > 0.0) & (x < f64::INFINITY) { math::ln(x) } else { at_an_end }
}
