//! Random number generators whose period is proved, not quoted. **They are not cryptographic.**
//!
//! ```
//! use rand::{RngExt, SeedableRng};
//! use rand_trinomial::FastRng;
//!
//! let mut rng = FastRng::seed_from_u64(42);
//! let x: f64 = rng.random();
//! let mut normals = [0.0; 1000];
//! rng.fill_normal(&mut normals);
//! let worker = FastRng::stream(42, 7); // overlaps no other stream of seed 42
//! ```
//!
//! # Which generator
//!
//! | type | period | use it for | known weakness |
//! |---|---|---|---|
//! | [`FastRng`] | 2^256 − 1 rows of eight outputs | simulations | predictable from 137 outputs; slow without AES instructions |
//! | [`TrinomialRng`] | 2^21701 − 1 | CPUs without AES; a proof of equidistribution | predictable from 340 outputs |
//! | [`Scrambled`] | 2^r − 1 | the same on another set | small sets have short periods |
//! | [`Xorshift`] | 2^r − 1 | test patterns, study | fails tests of linearity |
//! | [`LaggedFibonacci`] | 2^r − 1, or 2^(w−1) times that | an older program's numbers | fails known tests |
//! | [`legacy`] | the same | glibc's, musl's, Go's, Boost's and GSL's numbers from a seed | the same |
//! | [`Ternary`] | 3^n − 1 | exact trits | a raw linear recurrence |
//!
//! All are forms of [`Generator`], which has the methods: samplers, jumps, streams and
//! checkpoints. A seed gives the same stream, and the same sampled values, in every release, on every CPU.
//! [`Keyed`] gives each agent or particle its own numbers, with no stored state.
//!
//! The [`manual`] has the definitions, the guarantees, the test results and the speeds.
//! The build script proves each set in [`params`] before it generates its type. [`verify`] is
//! the same engine as a library, and [`field`] computes in the finite field of a set.
//!
//! # Features
//!
//! Without any, the crate is `no_std` and needs `alloc`.
//!
//! | feature | adds |
//! |---|---|
//! | `large` | types for the sets up to r = 216091, and a longer build |
//! | `std` | `rng()`, `launcher::from_env`, and detection of AES on AArch64 Windows and BSD |
//! | `rand` | the module `distr`: all of `rand_distr`'s distributions, and more |
//! | `sobol` | `Sobol` and the module `quasi`: quasi-random points, and means with an error bar; it turns on `rand` |
//! | `rand_09`, `rand_08` | the same for `rand` 0.9 and 0.8, as `distr_09` and `distr_08` |
//! | `num_traits` | `distr::num_traits`, which `rand_distr` re-exports |
//! | `rayon` | `par_fill`, which fills a slice on all cores; needs `std` |
//! | `serde` | `Serialize` and `Deserialize` for every generator and distribution; needs `std` beside `rand_09` or `rand_08` |
//! | `rand_core_09`, `rand_core_06` | the traits that `rand` 0.9 and 0.8 use |
//! | `search` | the modules `search` and `register`; needs `std` |
//! | `stats` | the module `stats`; needs `std` |
//! | `testu01` | `stats::testu01`, which loads TestU01 at run time |
//! | `cli` | the `trinomial` binary |
#![no_std]
#![deny(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(test, feature = "std"))]
extern crate std;

mod algebra;
mod arch;
pub mod field;
#[cfg(feature = "search")]
#[doc(hidden)]
pub mod internal;
pub mod launcher;
pub mod legacy;
#[cfg(doc)]
pub mod manual;
pub mod params;
mod proof;
#[cfg(feature = "search")]
pub mod register;
mod rng;
mod sample;
#[cfg(feature = "search")]
pub mod search;
#[cfg(feature = "stats")]
pub mod stats;
mod store;
#[cfg(test)]
mod testing;
mod text;
pub mod verify;

/// The text tables in `params/`: trinomials, and the factors that prove them primitive.
pub mod tables {
    pub use crate::proof::{BinaryRow, MAX_DEGREE, TableError, Tables, TernaryRow};
}

pub use arch::cpu::Kernel;
pub use rand_core;
#[cfg(feature = "std")]
pub use rng::thread::{ThreadRng, rng};
pub use rng::{
    FastRng, Generator, Jump, Keyed, KeyedRng, LaggedFibonacci, NoStreams, Scrambled, StateError,
    Ternary, TernaryRng, TrinomialRng, Xorshift, family,
};
#[cfg(feature = "rand")]
#[doc(hidden)]
pub use sample::binding;
#[cfg(feature = "rand")]
pub use sample::distr;
#[cfg(feature = "rand_08")]
pub use sample::older::distr_08;
#[cfg(feature = "rand_09")]
pub use sample::older::distr_09;
#[cfg(feature = "sobol")]
pub use sample::quasi::{self, BrownianBridge, Sobol};
pub use text::LineError;

#[cfg(all(doctest, feature = "rand"))]
#[doc = include_str!("../README.md")]
struct Readme;
