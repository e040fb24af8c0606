//! The type behind every generator, and its seeding.

use super::family::Family;
use super::seed;
use super::state_error::StateError;
use crate::params::{Params, Shipped};
use alloc::vec::Vec;
use core::fmt;

/// A generator of the family `F` on the proved parameter set `P`.
///
/// Name it through [`FastRng`](crate::FastRng), [`TrinomialRng`](crate::TrinomialRng), [`Scrambled`](crate::Scrambled),
/// [`Xorshift`](crate::Xorshift), [`LaggedFibonacci`](crate::LaggedFibonacci) or
/// [`Ternary`](crate::Ternary). Its state is on the heap. Two generators are equal
/// if they have the same set and will give the same outputs.
pub struct Generator<F: Family, P> {
    pub(crate) state: F::State,
    pub(super) params: P,
}

/// Seeding.
impl<F: Family, P: Params<Set = F::Set>> Generator<F, P> {
    /// `seed_from_u64`, for any set, such as one that was proved at run time.
    pub fn from_params(params: P, seed: u64) -> Self {
        Self::from_params_and_seed(params, seed::widen(seed))
    }

    /// `from_seed`, for any set. Every seed works, and gives the full period.
    pub fn from_params_and_seed(params: P, seed: [u8; 32]) -> Self {
        let window = F::seeded_window(params.set(), seed);
        Self::unchecked(params, window)
    }

    /// The parameter set.
    pub fn params(&self) -> &P {
        &self.params
    }

    /// From a window that came from outside.
    pub(super) fn from_window(params: P, window: Vec<u64>) -> Result<Self, StateError> {
        if window.iter().all(|&word| word == 0) {
            return Err(StateError::AllZero);
        }
        F::check_window(params.set(), &window)?;
        Ok(Self::unchecked(params, window))
    }

    /// From a window that may lie on a short cycle.
    pub(super) fn unchecked(params: P, window: Vec<u64>) -> Self {
        const {
            let fits = match (F::ONLY_SET, P::DEGREE_AND_S) {
                (Some(only), Some(set)) => only.0 == set.0 && only.1 == set.1,
                (only, _) => only.is_none(),
            };
            assert!(fits, "the family `Fast` works only on the set `R256S45`");
        }
        Self { state: F::start(params.set(), window), params }
    }

    pub(super) fn window(&self) -> Vec<u64> {
        F::window(self.params.set(), &self.state)
    }
}

impl<F: Family, P: Shipped<Set = F::Set>> rand_core::SeedableRng for Generator<F, P> {
    type Seed = [u8; 32];

    fn from_seed(seed: [u8; 32]) -> Self {
        Self::from_params_and_seed(P::default(), seed)
    }

    /// The seed is the number's little-endian bytes and then zeros, whatever `rand_core` does.
    fn seed_from_u64(seed: u64) -> Self {
        Self::from_params(P::default(), seed)
    }
}

impl<F: Family, P: Clone> Clone for Generator<F, P> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), params: self.params.clone() }
    }
}

impl<F: Family, P: Params<Set = F::Set>> PartialEq for Generator<F, P> {
    fn eq(&self, other: &Self) -> bool {
        let set = self.params.set();
        set == other.params.set() && F::identity(set, &self.state) == F::identity(set, &other.state)
    }
}

impl<F: Family, P: Params<Set = F::Set>> Eq for Generator<F, P> {}

impl<F: Family, P: Params<Set = F::Set>> fmt::Debug for Generator<F, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generator")
            .field("family", &F::NAME)
            .field("set", self.params.set())
            .finish_non_exhaustive()
    }
}
