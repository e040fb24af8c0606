//! Student's t distribution.

use super::error::ChiSquaredError;
use super::float::{Float, is_positive};
use super::method::math::{BLOCK, exp, sqrt};
use super::method::unit_gamma::{UnitGamma, boost, boosts};
use super::sampler::{Definition, floats, sampler, unzip};
use crate::arch::cpu::Kernel;
use crate::sample::{bulk, ziggurat};

/// Student's t distribution, with nu degrees of freedom.
///
/// - **Method:** a normal over √(χ² / nu), where χ² is a [`ChiSquared`](super::ChiSquared) value.
/// - **Words:** two: the normal's, and then that of χ².
/// - **Accuracy:** that of [`Gamma`](super::Gamma). Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let daily_return = StudentT::new(4.0)?.sample(&mut rng);
/// # Ok::<(), ChiSquaredError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct StudentT<F> {
    pub(super) nu: F,
    ratio: Ratio,
}

impl<F: Float> StudentT<F> {
    /// The degrees of freedom must be positive and finite.
    #[inline]
    pub fn new(nu: F) -> Result<Self, ChiSquaredError> {
        let shape = 0.5 * nu.into();
        if !is_positive(shape) {
            return Err(ChiSquaredError::DoFTooSmall);
        }
        Ok(Self { nu, ratio: Ratio { gamma: UnitGamma::new(shape), shape, root: sqrt(shape) } })
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
struct Ratio {
    gamma: UnitGamma,
    shape: f64,
    /// The square root of the shape.
    root: f64,
}

impl Ratio {
    #[inline(always)]
    fn plain(&self, normal: f64, gamma: f64) -> f64 {
        normal * self.root / sqrt(gamma)
    }

    /// The boost comes in two halves, so that it overflows only if the value does.
    #[inline(always)]
    fn boosted(&self, plain: f64, boost: f64) -> f64 {
        let half = exp(0.25 * boost / self.shape);
        plain * half * half
    }

    fn block(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        let (this, both, mut gammas) = (*self, unzip(kernel, words), [0.0; BLOCK]);
        let [firsts, seconds] = [&both[0][..out.len()], &both[1][..out.len()]];
        bulk::normals(kernel, firsts, out);
        self.gamma.values(kernel, seconds, &mut gammas[..out.len()]);
        bulk::update(kernel, &gammas, out, move |gamma, normal| this.plain(normal, gamma));
        if self.gamma.is_boosted() {
            bulk::update(
                kernel,
                &boosts(kernel, seconds),
                out,
                #[inline(always)]
                move |boost, plain| this.boosted(plain, boost),
            );
        }
    }
}

impl<F: Float> Definition<F> for StudentT<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        let (ratio, first, second) = (&self.ratio, next_word(), next_word());
        let plain =
            ratio.plain(ziggurat::value::<ziggurat::Normal>(first), ratio.gamma.value(second));
        F::saturated(if ratio.gamma.is_boosted() {
            ratio.boosted(plain, boost(second))
        } else {
            plain
        })
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        floats(kernel, words, out, |words, out| self.ratio.block(kernel, words, out), F::saturated);
    }
}

sampler!(impl[F: Float] StudentT<F> => F);
