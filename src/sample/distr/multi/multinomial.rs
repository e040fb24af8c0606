//! The multinomial distribution.

use super::vectors::{Vectors, in_blocks};
use crate::sample::distr::define::*;
use crate::sample::distr::discrete::binomial::{Binomial, one_binomial};
use crate::sample::feed::Feed;
use alloc::vec::Vec;

/// The multinomial distribution: how many of n trials fall on each outcome.
///
/// - **Probability of k:** n! times the product of p_i^(k_i) / k_i!.
/// - **Parameters:** n is any `u64`. No p_i is negative, and they sum to 1.
/// - **Support:** counts that sum to n. **Mean:** n p_i. **Variance:** n p_i (1 − p_i).
/// - **Method:** a [`Binomial`] count for each outcome in turn, among the trials and the probability that are left.
/// - **[Words](crate::distr#words):** one for each outcome.
/// - **Accuracy:** that of [`Binomial`]. The counts sum to n, and an outcome of probability 0 gets none.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let votes: Vec<u64> = multi::Multinomial::new(1000, &[0.5, 0.3, 0.2])?.sample(&mut rng);
/// # Ok::<(), multi::MultinomialError>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
pub struct Multinomial {
    n: u64,
    outcomes: Vec<Outcome>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
struct Outcome {
    p: f64,
    /// The probability that a trial which is left falls on this outcome, or else on a later one.
    share: f64,
    counts_later_ones: bool,
}

impl Outcome {
    /// `later` is the sum of the later outcomes' probabilities.
    #[inline]
    fn new(n: u64, p: f64, later: f64) -> Self {
        if p == 0.0 {
            return Self { p, share: 0.0, counts_later_ones: false };
        }
        let (share, rest) = (p / (later + p), later / (later + p));
        // A share near 1 has lost the digits of the rest. That matters if it moves the later
        // outcomes' mean by a millionth of itself, or of its standard deviation.
        let error = ((1.0 - share) - rest).abs();
        let is_lost =
            share > 0.5 && (error > 1e-6 * rest || n as f64 * error * error > 1e-12 * rest);
        Self { p, share: if is_lost { rest } else { share }, counts_later_ones: is_lost }
    }

    /// Draws the outcome's count, and takes it from the trials that are left.
    #[inline(always)]
    fn draw(&self, left: &mut u64, word: u64) -> u64 {
        if *left == 0 {
            return 0;
        }
        let count = self.count(*left, one_binomial((*left, self.share), word));
        *left -= count;
        count
    }

    /// The outcome's count, from the binomial count of its share.
    #[inline(always)]
    fn count(&self, left: u64, drawn: u64) -> u64 {
        if self.counts_later_ones { left - drawn } else { drawn }
    }
}

error! {
    /// The error of [`Multinomial`].
    MultinomialError {
        BadProbability: "a probability in p is negative, or not a number",
        SumNotOne: "the probabilities in p do not sum to 1",
    }
}

impl Multinomial {
    /// No probability may be negative. Their sum must be 1, to within 10^−12 and a rounding for each.
    #[inline]
    pub fn new(n: u64, p: &[f64]) -> Result<Self, MultinomialError> {
        require(p.iter().all(|&p| p >= 0.0), MultinomialError::BadProbability)?;
        // The sums run from the end, so that the last outcome with a probability has a share of exactly 1.
        let (mut outcomes, mut sum) = (Vec::with_capacity(p.len()), 0.0);
        for &p in p.iter().rev() {
            outcomes.push(Outcome::new(n, p, sum));
            sum += p;
        }
        outcomes.reverse();
        require(
            (sum - 1.0).abs() <= 1e-12 + p.len() as f64 * f64::EPSILON,
            MultinomialError::SumNotOne,
        )?;
        Ok(Self { n, outcomes })
    }

    /// Draws one vector into zeros, of which it touches only those before the trials are spent. Returns how many words
    /// the caller must then skip. This is for the Python package, and is not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn sample_into_zeros(&self, rng: &mut impl rand::Rng, out: &mut [u64]) -> usize {
        let (mut left, mut done) = (self.n, 0);
        while left > 0 && done < out.len() {
            out[done] = self.outcomes[done].draw(&mut left, rng.next_u64());
            done += 1;
        }
        out.len() - done
    }
}

/// Draws the first outcomes' counts. When no trials are left, the rest are 0.
#[inline]
fn count_until_spent(outcomes: &[Outcome], left: &mut u64, words: &[u64], out: &mut [u64]) {
    let mut done = 0;
    while *left > 0 && done < out.len() {
        out[done] = outcomes[done].draw(left, words[done]);
        done += 1;
    }
    out[done..].fill(0);
}

impl Vectors<u64> for Multinomial {
    #[inline]
    fn components(&self) -> usize {
        self.outcomes.len()
    }

    #[inline]
    fn vector(&self, mut next_word: impl FnMut() -> u64, out: &mut [u64]) {
        let mut left = self.n;
        for (out, outcome) in out.iter_mut().zip(&self.outcomes) {
            *out = outcome.draw(&mut left, next_word());
        }
    }

    fn long_vector(&self, feed: &mut dyn Feed, out: &mut [u64]) {
        let mut left = self.n;
        in_blocks(feed, out, |first, words, out| {
            count_until_spent(&self.outcomes[first..], &mut left, words, out)
        });
    }

    /// Each outcome is drawn for all the vectors together.
    #[inline]
    fn vectors(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        let (len, count) = (self.components(), out.len() / self.components());
        if count < 16 {
            for (out, words) in out.chunks_mut(len).zip(words.chunks(len)) {
                count_until_spent(&self.outcomes, &mut self.n.clone(), words, out);
            }
            return;
        }
        let [mut left, mut its_words, mut counts] = [(); 3].map(|()| Scratch::default());
        let (left, its_words, counts) =
            (left.first(count), its_words.first(count), counts.first(count));
        left.fill(self.n);
        for (at, outcome) in self.outcomes.iter().enumerate() {
            if left.iter().all(|&left| left == 0) {
                return out.chunks_exact_mut(len).for_each(|vector| vector[at..].fill(0));
            }
            its_words
                .iter_mut()
                .zip(words.chunks_exact(len))
                .for_each(|(word, all)| *word = all[at]);
            Binomial::each_values(kernel, (&*left, Same(outcome.share)), its_words, counts);
            for ((vector, left), &count) in out.chunks_exact_mut(len).zip(&mut *left).zip(&*counts)
            {
                vector[at] = outcome.count(*left, count);
                *left -= vector[at];
            }
        }
    }
}

sampler!(impl[] Multinomial => vectors of u64);
stored!(
    Multinomial as Multinomial,
    |it| { n: u64 = it.n, p: Vec<f64> = it.outcomes.iter().map(|outcome| outcome.p).collect() },
    Self::new(n, &p)
);
