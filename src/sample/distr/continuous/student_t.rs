//! Student's t distribution.

use super::chi_squared::ChiSquaredError;
use crate::sample::columns::any;
use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::pair::unzip;
use crate::sample::distr::method::gamma::unit::{
    UnitGamma, boost, boosts, is_boosted, unit_gammas,
};
use crate::sample::distr::method::math::{exp, lesser, ln, sqrt};

/// Student's t distribution, with nu degrees of freedom.
///
/// - **Density:** (1 + x²/ν)^(−(ν + 1)/2) / (√ν B(1/2, ν/2)).
/// - **Parameters:** nu (ν) is positive and finite.
/// - **Support:** all numbers. **Mean:** 0, if ν > 1. **Variance:** ν / (ν − 2), if ν > 2.
/// - **Method:** a normal over √(χ² / nu), where χ² is a [`ChiSquared`](crate::distr::ChiSquared) value.
/// - **[Words](crate::distr#words):** two: the normal's, and then that of χ².
/// - **Accuracy:** that of [`Gamma`](crate::distr::Gamma). Past the range of `F`, a value is the nearest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let daily_return = StudentT::new(4.0)?.sample(&mut rng);
/// # Ok::<(), ChiSquaredError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct StudentT<F> {
    nu: F,
    /// Its shape is nu / 2.
    gamma: UnitGamma,
    /// The square root of that shape.
    root: f64,
}

impl<F: Float> StudentT<F> {
    /// The degrees of freedom must be positive and finite.
    #[inline(always)]
    pub fn new(nu: F) -> Result<Self, ChiSquaredError> {
        let shape = 0.5 * nu.into();
        require(is_positive(shape), ChiSquaredError::DoFTooSmall)?;
        Ok(Self { nu, gamma: UnitGamma::new(shape), root: sqrt(shape) })
    }
}

/// Applies the factor of a shape below 1, which `method/gamma/unit.rs` calls its boost. The factor is
/// applied as two square roots, so that it overflows only if the value does.
#[inline(always)]
fn boosted(plain: f64, boost: f64, shape: f64) -> f64 {
    let half = exp(0.25 * boost / shape);
    plain * half * half
}

impl<F: Float> StudentT<F> {
    /// t² / nu is the odds of this beta distribution. It comes with nu, of which more than 10^40 changes no digit.
    #[inline]
    fn as_beta(&self) -> (inverse::beta::Beta, f64) {
        let nu = lesser(self.nu.into(), 1e40);
        (inverse::beta::Beta::new(0.5, 0.5 * nu), nu)
    }
}

impl<F: Float> Definition<F> for StudentT<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        let (first, second, shape) = (next_word(), next_word(), self.gamma.shape);
        let plain =
            ziggurat::value::<ziggurat::Normal>(first) * self.root / sqrt(self.gamma.value(second));
        F::saturated(if shape < 1.0 && is_boosted(shape) {
            boosted(plain, boost(second), shape)
        } else {
            plain
        })
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.nu,)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let (len, shapes) = (out.len(), Mapped(rows, |(nu,): (F,)| 0.5 * nu.into()));
        let (mut both, mut normals, mut gammas) =
            (Default::default(), Scratch::default(), Scratch::default());
        let ([firsts, seconds], plain) = (unzip(kernel, words, &mut both), normals.first(len));
        bulk::normals(kernel, firsts, plain);
        unit_gammas(kernel, shapes, seconds, gammas.first(len));
        map!(kernel, (shapes, &*gammas.first(len)), &mut *plain, |(shape, gamma), z| z * sqrt(
            shape
        ) / sqrt(
            gamma
        ));
        if any(kernel, shapes, len, is_boosted) {
            map!(
                kernel,
                (shapes, boosts(kernel, seconds, &mut gammas)),
                &mut *plain,
                |(shape, boost), x| {
                    if is_boosted(shape) { boosted(x, boost, shape) } else { x }
                }
            );
        }
        map!(kernel, &*plain, out, |x| F::saturated(x));
    }
}

impl<F: Float> Quantiles for StudentT<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(f64::NEG_INFINITY)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let ((beta, nu), t) = (self.as_beta(), x.into());
        let both_tails = if t == 0.0 {
            1.0
        } else {
            beta.split_at_odds(t * (t / nu), || 2.0 * ln(t.abs()) - ln(nu)).above
        };
        Split::from_side(0.5 * both_tails, t > 0.0)
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        let ((beta, nu), z) = (self.as_beta(), inverse::normal::quantile(tail));
        if z == 0.0 {
            return F::rounded(0.0);
        }
        // Fisher's expansion in 1 / nu is a good guess, except far out in a heavy tail.
        let square = z * z;
        let t = z
            * (1.0
                + ((square + 1.0) + (square * (5.0 * square + 16.0) + 3.0) / (24.0 * nu))
                    / (4.0 * nu));
        let odds = beta.quantile(
            Tail::above(2.0 * tail.size()),
            (nu >= 1.0 && square < 1.5 * nu).then(|| t * t / nu),
        );
        F::saturated(tail.outwards(odds.root().times(sqrt(nu))))
    }
}

sampler!(impl[F: Float] StudentT<F> => F);
parametric!(StudentT<F: Float>(nu: F) -> Result<F, ChiSquaredError>, stored as Parameters);
