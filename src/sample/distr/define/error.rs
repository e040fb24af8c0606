//! Why a parameter is refused. The names and variants are those of `rand_distr`.

use core::fmt;

/// A parameter gives no distribution. Its message names the parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct ParameterError(pub(crate) Cause);

/// The error of [`Normal`](crate::distr::Normal) and [`LogNormal`](crate::distr::LogNormal).
pub type NormalError = ParameterError;

/// The error of [`Exp`](crate::distr::Exp).
pub type ExpError = ParameterError;

/// These stand in for the variants of `rand_distr`'s errors, in comparisons and in patterns.
#[allow(non_upper_case_globals)]
impl ParameterError {
    /// The standard deviation is not finite, or the coefficient of variation is out of range.
    pub const BadVariance: Self = Self(Cause::BadVariance);
    /// The mean of a log-normal distribution is not positive and finite.
    pub const MeanTooSmall: Self = Self(Cause::MeanTooSmall);
    /// The rate is negative, or not a number.
    pub const LambdaTooSmall: Self = Self(Cause::LambdaTooSmall);

    pub(crate) const MEAN_NOT_FINITE: Self = Self(Cause::MeanNotFinite);
}

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ParameterError(\"{}\")", self.0)
    }
}

impl core::error::Error for ParameterError {}

/// Defines an error whose variants' messages are also their docs.
macro_rules! error {
    ($(#[$attribute:meta])* $name:ident { $($variant:ident: $message:literal,)* }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub enum $name {
            $(#[doc = concat!("Returned if ", $message, ".")] $variant,)*
        }

        impl core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(match self { $(Self::$variant => $message,)* })
            }
        }

        impl core::error::Error for $name {}
    };
}
pub(crate) use error;

error! {
    /// The cause of a [`ParameterError`].
    Cause {
        BadVariance: "the standard deviation is not finite, or the coefficient of variation is negative",
        MeanTooSmall: "the mean is not a positive, finite number",
        LambdaTooSmall: "the rate is negative, or not a number",
        MeanNotFinite: "the mean is not finite",
        StdDevNotPositive: "the standard deviation is not a positive, finite number",
        BoundsNotInOrder: "the bound low is not below the bound high",
    }
}

/// Refuses with `error` unless the condition holds.
#[inline(always)]
pub(crate) fn require<E>(condition: bool, error: E) -> Result<(), E> {
    if condition { Ok(()) } else { Err(error) }
}
