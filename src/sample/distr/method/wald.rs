//! The inverse Gaussian distribution, by Michael, Schucany and Haas (1976).

use super::math::{lesser, open_unit, sqrt};
use super::rejection::second_word;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Wald {
    mean: f64,
    /// mean / (2·shape).
    spread: f64,
}

impl Wald {
    /// The shape must be positive and finite, and the mean positive.
    #[inline(always)]
    pub fn new(mean: f64, shape: f64) -> Self {
        // A greater mean would change fewer than 1 value in 10^50, and might overflow below.
        let mean = lesser(mean, 1e100 * shape);
        Self { mean, spread: 0.5 * (mean / shape) }
    }

    /// The value of a word whose normal is `z`. The two roots are the mean over a factor, and times it.
    #[inline(always)]
    pub fn value(&self, z: f64, word: u64) -> f64 {
        let w = self.spread * (z * z);
        let factor = (1.0 + w) + sqrt(w * (2.0 + w));
        let is_greater = open_unit(second_word(word)) * (1.0 + factor) < 1.0;
        core::hint::select_unpredictable(is_greater, self.mean * factor, self.mean / factor)
    }
}
