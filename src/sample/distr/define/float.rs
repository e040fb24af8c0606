//! The two types of real values.

use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Sub};

/// `f64` or `f32`. The trait is sealed.
pub trait Float:
    sealed::Float
    + super::variate::Variate
    + Copy
    + Into<f64>
    + PartialOrd
    + Debug
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
}

pub(crate) mod sealed {
    pub trait Float: crate::sample::distr::define::parameter::Number + Default {
        /// The greatest finite value.
        const GREATEST: f64;
        /// The distance from 1 to the next value.
        const PRECISION: f64;
        /// The least positive value that has all its digits.
        const LEAST_NORMAL: f64;
        /// The logarithm of the greatest, rounded down with a margin.
        const GREATEST_EXPONENT: f64;

        fn rounded(x: f64) -> Self;

        /// The same, but a value past the type's range becomes the nearest finite one.
        #[inline(always)]
        fn saturated(x: f64) -> Self {
            Self::rounded(crate::sample::distr::method::math::clamp(
                x,
                -Self::GREATEST,
                Self::GREATEST,
            ))
        }

        /// The support of a distribution that has no greatest value.
        #[inline(always)]
        fn upwards_from(low: f64) -> [Self; 2] {
            [Self::rounded(low), Self::rounded(f64::INFINITY)]
        }

        /// The values themselves, if they are `f64`s.
        fn as_f64s(values: &mut [Self]) -> Option<&mut [f64]>;
    }
}

impl Float for f64 {}
impl Float for f32 {}

impl sealed::Float for f64 {
    const GREATEST: f64 = f64::MAX;
    const GREATEST_EXPONENT: f64 = 700.0;
    const PRECISION: f64 = f64::EPSILON;
    const LEAST_NORMAL: f64 = f64::MIN_POSITIVE;

    #[inline(always)]
    fn rounded(x: f64) -> Self {
        x
    }

    #[inline(always)]
    fn as_f64s(values: &mut [Self]) -> Option<&mut [f64]> {
        Some(values)
    }
}

impl sealed::Float for f32 {
    const GREATEST: f64 = f32::MAX as f64;
    const GREATEST_EXPONENT: f64 = 88.0;
    const PRECISION: f64 = f32::EPSILON as f64;
    const LEAST_NORMAL: f64 = f32::MIN_POSITIVE as f64;

    #[inline(always)]
    fn rounded(x: f64) -> Self {
        x as f32
    }

    #[inline(always)]
    fn as_f64s(_: &mut [Self]) -> Option<&mut [f64]> {
        None
    }
}

/// Whether a parameter is above 0 and finite.
#[inline(always)]
pub(crate) fn is_positive(x: impl Into<f64>) -> bool {
    let x = x.into();
    (x > 0.0) & (x < f64::INFINITY)
}

#[inline(always)]
pub(crate) fn is_finite(x: impl Into<f64>) -> bool {
    x.into().abs() < f64::INFINITY
}
