//! The generators.
//!
//! A generator's state is a *window*: the next n terms of its sequence, packed into words.
//! Seeding, jumps and saved states work on windows. Drawing works on a longer buffer.
//!
//! # A word of `FastRng`
//!
//! 1. `rng/seed.rs` expands the seed into 272 terms, and `rng/fast/terms.rs` annihilates S.
//! 2. `rng/fast/source.rs` keeps them as 17 rows, beside a buffer of 136 outputs.
//! 3. `arch/aes/rows.rs` steps them. A lane's 272 bytes are 17 vectors, so in a long fill most stay in registers;
//!    a refill of the buffer works in memory. The short tap is one byte-align, so an output vector costs an align, an xor,
//!    two rounds and a store. The five instances are VAES at 512 and at 256 bits, AES-NI, ARMv8's AES, and tables.
//! 4. `rng/reader.rs` sends a long fill straight to the caller's buffer, and `arch/cursor.rs` serves single draws.
//!
//! # A word of the other generators
//!
//! | term | means |
//! |---|---|
//! | tap | the earlier place in the sequence that a lag points to |
//! | window | the next n terms of the sequence: the whole state, as seeds, jumps and checkpoints see it |
//! | stride | the 32 words that a kernel computes at a time |
//! | block | the latest strides of the sequence, enough to hold the long lag |
//! | ring | the buffer of the block, which the next block overwrites from the front |
//!
//! 1. `rng/seed.rs` expands the seed into n terms, and `rng/recurrence.rs` annihilates S. That is the window.
//! 2. A *source* turns the window into outputs. It owns the output function and the layout of its buffer:
//!    `rng/raw_words.rs` reads the ring itself, and `rng/scrambled_words.rs` a block beside it.
//! 3. `arch/words/ring.rs` makes each further stride from its two taps, and stores it in the ring.
//!    For `Scrambled`, the same loop passes each word through `arch/words/scrambler/`.
//! 4. `rng/reader.rs` draws from any source. A long fill goes straight to the caller's buffer.
//! 5. `next_u64` reads the source's buffer through `arch/cursor.rs`, and refills it at its end.
//!
//! All generators are one type, `Generator<Family, Params>`. Both traits are sealed.

mod any_width;
mod compat;
mod draw;
pub mod family;
mod fast;
mod generator;
mod jump;
mod karatsuba;
mod keyed;
mod raw_words;
mod reader;
mod recurrence;
mod ring;
mod saved;
mod scrambled_words;
mod seed;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod state_error;
mod streams;
mod sums;
mod tapped;
mod ternary;
#[cfg(feature = "std")]
pub(crate) mod thread;

#[cfg(test)]
mod tests;

pub use any_width::AnyWidth;
pub use generator::Generator;
pub use jump::Jump;
pub use keyed::{Keyed, KeyedRng};
pub use state_error::StateError;
pub use streams::NoStreams;

use crate::params::{R256S45, R21701S7587, T263S69};

/// The generator to pick: a lagged-Fibonacci sequence under two AES rounds.
///
/// - **Period:** 2^256 − 1 rows of eight outputs, proved by the build.
///   It has 2^64 streams that do not overlap.
/// - **Size:** 2.3 KiB, on the heap.
/// - **Speed:** [our fastest](crate::manual::performance), on any CPU with AES instructions.
///   Without them, take [`TrinomialRng`].
/// - **Tests:** it [fails none](crate::manual::statistics) of BigCrush, or of PractRand to 512 GB.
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

/// The words of [`Xorshift`], each through a fixed bijection. [`TrinomialRng`] is one of these.
///
/// - **Period:** 2^r − 1, for the set's exponent r.
/// - **Size:** twice that of [`Xorshift`] on the same set.
/// - **Speed:** about that of [`TrinomialRng`].
/// - **Tests:** the sets with r = 607 and 4096 pass SmallCrush, and PractRand to 16 GB.
/// - **Known weakness:** the bijection cannot hide a short period, so use a long lag. It is not cryptographic.
pub type Scrambled<P> = Generator<family::Scrambled, P>;

/// The bits b\[k+n\] = b\[k+s\] ^ b\[k\], 64 to a word, for test patterns and study.
///
/// - **Period:** 2^r − 1, for the set's exponent r.
/// - **Size:** 2 to 4.5 KiB on the heap, or for a set with n above 32768, about n bits.
/// - **Speed:** a load, an xor and a store for each vector of words.
/// - **Tests:** with r = 21701 it passes SmallCrush, and fails PractRand at 4 GB.
/// - **Known weakness:** **it fails tests of linearity.** For simulations use [`FastRng`].
pub type Xorshift<P> = Generator<family::Xorshift, P>;

/// The words u\[k\] = u\[k−n\] `Op` u\[k−l\], where `W` is `u32` or `u64`, to reproduce older programs.
///
/// - **Period:** 2^r − 1 for [`Xor`](family::Xor), and 2^(w−1)·(2^r − 1) for [`Add`](family::Add)
///   and [`Sub`](family::Sub), on words of w bits.
/// - **Size:** about n words on the heap, and at least 2 KiB.
/// - **Speed:** a load, one operation and a store for each vector of words.
/// - **Tests:** each set that we tested fails PractRand within 256 MB.
/// - **Known weakness:** **it has given wrong results in simulations.** For new work use [`FastRng`].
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

/// The *trits*, or digits 0, 1 and 2, of a primitive trinomial over GF(3).
///
/// - **Period:** 3^n − 1, for the set's degree n.
/// - **Size:** about 5 KiB, on the heap.
/// - **Speed:** a fill makes a trit a byte, in vectors.
/// - **Tests:** mixed into bits, the trits of [`TernaryRng`] pass SmallCrush, and PractRand to 16 GB.
/// - **Known weakness:** **it is a raw linear recurrence**: each trit is the sum or difference of two earlier ones.
pub type Ternary<P> = Generator<family::Ternary, P>;

/// [`Ternary`] on x^263 − x^69 + 1, whose period is 3^263 − 1. That page has its other properties.
///
/// ```
/// use rand_trinomial::{TernaryRng, rand_core::SeedableRng};
///
/// assert!(TernaryRng::seed_from_u64(42).next_trit() < 3);
/// ```
pub type TernaryRng = Ternary<T263S69>;
