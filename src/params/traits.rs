//! What every parameter set is.

use core::fmt::Debug;

/// A proved parameter set: a generated type, a [`BinarySet`](super::BinarySet) or a [`TernarySet`](super::TernarySet).
///
/// No other type can implement it, so there is no unproved way to a generator.
pub trait Params: sealed::Restore + Clone + Debug + Send + Sync + 'static {
    /// [`BinarySet`](super::BinarySet) or [`TernarySet`](super::TernarySet).
    type Set: sealed::Set;

    /// The numbers of the set.
    fn set(&self) -> &Self::Set;
}

/// A set that the build proved. Its generators implement `SeedableRng`.
pub trait Shipped: Params + Copy + Default {}

/// A shipped set whose period holds 2^64 streams.
pub trait Streams: Shipped {}

pub(crate) mod sealed {
    use crate::params::ProofError;
    use alloc::string::String;

    /// Why a name gives no set.
    pub enum Refusal {
        Malformed,
        /// It holds the name of the one set that the type stands for.
        OtherSet(String),
        Unproved(ProofError),
    }

    pub trait Restore: Sized {
        /// Those of the one set that the type stands for, unless it is chosen at run time.
        const DEGREE_AND_S: Option<(usize, usize)> = None;

        /// The set that a saved state names.
        fn restore(name: &str) -> Result<Self, Refusal>;
    }

    pub trait Set: Clone + Eq + core::fmt::Debug + Send + Sync {
        /// Its name in a saved state: the degree, s and any signs, between commas.
        fn name(&self) -> String;
        fn degree(&self) -> usize;
        fn has_streams(&self) -> bool;
    }
}

/// The numbers of a set's name in a saved state.
pub(super) fn numbers<const N: usize>(name: &str) -> Result<[i32; N], sealed::Refusal> {
    let numbers: Option<alloc::vec::Vec<i32>> =
        name.split(',').map(|text| text.parse().ok()).collect();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or(sealed::Refusal::Malformed)
}
