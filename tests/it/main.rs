//! Tests through the public API and the binary, in one program so that they link once.

extern crate alloc;

mod build_proof;
#[cfg(feature = "cli")]
mod cli;
mod common;
mod fast;
mod field;
mod jumps;
#[path = "../targets/src/keyed.rs"]
mod keyed;
mod lagged;
mod launcher;
mod layout;
mod legacy;
mod manual;
mod model;
#[cfg(all(feature = "rand_core_06", feature = "rand_core_09"))]
mod older_rand;
mod parsers;
mod period;
#[cfg(feature = "search")]
mod register;
mod sample;
#[path = "../targets/src/samples.rs"]
mod samples;
mod saved;
#[cfg(feature = "search")]
mod search;
mod streams;
#[path = "../targets/src/substreams.rs"]
mod substreams;
#[cfg(feature = "search")]
mod tables;
mod ternary;
mod verify;
