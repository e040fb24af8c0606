//! The binomial distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::counts::choice::Counts;
use crate::sample::distr::method::counts::each::each_count;
use crate::sample::distr::method::counts::process::Trials;
use crate::sample::distr::method::math::{lesser, to_integer};
use crate::sample::feed::Feed;

/// The binomial distribution: the number of successes in n trials, each with probability p.
///
/// - **Probability of k:** C(n, k) p^k (1 − p)^(n − k).
/// - **Parameters:** n is any `u64`, and p is from 0 to 1.
/// - **Support:** 0 to n. **Mean:** np. **Variance:** np (1 − p).
/// - **Method:** it counts the rarer outcome, by the methods of [`Poisson`](crate::distr::Poisson).
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each count's probability is right to 10^−14, at any n.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let infected: u64 = Binomial::new(100, 0.3)?.sample(&mut rng);
/// # Ok::<(), BinomialError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Binomial {
    n: u64,
    p: f64,
    rarer: Counts,
}

error! {
    /// The error of [`Binomial`].
    #[non_exhaustive]
    BinomialError {
        ProbabilityTooSmall: "the probability p is negative, or not a number",
        ProbabilityTooLarge: "the probability p is above 1",
    }
}

impl Binomial {
    /// The probability must be from 0 to 1.
    #[inline(always)]
    pub fn new(n: u64, p: f64) -> Result<Self, BinomialError> {
        require(p >= 0.0, BinomialError::ProbabilityTooSmall)?;
        require(p <= 1.0, BinomialError::ProbabilityTooLarge)?;
        Ok(Self { n, p, rarer: Counts::new(rarer_outcome((n, p))) })
    }
}

#[inline(always)]
fn rarer_outcome((n, p): (u64, f64)) -> Trials {
    Trials { n, p: lesser(p, 1.0 - p) }
}

/// The successes, if the rarer outcome's count is `base` plus `offset`.
#[inline(always)]
fn successes((n, p): (u64, f64), base: u64, offset: f64) -> u64 {
    let count = base.wrapping_add_signed(to_integer(offset));
    if p > 0.5 { n.wrapping_sub(count) } else { count }
}

/// One value of parameters that have been checked.
#[inline]
pub(in crate::sample::distr) fn one_binomial(row: (u64, f64), word: u64) -> u64 {
    let trials = rarer_outcome(row);
    Counts::new(trials).value(trials, || word, |base, offset| successes(row, base, offset))
}

impl Definition<u64> for Binomial {
    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> u64 {
        let row = (self.n, self.p);
        self.rarer.value(
            rarer_outcome(row),
            next_word,
            #[inline(always)]
            |base, offset| successes(row, base, offset),
        )
    }

    #[inline]
    fn fill_from(&self, feed: &mut impl Feed, out: &mut [u64]) {
        let row = (self.n, self.p);
        self.rarer
            .fill(rarer_outcome(row), feed, out, move |base, offset| successes(row, base, offset));
    }

    #[inline]
    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [u64],
    ) {
        each_count(
            kernel,
            (rows, rarer_outcome),
            words,
            out,
            |row, count| successes(row, 0, count),
            one_binomial,
        );
    }
}

impl Quantiles for Binomial {
    type Value = u64;

    #[inline]
    fn support(&self) -> [u64; 2] {
        [if self.p == 1.0 { self.n } else { 0 }, if self.p == 0.0 { 0 } else { self.n }]
    }

    #[inline]
    fn split(&self, k: u64) -> Split {
        let is_mirrored = self.p > 0.5;
        let count = if is_mirrored { self.n - k - 1 } else { k };
        inverse::counts::split(rarer_outcome((self.n, self.p)), count).mirrored_if(is_mirrored)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> u64 {
        inverse::counts::quantile(rarer_outcome((self.n, self.p)), tail, self.p > 0.5)
    }

    #[inline(always)]
    fn quantiles(
        kernel: Kernel,
        all: impl Columns<Row = Option<Self>>,
        tails: &[f64],
        out: &mut [u64],
    ) {
        let rows = Mapped(
            all,
            #[inline(always)]
            |this: Option<Self>| this.map_or((0, 0.0), |this| (this.n, this.p)),
        );
        let of_row = |row: (u64, f64)| (rarer_outcome(row), row.1 > 0.5);
        let singly = |row, tail| inverse::counts::quantile(of_row(row).0, tail, of_row(row).1);
        inverse::counts::quantiles(
            kernel,
            (rows, of_row),
            tails,
            out,
            |row, count| successes(row, 0, count),
            singly,
        );
    }
}

sampler!(impl[] Binomial => u64);
parametric!(Binomial(n: u64, p: f64) -> Result<u64, BinomialError>, stored as Parameters);
