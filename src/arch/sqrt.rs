//! The square root, which `core` lacks. IEEE 754 fixes its rounding, so all three ways agree.
#![allow(unsafe_code)]

/// The square root of any number.
#[inline(always)]
pub(crate) fn sqrt(x: f64) -> f64 {
    #[cfg(x86_kernels)]
    // SAFETY: every x86-64 CPU has SSE2.
    return unsafe {
        use core::arch::x86_64::*;
        _mm_cvtsd_f64(_mm_sqrt_sd(_mm_set_sd(x), _mm_set_sd(x)))
    };
    #[cfg(arm_kernels)]
    // SAFETY: the build enables the ARM kernels only on targets with NEON.
    return unsafe {
        use core::arch::aarch64::*;
        vget_lane_f64::<0>(vsqrt_f64(vdup_n_f64(x)))
    };
    #[cfg(not(any(x86_kernels, arm_kernels)))]
    in_integers(x)
}

#[cfg(any(test, not(any(x86_kernels, arm_kernels))))]
fn in_integers(x: f64) -> f64 {
    if !(x > 0.0 && x < f64::INFINITY) {
        return if x < 0.0 { f64::NAN } else { x };
    }
    // x is the mantissa times 2^twos.
    let (field, fraction) = ((x.to_bits() >> 52) as i32, x.to_bits() << 12 >> 12);
    let (mantissa, twos) = (fraction | u64::from(field > 0) << 52, field.max(1) - 1075);
    // The shift leaves an even power of two, and a root of at least 60 bits.
    let shift = mantissa.leading_zeros() as i32 + 58;
    let shift = shift + (twos - shift).rem_euclid(2);
    let square = u128::from(mantissa) << shift;
    let root = square.isqrt();
    // An inexact root gets a last bit, so that the conversion never sees a false tie.
    let rounded = (root as u64 | u64::from(root * root != square)) as f64;
    rounded * f64::from_bits(((1023 + (twos - shift) / 2) as u64) << 52)
}

#[test]
fn each_way_is_the_platforms() {
    let words = crate::testing::words(&mut crate::testing::rng(1), 100_000);
    let bits = words.iter().enumerate().map(|(at, word)| word >> [1, 1, 1, 13, 50][at % 5]);
    for x in bits.map(f64::from_bits).filter(|x| x.is_finite()).chain([
        0.0,
        4.0,
        f64::MAX,
        f64::INFINITY,
    ]) {
        assert_eq!([sqrt(x), in_integers(x)], [x.sqrt(); 2], "{x:e}");
    }
}
