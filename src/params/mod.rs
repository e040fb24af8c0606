//! Parameter sets. Each has been proved, by the build or at run time.
//!
//! The type `R21701S7587` is the row of `params/trinomials-2.tsv` with r = 21701 and s = 7587,
//! and `T263S69` the row of `params/trinomials-3.tsv` with n = 263 and s = 69. The build proves
//! and generates them: all with r ≤ 23209, and with the feature `large` all with r ≤ 216091.
//!
//! A [`BinarySet`] or a [`TernarySet`] is a set that is chosen, and proved, at run time.

mod binary;
pub(crate) mod error;
mod ternary;

pub use binary::BinarySet;
pub use error::ProofError;
pub use ternary::TernarySet;

use crate::StateError;
use core::fmt::Debug;

/// A proved parameter set: a generated type, a [`BinarySet`] or a [`TernarySet`].
///
/// No other type can implement it, so there is no unproved way to a generator.
pub trait Params: sealed::Restore + Clone + Debug + Send + Sync + 'static {
    /// [`BinarySet`] or [`TernarySet`].
    type Set: sealed::Set;

    /// The numbers of the set.
    fn set(&self) -> &Self::Set;
}

/// A set that the build proved. Its generators implement `SeedableRng`.
pub trait Shipped: Params + Copy + Default {}

/// A shipped set whose period holds 2^64 streams.
pub trait Streams: Shipped {}

pub(crate) mod sealed {
    use crate::StateError;
    use alloc::string::String;

    pub trait Restore: Sized {
        /// The set that a saved state names.
        fn restore(name: &str) -> Result<Self, StateError>;
    }

    pub trait Set: Clone + Eq + core::fmt::Debug + Send + Sync {
        /// Its name in a saved state: the degree, s and any signs, between commas.
        fn name(&self) -> String;
        fn degree(&self) -> usize;
        fn has_streams(&self) -> bool;
    }
}

fn restore_shipped<P: Shipped>(name: &str) -> Result<P, StateError> {
    let expected = sealed::Set::name(P::default().set());
    match name == expected {
        true => Ok(P::default()),
        false => Err(StateError::OtherSet { found: name.into(), expected }),
    }
}

/// The numbers of a set's name in a saved state.
fn numbers<const N: usize>(name: &str) -> Result<[i32; N], StateError> {
    let numbers: Option<alloc::vec::Vec<i32>> =
        name.split(',').map(|text| text.parse().ok()).collect();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or(StateError::Damaged)
}

macro_rules! shipped_set {
    ($doc:literal, $name:ident, $set_type:ty, $set:expr) => {
        #[doc = $doc]
        #[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
        pub struct $name;

        impl Params for $name {
            type Set = $set_type;

            #[inline]
            fn set(&self) -> &$set_type {
                static SET: $set_type = $set;
                &SET
            }
        }

        impl Shipped for $name {}

        impl sealed::Restore for $name {
            #[inline]
            fn restore(name: &str) -> Result<Self, StateError> {
                restore_shipped(name)
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/sets.rs"));
