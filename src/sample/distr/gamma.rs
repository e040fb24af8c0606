//! The gamma distribution, and chi-squared.

use super::error::{ChiSquaredError, GammaError};
use super::float::{Float, is_positive};
use super::method::math::{exp, exp_in_place, ln};
use super::method::unit_gamma::{UnitGamma, boost, boosts};
use super::sampler::{Definition, floats, sampler};
use crate::arch::cpu::Kernel;
use crate::sample::bulk;

/// The gamma distribution, whose mean is shape · scale.
///
/// - **Method:** Marsaglia and Tsang's rejection (2000), in `f64`. A shape below 1 takes a value of
///   shape + 1 and scales it in logarithms. The shapes 1/2 and 1 come straight from the ziggurats.
/// - **Words:** one.
/// - **Accuracy:** the 12 lowest bits of a normal also start its test of acceptance, so the density
///   is right on average over 10^−12 of a standard deviation. It fits up to a shape of about
///   10^24: above that, its values lie too far apart for their small spread. Below shape 1, a value x is right to
///   (3 + |ln scale| + |ln x|) parts in 4·10^15. Past the range of `F` it is 0, or the greatest finite value.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let rainfall = Gamma::new(2.5, 4.0)?.sample(&mut rng);
/// # Ok::<(), GammaError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Gamma<F> {
    pub(super) shape: F,
    pub(super) scale: F,
    scaled: ScaledGamma,
}

impl<F: Float> Gamma<F> {
    /// Both must be positive and finite.
    #[inline]
    pub fn new(shape: F, scale: F) -> Result<Self, GammaError> {
        match [shape, scale].map(is_positive) {
            [false, _] => Err(GammaError::ShapeTooSmall),
            [_, false] if scale.into() > 0.0 => Err(GammaError::ScaleTooLarge),
            [_, false] => Err(GammaError::ScaleTooSmall),
            _ => Ok(Self { shape, scale, scaled: ScaledGamma::new(shape.into(), scale.into()) }),
        }
    }
}

/// The chi-squared distribution: the sum of k squared normals, for any positive k.
///
/// It is [`Gamma`] with shape k/2 and scale 2, and has its method, its one word and its accuracy.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let statistic = ChiSquared::new(7.0)?.sample(&mut rng);
/// # Ok::<(), ChiSquaredError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct ChiSquared<F> {
    pub(super) k: F,
    scaled: ScaledGamma,
}

impl<F: Float> ChiSquared<F> {
    /// The degrees of freedom must be positive and finite.
    #[inline]
    pub fn new(k: F) -> Result<Self, ChiSquaredError> {
        match 0.5 * k.into() {
            shape if is_positive(shape) => Ok(Self { k, scaled: ScaledGamma::new(shape, 2.0) }),
            _ => Err(ChiSquaredError::DoFTooSmall),
        }
    }
}

/// The method of both.
#[derive(Clone, Copy, PartialEq, Debug)]
struct ScaledGamma {
    unit: UnitGamma,
    shape: f64,
    /// The scale or, if the shape is boosted, its logarithm.
    scale: f64,
}

impl ScaledGamma {
    #[inline]
    fn new(shape: f64, scale: f64) -> Self {
        let unit = UnitGamma::new(shape);
        Self { unit, shape, scale: if unit.is_boosted() { ln(scale) } else { scale } }
    }

    /// The logarithm of the scale times the boost. The boost alone might underflow.
    #[inline(always)]
    fn exponent(&self, boost: f64) -> f64 {
        self.scale - boost / self.shape
    }

    #[inline(always)]
    fn value(&self, word: u64) -> f64 {
        self.unit.value(word)
            * if self.unit.is_boosted() { exp(self.exponent(boost(word))) } else { self.scale }
    }

    /// The values of a block, but for the factor [`last_factor`](Self::last_factor).
    fn block(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        self.unit.values(kernel, words, out);
        if self.unit.is_boosted() {
            let (this, factors) = (*self, &mut boosts(kernel, words)[..words.len()]);
            bulk::update(kernel, words, factors, move |_, boost| this.exponent(boost));
            exp_in_place(kernel, factors);
            bulk::update(kernel, factors, out, |factor, x| x * factor);
        }
    }

    fn last_factor(&self) -> f64 {
        if self.unit.is_boosted() { 1.0 } else { self.scale }
    }
}

macro_rules! scaled {
    ($($type:ident),*) => {$(
        impl<F: Float> Definition<F> for $type<F> {
            #[inline(always)]
            fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
                F::saturated(self.scaled.value(next_word()))
            }

            fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
                let factor = self.scaled.last_factor();
                let block = |words: &[u64], out: &mut [f64]| self.scaled.block(kernel, words, out);
                floats(kernel, words, out, block, move |x| F::saturated(x * factor));
            }
        }

        sampler!(impl[F: Float] $type<F> => F);
    )*};
}

scaled!(Gamma, ChiSquared);
