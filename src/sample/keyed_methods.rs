//! The samplers, as methods of an id's generator.

use super::choose;
use super::uniform::{self, shuffle_partner};
use super::ziggurat::{self, Exponential, Normal};
use crate::rng::KeyedRng;
use alloc::vec::Vec;
use rand_core::Rng;

/// The samplers of [`Generator`](crate::Generator), with the same value for the same word. They draw one value
/// at a time, as an id seldom needs many. Each panics where that of `Generator` does.
impl KeyedRng {
    /// A value of the standard normal distribution.
    #[inline]
    pub fn next_normal(&mut self) -> f64 {
        ziggurat::value::<Normal>(self.next_u64())
    }

    /// A value of the exponential distribution of rate 1. It is never 0.
    #[inline]
    pub fn next_exponential(&mut self) -> f64 {
        ziggurat::value::<Exponential>(self.next_u64())
    }

    /// A whole number in `0..n`.
    #[inline]
    #[track_caller]
    pub fn next_below(&mut self, n: u32) -> u32 {
        uniform::require_range(n);
        uniform::below(self.next_u64(), n.into()) as u32
    }

    /// Fills `out` as calls of [`next_normal`](Self::next_normal) would.
    #[inline]
    pub fn fill_normal(&mut self, out: &mut [f64]) {
        out.fill_with(|| self.next_normal());
    }

    /// Fills `out` as calls of [`next_exponential`](Self::next_exponential) would.
    #[inline]
    pub fn fill_exponential(&mut self, out: &mut [f64]) {
        out.fill_with(|| self.next_exponential());
    }

    /// Fills `out` as calls of [`next_below`](Self::next_below) would.
    #[inline]
    #[track_caller]
    pub fn fill_below(&mut self, out: &mut [u32], n: u32) {
        uniform::require_range(n);
        out.fill_with(|| self.next_below(n));
    }

    /// Fills `out` with words.
    #[inline]
    pub fn fill_u64(&mut self, out: &mut [u64]) {
        out.fill_with(|| self.next_u64());
    }

    /// Fills `out` with multiples of 2^−53 in \[0, 1).
    #[inline]
    pub fn fill_f64(&mut self, out: &mut [f64]) {
        out.fill_with(|| uniform::unit_f64_singly(self.next_u64()));
    }

    /// Fills `out` with multiples of 2^−24 in \[0, 1).
    #[inline]
    pub fn fill_f32(&mut self, out: &mut [f32]) {
        out.fill_with(|| uniform::unit_f32(self.next_u32()));
    }

    /// Fills `out` with values that are true with the probability `p`.
    #[inline]
    #[track_caller]
    pub fn fill_bool(&mut self, out: &mut [bool], p: f64) {
        let limit = uniform::words_below(p);
        out.fill_with(|| self.next_u64() < limit || p == 1.0);
    }

    /// Puts `items` in a uniformly random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|at| items.swap(at, shuffle_partner(self.next_u64(), at)));
    }

    /// Moves `amount` random items to the front, in a random order, and returns those and the rest.
    pub fn partial_shuffle<'a, T>(
        &mut self,
        items: &'a mut [T],
        amount: usize,
    ) -> (&'a mut [T], &'a mut [T]) {
        choose::partial_shuffle(self, items, amount)
    }

    /// `k` different numbers of `0..n`, in a random order.
    #[inline]
    #[track_caller]
    pub fn sample_indices(&mut self, n: usize, k: usize) -> Vec<usize> {
        choose::sample_indices(self, n, k)
    }
}

#[test]
fn each_gives_a_generators_values_for_the_same_words() {
    use crate::{Keyed, LaggedFibonacci, family::Xor, params::R607S273};
    let (mut keyed, mut words) = (Keyed::new(1, &[]).rng(2, 3), [0; 607]);
    keyed.clone().fill_u64(&mut words);
    let mut twin = LaggedFibonacci::<_, Xor, u64>::after(R607S273, &words).unwrap();
    twin.rewind(607);
    macro_rules! same {
        ($($method:ident($start:expr $(, $argument:expr)?)),*) => {$({
            let (mut ours, mut theirs) = ($start, $start);
            keyed.$method(&mut ours $(, $argument)?);
            twin.$method(&mut theirs $(, $argument)?);
            assert_eq!(ours, theirs, stringify!($method));
        })*};
    }
    same!(
        fill_normal([0.0; 9]),
        fill_exponential([0.0; 9]),
        fill_below([0; 9], 77),
        fill_f64([0.0; 9]),
        fill_f32([0.0; 9])
    );
    same!(
        fill_bool([false; 30], 0.3),
        shuffle([1, 2, 3, 4, 5, 6]),
        partial_shuffle([1, 2, 3, 4, 5, 6], 3)
    );
    assert_eq!(keyed.sample_indices(1000, 5), twin.sample_indices(1000, 5));
}
