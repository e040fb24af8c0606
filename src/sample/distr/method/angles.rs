//! Uniform angles and the arctangent, which round alike on every CPU, and have no branches.

use super::math::{open_unit, signed};
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4, FRAC_PI_8};
use core::hint::select_unpredictable;

/// The tangent of an angle from 0 to π/4, as a numerator and a denominator. They are the ninth
/// convergent of Lambert's continued fraction, which is right to 10^−18 there.
#[inline(always)]
pub fn tangent(angle: f64) -> (f64, f64) {
    let square = angle * angle;
    let fourth = square * square;
    let odd =
        (34_459_425.0 - 4_729_725.0 * square) + fourth * ((135_135.0 - 990.0 * square) + fourth);
    let even = (34_459_425.0 - 16_216_200.0 * square)
        + fourth * ((945_945.0 - 13_860.0 * square) + 45.0 * fourth);
    (angle * odd, even)
}

/// The tangent of a uniform angle. Bit 1 of the word inverts it, so that the tails keep their digits.
#[inline(always)]
pub fn cauchy(word: u64) -> f64 {
    let (rise, run) = tangent(FRAC_PI_4 * open_unit(word));
    let is_steep = word & 2 != 0;
    signed(
        select_unpredictable(is_steep, run, rise) / select_unpredictable(is_steep, rise, run),
        word,
    )
}

/// A uniform point on the circle of this radius. The word's two lowest bits pick the quadrant.
#[inline(always)]
pub fn on_circle(word: u64, radius: f64) -> [f64; 2] {
    // These are the cosine and the sine of twice the angle.
    let (rise, run) = tangent(FRAC_PI_4 * open_unit(word));
    let scale = radius / (run * run + rise * rise);
    [
        signed((run - rise) * (run + rise) * scale, word),
        signed((rise + rise) * run * scale, word >> 1),
    ]
}

/// The arctangent of a number below 10^150 in absolute value.
#[inline(always)]
pub fn atan(x: f64) -> f64 {
    const SINE: f64 = 0.382_683_432_365_089_8;
    const COSINE: f64 = 0.923_879_532_511_286_7;
    // The point (1, |x|) is turned back by the nearest multiple of π/8.
    let (size, mut angle, mut sine, mut cosine) = (x.abs(), 0.0, 0.0, 1.0);
    for (from, multiple, its_sine, its_cosine) in [
        (0.198_912, 1.0, SINE, COSINE),
        (0.668_179, 2.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2),
        (1.496_606, 3.0, COSINE, SINE),
        (5.027_339, 4.0, 1.0, 0.0),
    ] {
        angle = select_unpredictable(size > from, multiple * FRAC_PI_8, angle);
        sine = select_unpredictable(size > from, its_sine, sine);
        cosine = select_unpredictable(size > from, its_cosine, cosine);
    }
    let z = (size * cosine - sine) / (cosine + size * sine);
    let square = z * z;
    let fourth = square * square;
    let pair = |k: f64| 1.0 / k - square * (1.0 / (k + 2.0));
    let high = pair(11.0) + fourth * (pair(15.0) + fourth * pair(19.0));
    let rest = z - z * square * ((pair(3.0) + fourth * pair(7.0)) + fourth * fourth * high);
    (angle + rest).copysign(x)
}

#[test]
fn each_is_within_a_few_roundings_of_the_platforms() {
    for word in crate::testing::words(&mut crate::testing::rng(1), 100_000) {
        let (angle, x) = (FRAC_PI_4 * open_unit(word), cauchy(word));
        let tangent = if word & 2 == 0 { angle.tan() } else { 1.0 / angle.tan() };
        assert!(
            (x.abs() / tangent - 1.0).abs() < 1e-15 && (atan(x) / x.atan() - 1.0).abs() < 1e-15,
            "{x}"
        );
        let [cosine, sine] = on_circle(word, 1.0).map(f64::abs);
        assert!(
            (cosine - (2.0 * angle).cos()).abs() < 1e-15
                && (sine - (2.0 * angle).sin()).abs() < 1e-15
        );
    }
}
