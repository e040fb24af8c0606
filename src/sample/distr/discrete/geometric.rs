//! The geometric distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{lesser, ln_1p, nearest, power_of_two, to_integer};
use crate::sample::distr::method::rejection::second_word;

/// The geometric distribution: the number of failures before the first success, from 0 on.
///
/// - **Probability of k:** p (1 − p)^k.
/// - **Parameters:** p is from 2.5e-18 to 1.
/// - **Support:** 0, 1, 2, …. **Mean:** (1 − p) / p. **Variance:** (1 − p) / p².
/// - **Method:** ⌊E / −ln(1 − p)⌋, for an exponential E. Below about p = 2^−25 the digits of E would
///   not reach every count, so it picks a run of counts, and a hash of the word picks one of those.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each count's probability is right to 1 part in 10^7, and to 10^−14 for p above 2^−22.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let failures: u64 = Geometric::new(0.25)?.sample(&mut rng);
/// # Ok::<(), GeoError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Geometric {
    p: f64,
    /// Counts are grouped into runs. A run has 2^`run_bits` counts.
    run_bits: u64,
    /// The runs in one unit of E.
    scale: f64,
}

error! {
    /// The error of [`Geometric`].
    GeoError {
        InvalidProbability: "the probability p is not from 2.5e-18, below which counts leave 64 bits, to 1",
    }
}

impl Geometric {
    /// The probability must be from 2.5e-18 to 1. Below that, counts would not fit a `u64`.
    #[inline(always)]
    pub fn new(p: f64) -> Result<Self, GeoError> {
        require((p >= 2.5e-18) & (p <= 1.0), GeoError::InvalidProbability)?;
        let counts_per_unit = if p == 1.0 { 0.0 } else { -1.0 / ln_1p(-p) };
        let run_bits = (counts_per_unit.to_bits() >> 52).saturating_sub(1023 + 24);
        Ok(Self { p, run_bits, scale: counts_per_unit * power_of_two(run_bits.wrapping_neg()) })
    }

    /// The run that an exponential picks.
    #[inline(always)]
    fn run(&self, exponential: f64) -> u64 {
        let runs = exponential * self.scale;
        to_integer(runs) as u64 - u64::from(nearest(runs) > runs)
    }

    #[inline(always)]
    fn count(&self, exponential: f64, word: u64) -> u64 {
        match self.run_bits {
            0 => self.run(exponential),
            bits => self.run(exponential) << bits | second_word(word) >> (64 - bits),
        }
    }
}

/// The least k whose upper tail, exp(−(k + 1)·rate), is at most that of p.
#[inline(always)]
fn least_failures(tail: Tail, rate: f64) -> u64 {
    let trials = tail.exponential() / rate;
    // The slack lets a p that lies on a step count as that step.
    let slack = inverse::counts::SLACK * tail.size() / (tail.q() * rate);
    (trials - lesser(slack, 1e-3)) as u64
}

impl Definition<u64> for Geometric {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        let word = next_word();
        self.count(ziggurat::value::<ziggurat::Exponential>(word), word)
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        match self.run_bits {
            0 => ziggurat::Exponential::values(kernel, Same(*self), words, out, |this, e, _| {
                this.run(e)
            }),
            _ => Self::each_values(kernel, Same((self.p,)), words, out),
        }
    }

    #[inline]
    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [u64],
    ) {
        TwoPass::<ziggurat::Exponential>::values(
            kernel,
            rows,
            words,
            out,
            #[inline(always)]
            |(p,), e, word| match Self::new(p) {
                Ok(this) => this.count(e, word),
                Err(_) => 0,
            },
        );
    }
}

impl Quantiles for Geometric {
    type Value = u64;

    #[inline]
    fn support(&self) -> [u64; 2] {
        [0, if self.p == 1.0 { 0 } else { u64::MAX }]
    }

    #[inline]
    fn split(&self, k: u64) -> Split {
        Split::exponential((k as f64 + 1.0) * -ln_1p(-self.p))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> u64 {
        if self.p == 1.0 { 0 } else { least_failures(tail, -ln_1p(-self.p)) }
    }
}

sampler!(impl[] Geometric => u64);
parametric!(Geometric(p: f64) -> Result<u64, GeoError>, stored as Parameters);

/// The geometric distribution with p = 1/2: the tails before the first head.
///
/// - **Probability of k:** 2^−(k + 1).
/// - **Support:** 0 to 63. **Mean:** 1. **Variance:** 2.
/// - **Method:** the word's leading zeros. These are not the values of `Geometric::new(0.5)`.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each probability is exact, but the count 63 also stands for all above it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct StandardGeometric;

impl Definition<u64> for StandardGeometric {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        (next_word() | 1).leading_zeros().into()
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        map!(kernel, words, out, |word| Self.value(|| word));
    }
}

impl Quantiles for StandardGeometric {
    type Value = u64;

    #[inline]
    fn support(&self) -> [u64; 2] {
        [0, u64::MAX]
    }

    #[inline]
    fn split(&self, k: u64) -> Split {
        Split::from_side(if k < 1022 { power_of_two((k + 1).wrapping_neg()) } else { 0.0 }, true)
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> u64 {
        least_failures(tail, core::f64::consts::LN_2)
    }
}

sampler!(impl[] StandardGeometric => u64);
