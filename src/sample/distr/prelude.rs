//! What a distribution's file needs, so that its imports are one line.

pub(super) use super::definition::{Definition, Rows, sampler};
pub(super) use super::each::parametric;
pub(super) use super::error::{error, require};
pub(super) use super::float::{Float, is_finite, is_positive};
pub(super) use super::formula::{Apart, Standard, Unit, formula};
#[cfg(feature = "serde")]
pub(super) use super::stored::MaybeInfinite;
pub(super) use super::stored::stored;
pub(super) use crate::arch::cpu::Kernel;
pub(super) use crate::sample::columns::{Columns, Mapped, Same, Scratch, map};
pub(super) use crate::sample::{bulk, ziggurat};
