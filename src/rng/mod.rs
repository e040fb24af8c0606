//! The generators.
//!
//! A generator's state is a *window*: the next n terms of its sequence, packed into words.
//! Seeding, jumps and saved states work on windows. Drawing works on a longer buffer.

mod any_width;
mod compat;
mod draw;
pub mod family;
mod fast;
mod generator;
mod jump;
mod karatsuba;
mod raw_words;
mod reader;
mod recurrence;
mod ring;
mod saved;
mod scrambled_words;
mod seed;
#[cfg(feature = "serde")]
pub(crate) mod serde;
pub(crate) mod stage;
mod state_error;
mod streams;
mod sums;
mod tapped;
mod ternary;

#[cfg(test)]
mod tests;

pub use any_width::AnyWidth;
pub use generator::Generator;
pub use jump::Jump;
pub use state_error::StateError;
pub use streams::NoStreams;

use crate::params::{R256S45, R21701S7587, T263S69};

/// The generator to pick: a lagged-Fibonacci sequence under two AES rounds.
///
/// - **Period:** 2^256 − 1 rows of eight outputs, proved by the build.
///   It has 2^64 streams that do not overlap.
/// - **Size:** 2.3 KiB, on the heap.
/// - **Speed:** our fastest, on any CPU with AES instructions. Without them, take [`TrinomialRng`].
/// - **Tests:** the manual's statistical results list each battery that it has run.
/// - **Known weakness:** AES rounds do not make it cryptographic. They have no key, so 137 outputs
///   give away all the rest. No equidistribution is proved.
///
/// Its methods are those of [`Generator`].
///
/// ```
/// use rand_trinomial::{FastRng, rand_core::{Rng, SeedableRng}};
///
/// assert_eq!(FastRng::seed_from_u64(42).next_u64(), 0x2CD3_B469_6217_1F16);
/// ```
pub type FastRng = Generator<family::Fast, R256S45>;

/// The generator for CPUs without AES instructions, or for a proof of equidistribution.
///
/// - **Period:** 2^21701 − 1, proved by the build. It has 2^64 streams that do not overlap, and
///   is equidistributed in 339 dimensions.
/// - **Size:** 6 KiB, on the heap.
/// - **Speed:** bound by three 64-bit multiplies a word, which only AMD's AVX-512 does quickly.
/// - **Tests:** it passes BigCrush, and PractRand to 256 GB.
/// - **Known weakness:** it is not cryptographic: 340 outputs give away all the rest.
///
/// Its methods are those of [`Generator`].
pub type TrinomialRng = Scrambled<R21701S7587>;

/// The words of [`Xorshift`], each through a fixed bijection. Its period is 2^r − 1.
///
/// Use a long lag, as [`TrinomialRng`] does: the bijection cannot hide a short period.
pub type Scrambled<P> = Generator<family::Scrambled, P>;

/// The bits b\[k+n\] = b\[k+s\] ^ b\[k\], 64 to a word. Its period is 2^r − 1.
///
/// **It fails tests of linearity.** It is for test patterns and study;
/// for simulations use [`FastRng`].
pub type Xorshift<P> = Generator<family::Xorshift, P>;

/// The words u\[k\] = u\[k−n\] `Op` u\[k−l\], where `W` is `u32` or `u64`. Its period is 2^r − 1
/// for [`Xor`](family::Xor), and 2^(w−1)·(2^r − 1) for [`Add`](family::Add) and [`Sub`](family::Sub).
///
/// **It fails known statistical tests**, and has given wrong results in simulations.
/// It is for reproducing older programs; for new work use [`FastRng`].
///
/// ```
/// use rand_trinomial::{LaggedFibonacci, family::Add, params::BinarySet, rand_core::Rng};
///
/// let mut rng = LaggedFibonacci::<_, Add, u32>::from_params(BinarySet::prove(55, 24)?, 42);
/// let u: Vec<u32> = (0..56).map(|_| rng.next_u32()).collect();
/// assert_eq!(u[55], u[0].wrapping_add(u[31]));
/// # Ok::<(), rand_trinomial::params::ProofError>(())
/// ```
pub type LaggedFibonacci<P, Op, W> = Generator<family::Lagged<Op, W>, P>;

/// The trits of a primitive trinomial over GF(3). Its period is 3^n − 1.
///
/// **It is a raw linear recurrence**: each trit is the sum or difference of two earlier ones.
pub type Ternary<P> = Generator<family::Ternary, P>;

/// [`Ternary`] on x^263 − x^69 + 1.
///
/// ```
/// use rand_trinomial::{TernaryRng, rand_core::SeedableRng};
///
/// assert!(TernaryRng::seed_from_u64(42).next_trit() < 3);
/// ```
pub type TernaryRng = Ternary<T263S69>;
