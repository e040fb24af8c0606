//! Weights that change a few at a time.

use super::weight::AliasableWeight;
use crate::sample::distr::define::*;
use crate::sample::uniform::unit_f64_singly;
use alloc::{vec, vec::Vec};
use rand::Rng;
use rand::distr::uniform::{SampleBorrow, SampleUniform};
use rand::distr::weighted::Error;

/// An index, drawn in proportion to weights that can be updated. A draw and an update each take
/// log n steps.
///
/// - **Probability of k:** the weight of k, over the sum of the weights.
/// - **Parameters:** the weights are finite and not negative, and one is positive.
/// - **Support:** the indices whose weights are positive. **Mean:** the sum of k P(k). **Variance:** the sum of k² P(k), less the square of the mean.
/// - **Method:** a binary tree of sums in `f64`. An update adds each sum anew from its two parts, so no
///   error builds up, and the values depend only on today's weights.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each probability is right to 10^−14, if the total is above 10^−290. An index of weight 0 is never drawn.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let mut rates = weighted::WeightedTreeIndex::new([0.5, 2.0, 1.0])?;
/// rates.update(1, 0.0)?;
/// assert_ne!(rates.sample(&mut rng), 1);
/// # Ok::<(), weighted::Error>(())
/// ```
///
/// # Panics
/// A draw panics unless a weight is positive. [`try_sample`](Self::try_sample) gives an error instead.
#[derive(Clone, Debug)]
pub struct WeightedTreeIndex<W> {
    weights: Vec<W>,
    /// Node 1 is the root, and node i is the sum of nodes 2i and 2i + 1. The second half is the weights, and zeros.
    sums: Vec<f64>,
}

impl<W: AliasableWeight> WeightedTreeIndex<W> {
    /// Each weight must be finite and not negative. Their sum must fit an `f64`, but need not fit `W`.
    pub fn new(weights: impl IntoIterator<Item: SampleBorrow<W>>) -> Result<Self, Error>
    where
        W: SampleUniform,
    {
        Self::from_weights(weights.into_iter().map(|weight| *weight.borrow()).collect())
    }

    fn from_weights(weights: Vec<W>) -> Result<Self, Error> {
        let leaves = weights.len().next_power_of_two();
        require(
            weights.iter().fold(true, |all, &weight| all & checked(weight).is_ok()),
            Error::InvalidWeight,
        )?;
        let mut sums = Vec::with_capacity(2 * leaves);
        sums.resize(leaves, 0.0);
        sums.extend(weights.iter().map(|weight| weight.real()));
        sums.resize(2 * leaves, 0.0);
        for level in (0..leaves.ilog2()).rev() {
            let (parents, children) = sums[1 << level..].split_at_mut(1 << level);
            parents
                .iter_mut()
                .zip(children.as_chunks().0)
                .for_each(|(sum, [left, right])| *sum = left + right);
        }
        require(is_finite(sums[1]), Error::Overflow).map(|()| Self { weights, sums })
    }

    /// The number of weights.
    pub fn len(&self) -> usize {
        self.weights.len()
    }

    /// Whether there is no weight.
    pub fn is_empty(&self) -> bool {
        self.weights.is_empty()
    }

    /// Whether a weight is positive, so that an index can be drawn.
    #[inline]
    pub fn is_valid(&self) -> bool {
        self.sums[1] > 0.0
    }

    /// The weight of an index, as it was given. It panics if there is no such index.
    #[track_caller]
    pub fn get(&self, index: usize) -> W {
        self.weights[index]
    }

    /// Changes a weight. After an error, all is as it was. `InvalidInput` says that there is no such index.
    #[inline]
    pub fn update(&mut self, index: usize, weight: W) -> Result<(), Error> {
        let old = self.weights.get(index).ok_or(Error::InvalidInput)?.real();
        if !is_finite(self.set(index, checked(weight)?)) {
            self.set(index, old);
            return Err(Error::Overflow);
        }
        self.weights[index] = weight;
        Ok(())
    }

    /// Adds a weight at the end. After an error, all is as it was.
    pub fn push(&mut self, weight: W) -> Result<(), Error> {
        let (index, real) = (self.len(), checked(weight)?);
        if index == self.sums.len() / 2 {
            *self = Self::from_weights([&self.weights[..], &[weight]].concat())?;
        } else if is_finite(self.set(index, real)) {
            self.weights.push(weight);
        } else {
            self.set(index, 0.0);
            return Err(Error::Overflow);
        }
        Ok(())
    }

    /// Removes the last weight.
    pub fn pop(&mut self) -> Option<W> {
        let weight = self.weights.pop()?;
        self.set(self.len(), 0.0);
        Some(weight)
    }

    /// An index, or `InsufficientNonZero` if no weight is positive.
    #[inline]
    pub fn try_sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Result<usize, Error> {
        require(self.is_valid(), Error::InsufficientNonZero).map(|()| self.value(|| rng.next_u64()))
    }

    /// Sets a leaf and the sums above it, and returns the total.
    #[inline]
    fn set(&mut self, index: usize, mut sum: f64) -> f64 {
        let mut node = self.sums.len() / 2 + index;
        while node > 1 {
            self.sums[node] = sum;
            (sum, node) = (sum + self.sums[node ^ 1], node / 2);
        }
        self.sums[1] = sum;
        sum
    }

    /// One step down from a node, with what is left of a uniform share of the total.
    #[inline(always)]
    fn descend(&self, (node, rest): (usize, f64)) -> (usize, f64) {
        let [left, right] = self.sums.as_chunks::<2>().0[node];
        // Rounding may leave too much, which must not log_ratio to a weight of 0.
        let goes_right = (rest >= left) & (right > 0.0);
        // The product keeps the compiler from making a branch, which would be mispredicted.
        (2 * node + usize::from(goes_right), rest - left * f64::from(u8::from(goes_right)))
    }
}

#[inline]
fn checked(weight: impl AliasableWeight) -> Result<f64, Error> {
    require((weight.real() >= 0.0) & is_finite(weight.real()), Error::InvalidWeight)
        .map(|()| weight.real())
}

impl<W: AliasableWeight> Definition<usize> for WeightedTreeIndex<W> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> usize {
        assert!(self.is_valid(), "no weight is positive");
        let (leaves, mut place) =
            (self.sums.len() / 2, (1, unit_f64_singly(next_word()) * self.sums[1]));
        (0..leaves.ilog2()).for_each(|_| place = self.descend(place));
        place.0 - leaves
    }

    /// All take one step down before any takes the next, so that none waits for its last load.
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [usize]) {
        assert!(self.is_valid(), "no weight is positive");
        let (leaves, total, mut buffer) = (self.sums.len() / 2, self.sums[1], Scratch::default());
        let rests = buffer.first(out.len());
        Unit::values(kernel, (), words, rests, move |(), unit, _| unit * total);
        out.fill(1);
        for _ in 0..leaves.ilog2() {
            out.iter_mut()
                .zip(&mut *rests)
                .for_each(|(node, rest)| (*node, *rest) = self.descend((*node, *rest)));
        }
        out.iter_mut().for_each(|node| *node -= leaves);
    }
}

impl<W> Default for WeightedTreeIndex<W> {
    fn default() -> Self {
        Self { weights: Vec::new(), sums: vec![0.0; 2] }
    }
}

impl<W: PartialEq> PartialEq for WeightedTreeIndex<W> {
    fn eq(&self, other: &Self) -> bool {
        self.weights == other.weights
    }
}

sampler!(impl[W: AliasableWeight] WeightedTreeIndex<W> => usize);
stored!(WeightedTreeIndex<W: AliasableWeight> as WeightedTreeIndex, |it| { weights: Vec<W> = it.weights.clone() }, Self::from_weights(weights));
