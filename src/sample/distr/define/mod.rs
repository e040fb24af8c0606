//! What a distribution's file needs, so that its imports are one line.

pub mod definition;
pub mod error;
pub mod float;
pub mod formula;
pub mod parameter;
pub mod stored;

pub(crate) use crate::arch::cpu::Kernel;
pub(crate) use crate::sample::columns::{Columns, Mapped, Same, Scratch, map};
pub(crate) use crate::sample::distr::fill::each::parametric;
pub(crate) use crate::sample::{bulk, ziggurat};
pub(crate) use definition::{Definition, Rows, sampler};
pub(crate) use error::{error, require};
pub(crate) use float::{Float, is_finite, is_positive};
pub(crate) use formula::{Standard, TwoPass, Unit, formula};
#[cfg(feature = "serde")]
pub(crate) use stored::MaybeInfinite;
pub(crate) use stored::stored;
