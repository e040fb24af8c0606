//! Why a saved state, or another program's words, give no generator.

use crate::params::ProofError;
use alloc::string::String;
use core::fmt;

/// Why a saved state, or another program's words, give no generator.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum StateError {
    /// The bytes are not a saved generator.
    NotAState,
    /// The state ends too early.
    Truncated,
    /// The checksum or the layout is wrong.
    Damaged,
    /// The state is all zero.
    AllZero,
    /// The state lies on a short cycle: it has no part in the primitive factor or,
    /// for sums, every word is even.
    ShortCycle,
    /// A later release wrote it, in this format version.
    NewerVersion(u32),
    /// It is the state of another kind of generator.
    #[non_exhaustive]
    OtherGenerator {
        /// The generator that was saved.
        found: String,
        /// The generator that was asked for.
        expected: String,
    },
    /// It is the state of another parameter set.
    #[non_exhaustive]
    OtherSet {
        /// The saved set, as `n,s`.
        found: String,
        /// The set that was asked for.
        expected: String,
    },
    /// The set that it names fails its proof.
    Unproved(ProofError),
    /// There are too few words to continue from.
    #[non_exhaustive]
    TooFewWords {
        /// The words given.
        found: usize,
        /// The words needed.
        needed: usize,
    },
    /// A value to continue from is not 0, 1 or 2.
    NotATrit(u8),
    /// A word to continue from has more bits than the generator's words.
    #[non_exhaustive]
    TooWide {
        /// The word.
        word: u64,
        /// The generator's width.
        bits: u32,
    },
    /// A word's width is not from 1 to 64.
    BadWidth(u32),
    /// The words to continue from are not consecutive outputs of a `FastRng`.
    NotItsOutputs,
}

impl fmt::Display for StateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAState => f.write_str("this is not a saved rand_trinomial generator"),
            Self::Truncated => f.write_str("the saved state is cut short"),
            Self::Damaged => f.write_str("the saved state is damaged"),
            Self::AllZero => f.write_str("the state is all zero"),
            Self::ShortCycle => f.write_str(
                "the state lies on a short cycle: it has no part in the primitive factor \
                 or, for sums, every word is even",
            ),
            Self::NewerVersion(version) => {
                write!(
                    f,
                    "the state has format version {version}, which needs a newer rand_trinomial"
                )
            }
            Self::OtherGenerator { found, expected } => {
                write!(f, "the state is of another generator: {found}, not {expected}")
            }
            Self::OtherSet { found, expected } => {
                write!(f, "the state is of another parameter set: n,s = {found}, not {expected}")
            }
            Self::Unproved(cause) => write!(f, "the saved parameter set is refused: {cause}"),
            Self::TooFewWords { found, needed } => {
                write!(f, "continuing needs the last {needed} words, and there are {found}")
            }
            Self::NotATrit(value) => write!(f, "{value} is not a trit: 0, 1 or 2"),
            Self::TooWide { word, bits } => write!(f, "{word} does not fit in {bits} bits"),
            Self::NotItsOutputs => {
                f.write_str("the last words are not consecutive outputs of a FastRng")
            }
            Self::BadWidth(bits) => write!(f, "a word has from 1 to 64 bits, not {bits}"),
        }
    }
}

impl core::error::Error for StateError {}
