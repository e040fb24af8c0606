//! Distributions, integers and shuffles, where a value is a pure function of a fixed number of words.

#[cfg(feature = "rand")]
pub mod binding;
pub mod bulk;
mod choose;
mod columns;
#[cfg(feature = "rand")]
pub mod distr;
mod feed;
mod generator_methods;
mod hashes;
mod keyed_methods;
#[cfg(any(feature = "rand_09", feature = "rand_08"))]
pub mod older;
#[cfg(any(feature = "sobol", feature = "cli"))]
pub mod quasi;
mod uniform;
pub mod ziggurat;

#[cfg(test)]
mod tests;
