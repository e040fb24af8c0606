//! Parameter sets. Each has been proved, by the build or at run time.
//!
//! The type `R21701S7587` is the row of `params/trinomials-2.tsv` with r = 21701 and s = 7587,
//! and `T263S69` the row of `params/trinomials-3.tsv` with n = 263 and s = 69. The build proves
//! and generates them: all with r ≤ 23209, and with the feature `large` all with r ≤ 216091.
//!
//! A [`BinarySet`] or a [`TernarySet`] is a set that is chosen, and proved, at run time.

mod binary;
pub(crate) mod error;
mod shipped;
mod ternary;
mod traits;

pub use binary::BinarySet;
pub use error::ProofError;
pub use shipped::*;
pub use ternary::TernarySet;
pub(crate) use traits::sealed;
pub use traits::{Params, Shipped, Streams};
