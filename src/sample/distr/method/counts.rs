//! The choice of method for Poisson's and the binomial distribution.

use super::inversion::{Inversion, Table};
use super::math::BLOCK;
use super::quantile::Quantile;
use super::tails::Exact;
use crate::arch::cpu::Kernel;
use crate::sample::bulk;

/// From this mean on, a cubic is faster than a search.
const LARGE_MEAN: f64 = 12.0;

/// A count is [`base`](Self::base) plus an offset, which is a whole `f64`.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Counts {
    Small(Inversion),
    Large(Quantile),
}

impl Counts {
    /// The mean must be positive, and below 2^64.
    #[inline]
    pub fn poisson(mean: f64) -> Self {
        if mean < LARGE_MEAN {
            return Self::Small(Inversion::poisson(mean));
        }
        let whole = mean as u64;
        Self::Large(Quantile::new(
            Exact { whole, fraction: mean - whole as f64, trials: None },
            0.0,
        ))
    }

    /// p must be from 0 to 1/2.
    #[inline]
    pub fn binomial(trials: u64, p: f64) -> Self {
        if (trials as f64) * p < LARGE_MEAN {
            return Self::Small(Inversion::binomial(trials, p));
        }
        // The product in integers, as a double would be off by up to a thousand. Here p > 2^−61.
        let (mantissa, shift) = (p.to_bits() << 12 >> 12 | 1 << 52, 1075 - (p.to_bits() >> 52));
        let product = u128::from(trials) * u128::from(mantissa);
        let fraction = (product << (128 - shift) >> 75) as i64 as f64 / (1u64 << 53) as f64;
        Self::Large(Quantile::new(
            Exact { whole: (product >> shift) as u64, fraction, trials: Some(trials) },
            p,
        ))
    }

    #[inline]
    pub fn base(&self) -> u64 {
        match self {
            Self::Small(_) => 0,
            Self::Large(quantile) => quantile.exact.whole,
        }
    }

    #[inline(always)]
    pub fn offset(&self, word: u64) -> f64 {
        match self {
            Self::Small(inversion) => inversion.value(word),
            Self::Large(quantile) => quantile.value(word),
        }
    }

    /// Sets each place of `out` to `finish` of its word's offset.
    pub fn values<T>(
        &self,
        kernel: Kernel,
        words: &[u64],
        out: &mut [T],
        finish: impl Fn(f64) -> T + Copy,
    ) {
        let mut each_block = |offsets_of: &dyn Fn(&[u64], &mut [f64])| {
            let mut offsets = [0.0; BLOCK];
            for (words, out) in words.chunks(BLOCK).zip(out.chunks_mut(BLOCK)) {
                offsets_of(words, &mut offsets[..words.len()]);
                bulk::map(kernel, &offsets, out, finish);
            }
        };
        match self {
            Self::Small(inversion) => {
                let table = Table::new(inversion);
                each_block(&|words, offsets| table.values(words, offsets));
            }
            Self::Large(quantile) => {
                each_block(&|words, offsets| quantile.values(kernel, words, offsets))
            }
        }
    }
}
