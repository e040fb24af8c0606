//! Counts with a small mean, by inversion: the first count whose cumulative probability
//! exceeds a uniform number. Probabilities are in units of that of the count 0.

use super::math::{exp, ln_1p};

/// The sums that `new` prepares. To count those that a number passes needs no branch.
const PREPARED: usize = 16;

/// P(k + 1) = P(k) · (`trials` − `step`·k) · `odds` / (k + 1).
#[derive(Clone, Copy, PartialEq, Debug)]
struct Terms {
    trials: f64,
    step: f64,
    odds: f64,
}

impl Terms {
    /// P(k + 1) / P(k).
    #[inline(always)]
    fn ratio(&self, k: usize) -> f64 {
        (self.trials - self.step * k as f64) * self.odds * (1.0 / (k + 1) as f64)
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Inversion {
    terms: Terms,
    /// The sum of all probabilities, over 2^53.
    scale: f64,
    sums: [f64; PREPARED],
    /// The probability of the last prepared count.
    last: f64,
}

impl Inversion {
    /// The mean must be below 12.
    #[inline]
    pub fn poisson(mean: f64) -> Self {
        Self::new(Terms { trials: 1.0, step: 0.0, odds: mean }, exp(mean))
    }

    /// The mean must be below 12, and p at most 1/2.
    #[inline]
    pub fn binomial(trials: u64, p: f64) -> Self {
        let trials = trials as f64;
        Self::new(Terms { trials, step: 1.0, odds: p / (1.0 - p) }, exp(-trials * ln_1p(-p)))
    }

    #[inline(always)]
    fn new(terms: Terms, total: f64) -> Self {
        let (mut sums, mut last) = ([1.0; PREPARED], 1.0);
        for k in 1..PREPARED {
            last *= terms.ratio(k - 1);
            sums[k] = sums[k - 1] + last;
        }
        Self { terms, scale: total / (1u64 << 53) as f64, sums, last }
    }

    #[inline(always)]
    fn uniform(&self, word: u64) -> f64 {
        (word >> 11) as i64 as f64 * self.scale
    }

    /// The sums after the prepared ones, for as long as they grow.
    fn further_sums(&self) -> impl Iterator<Item = f64> {
        let (mut probability, mut sum) = (self.last, self.sums[PREPARED - 1]);
        (PREPARED - 1..).map_while(move |k| {
            probability *= self.terms.ratio(k);
            let before = sum;
            sum += probability;
            (sum > before).then_some(sum)
        })
    }

    #[inline(always)]
    pub fn value(&self, word: u64) -> f64 {
        let uniform = self.uniform(word);
        match self.sums.iter().map(|&sum| u64::from(sum <= uniform)).sum::<u64>() as i32 {
            passed if passed < PREPARED as i32 => passed.into(),
            _ => self.further_count(uniform) as f64,
        }
    }

    /// Rounding may leave a number above every sum. It gets the last count that adds to them.
    #[cold]
    #[inline(never)]
    fn further_count(&self, uniform: f64) -> usize {
        let mut count = self.sums.iter().filter(|&&sum| sum < self.sums[PREPARED - 1]).count();
        for sum in self.further_sums() {
            count += 1;
            if sum > uniform {
                break;
            }
        }
        count
    }
}

/// All the sums of an [`Inversion`], for many values.
pub struct Table {
    inversion: Inversion,
    /// The last that grows, and all after it, are infinite. Below a mean of 12, that is before the 60th.
    sums: [f64; 64],
    /// No word with this top byte has a lower count.
    guide: [u8; 256],
}

impl Table {
    pub fn new(inversion: &Inversion) -> Self {
        let mut sums = [0.0; 64];
        let all = inversion.sums.into_iter().chain(inversion.further_sums());
        sums.iter_mut().zip(all).for_each(|(place, sum)| *place = sum);
        sums[inversion.further_count(f64::INFINITY)..].fill(f64::INFINITY);
        let (mut guide, mut start, top_byte) = ([0; 256], 0, inversion.uniform(1 << 56));
        for (count, sum) in (0..).zip(sums) {
            // The surplus keeps a rounding from setting the guide too high.
            let end = ((sum / top_byte + 1.001) as usize).min(256);
            guide[start..end].fill(count);
            start = end;
            if end == 256 {
                break;
            }
        }
        Self { inversion: *inversion, sums, guide }
    }

    pub fn values(&self, words: &[u64], out: &mut [f64]) {
        for (out, &word) in out.iter_mut().zip(words) {
            let uniform = self.inversion.uniform(word);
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
