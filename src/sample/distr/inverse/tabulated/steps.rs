//! A table of whole numbers: the cumulative probability of each, and a guide to where a search starts.

use crate::sample::distr::inverse::error::{InversionError, ensure};
use crate::sample::distr::method::inverse::counts::with_slack;
use crate::sample::distr::method::inverse::tail::{HALF_KEY, Split, Tail};
use crate::sample::distr::method::math::greater;
use alloc::{vec, vec::Vec};

#[derive(Clone)]
pub struct Steps {
    /// The least value.
    pub first: i128,
    /// The key of each value's cumulative probability, but for the greatest value's, which is 1. They never fall.
    pub keys: Vec<u64>,
    /// For each equal part of the probabilities, the number of keys below it.
    guide: Vec<usize>,
}

impl Steps {
    #[inline]
    pub fn new(first: i128, mut keys: Vec<u64>) -> Self {
        (1..keys.len()).for_each(|at| keys[at] = keys[at].max(keys[at - 1]));
        let (parts, mut passed) = ((2 * keys.len()).clamp(256, 1 << 20).next_power_of_two(), 0);
        let mut guide = vec![keys.len(); parts + 2];
        for (part, start) in guide[..=parts].iter_mut().enumerate() {
            // The margin allows for the rounding of p, by which a search picks its part.
            let key = Tail::below(greater(part as f64 / parts as f64 - f64::EPSILON, 0.0)).key();
            passed += keys[passed..].iter().take_while(|&&other| other < key).count();
            *start = passed;
        }
        Self { first, keys, guide }
    }

    /// The indices of these weights. Those of weight 0 at either end are left out.
    #[inline]
    pub fn from_weights(weights: &[f64]) -> Result<Self, InversionError> {
        for (index, weight) in weights.iter().enumerate() {
            ensure!(
                (0.0..f64::INFINITY).contains(weight),
                "the weight at index {index} is {weight}, but each must be finite and not negative"
            );
        }
        let greatest = weights.iter().copied().fold(0.0, greater);
        ensure!(greatest > 0.0, "none of the {} weights is positive", weights.len());
        let is_zero = |weight: &&f64| **weight == 0.0;
        let first = weights.iter().take_while(is_zero).count();
        let kept =
            &weights[first..weights.len() - weights.iter().rev().take_while(is_zero).count()];
        // Each tail is summed from its own end, so that it keeps its digits.
        let (mut above, mut total, mut below) = (vec![0.0; kept.len()], 0.0, 0.0);
        for (above, weight) in above.iter_mut().zip(kept).rev() {
            (*above, total) = (total, total + weight / greatest);
        }
        let keys = kept.iter().zip(&above[..kept.len() - 1]).map(|(weight, above)| {
            below += weight / greatest;
            Split { below: below / total, above: above / total }.tail().key()
        });
        Ok(Self::new(first as i128, keys.collect()))
    }

    #[inline(always)]
    pub fn quantile(&self, tail: Tail) -> i128 {
        let tail = with_slack(tail);
        // The slack may carry an upper tail past the median.
        let tail = if tail.size() > 0.5 { Tail(tail.p()) } else { tail };
        let (key, part) = (tail.key(), (tail.p() * (self.guide.len() - 2) as f64) as usize);
        let start = self.guide[part];
        let passed = match &self.keys[start..] {
            // Most parts hold at most one step, which needs no search.
            &[first, second, ..] if second >= key => usize::from(first < key),
            rest => {
                let end = self.guide.get(part + 2).map_or(rest.len(), |end| end - start);
                rest[..end].partition_point(|&other| other < key)
            }
        };
        self.first + (start + passed) as i128
    }

    /// The value must be from the least to the greatest.
    #[inline]
    pub fn split(&self, value: i128) -> Split {
        let tail = Tail::from_key(
            self.keys.get((value - self.first) as usize).map_or(2 * HALF_KEY, |&key| key),
        );
        Split { below: tail.p(), above: tail.q() }
    }
}
