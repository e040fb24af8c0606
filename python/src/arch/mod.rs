//! Every `unsafe` block of the binding, behind safe functions.
//!
//! Another Python thread can write to an array while we use it, as it can under NumPy's own
//! methods. We never use an item as an address, so that only garbles values.
#![allow(unsafe_code)]

pub mod array;
pub mod bitgen;
mod claim;
pub mod rows;
pub mod strided;
