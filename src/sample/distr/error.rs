//! Why a parameter is refused. The names and variants are those of `rand_distr`.

use core::fmt;

/// A parameter gives no distribution. Its message names the parameter.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ParameterError(pub(super) &'static str);

/// The error of [`Normal`](super::Normal) and [`LogNormal`](super::LogNormal).
pub type NormalError = ParameterError;

/// The error of [`Exp`](super::Exp).
pub type ExpError = ParameterError;

/// These stand in for the variants of `rand_distr`'s errors, in comparisons and in patterns.
#[allow(non_upper_case_globals)]
impl ParameterError {
    /// The standard deviation is not finite, or the coefficient of variation is out of range.
    pub const BadVariance: Self =
        Self("the standard deviation is not finite, or the coefficient of variation is negative");
    /// The mean of a log-normal distribution is not positive and finite.
    pub const MeanTooSmall: Self = Self("the mean is not a positive, finite number");
    /// The rate is negative, or not a number.
    pub const LambdaTooSmall: Self = Self("the rate is negative, or not a number");

    pub(super) const MEAN_NOT_FINITE: Self = Self("the mean is not finite");
}

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for ParameterError {}

/// Defines errors whose variants' messages are also their docs.
macro_rules! errors {
    ($($(#[$attribute:meta])* $name:ident { $($variant:ident: $message:literal,)* })*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum $name {
            $(#[doc = concat!("It says: ", $message, ".")] $variant,)*
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(match self { $(Self::$variant => $message,)* })
            }
        }

        impl core::error::Error for $name {}
    )*};
}

errors! {
    /// The error of [`Gamma`](super::Gamma).
    GammaError {
        ShapeTooSmall: "the shape is not a positive, finite number",
        ScaleTooSmall: "the scale is not a positive number",
        ScaleTooLarge: "the scale is infinite",
    }
    /// The error of [`ChiSquared`](super::ChiSquared) and [`StudentT`](super::StudentT).
    ChiSquaredError {
        DoFTooSmall: "half the degrees of freedom is not a positive, finite number",
    }
    /// The error of [`Beta`](super::Beta).
    BetaError {
        AlphaTooSmall: "alpha is not a positive, finite number",
        BetaTooSmall: "beta is not a positive, finite number",
    }
    /// The error of [`Poisson`](super::Poisson).
    PoissonError {
        ShapeTooSmall: "the mean lambda is not positive",
        NonFinite: "the mean lambda is not finite",
        ShapeTooLarge: "the mean lambda is above 1.844e19, where counts leave 64 bits",
    }
    /// The error of [`Binomial`](super::Binomial).
    #[non_exhaustive]
    BinomialError {
        ProbabilityTooSmall: "the probability p is negative, or not a number",
        ProbabilityTooLarge: "the probability p is above 1",
    }
    /// The error of [`Geometric`](super::Geometric).
    GeoError {
        InvalidProbability: "the probability p is not from 2.5e-18, below which counts leave 64 bits, to 1",
    }
}
