//! Tail probabilities to nearly full precision, for the few counts that need them.

use crate::sample::distr::method::math::{atanh_excess, exp, ln, sqrt};
use core::f64::consts::TAU;

/// The probability of a standard normal above z, which is not negative.
pub fn normal_tail(z: f64) -> f64 {
    let (square, density) = (z * z, exp(-0.5 * z * z) / sqrt(TAU));
    if z >= 2.5 {
        // Laplace's continued fraction.
        return density / (1..=64).rev().fold(z, |rest, k| z + f64::from(k) / rest);
    }
    let mut odd = 1.0;
    0.5 - density
        * sum_of_terms(z, || {
            odd += 2.0;
            square / odd
        })
}

/// Adds terms, each `ratio` times the one before, until they no longer change the sum.
#[inline(always)]
pub fn sum_of_terms(mut term: f64, mut ratio: impl FnMut() -> f64) -> f64 {
    let mut sum = 0.0;
    while sum + term != sum {
        sum += term;
        term *= ratio();
    }
    sum
}

/// A distribution of counts, as far as a quantile needs it.
pub trait Tails {
    /// The whole part of the mean.
    fn whole(&self) -> u64;

    /// The greatest count.
    fn last(&self) -> u64;

    /// The probability of at most `count`.
    fn at_most(&self, count: u64) -> f64;

    /// The probability of more than `count`.
    fn above(&self, count: u64) -> f64;
}

/// The binomial distribution with p ≤ 1/2, or Poisson's, which is its limit p = 0.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Exact {
    /// The whole part of the mean, and the rest.
    pub whole: u64,
    pub fraction: f64,
    /// Poisson's distribution has no number of trials.
    pub trials: Option<u64>,
}

impl Tails for Exact {
    #[inline]
    fn whole(&self) -> u64 {
        self.whole
    }

    #[inline]
    fn last(&self) -> u64 {
        self.trials.unwrap_or(u64::MAX)
    }

    #[inline]
    fn at_most(&self, count: u64) -> f64 {
        let mut k = count as f64 + 1.0;
        let ratio = self.ratio();
        sum_of_terms(self.probability(count), || {
            k -= 1.0;
            k / ratio(k)
        })
    }

    #[inline]
    fn above(&self, count: u64) -> f64 {
        let mut k = count as f64 + 1.0;
        let ratio = self.ratio();
        sum_of_terms(self.probability(count + 1), || {
            k += 1.0;
            ratio(k) / k
        })
    }
}

impl Exact {
    #[inline(always)]
    pub fn mean(&self) -> f64 {
        self.whole as f64 + self.fraction
    }

    /// The function k·P(k) / P(k − 1).
    #[inline(always)]
    fn ratio(&self) -> impl Fn(f64) -> f64 {
        let (mean, trials) = (self.mean(), self.trials.map(|trials| trials as f64));
        let odds = trials.map_or(0.0, |trials| mean / (trials - mean));
        move |k| trials.map_or(mean, |trials| (trials - k + 1.0) * odds)
    }

    fn probability(&self, count: u64) -> f64 {
        let excess = count.wrapping_sub(self.whole) as i64 as f64 - self.fraction;
        let mut total = poisson_neg_ln(count as f64, self.mean(), excess);
        // A binomial is two Poisson counts, of successes and of failures, given their sum.
        if let Some(trials) = self.trials {
            let Some(failures) = trials.checked_sub(count) else { return 0.0 };
            let expected = (trials - self.whole) as f64 - self.fraction;
            total += poisson_neg_ln(failures as f64, expected, -excess)
                - poisson_neg_ln(trials as f64, trials as f64, 0.0);
        }
        exp(-total)
    }
}

/// −ln P(`count`) under Poisson's distribution, in Loader's saddle-point form (2000), which does not
/// cancel. `excess` is count − mean, which the caller knows more exactly than their difference.
#[inline]
pub fn poisson_neg_ln(count: f64, mean: f64, excess: f64) -> f64 {
    if count < 16.0 {
        let factorial = (1..=count as u32).map(f64::from).product();
        return mean - count * ln(mean) + ln(factorial);
    }
    // count·ln(count/mean) − excess, where ln(count/mean) is 2·atanh(z).
    let z = excess / (count + mean);
    let deviance = match z.abs() < 0.17 {
        true => excess * z + 2.0 * count * atanh_excess(z),
        false => count * ln(count / mean) - excess,
    };
    // What Stirling's formula leaves out of ln(count!).
    let terms = [1.0 / 1188.0, -1.0 / 1680.0, 1.0 / 1260.0, -1.0 / 360.0, 1.0 / 12.0];
    let inverse = 1.0 / count;
    let stirling = inverse * terms.iter().fold(0.0, |sum, term| sum * (inverse * inverse) + term);
    deviance + stirling + 0.5 * ln(TAU * count)
}
