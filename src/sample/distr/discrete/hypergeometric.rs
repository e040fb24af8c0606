//! The hypergeometric distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::counts::choice::LARGE_MEAN;
use crate::sample::distr::method::counts::cubic::Cubic;
use crate::sample::distr::method::counts::{tails::Tails, urn::Urn};
use crate::sample::distr::method::math::{greater, to_integer};
use crate::sample::uniform::unit_f64_singly;

/// The hypergeometric distribution: how many items have a feature, in a sample without replacement.
///
/// - **Probability of k:** C(K, k) C(N − K, n − k) / C(N, n).
/// - **Parameters:** K items have the feature, and the sample has n. Neither is above the population N.
/// - **Support:** max(0, n + K − N) to min(n, K). **Mean:** nK / N. **Variance:** nK (N − K) (N − n) / (N² (N − 1)).
/// - **Method:** it counts the rarer kind, in the sample or in the rest, whichever is smaller. That is by the
///   methods of [`Poisson`](crate::distr::Poisson): a search below a mean of 12, and from there on a normal.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each count's probability is right to 10^−13, at any population.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let aces: u64 = Hypergeometric::new(52, 4, 13)?.sample(&mut rng);
/// # Ok::<(), HyperGeoError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Hypergeometric {
    population: u64,
    with_feature: u64,
    sample_size: u64,
    method: Method,
}

/// How many cumulative probabilities `new` keeps. A draw counts those below its number, which needs no branch.
const PREPARED: usize = 16;

#[derive(Clone, Copy, PartialEq, Debug)]
enum Method {
    /// The cumulative probabilities, the last term in them, and their end, all in units of P(0).
    Search { sums: [f64; PREPARED], last: f64, total: f64 },
    /// `whole` is the whole part of the mean.
    Normal { whole: u64, cubic: Cubic },
}

error! {
    /// The error of [`Hypergeometric`].
    HyperGeoError {
        PopulationTooLarge: "the population is too large, which no `u64` is",
        ProbabilityTooLarge: "more items have the feature than the population has",
        SampleSizeTooLarge: "the sample size is above the population",
    }
}

impl Hypergeometric {
    /// Neither of the last two may be above the population.
    #[inline(always)]
    pub fn new(
        population: u64,
        with_feature: u64,
        sample_size: u64,
    ) -> Result<Self, HyperGeoError> {
        require(with_feature <= population, HyperGeoError::ProbabilityTooLarge)?;
        require(sample_size <= population, HyperGeoError::SampleSizeTooLarge)?;
        let method = Method::new(urn(population, with_feature, sample_size));
        Ok(Self { population, with_feature, sample_size, method })
    }

    #[inline(always)]
    fn urn(&self) -> Urn {
        urn(self.population, self.with_feature, self.sample_size)
    }

    /// Whether the value falls as the urn's count rises.
    #[inline(always)]
    fn is_mirrored(&self) -> bool {
        (self.urn().marked == self.with_feature) != (self.urn().drawn == self.sample_size)
    }

    /// Undoes the swaps by which `urn` made the marked and the drawn items the fewer.
    #[inline(always)]
    fn value_of_count(&self, count: u64) -> u64 {
        let urn = self.urn();
        let among_drawn = if urn.marked == self.with_feature { count } else { urn.drawn - count };
        if urn.drawn == self.sample_size { among_drawn } else { self.with_feature - among_drawn }
    }
}

#[inline(always)]
fn urn(all: u64, marked: u64, drawn: u64) -> Urn {
    Urn { all, marked: marked.min(all - marked), drawn: drawn.min(all - drawn) }
}

impl Method {
    #[inline(always)]
    fn new(urn: Urn) -> Self {
        if urn.all > 0 && urn.marked as f64 * urn.drawn as f64 >= LARGE_MEAN * urn.all as f64 {
            let (whole, fraction) = urn.mean();
            return Self::Normal { whole, cubic: urn.cubic(fraction) };
        }
        let (ratio, mut sums, mut last, mut term, mut total) =
            (urn.ratio(), [f64::INFINITY; PREPARED], 0.0, 1.0, 0.0);
        // Each term is far below the one before by the time that it no longer changes the sum.
        // That happens before the 70th term. With a bound, the compiler can drop the loop where `each` only checks.
        for k in 0..128 {
            if total + term == total {
                break;
            }
            total += term;
            if let Some(sum) = sums.get_mut(k as usize) {
                (*sum, last) = (total, term);
            }
            term *= ratio(f64::from(k));
        }
        Self::Search { sums, last, total }
    }
}

/// Goes on past the prepared sums. These are the very sums that `new` made, so one is above `uniform`.
#[cold]
#[inline(never)]
fn continue_search(urn: Urn, mut term: f64, mut sum: f64, uniform: f64) -> u64 {
    let (ratio, mut count) = (urn.ratio(), PREPARED as u32 - 1);
    while sum <= uniform {
        term *= ratio(count.into());
        (count, sum) = (count + 1, sum + term);
    }
    count.into()
}

impl Definition<u64> for Hypergeometric {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> u64 {
        self.value_of_count(match &self.method {
            Method::Search { sums, last, total } => {
                let uniform = unit_f64_singly(next_word()) * total;
                match sums.iter().map(|&sum| u64::from(sum <= uniform)).sum::<u64>() {
                    count if count < PREPARED as u64 => count,
                    _ => continue_search(self.urn(), *last, sums[PREPARED - 1], uniform),
                }
            }
            Method::Normal { whole, cubic } => {
                let z = ziggurat::value::<ziggurat::Normal>(next_word());
                let offset = cubic.screen(z);
                whole.wrapping_add_signed(to_integer(if offset.is_nan() {
                    cubic.settle(&self.urn(), z)
                } else {
                    offset
                }))
            }
        })
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [u64]) {
        let (this, mut buffer) = (*self, Scratch::default());
        let Method::Normal { whole, cubic } = self.method else {
            return out.iter_mut().zip(words).for_each(|(out, &word)| *out = this.value(|| word));
        };
        cubic.values(kernel, words, buffer.first(out.len()), &|z| cubic.settle(&this.urn(), z));
        map!(kernel, &*buffer.first(out.len()), out, |offset| this
            .value_of_count(whole.wrapping_add_signed(to_integer(offset))));
    }
}

impl Quantiles for Hypergeometric {
    type Value = u64;

    #[inline]
    fn support(&self) -> [u64; 2] {
        [
            self.sample_size.saturating_sub(self.population - self.with_feature),
            self.sample_size.min(self.with_feature),
        ]
    }

    #[inline]
    fn split(&self, k: u64) -> Split {
        let (urn, [low, high]) = (self.urn(), self.support());
        let count = if self.is_mirrored() { high - k - 1 } else { k - low };
        let split = match &self.method {
            // So wide a distribution has too many terms to sum, and its cubic is exact.
            Method::Normal { whole, cubic } if cubic.is_exact() => inverse::normal::split(
                cubic.normal_at((i128::from(count) - i128::from(*whole)) as f64 + 0.5),
            ),
            _ if count < urn.whole() => Split::from_side(urn.at_most(count), false),
            _ => Split::from_side(urn.above(count), true),
        };
        split.mirrored_if(self.is_mirrored())
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> u64 {
        use inverse::counts::{by_cubic, least_count, word_of};
        let guess = match &self.method {
            Method::Search { .. } => match self.value(|| {
                word_of(Tail(tail.0.signum() * greater(tail.size(), 1e-15)), self.is_mirrored())
            }) {
                value if tail.size() >= inverse::normal::LEAST_CENTRAL => return value,
                value => value,
            },
            Method::Normal { whole, cubic } => {
                let z = inverse::normal::quantile(if self.is_mirrored() {
                    tail.mirrored()
                } else {
                    tail
                });
                match by_cubic(*cubic, *whole, z) {
                    Ok(count) => return self.value_of_count(count),
                    Err(count) => self.value_of_count(count.min(self.urn().last())),
                }
            }
        };
        least_count(tail, guess, self.support(), |k| self.split(k))
    }
}

sampler!(impl[] Hypergeometric => u64);
parametric!(Hypergeometric(population: u64, with_feature: u64, sample_size: u64) -> Result<u64, HyperGeoError>, stored as Hypergeometric);
