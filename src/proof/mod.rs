//! Reads the tables in `params/`, and proves their rows.
//!
//! The build script compiles this folder whole, and the ones that it imports.

mod factors;
mod file;
pub mod irreducible;
pub mod period;
mod progress;
mod prove;
mod rows;
#[cfg(any(feature = "sobol", feature = "cli"))]
#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the build script and the command line prove the rows")
)]
pub mod sobol;
mod tables;
pub mod ternary;

pub use factors::{FactorTable, Factorization};
pub use file::{File, MAX_DEGREE, TableError};
pub use progress::{Progress, QUIET};
pub use rows::{BinaryRow, TernaryRow};
pub use tables::{SHIPPED, Tables};
