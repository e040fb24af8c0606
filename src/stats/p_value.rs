//! From counts to p-values.

use statrs::distribution::{
    Binomial, ChiSquared, ContinuousCDF, Discrete, DiscreteCDF, Normal, Poisson,
};
use std::vec::Vec;

/// Cells are pooled until each expects this many, so that the far tails are right too.
const LEAST_EXPECTED: f64 = 20.0;

fn chi_squared_tail(statistic: f64, freedom: usize) -> f64 {
    ChiSquared::new(freedom as f64).expect("there are two cells or more").sf(statistic)
}

/// Pearson's test of counts against the probabilities of their cells.
pub(super) fn pearson(counts: &[u64], probability: impl Fn(usize) -> f64) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    let (mut cells, mut open) = (Vec::new(), (0.0, 0.0));
    for (cell, &count) in counts.iter().enumerate() {
        open = (open.0 + count as f64, open.1 + total * probability(cell));
        if open.1 >= LEAST_EXPECTED {
            cells.push(core::mem::take(&mut open));
        }
    }
    let last = cells.last_mut().expect("the sample fills a cell");
    *last = (last.0 + open.0, last.1 + open.1);
    let statistic =
        cells.iter().map(|(count, expected)| (count - expected).powi(2) / expected).sum();
    chi_squared_tail(statistic, cells.len() - 1)
}

/// The probability of each number of ones among `bits` fair bits.
pub(super) fn weights(bits: u64) -> Vec<f64> {
    let binomial = Binomial::new(0.5, bits).expect("a half is a probability");
    (0..=bits).map(|ones| binomial.pmf(ones)).collect()
}

/// The upper tail, with half of the observed count's own probability.
pub(super) fn poisson(count: u64, mean: f64) -> f64 {
    let poisson = Poisson::new(mean).expect("the mean is positive");
    poisson.sf(count) + poisson.pmf(count) / 2.0
}

pub(super) fn normal(z: f64) -> f64 {
    Normal::standard().sf(z)
}

/// How often each byte of a word has each value.
#[derive(Clone)]
pub(super) struct ByteCounts([[u64; 256]; 8]);

impl ByteCounts {
    pub fn new() -> Self {
        Self([[0; 256]; 8])
    }

    #[inline]
    pub fn add(&mut self, word: u64) {
        for (counts, byte) in self.0.iter_mut().zip(word.to_le_bytes()) {
            counts[usize::from(byte)] += 1;
        }
    }

    pub fn p_value(&self) -> f64 {
        let expected = self.0[0].iter().sum::<u64>() as f64 / 256.0;
        let squares: f64 =
            self.0.as_flattened().iter().map(|&count| (count as f64 - expected).powi(2)).sum();
        chi_squared_tail(squares / expected, 8 * 255)
    }
}
