//! Counts with a small mean, by inversion: the first count whose cumulative probability
//! exceeds a uniform number. Probabilities are in units of that of the count 0.

use crate::arch::cpu::Kernel;
use crate::sample::columns::{Scratch, indices_where, map};
use crate::sample::distr::method::math::ROUNDER;
use crate::sample::uniform::{unit_f64, unit_f64_singly};

/// P(k + 1) = P(k) · (`trials` − `step`·k) · `odds` / (k + 1).
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Terms {
    pub trials: f64,
    pub step: f64,
    pub odds: f64,
}

/// 1 / (k + 1). Below a mean of 12, the sums stop growing before the 60th.
pub static INVERSES: [f64; 64] = {
    let (mut inverses, mut k) = ([0.0; 64], 0);
    while k < 64 {
        inverses[k] = 1.0 / (k + 1) as f64;
        k += 1;
    }
    inverses
};

impl Terms {
    /// P(k + 1) / P(k), where `inverse` is 1 / (k + 1).
    #[inline(always)]
    pub fn ratio(self, k: f64, inverse: f64) -> f64 {
        (self.trials - self.step * k) * self.odds * inverse
    }

    /// The sums after that of `count`, whose last term is `last`, for as long as they grow.
    #[inline(always)]
    fn sums_after(self, count: usize, mut last: f64, mut sum: f64) -> impl Iterator<Item = f64> {
        (count as i32..).zip(&INVERSES[count..]).map_while(move |(k, &inverse)| {
            last *= self.ratio(k.into(), inverse);
            let before = sum;
            sum += last;
            (sum > before).then_some(sum)
        })
    }

    /// The definition of a count: it goes up for as long as its sum is at most `uniform`.
    /// Rounding may leave a number above every sum. That gets the last count that adds to them.
    #[inline(always)]
    fn search(self, mut count: usize, last: f64, mut sum: f64, uniform: f64) -> u8 {
        let mut sums = self.sums_after(count, last, sum);
        while sum <= uniform
            && let Some(next) = sums.next()
        {
            (count, sum) = (count + 1, next);
        }
        count as u8
    }
}

/// The first `N` cumulative probabilities. A draw counts those below its number, which needs no branch.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Search<const N: usize> {
    terms: Terms,
    /// The sum of all probabilities.
    total: f64,
    sums: [f64; N],
    /// The last term in those sums.
    last: f64,
}

impl<const N: usize> Search<N> {
    /// The mean must be below 12.
    #[inline(always)]
    pub fn new(terms: Terms, total: f64) -> Self {
        let (mut sums, mut last, mut k) = ([1.0; N], 1.0, 1);
        while k < N {
            last *= terms.ratio((k - 1) as f64, 1.0 / k as f64);
            sums[k] = sums[k - 1] + last;
            k += 1;
        }
        Self { terms, total, sums, last }
    }

    /// How many of the sums are at most `uniform`.
    #[inline(always)]
    fn passed(&self, uniform: f64) -> u64 {
        let (mut count, mut k) = (0, 0);
        while k < N {
            (count, k) = (count + (self.sums[k] <= uniform) as u64, k + 1);
        }
        count
    }

    #[inline(always)]
    pub fn value(&self, word: u64) -> u64 {
        let (uniform, Terms { trials, step, odds }) =
            (unit_f64_singly(word) * self.total, self.terms);
        match self.passed(uniform) {
            count if count < N as u64 => count,
            _ => continue_search(trials, step, odds, N - 1, self.last, self.sums[N - 1], uniform)
                .into(),
        }
    }

    /// [`value`](Self::value) for each of up to `BLOCK` words.
    #[inline]
    pub fn values(self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        map!(kernel, words, &mut *out, |word| {
            f64::from_bits(ROUNDER.to_bits() + self.passed(unit_f64(word) * self.total)) - ROUNDER
        });
        for &mut at in indices_where(kernel, &*out, out.len(), &mut Scratch::default(), |count| {
            count == N as f64
        }) {
            out[usize::from(at)] = self.value(words[usize::from(at)]) as f64;
        }
    }
}

/// Goes on with a search from `count`. Its arguments are plain numbers, so that a new distribution
/// need never be in memory.
#[cold]
#[inline(never)]
fn continue_search(
    trials: f64,
    step: f64,
    odds: f64,
    count: usize,
    last: f64,
    sum: f64,
    uniform: f64,
) -> u8 {
    let terms = Terms { trials, step, odds };
    // If the last term is lost in the sum, the sums may have stopped growing before it.
    match last > sum * f64::EPSILON {
        true => terms.search(count, last, sum, uniform),
        false => terms.search(0, 1.0, 1.0, uniform),
    }
}

/// All the cumulative probabilities, with a guide to where a search should start. It pays in long fills.
pub struct Table {
    total: f64,
    /// The last that grows, and all after it, are infinite.
    sums: [f64; 64],
    /// No word with this top byte has a lower count.
    guide: [u8; 256],
}

impl Table {
    #[inline]
    pub fn new(terms: Terms, total: f64) -> Self {
        let (mut sums, mut before) = ([f64::INFINITY; 64], 1.0);
        for (place, sum) in sums.iter_mut().zip(terms.sums_after(0, 1.0, 1.0)) {
            *place = core::mem::replace(&mut before, sum);
        }
        let (mut guide, mut start, top_byte) = ([0; 256], 0, total / 256.0);
        for (count, sum) in (0..).zip(sums) {
            // The surplus keeps a rounding from setting the guide too high.
            let end = ((sum / top_byte + 1.001) as usize).min(256);
            guide[start..end].fill(count);
            start = end;
            if end == 256 {
                break;
            }
        }
        Self { total, sums, guide }
    }

    #[inline]
    pub fn values(&self, words: &[u64], out: &mut [f64]) {
        for (out, &word) in out.iter_mut().zip(words) {
            let uniform = unit_f64_singly(word) * self.total;
            let is_passed = |count: u8| self.sums[usize::from(count % 64)] <= uniform;
            let mut count = self.guide[(word >> 56) as usize];
            // The first step has no branch, since a mispredicted one costs more than the rest.
            count += u8::from(is_passed(count));
            while is_passed(count) {
                count += 1;
            }
            *out = f64::from(count);
        }
    }
}
