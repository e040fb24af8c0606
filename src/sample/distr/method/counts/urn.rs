//! The marked items in a sample without replacement.

use super::cubic::Cubic;
use super::tails::{Tails, poisson_neg_ln, sum_of_terms};
use crate::sample::distr::method::math::exp;

/// Neither the marked items nor the drawn ones may be more than half of all. So a count can be 0.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Urn {
    pub all: u64,
    pub marked: u64,
    pub drawn: u64,
}

impl Urn {
    /// The function P(k + 1) / P(k).
    #[inline(always)]
    pub fn ratio(&self) -> impl Fn(f64) -> f64 + use<> {
        let (marked, drawn, rest) = (self.marked as f64, self.drawn as f64, self.neither() as f64);
        move |k| (marked - k) * (drawn - k) / ((k + 1.0) * (rest + k + 1.0))
    }

    /// The items that are neither marked nor drawn, if the count is 0.
    #[inline(always)]
    fn neither(&self) -> u64 {
        self.all - self.marked - self.drawn
    }

    /// The whole part of the mean, and the rest. There must be an item.
    #[inline(always)]
    pub fn mean(&self) -> (u64, f64) {
        let product = u128::from(self.marked) * u128::from(self.drawn);
        let whole = (product / u128::from(self.all)) as u64;
        (
            whole,
            (product as u64).wrapping_sub(whole.wrapping_mul(self.all)) as f64 / self.all as f64,
        )
    }

    /// The cubic of the offset from the mean's whole part. The mean must be 12 or more.
    #[inline(always)]
    pub fn cubic(&self, fraction: f64) -> Cubic {
        let (all, marked, drawn) = (self.all as f64, self.marked as f64, self.drawn as f64);
        let (marks, draws) = (marked * (all - marked), drawn * (all - drawn));
        let variance = marks * draws / (all * all * (all - 1.0));
        let third = (all - 2.0 * marked) * (all - 2.0 * drawn) / (all * (all - 2.0));
        let fourth = (all * (all + 1.0) - 6.0 * (marks + draws)
            + 6.0 * variance * (5.0 * all - 6.0))
            / ((all - 2.0) * (all - 3.0));
        Cubic::from_cumulants(fraction, variance, third, fourth)
    }

    /// The four kinds of items are independent Poisson counts, given the sums of marked and of drawn ones.
    #[inline]
    fn probability(&self, count: u64) -> f64 {
        if count > self.last() {
            return 0.0;
        }
        let (Self { all, marked, drawn }, (whole, fraction)) = (*self, self.mean());
        let excess = count.wrapping_sub(whole) as i64 as f64 - fraction;
        let rising = |least: u64| {
            poisson_neg_ln((least + count) as f64, (least + whole) as f64 + fraction, excess)
        };
        let falling = |most: u64| {
            poisson_neg_ln((most - count) as f64, (most - whole) as f64 - fraction, -excess)
        };
        let given = |sum: u64| poisson_neg_ln(sum as f64, sum as f64, 0.0);
        let sums =
            given(marked) + given(all - marked) + given(drawn) + given(all - drawn) - given(all);
        exp(sums - (rising(0) + rising(self.neither()) + falling(marked) + falling(drawn)))
    }
}

impl Tails for Urn {
    #[inline]
    fn whole(&self) -> u64 {
        self.mean().0
    }

    #[inline]
    fn last(&self) -> u64 {
        self.marked.min(self.drawn)
    }

    #[inline]
    fn at_most(&self, count: u64) -> f64 {
        let (mut k, ratio) = (count as f64, self.ratio());
        sum_of_terms(self.probability(count), || {
            k -= 1.0;
            if k < 0.0 { 0.0 } else { 1.0 / ratio(k) }
        })
    }

    #[inline]
    fn above(&self, count: u64) -> f64 {
        let (mut k, ratio) = (count as f64, self.ratio());
        sum_of_terms(self.probability(count + 1), || {
            k += 1.0;
            ratio(k)
        })
    }
}
