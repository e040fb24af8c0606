//! The normal and the exponential law as `Distribution`s, under the names of `rand_distr`.
//!
//! They work on any generator. Each value takes one `next_u64`, and is that of
//! [`next_normal`](crate::Generator::next_normal) or
//! [`next_exponential`](crate::Generator::next_exponential), rounded if it is an `f32`.
//!
//! ```
//! use rand::{RngExt, SeedableRng};
//! use rand_trinomial::FastRng;
//! use rand_trinomial::distr::{Distribution, Normal, StandardNormal}; // was rand_distr
//!
//! let mut rng = FastRng::seed_from_u64(42);
//! let z: f64 = rng.sample(StandardNormal);
//! let height = Normal::new(170.0, 8.0)?.sample(&mut rng);
//! # Ok::<(), rand_trinomial::distr::ParameterError>(())
//! ```

use super::ziggurat::{self, value};
use core::fmt;
use rand::Rng;
pub use rand::distr::Distribution;

/// The normal law of mean 0 and variance 1.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct StandardNormal;

/// The exponential law of rate 1.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Exp1;

/// mean + std_dev · [`StandardNormal`], in `f64` or `f32`.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Normal<F> {
    mean: F,
    std_dev: F,
}

/// [`Exp1`] / rate, in `f64` or `f32`.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Exp<F> {
    rate: F,
}

/// A parameter gives no law.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ParameterError(&'static str);

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for ParameterError {}

impl<F: Copy + Into<f64>> Normal<F> {
    /// The standard deviation must be finite.
    pub fn new(mean: F, std_dev: F) -> Result<Self, ParameterError> {
        match std_dev.into().is_finite() {
            true => Ok(Self { mean, std_dev }),
            false => Err(ParameterError("the standard deviation is not finite")),
        }
    }
}

impl<F: Copy + Into<f64>> Exp<F> {
    /// The rate must be 0 or more. At 0 every value is infinite.
    pub fn new(rate: F) -> Result<Self, ParameterError> {
        match rate.into() >= 0.0 && rate.into().is_sign_positive() {
            true => Ok(Self { rate }),
            false => Err(ParameterError("the rate is negative, or not a number")),
        }
    }
}

macro_rules! distributions {
    ($($float:ty),*) => {$(
        impl Distribution<$float> for StandardNormal {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $float {
                value::<ziggurat::Normal>(rng.next_u64()) as $float
            }
        }

        impl Distribution<$float> for Exp1 {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $float {
                value::<ziggurat::Exponential>(rng.next_u64()) as $float
            }
        }

        impl Distribution<$float> for Normal<$float> {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $float {
                self.mean + self.std_dev * Distribution::<$float>::sample(&StandardNormal, rng)
            }
        }

        impl Distribution<$float> for Exp<$float> {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $float {
                Distribution::<$float>::sample(&Exp1, rng) / self.rate
            }
        }
    )*};
}

distributions!(f64, f32);
