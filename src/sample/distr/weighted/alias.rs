//! Walker's alias table.

use super::weight::AliasableWeight;
use crate::sample::columns::BLOCK;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::greater;
use alloc::{boxed::Box, vec::Vec};
use core::{fmt, hint};
use rand::distr::weighted::Error;

/// An index, drawn in proportion to its weight in constant time.
///
/// - **Probability of k:** the weight of k, over the sum of the weights.
/// - **Parameters:** the weights are finite and not negative, and one is positive.
/// - **Support:** the indices whose weights are positive. **Mean:** the sum of k P(k). **Variance:** the sum of k² P(k), less the square of the mean.
/// - **Method:** Walker's alias table (1977), in integers. The word's low bits pick a cell, and its
///   high bits choose between the cell's own index and its alias.
/// - **[Words](crate::distr#words):** one.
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
        Ok(Self { cells: cells(&weights)?, weights })
    }

    /// The weights, as they were given.
    pub fn weights(&self) -> Vec<W> {
        self.weights.clone()
    }
}

fn cells<W: AliasableWeight>(weights: &[W]) -> Result<Box<[u64]>, Error> {
    let (mut cells, only) = masses(weights)?;
    match only {
        Some(only) => cells.fill(only as u64),
        None => pair_up(&mut cells, weights.len()),
    }
    Ok(cells.into())
}

/// Checks the weights, and returns what a table of them would give for a word. For one draw, that is faster than the table.
#[inline]
pub fn alias_without_table(weights: &[f64]) -> Result<impl Fn(u64) -> usize + use<>, Error> {
    let (masses, only) = masses(weights)?;
    Ok(move |word| {
        only.unwrap_or_else(|| index_in(masses.len(), word, |own| one_cell(&masses, own)))
    })
}

/// Each index's number of words, with zeros up to a power of two. If one index has all the words, it is returned too.
#[inline]
fn masses<W: AliasableWeight>(weights: &[W]) -> Result<(Vec<u64>, Option<usize>), Error> {
    require(!weights.is_empty() && u32::try_from(weights.len()).is_ok(), Error::InvalidInput)?;
    // Four maxima do not wait for each other.
    let (mut are_valid, mut greatest) = (true, [0.0; 4]);
    let mut check = |weights: &[W]| {
        for (greatest, weight) in greatest.iter_mut().zip(weights) {
            (are_valid, *greatest) =
                (are_valid & (weight.real() >= 0.0), greater(*greatest, weight.real()));
        }
    };
    let (rows, rest) = weights.as_chunks::<4>();
    rows.iter().for_each(|row| check(row));
    check(rest);
    let greatest = greatest.into_iter().fold(0.0, greater);
    require(are_valid && is_finite(greatest), Error::InvalidWeight)?;
    require(greatest > 0.0, Error::InsufficientNonZero)?;
    // As shares of the greatest, the weights cannot overflow their sum.
    let count = weights.len().next_power_of_two().max(2);
    let mut cells = Vec::with_capacity(count);
    cells.extend(weights.iter().map(|weight| (weight.real() / greatest).to_bits()));
    let only = share_the_words(&mut cells);
    cells.resize(count, 0);
    Ok((cells, only))
}

/// Replaces the bits of each weight by its *mass*: its number of the 2^64 words. If one index has
/// them all, which 64 bits cannot hold, it returns that index.
#[inline]
fn share_the_words(cells: &mut [u64]) -> Option<usize> {
    let scale = (1u64 << 63) as f64 / cells.iter().map(|&bits| f64::from_bits(bits)).sum::<f64>();
    let mut total = 0;
    for cell in &mut *cells {
        // This is `as u64` for a number up to 2^63, without its tests for any other.
        let bits = (f64::from_bits(*cell) * scale).abs().to_bits();
        *cell = (bits << 11 | 1 << 63).unbounded_shr(1086 - (bits >> 52) as u32);
        total += *cell;
    }
    if let Some(first) = cells.iter().position(|&whole| whole > 0).filter(|&at| cells[at] == total)
    {
        return Some(first);
    }
    // The running sums are rounded, and not each mass, so that the masses add up exactly.
    let (inverse, mut sum, mut given) = (u128::MAX / u128::from(total), 0, 0u64);
    for cell in cells {
        sum += *cell;
        // This is ⌊sum · 2^64 / total⌋ modulo 2^64. The product is that, or 1 less.
        let nearly = ((u128::from(sum) * inverse) >> 64) as u64;
        let remainder = (u128::from(sum) << 64) - u128::from(nearly) * u128::from(total);
        let exact = nearly.wrapping_add(u64::from(remainder >= total.into()));
        (*cell, given) = (exact.wrapping_sub(given), exact);
    }
    None
}

/// Vose's construction, from masses to cells: each index that has too little for a cell is topped
/// up from one with more. Both kinds are taken from the last index down.
#[inline]
fn pair_up(cells: &mut [u64], weighted: usize) {
    let (count, bits) = (cells.len(), cells.len().ilog2());
    let (full, mut on_stack, mut on_heap) = (1 << (64 - bits), Scratch::default(), Vec::new());
    let lists: &mut [u32] = if weighted <= BLOCK {
        on_stack.first(weighted)
    } else {
        on_heap.resize(weighted, 0);
        &mut on_heap
    };
    // Indices with less than a full cell are listed from the front, and the others from the back, without a branch.
    let mut poor = 0;
    for (index, &mass) in cells[..weighted].iter().enumerate() {
        (lists[poor], lists[weighted - 1 - (index - poor)]) = (index as u32, index as u32);
        poor += usize::from(mass < full);
    }
    let (mut waiting, givers) = lists.split_at(poor);
    let (mut empty, mut fallen) = (count, None);
    for &giver in givers {
        let mut mass = cells[giver as usize];
        // The last giver was left with too little, so it comes first.
        if let Some((index, its_mass)) = fallen {
            (mass, cells[index]) = (mass - (full - its_mass), its_mass << bits | u64::from(giver));
        }
        // The cells that only round the count up to a power of two are empty.
        while mass >= full && empty > weighted {
            (empty, mass) = (empty - 1, mass - full);
            cells[empty] = giver.into();
        }
        while mass >= full
            && let Some(&index) = waiting.split_off_last()
        {
            let cell = &mut cells[index as usize];
            (mass, *cell) = (mass - (full - *cell), *cell << bits | u64::from(giver));
        }
        // A full cell is its own alias.
        (cells[giver as usize], fallen) =
            (giver.into(), (mass < full).then_some((giver as usize, mass)));
    }
}

#[inline(always)]
fn index(cells: &[u64], word: u64) -> usize {
    index_in(cells.len(), word, |own| cells[own])
}

#[inline(always)]
fn index_in(count: usize, word: u64, cell: impl FnOnce(usize) -> u64) -> usize {
    let mask = count as u64 - 1;
    let cell = cell((word & mask) as usize);
    (hint::select_unpredictable(word | mask < cell, word, cell) & mask) as usize
}

/// The one cell that `pair_up` would make at `own`.
///
/// `pair_up` goes down the indices with a surplus, and down those with a deficit. So a deficit is filled by the
/// first index at which the surpluses so far reach the deficits before it.
#[inline]
fn one_cell(masses: &[u64], own: usize) -> u64 {
    let bits = masses.len().ilog2();
    let full = 1u64 << (64 - bits);
    let (surplus, deficit) =
        (|mass: &u64| mass.saturating_sub(full), |mass: &u64| full.saturating_sub(*mass));
    let giver_below =
        |end: usize| masses[..end].iter().rposition(|&mass| mass >= full).unwrap_or(own) as u64;
    let mut sum = 0;
    let mut running = |amount: u64| {
        sum += amount;
        sum
    };
    if masses[own] < full {
        let before: u64 = masses[own + 1..].iter().map(deficit).sum();
        let reached = masses.iter().rposition(|mass| running(surplus(mass)) >= before).unwrap_or(0);
        return masses[own] << bits | giver_below(reached + 1);
    }
    // It gives until it has less than a full cell, and then the next giver fills it.
    let given: u64 = masses[own..].iter().map(surplus).sum();
    match masses.iter().rev().map(|mass| running(deficit(mass))).find(|&taken| taken > given) {
        Some(taken) => (full - (taken - given)) << bits | giver_below(own),
        None => own as u64,
    }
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
stored!(WeightedAliasIndex<W: AliasableWeight> as Parameters, |it| { weights: Vec<W> = it.weights() }, Self::new(weights));

impl<W: fmt::Debug> fmt::Debug for WeightedAliasIndex<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WeightedAliasIndex").field("weights", &self.weights).finish_non_exhaustive()
    }
}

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

/// The released table, by the plain form of the construction.
#[test]
fn the_cells_are_those_of_the_definition() {
    use rand::RngExt;
    let mut rng = crate::testing::rng(2);
    for round in 0..3000 {
        let mut weight = |_| match round % 3 {
            0 => f64::from(rng.random_range(0..3)),
            1 => rng.random(),
            _ => rng.random_range(-90.0..0f64).exp(),
        };
        let weights: Vec<f64> = (0..1 + round % 37).map(&mut weight).collect();
        let Ok(ours) = cells(&weights) else { continue };
        let (masses, only) = masses(&weights).unwrap();
        assert!(
            only.is_some()
                || (0..ours.len()).map(|own| one_cell(&masses, own)).eq(ours.iter().copied())
        );
        let word = rng.random();
        assert_eq!(alias_without_table(&weights).unwrap()(word), index(&ours, word));
        let greatest = weights.iter().copied().fold(0.0, f64::max);
        let scale = 2f64.powi(63) / weights.iter().map(|weight| weight / greatest).sum::<f64>();
        let whole = |weight: &f64| (weight / greatest * scale) as u128;
        let given = |len: usize| {
            let sum = weights.iter().take(len).map(whole).sum::<u128>();
            (sum << 64) / weights.iter().map(whole).sum::<u128>()
        };
        let mut masses: Vec<u128> = (0..ours.len()).map(|at| given(at + 1) - given(at)).collect();
        let full = (1 << 64) / ours.len() as u128;
        let (mut poor, mut rich): (Vec<_>, Vec<_>) =
            (0..ours.len()).partition(|&at| masses[at] < full);
        let mut exact: Vec<u64> = (0..ours.len() as u64).collect();
        while let (Some(index), Some(&giver)) = (poor.pop(), rich.last()) {
            exact[index] = (masses[index] as u64) << ours.len().ilog2() | giver as u64;
            masses[giver] -= full - masses[index];
            poor.extend(rich.pop_if(|_| masses[giver] < full));
        }
        assert_eq!(*ours, exact, "{weights:?}");
    }
}
