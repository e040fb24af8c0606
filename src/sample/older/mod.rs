//! The distributions for the older versions of `rand`.

mod adapt;
#[cfg(feature = "rand_08")]
pub mod distr_08;
#[cfg(feature = "rand_09")]
pub mod distr_09;
