//! Every `unsafe` block of the binding, behind safe functions.
#![allow(unsafe_code)]

pub mod array;
pub mod bitgen;
