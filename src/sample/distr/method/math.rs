//! Functions over the whole range of `f64` that round alike on every CPU. They have no branches,
//! so the compiler can vectorise them.
//!
//! `algebra/real.rs` has another `exp` and `ln`, for the ziggurats. Those cover a narrower range and
//! round differently, and released values depend on the last bits of each pair, so both stay.

use crate::algebra::real::{LN_2_HIGH, LN_2_LOW};
pub(crate) use crate::arch::sqrt::sqrt;
use core::f64::consts::{FRAC_1_SQRT_2, LOG2_E};
use core::hint::select_unpredictable;

/// Added to a number below 2^51, it rounds that to an integer and leaves it in the low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Unlike `f64::min`, this is one instruction, as it has no rule for NaN.
#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline(always)]
pub fn clamp(x: f64, low: f64, high: f64) -> f64 {
    lesser(greater(x, low), high)
}

/// 1 / x for a positive x, or the greatest float if that would overflow.
#[inline(always)]
pub fn inverse(x: f64) -> f64 {
    lesser(1.0 / x, f64::MAX)
}

/// location + scale · x. It is infinite only if the exact value is too large, and not if just the product is.
#[inline(always)]
pub fn shifted(location: f64, scale: f64, x: f64) -> f64 {
    // Halving changes no digit of such parameters. A loop chooses these factors once.
    let is_huge = (location.abs() > 1e150) & (scale.abs() > 1.0);
    let (half, twice) =
        (select_unpredictable(is_huge, 0.5, 1.0), select_unpredictable(is_huge, 2.0, 1.0));
    twice * (half * location + half * scale * x)
}

/// The point that has these shares of a range below it and above it. It is measured from the nearer end.
#[inline(always)]
pub fn interpolated(low: f64, high: f64, [below, above]: [f64; 2]) -> f64 {
    if below <= above { low + (high - low) * below } else { high - (high - low) * above }
}

/// x, or −x if the lowest of `bits` is set.
#[inline(always)]
pub fn signed(x: f64, bits: u64) -> f64 {
    f64::from_bits(x.to_bits() ^ bits << 63)
}

/// A uniform odd multiple of 2^−53 in (0, 1). It leaves the word's 12 lowest bits unused.
#[inline(always)]
pub fn open_unit(word: u64) -> f64 {
    f64::from_bits(1f64.to_bits() | word >> 12) - (1.0 - f64::EPSILON / 2.0)
}

/// A whole number below 2^51 in absolute value, without the conversion that vectors lack before AVX-512.
#[inline(always)]
pub fn to_integer(x: f64) -> i64 {
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// The nearest whole number, for a number below 2^51 in absolute value.
#[inline(always)]
pub fn nearest(x: f64) -> f64 {
    (x + ROUNDER) - ROUNDER
}

/// From here on, every float is a whole number.
pub const ALL_WHOLE: f64 = (1u64 << 52) as f64;

/// The whole part of a number that is not negative.
#[inline(always)]
pub fn floor(x: f64) -> f64 {
    let near = if x < ALL_WHOLE { (x + ALL_WHOLE) - ALL_WHOLE } else { x };
    if near > x { near - 1.0 } else { near }
}

/// 2^k, for a k from −1022 to 1023 in the low 12 bits.
#[inline(always)]
pub fn power_of_two(k: u64) -> f64 {
    f64::from_bits(k.wrapping_add(1023) << 52)
}

/// e^x. It underflows to 0 and overflows to infinity.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    let (rest, twos) = reduced(x);
    times_power_of_two(exp_near_zero(rest), twos)
}

/// The same number as [`exp`]. Outside vectors, a branch for the usual range is faster.
#[inline(always)]
pub fn exp_singly(x: f64) -> f64 {
    #[cold]
    #[inline(never)]
    fn far_out(x: f64) -> f64 {
        exp(x)
    }
    if x.abs() < 700.0 { exp_in_range(x) } else { far_out(x) }
}

/// The same number as [`exp`], for an x below 700 in absolute value.
#[inline(always)]
pub fn exp_in_range(x: f64) -> f64 {
    let rounded = x * LOG2_E + ROUNDER;
    let twos = rounded - ROUNDER;
    let near_one = exp_near_zero((x - twos * LN_2_HIGH) - twos * LN_2_LOW);
    f64::from_bits(near_one.to_bits().wrapping_add(rounded.to_bits() << 52))
}

/// x as rest + twos · ln 2, where twos is whole and the rest is at most 0.35 in absolute value.
#[inline(always)]
fn reduced(x: f64) -> (f64, f64) {
    let x = clamp(x, -750.0, 710.0);
    let twos = (x * LOG2_E + ROUNDER) - ROUNDER;
    ((x - twos * LN_2_HIGH) - twos * LN_2_LOW, twos)
}

/// e^x − 1. It keeps its digits near 0.
#[inline(always)]
pub fn exp_m1(x: f64) -> f64 {
    let (rest, twos) = reduced(x);
    let excess = exp_m1_near_zero(rest);
    if twos == 0.0 { excess } else { times_power_of_two(1.0 + excess, twos) - 1.0 }
}

#[inline(always)]
fn exp_near_zero(x: f64) -> f64 {
    1.0 + exp_m1_near_zero(x)
}

/// Padé's approximant of e^x of degree 6, which is (even + odd) / (even − odd), less 1.
#[inline(always)]
fn exp_m1_near_zero(x: f64) -> f64 {
    let square = x * x;
    let fourth = square * square;
    let even = (1.0 + square * (5.0 / 44.0)) + fourth * (1.0 / 792.0 + square * (1.0 / 665_280.0));
    let odd = x * ((0.5 + square * (1.0 / 66.0)) + fourth * (1.0 / 15_840.0));
    (odd + odd) / (even - odd)
}

/// It takes two factors, as the whole power of two may be out of range where the result is not.
#[inline(always)]
fn times_power_of_two(x: f64, twos: f64) -> f64 {
    let (all, half) = ((twos + ROUNDER).to_bits(), (twos * 0.5 + ROUNDER).to_bits());
    x * power_of_two(half) * power_of_two(all.wrapping_sub(half))
}

/// atanh(z) − z, for a z up to 0.172 in absolute value.
#[inline(always)]
pub fn atanh_excess(z: f64) -> f64 {
    let square = z * z;
    let fourth = square * square;
    let pair = |k: f64| 1.0 / k + square * (1.0 / (k + 2.0));
    let high = pair(11.0) + fourth * (pair(15.0) + fourth * pair(19.0));
    z * square * ((pair(3.0) + fourth * pair(7.0)) + fourth * fourth * high)
}

/// The natural logarithm of a positive, finite number.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    let (x, bias) =
        if x < f64::MIN_POSITIVE { (x * (1u64 << 54) as f64, 1077.0) } else { (x, 1023.0) };
    ln_with_bias(x, bias)
}

/// The same number as [`ln`], for an x that is not subnormal.
#[inline(always)]
pub fn ln_of_normal(x: f64) -> f64 {
    ln_with_bias(x, 1023.0)
}

#[inline(always)]
fn ln_with_bias(x: f64, bias: f64) -> f64 {
    // The offset carries into the exponent where that keeps the rest between 1/√2 and √2.
    let bits = x.to_bits().wrapping_add(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let twos = (f64::from_bits(ROUNDER.to_bits() + (bits >> 52)) - ROUNDER) - bias;
    let rest = f64::from_bits((bits << 12 >> 12) + FRAC_1_SQRT_2.to_bits());
    let z = (rest - 1.0) / (rest + 1.0);
    twos * LN_2_HIGH + (2.0 * z + (2.0 * atanh_excess(z) + twos * LN_2_LOW))
}

/// ln(top / bottom), even if that quotient is out of range.
#[inline(always)]
pub fn ln_ratio(top: f64, bottom: f64) -> f64 {
    match top / bottom {
        ratio @ 1e-300..1e300 => ln(ratio),
        _ => ln(top) - ln(bottom),
    }
}

/// ln(1 + x), for a finite x above −1. It keeps its digits near 0.
#[inline(always)]
pub fn ln_1p(x: f64) -> f64 {
    let sum = 1.0 + x;
    // The quotient makes up for the rounding of the sum.
    if sum == 1.0 { x } else { ln_of_normal(sum) * (x / (sum - 1.0)) }
}

#[test]
fn each_is_within_a_few_roundings_of_the_platforms() {
    use rand::RngExt;
    let mut rng = crate::testing::rng(1);
    let is_near = |ours: f64, exact: f64| {
        ours == exact || (ours - exact).abs() <= 7e-16 * exact.abs() + 5e-324
    };
    for _ in 0..200_000 {
        let x = rng.random_range(-760.0..720.0) * rng.random::<f64>().powi(3);
        assert!(is_near(exp(x), x.exp()), "exp({x})");
        assert!(
            exp_m1(x) == x.exp_m1() || (exp_m1(x) / x.exp_m1() - 1.0).abs() < 1.2e-15,
            "exp_m1({x})"
        );
        assert_eq!(exp_singly(x), exp(x));
        let y = x.exp().clamp(5e-324, f64::MAX);
        assert!(is_near(ln(y), y.ln()), "ln({y:e})");
        let z = if y < 1.0 && rng.random() { -y } else { y };
        assert!(is_near(ln_1p(z), z.ln_1p()), "ln_1p({z:e})");
    }
    assert_eq!([exp(f64::NEG_INFINITY), exp(0.0), exp(f64::INFINITY)], [0.0, 1.0, f64::INFINITY]);
}
