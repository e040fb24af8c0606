//! The beta distribution.

use super::error::BetaError;
use super::float::{Float, is_positive};
use super::method::math::{BLOCK, exp, lesser};
use super::method::unit_gamma::{UnitGamma, boost, boosts};
use super::sampler::{Definition, floats, sampler, unzip};
use crate::arch::cpu::{Kernel, vectorized_on};
use crate::sample::bulk;

/// The beta distribution on \[0, 1\], whose mean is alpha / (alpha + beta).
///
/// - **Method:** X / (X + Y), for [`Gamma`](super::Gamma) values of the shapes alpha and beta.
///   The factors of shapes below 1 are divided in logarithms, so that no shape gives 0/0.
/// - **Words:** two.
/// - **Accuracy:** that of [`Gamma`](super::Gamma). A value too near 0 or 1 for `F` is that end itself.
///   The sum is rounded before the division, so values near 1 are right only to 2^−52, and 1 comes
///   a little too often: for `Beta(1, 0.1)` with a chance of 0.0245, where one rounding would give 0.0237.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let share = Beta::new(2.0, 5.0)?.sample(&mut rng);
/// # Ok::<(), BetaError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Beta<F> {
    pub(super) alpha: F,
    pub(super) beta: F,
    share: GammaPair,
}

impl<F: Float> Beta<F> {
    /// Both must be positive and finite.
    #[inline]
    pub fn new(alpha: F, beta: F) -> Result<Self, BetaError> {
        match [alpha, beta].map(is_positive) {
            [false, _] => Err(BetaError::AlphaTooSmall),
            [_, false] => Err(BetaError::BetaTooSmall),
            _ => Ok(Self { alpha, beta, share: GammaPair::new([alpha.into(), beta.into()]) }),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
struct GammaPair {
    gammas: [UnitGamma; 2],
    /// The lesser shape.
    least: f64,
    /// That over each boosted shape, and 0 for another. The inverses themselves might overflow.
    weights: [f64; 2],
}

impl GammaPair {
    #[inline]
    fn new([alpha, beta]: [f64; 2]) -> Self {
        let (gammas, least) = ([UnitGamma::new(alpha), UnitGamma::new(beta)], lesser(alpha, beta));
        let weight =
            |gamma: UnitGamma, shape: f64| if gamma.is_boosted() { least / shape } else { 0.0 };
        Self { gammas, least, weights: [weight(gammas[0], alpha), weight(gammas[1], beta)] }
    }

    #[inline(always)]
    fn is_boosted(&self) -> bool {
        self.gammas[0].is_boosted() || self.gammas[1].is_boosted()
    }

    /// The sum of two large values would overflow, so both are halved.
    #[inline(always)]
    fn plain(x: f64, y: f64) -> f64 {
        0.5 * x / (0.5 * x + 0.5 * y)
    }

    /// Only the smaller of the two factors is applied, as its share of the larger.
    #[inline(always)]
    fn boosted(&self, x: f64, y: f64, boosts: [f64; 2]) -> f64 {
        let lead = (boosts[0] * self.weights[0] - boosts[1] * self.weights[1]) / self.least;
        let factor = exp(-lead.abs());
        Self::plain(
            if lead > 0.0 { x * factor } else { x },
            if lead > 0.0 { y } else { y * factor },
        )
    }

    fn block(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        let (both, mut ys) = (unzip(kernel, words), [0.0; BLOCK]);
        let [firsts, seconds] = [&both[0][..out.len()], &both[1][..out.len()]];
        self.gammas[0].values(kernel, firsts, out);
        self.gammas[1].values(kernel, seconds, &mut ys[..out.len()]);
        if !self.is_boosted() {
            return bulk::update(kernel, &ys, out, |y, x| Self::plain(x, y));
        }
        let (this, ys, first, second) =
            (*self, &ys, &boosts(kernel, firsts), &boosts(kernel, seconds));
        vectorized_on(
            kernel,
            #[inline(always)]
            move || {
                for ((x, &y), (&first, &second)) in
                    out.iter_mut().zip(ys).zip(first.iter().zip(second))
                {
                    *x = this.boosted(*x, y, [first, second]);
                }
            },
        );
    }
}

impl<F: Float> Definition<F> for Beta<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        let (share, first, second) = (&self.share, next_word(), next_word());
        let (x, y) = (share.gammas[0].value(first), share.gammas[1].value(second));
        F::rounded(match share.is_boosted() {
            true => share.boosted(x, y, [boost(first), boost(second)]),
            false => GammaPair::plain(x, y),
        })
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        floats(kernel, words, out, |words, out| self.share.block(kernel, words, out), F::rounded);
    }
}

sampler!(impl[F: Float] Beta<F> => F);
