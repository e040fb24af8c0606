//! The negative binomial distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::counts::choice::Counts;
use crate::sample::distr::method::counts::each::each_count;
use crate::sample::distr::method::counts::process::Arrivals;
use crate::sample::distr::method::gamma::pair::unzip;
use crate::sample::distr::method::gamma::scaled::{ScaledGamma, scaled_gammas};
use crate::sample::distr::method::math::{lesser, sqrt, to_integer};

/// The greatest mean that `Poisson` takes. Its counts still fit a `u64`.
const GREATEST_MEAN: f64 = crate::sample::distr::Poisson::<f64>::MAX_LAMBDA;

/// The negative binomial distribution: the failures before so many successes, which need not be a whole
/// number. Its mean is successes · (1 − p) / p, and it spreads more than Poisson's.
///
/// - **Probability of k:** Γ(k + r) p^r (1 − p)^k / (k! Γ(r)).
/// - **Parameters:** the number of successes r is positive and finite, and p is above 0 and at most 1.
/// - **Support:** 0, 1, 2, …. **Mean:** r (1 − p) / p. **Variance:** r (1 − p) / p².
/// - **Method:** a [`Poisson`](crate::distr::Poisson) count, whose mean is a [`Gamma`](crate::distr::Gamma) value.
/// - **[Words](crate::distr#words):** two: that of the mean, and then that of the count.
/// - **Accuracy:** that of those two.
/// - **Quantiles:** a count above 10^9 is right to 1 part in 10^12, and need not be exact.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let secondary_cases: u64 = NegativeBinomial::new(0.16, 0.06)?.sample(&mut rng);
/// # Ok::<(), NegativeBinomialError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct NegativeBinomial {
    successes: f64,
    p: f64,
    mean: ScaledGamma,
}

error! {
    /// The error of [`NegativeBinomial`].
    NegativeBinomialError {
        BadSuccesses: "the number of successes is not a positive, finite number",
        BadProbability: "the probability p is not above 0 and at most 1",
        CountsTooLarge: "the successes are so many, or p is so small, that counts would leave 64 bits",
    }
}

impl NegativeBinomial {
    /// The successes must be positive and finite, and the probability p of each above 0 and at most 1.
    #[inline(always)]
    pub fn new(successes: f64, p: f64) -> Result<Self, NegativeBinomialError> {
        require(is_positive(successes), NegativeBinomialError::BadSuccesses)?;
        require((p > 0.0) & (p <= 1.0), NegativeBinomialError::BadProbability)?;
        // A gamma value of scale 1 passes this with a probability below 10^−18.
        let reach = successes + 10.0 * sqrt(successes) + 42.0;
        require(reach * (1.0 - p) <= GREATEST_MEAN * p, NegativeBinomialError::CountsTooLarge)?;
        Ok(Self { successes, p, mean: ScaledGamma::new(successes, 1.0) })
    }
}

/// The Poisson distribution whose mean is this gamma value of scale 1, times the odds of a failure.
#[inline(always)]
fn arrivals((gamma, p): (f64, f64)) -> Arrivals {
    Arrivals(lesser(gamma * ((1.0 - p) / p), GREATEST_MEAN))
}

#[inline(always)]
fn count(row: (f64, f64), next_word: impl FnMut() -> u64) -> u64 {
    Counts::new(arrivals(row)).value(arrivals(row), next_word, |base, offset| {
        base.wrapping_add_signed(to_integer(offset))
    })
}

impl Definition<u64> for NegativeBinomial {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        count((self.mean.value(next_word()), self.p), next_word)
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        Self::each_values(kernel, Same((self.successes, self.p)), words, out);
    }

    #[inline]
    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [u64],
    ) {
        let (mut both, mut buffer) = (Default::default(), Scratch::default());
        let ([firsts, seconds], gammas) =
            (unzip(kernel, words, &mut both), buffer.first(out.len()));
        scaled_gammas(
            kernel,
            (Mapped(rows, |row: (f64, f64)| row.0), Same(1.0)),
            firsts,
            gammas,
            |gamma| gamma,
        );
        let rows = (&*gammas, Mapped(rows, |row: (f64, f64)| row.1));
        each_count(
            kernel,
            (rows, arrivals),
            seconds,
            out,
            |_, count| to_integer(count) as u64,
            |row, word| count(row, || word),
        );
    }
}

impl Quantiles for NegativeBinomial {
    type Value = u64;

    #[inline]
    fn support(&self) -> [u64; 2] {
        [0, if self.p == 1.0 { 0 } else { u64::MAX }]
    }

    #[inline]
    fn split(&self, k: u64) -> Split {
        inverse::beta::Beta::new(self.successes, k as f64 + 1.0).split(self.p, 1.0 - self.p)
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> u64 {
        // The guess is Wilson and Hilferty's, for a gamma distribution with the same mean and variance.
        let shape = self.successes * (1.0 - self.p);
        let spread = 1.0 / (3.0 * sqrt(shape));
        let base = 1.0 + spread * (inverse::normal::quantile(tail) - spread);
        let guess = (shape / self.p * (base * base * base) + 0.4) as u64;
        inverse::counts::least_count(tail, guess, self.support(), |k| self.split(k))
    }
}

sampler!(impl[] NegativeBinomial => u64);
parametric!(NegativeBinomial(successes: f64, p: f64) -> Result<u64, NegativeBinomialError>, stored as NegativeBinomial);
