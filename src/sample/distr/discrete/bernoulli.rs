//! Fills and `each` for `rand`'s own `Bernoulli`.

use crate::sample::distr::define::definition::Parametric;
use crate::sample::distr::define::parameter::Parameter;
use crate::sample::distr::define::*;
use crate::sample::distr::fill::each::{Each, EachError};
use crate::sample::distr::fill::sampler::{self as bulk_draws, Sampler};
use crate::sample::feed::{Feed, in_blocks};
use rand::Rng;
use rand::distr::{Bernoulli, BernoulliError, Distribution};

/// Gives `each` to [`Bernoulli`], which is `rand`'s type.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let (risks, mut falls_ill) = ([0.1, 0.0, 0.7], [false; 3]);
/// Bernoulli::each(&risks)?.fill(&mut FastRng::seed_from_u64(42), &mut falls_ill);
/// # Ok::<(), EachError<BernoulliError>>(())
/// ```
pub trait BernoulliExt {
    /// Values that are each true with their own probability: if the word is below p · 2^64.
    ///
    /// Every value takes a word. `rand` takes none for a probability of 1, so after such a probability
    /// the values are not those of single draws.
    fn each<'a>(
        p: impl Into<Parameter<'a, f64>>,
    ) -> Result<Each<'a, Coin>, EachError<BernoulliError>> {
        Each::new((p.into(),))
    }
}

impl BernoulliExt for Bernoulli {}

/// A `Bernoulli` that takes a word even if its probability is 1, as every value of a fill must.
#[derive(Clone, Copy)]
pub struct Coin(f64);

impl Parametric for Coin {
    type Arguments = (f64,);
    type Value = bool;
    type Error = BernoulliError;
    const NAMES: &[&str] = &["p"];

    #[inline(always)]
    fn from_arguments((p,): (f64,)) -> Result<Self, BernoulliError> {
        require((p >= 0.0) & (p <= 1.0), BernoulliError::InvalidProbability).map(|()| Self(p))
    }
}

impl Formula for Coin {
    type Standard = Unit;

    /// Whether word < ⌊p · 2^64⌋, without the conversions that vectors lack before AVX-512.
    #[inline(always)]
    fn transform(&self, _: f64, word: u64) -> bool {
        const HALF: f64 = (1u64 << 32) as f64;
        let exactly =
            |half: u64| f64::from_bits((HALF * 1_048_576.0).to_bits() | half) - HALF * 1_048_576.0;
        // Where the difference is small enough to matter, it is exact.
        self.0 * (HALF * HALF) - exactly(word >> 32) * HALF >= exactly(word & 0xFFFF_FFFF) + 1.0
    }
}

impl Quantiles for Coin {
    type Value = bool;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [bool; 2] {
        [self.0 == 1.0, self.0 > 0.0]
    }

    #[inline]
    fn split(&self, _: bool) -> Split {
        Split::from_side(self.0, true)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> bool {
        let tail = inverse::counts::with_slack(tail);
        if tail.is_upper() { tail.q() < self.0 } else { tail.p() > 1.0 - self.0 }
    }
}

/// By inversion, a value is true for the high words. `rand`'s own is true for the low ones.
impl Quantiles for Bernoulli {
    type Value = bool;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [bool; 2] {
        Coin(self.p()).support()
    }

    #[inline]
    fn split(&self, x: bool) -> Split {
        Coin(self.p()).split(x)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> bool {
        Coin(self.p()).quantile(tail)
    }
}

/// A value takes one word, or none if the probability is 1.
impl Sampler<bool> for Bernoulli {
    #[inline]
    fn words_per_value(&self) -> usize {
        usize::from(self.p() < 1.0)
    }

    #[inline]
    fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [bool]) {
        bulk_draws::fill(self, rng, out);
    }

    #[inline]
    fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [bool]) {
        out.fill_with(|| self.sample(rng));
    }

    fn fill_part<R: Feed + Rng>(&self, _: usize, feed: &mut R, out: &mut [bool]) {
        if self.words_per_value() == 0 {
            return out.fill(true);
        }
        let limit = (self.p() * (1u128 << 64) as f64) as u64;
        in_blocks(feed, 1, out, |kernel, _, words, out| bulk::less_than(kernel, words, out, limit));
    }
}

#[test]
fn a_coin_turns_at_the_word_where_rands_does() {
    for (index, word) in
        crate::testing::words(&mut crate::testing::rng(1), 10_000).into_iter().enumerate()
    {
        let p = (word >> 11) as f64 / 2f64.powi(53 + index as i32 % 70);
        let limit = (p * 2f64.powi(64)) as u64;
        for word in [0, limit.wrapping_sub(1), limit, limit + 1, u64::MAX] {
            assert_eq!(Coin(p).transform(0.0, word), word < limit, "{p:e}, {word}");
        }
    }
    assert!(Coin(1.0).transform(0.0, u64::MAX));
}
