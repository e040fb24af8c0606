//! Poisson's, the binomial and the hypergeometric distribution. Start at `choice.rs`.

pub mod choice;
pub mod cubic;
pub mod each;
pub mod process;
pub mod search;
pub mod tails;
pub mod urn;
