//! What a distribution's file is written with. It imports all of this by one line.
//!
//! There are four ideas, and each is explained where it is defined.
//!
//! | trait | says | written by |
//! |---|---|---|
//! | [`Definition`] | how words become a value | the distribution, or `formula.rs` for it |
//! | [`Parametric`](definition::Parametric) | what the arguments of `new` are, so that `each` can take slices of them | `parametric!` |
//! | [`Sampler`](super::Sampler) | how a user fills a slice | `sampler!` |
//! | [`Feed`](crate::sample::feed::Feed) | where many words at a time come from | each source of words |
//!
//! A distribution of one number also writes [`Quantiles`], for sampling by inversion.
//! `continuous/gumbel.rs` is a short example, and `continuous/gamma.rs` one with its own vector code.

pub mod definition;
pub mod error;
pub mod float;
pub mod formula;
mod macros;
pub mod parameter;
pub mod quantiles;
mod stored;
pub mod variate;

pub(crate) use crate::arch::cpu::Kernel;
pub(crate) use crate::sample::columns::{Columns, Mapped, Same, Scratch, map};
pub(crate) use crate::sample::distr::method::inverse::{
    self,
    tail::{Split, Tail},
};
pub(crate) use crate::sample::{bulk, ziggurat};
pub(crate) use definition::{ArgumentsOf, Definition};
pub(crate) use error::{error, require};
pub(crate) use float::{Float, is_finite, is_positive};
pub(crate) use formula::{Formula, Standard, TwoNormals, TwoPass, Unit};
pub(crate) use macros::{parametric, sampler};
pub(crate) use quantiles::{Quantiles, standardised, through_normals};
#[cfg(feature = "serde")]
pub(crate) use stored::MaybeInfinite;
pub(crate) use stored::stored;
