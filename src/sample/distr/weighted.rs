//! Indices that are drawn in proportion to their weights.

use super::sampler::{Definition, sampler};
use crate::arch::cpu::Kernel;
use alloc::{boxed::Box, vec::Vec};
use core::{fmt, hint};
pub use rand::distr::weighted::{Error, Weight, WeightedIndex};

/// An index, drawn in proportion to its weight in constant time.
///
/// - **Method:** Walker's alias table (1977), in integers. The word's low bits pick a cell, and its
///   high bits choose between the cell's own index and its alias.
/// - **Words:** one.
/// - **Accuracy:** each of n indices' probability is right to 2^−61, plus 1 part in 10^15, plus n parts in 2^63.
///   An index of weight 0 is never drawn.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let weather = weighted::WeightedAliasIndex::new(vec![0.6, 0.3, 0.1])?;
/// let today = ["sun", "cloud", "rain"][weather.sample(&mut rng)];
/// # Ok::<(), weighted::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct WeightedAliasIndex<W> {
    weights: Vec<W>,
    /// Their number is a power of two. A cell has its alias in the bits that pick a cell,
    /// and above those, how many of its words keep its own index.
    cells: Box<[u64]>,
}

impl<W: AliasableWeight> WeightedAliasIndex<W> {
    /// There must be 1 to 2^32 − 1 weights. Each must be finite and not negative, and one must be
    /// positive. Their sum need not fit `W`.
    pub fn new(weights: Vec<W>) -> Result<Self, Error> {
        let reals: Vec<f64> = weights.iter().map(|weight| weight.real()).collect();
        Ok(Self { cells: cells(masses(reals)?), weights })
    }

    /// The weights, as they were given.
    pub fn weights(&self) -> Vec<W> {
        self.weights.clone()
    }
}

/// Shares the 2^64 words out among the indices.
fn masses(mut weights: Vec<f64>) -> Result<Vec<u128>, Error> {
    if weights.is_empty() || u32::try_from(weights.len()).is_err() {
        return Err(Error::InvalidInput);
    }
    if !weights.iter().all(|weight| (0.0..f64::INFINITY).contains(weight)) {
        return Err(Error::InvalidWeight);
    }
    let greatest = weights.iter().copied().fold(0.0, f64::max);
    if greatest == 0.0 {
        return Err(Error::InsufficientNonZero);
    }
    // As shares of the greatest, the weights cannot overflow their sum.
    weights.iter_mut().for_each(|weight| *weight /= greatest);
    let scale = (1u64 << 63) as f64 / weights.iter().sum::<f64>();
    let wholes = weights.iter().map(|weight| u128::from((weight * scale) as u64));
    // The running sums are rounded, and not each mass, so that the masses add up exactly.
    let (total, mut sum, mut given) = (wholes.clone().sum::<u128>(), 0, 0);
    let mass = |whole| {
        sum += whole;
        let before = core::mem::replace(&mut given, (sum << 64) / total);
        given - before
    };
    Ok(wholes.map(mass).collect())
}

/// Vose's construction: each index that has too little for a cell is topped up from one with more.
fn cells(mut masses: Vec<u128>) -> Box<[u64]> {
    let count = masses.len().next_power_of_two().max(2);
    masses.resize(count, 0);
    let (bits, full) = (count.ilog2(), (1 << 64) / count as u128);
    let (mut poor, mut rich): (Vec<_>, Vec<_>) =
        (0..count).partition(|&index| masses[index] < full);
    // A full cell is its own alias.
    let mut cells: Box<[u64]> = (0..count as u64).collect();
    while let (Some(index), Some(&giver)) = (poor.pop(), rich.last()) {
        cells[index] = (masses[index] as u64) << bits | giver as u64;
        masses[giver] -= full - masses[index];
        if masses[giver] < full {
            poor.extend(rich.pop());
        }
    }
    cells
}

#[inline(always)]
fn index(cells: &[u64], word: u64) -> usize {
    let mask = cells.len() as u64 - 1;
    let cell = cells[(word & mask) as usize];
    (hint::select_unpredictable(word | mask < cell, word, cell) & mask) as usize
}

impl<W> Definition<usize> for WeightedAliasIndex<W> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> usize {
        index(&self.cells, next_word())
    }

    fn values(&self, _: Kernel, words: &[u64], out: &mut [usize]) {
        let cells = &*self.cells;
        out.iter_mut().zip(words).for_each(|(out, &word)| *out = index(cells, word));
    }
}

sampler!(impl[W] WeightedAliasIndex<W> => usize);

impl<W: fmt::Debug> fmt::Debug for WeightedAliasIndex<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WeightedAliasIndex").field("weights", &self.weights).finish_non_exhaustive()
    }
}

/// A type of weights: a float or an integer. The trait is sealed.
pub trait AliasableWeight: sealed::Real {}

mod sealed {
    pub trait Real: Copy {
        fn real(self) -> f64;
    }
}

macro_rules! weights {
    ($($number:ty),*) => {$(
        impl AliasableWeight for $number {}

        impl sealed::Real for $number {
            #[inline]
            fn real(self) -> f64 {
                self as f64
            }
        }
    )*};
}

weights!(f64, f32, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[test]
fn the_cells_give_each_index_its_share_of_the_words() {
    use rand::RngExt;
    let mut rng = crate::testing::rng(1);
    for len in [1, 2, 3, 4, 7, 64, 1000, 1 << 20] {
        let mut weight = |at| if at % 5 == 4 { 0.0 } else { rng.random_range(-45.0..0f64).exp() };
        // Many weights that each round to nothing give the greatest error.
        let lopsided = |at| if at == 0 { 1.0 } else { 1e-19 };
        let weights: Vec<f64> =
            (0..len).map(|at| if len > 1000 { lopsided(at) } else { weight(at) }).collect();
        let cells = WeightedAliasIndex::new(weights.clone()).unwrap().cells;
        let (bits, mut words) = (cells.len().ilog2(), alloc::vec![0u128; cells.len()]);
        for (own, &cell) in cells.iter().enumerate() {
            let (kept, alias) = (cell >> bits, cell as usize % cells.len());
            assert_eq!(index(&cells, kept << bits | own as u64), alias);
            assert!(kept == 0 || index(&cells, (kept - 1) << bits | own as u64) == own);
            words[own] += u128::from(kept);
            words[alias] += (1 << (64 - bits)) - u128::from(kept);
        }
        let sum: f64 = weights.iter().rev().sum();
        for (at, &words) in words.iter().enumerate() {
            let exact = weights.get(at).map_or(0.0, |weight| weight / sum * 2f64.powi(64));
            let slack =
                if exact == 0.0 { 0.0 } else { 8.0 + (3e-15 + len as f64 / 2f64.powi(63)) * exact };
            assert!((words as f64 - exact).abs() <= slack, "index {at} of {len}");
        }
    }
}
