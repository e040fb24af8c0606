//! Jumps.

use super::Generator;
use super::family::Family;
use super::family::sealed::Direction;
use crate::algebra::natural::Natural;
use crate::params::Params;
use alloc::vec::Vec;
use core::fmt;

/// A distance, prepared once so that each [`Generator::jump`] by it takes one multiplication.
pub struct Jump<F: Family> {
    set: F::Set,
    distance: Vec<u64>,
    power: Vec<u64>,
}

impl<F: Family> Clone for Jump<F> {
    fn clone(&self) -> Self {
        Self { set: self.set.clone(), distance: self.distance.clone(), power: self.power.clone() }
    }
}

impl<F: Family> fmt::Debug for Jump<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Jump").field("distance", &self.distance).finish_non_exhaustive()
    }
}

/// Jumps. A distance counts outputs: words of the generator's own width, or trits.
///
/// A big distance is 64-bit digits, lowest first, as `num_bigint`'s `to_u64_digits` gives them.
impl<F: Family, P: Params<Set = F::Set>> Generator<F, P> {
    /// Skips `distance` outputs, in time that grows with its logarithm.
    pub fn advance(&mut self, distance: u128) {
        if !F::skip(&mut self.state, distance) {
            self.advance_big(Natural::from_u128(distance).words());
        }
    }

    /// Steps back by `distance` outputs.
    pub fn rewind(&mut self, distance: u128) {
        self.rewind_big(Natural::from_u128(distance).words());
    }

    /// [`advance`](Self::advance) by a big integer.
    pub fn advance_big(&mut self, distance: &[u64]) {
        self.travel(distance, Direction::Forward);
    }

    /// [`rewind`](Self::rewind) by a big integer.
    pub fn rewind_big(&mut self, distance: &[u64]) {
        self.travel(distance, Direction::Back);
    }

    fn travel(&mut self, distance: &[u64], direction: Direction) {
        let set = self.params.set();
        F::jump(set, &mut self.state, &F::power(set, distance, direction), direction);
    }

    /// Prepares a jump by a big integer, for use on many generators or many times.
    pub fn prepare_jump(&self, distance: &[u64]) -> Jump<F> {
        let set = self.params.set();
        Jump {
            set: set.clone(),
            distance: distance.to_vec(),
            power: F::power(set, distance, Direction::Forward),
        }
    }

    /// Advances by a prepared distance. A jump that was prepared for another set
    /// moves by the same distance, only more slowly.
    pub fn jump(&mut self, jump: &Jump<F>) {
        if jump.set == *self.params.set() {
            F::jump(&jump.set, &mut self.state, &jump.power, Direction::Forward);
        } else {
            self.advance_big(&jump.distance);
        }
    }
}
