//! Normals, integers and shuffles, where a value is a pure function of one word.

mod bulk;
#[cfg(feature = "rand")]
pub mod distr;
mod hashes;
mod methods;
mod uniform;
mod ziggurat;

#[cfg(test)]
mod tests;
