//! k of n items, without replacement.

use super::uniform::up_to;
use crate::params::{BinarySet, Params};
use crate::rng::Generator;
use crate::rng::family::BinaryFamily;
use alloc::{vec, vec::Vec};
use rand_core::Rng;

/// Samples without replacement. Each chosen item takes one word, or two while more than 2^32
/// items remain. Time and memory grow with the number chosen, and not with the number of items.
impl<F: BinaryFamily, P: Params<Set = BinarySet>> Generator<F, P> {
    /// Moves `amount` random items to the front, in a random order, and returns those and the rest.
    /// If there are fewer items, it chooses them all.
    ///
    /// For i = 0, 1, …, it swaps item i with a uniform one of the items from i on. Those are not
    /// the items that `rand`'s `items.partial_shuffle(&mut rng, amount)` gives.
    pub fn partial_shuffle<'a, T>(
        &mut self,
        items: &'a mut [T],
        amount: usize,
    ) -> (&'a mut [T], &'a mut [T]) {
        partial_shuffle(self, items, amount)
    }

    /// `k` different numbers of `0..n`, in a random order: those that
    /// [`partial_shuffle`](Self::partial_shuffle) would choose from a list of them all.
    ///
    /// ```
    /// use rand_trinomial::{FastRng, rand_core::SeedableRng};
    ///
    /// let winners = FastRng::seed_from_u64(42).sample_indices(1_000_000_000, 3);
    /// assert!(winners.len() == 3 && winners[0] != winners[1]);
    /// ```
    ///
    /// # Panics
    /// If `k` is above `n`.
    #[track_caller]
    pub fn sample_indices(&mut self, n: usize, k: usize) -> Vec<usize> {
        sample_indices(self, n, k)
    }
}

#[inline]
pub(super) fn partial_shuffle<'a, T>(
    rng: &mut impl Rng,
    items: &'a mut [T],
    amount: usize,
) -> (&'a mut [T], &'a mut [T]) {
    let (len, amount) = (items.len(), amount.min(items.len()));
    (0..amount).for_each(|at| items.swap(at, place_from(rng, at, len)));
    items.split_at_mut(amount)
}

/// Up to this many indices are faster without a table.
const FEW: usize = 24;

#[inline]
#[track_caller]
pub(super) fn sample_indices(rng: &mut impl Rng, n: usize, k: usize) -> Vec<usize> {
    assert!(k <= n, "cannot choose k = {k} different indices of n = {n}");
    if k <= FEW {
        return few_indices(rng, n, k);
    }
    if n / 8 <= k {
        let mut all: Vec<usize> = (0..n).collect();
        partial_shuffle(rng, &mut all, k);
        all.truncate(k);
        all.shrink_to_fit();
        return all;
    }
    let mut chosen: Vec<usize> = (0..k).collect();
    let mut moved = Moved::with_room(k);
    for at in 0..k {
        match place_from(rng, at, n) {
            place if place < k => chosen.swap(at, place),
            place => core::mem::swap(&mut chosen[at], moved.item_at(place)),
        }
    }
    chosen
}

/// The same without a table. Most swaps go to a far position that no earlier one has touched, and two small filters show that.
#[inline]
fn few_indices(rng: &mut impl Rng, n: usize, k: usize) -> Vec<usize> {
    let (mut chosen, mut filters, mut may_repeat) = (Vec::with_capacity(k), [0u64; 2], 0u64);
    chosen.extend((0..k).map(|at| place_from(rng, at, n)));
    for (at, &place) in chosen.iter().enumerate() {
        may_repeat |= (filters[0] >> (place % 64) & filters[1] >> (place / 64 % 64) & 1) << at;
        filters = [filters[0] | 1 << (place % 64), filters[1] | 1 << (place / 64 % 64)];
    }
    // Such an item is traced back through the earlier swaps: one at a swap's far position came from the swap's own.
    while let Some(at) = may_repeat.checked_ilog2().map(|at| at as usize) {
        let back = |place, swap: usize| if chosen[swap] == place { swap } else { place };
        chosen[at] = (0..at).rev().fold(chosen[at], back);
        may_repeat ^= 1 << at;
    }
    chosen
}

/// A uniform position in `start..end`.
#[inline(always)]
fn place_from(rng: &mut impl Rng, start: usize, end: usize) -> usize {
    start + up_to((end - start - 1) as u64, || rng.next_u64()) as usize
}

/// The list 0, 1, 2, …, of which only the positions that were touched are stored. `alloc` has no
/// hash map, and the positions are random, so their low bits serve as the hash.
struct Moved(Vec<(usize, usize)>);

impl Moved {
    /// Place 0 is never stored, so it marks a free slot.
    const FREE: usize = 0;

    fn with_room(places: usize) -> Self {
        Self(vec![(Self::FREE, 0); (2 * places).next_power_of_two()])
    }

    #[inline]
    fn item_at(&mut self, place: usize) -> &mut usize {
        let (mask, mut slot) = (self.0.len() - 1, place);
        while ![place, Self::FREE].contains(&self.0[slot & mask].0) {
            slot = slot.wrapping_add(1);
        }
        let entry = &mut self.0[slot & mask];
        if entry.0 == Self::FREE {
            *entry = (place, place);
        }
        &mut entry.1
    }
}

#[cfg(test)]
mod tests {
    use crate::FastRng;
    use rand::{Rng, SeedableRng};
    use std::{collections::BTreeMap, vec::Vec};

    /// The definition, on a list that stores only the positions that changed.
    fn model(rng: &mut FastRng, n: usize, k: usize) -> Vec<usize> {
        let mut list = BTreeMap::new();
        let choose = |at: usize| {
            let left = (n - at) as u128;
            let mut product = num_bigint::BigUint::from(rng.next_u64()) << 64;
            if left > 1 << 32 {
                product += rng.next_u64();
            }
            let place = at + usize::try_from((product * left) >> 128).unwrap();
            let displaced = *list.get(&at).unwrap_or(&at);
            list.insert(place, displaced).unwrap_or(place)
        };
        (0..k).map(choose).collect()
    }

    #[test]
    fn both_methods_follow_the_definition() {
        let near_two_words = usize::try_from((1u64 << 32) + 50).unwrap_or(usize::MAX);
        let sizes = [
            (0, 0),
            (1, 1),
            (9, 0),
            (10, 10),
            (24, 24),
            (30, 24),
            (30, 25),
            (807, 100),
            (808, 100),
            (5000, 300),
        ];
        for (n, k) in sizes.into_iter().chain([(near_two_words, 100), (usize::MAX, 100)]) {
            let [mut rng, mut twin] = [(); 2].map(|()| FastRng::seed_from_u64(n as u64));
            let (mut shuffler, expected) = (rng.clone(), model(&mut twin, n, k));
            assert_eq!((rng.sample_indices(n, k), &rng), (expected.clone(), &twin), "{k} of {n}");
            if n <= 5000 {
                let mut items: Vec<_> = (0..n).collect();
                assert_eq!(shuffler.partial_shuffle(&mut items, k).0, expected);
                items.sort_unstable();
                assert!(items.into_iter().eq(0..n));
            }
        }
    }

    #[test]
    fn every_ordered_pair_is_equally_likely() {
        use statrs::distribution::{ChiSquared, ContinuousCDF};
        let mut rng = FastRng::seed_from_u64(1);
        for n in [5, 30] {
            let (pairs, mut counts) = (n * (n - 1), BTreeMap::new());
            (0..100 * pairs)
                .for_each(|_| *counts.entry(rng.sample_indices(n, 2)).or_insert(0.0) += 1.0);
            assert_eq!(counts.len(), pairs);
            let sum = counts.values().map(|count: &f64| (count - 100.0).powi(2) / 100.0).sum();
            assert!(ChiSquared::new(pairs as f64 - 1.0).unwrap().sf(sum) > 1e-4, "n = {n}");
        }
    }

    #[test]
    fn too_large_an_amount_shuffles_all() {
        let mut items = [1, 2, 3];
        let (chosen, rest) = FastRng::seed_from_u64(1).partial_shuffle(&mut items, 7);
        assert_eq!((chosen.len(), rest.len()), (3, 0));
    }

    #[test]
    #[should_panic = "cannot choose k = 4 different indices of n = 3"]
    fn too_many_indices_are_named() {
        FastRng::seed_from_u64(1).sample_indices(3, 4);
    }
}
