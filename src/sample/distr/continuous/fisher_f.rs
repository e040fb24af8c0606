//! Fisher's F distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::pair::{GammaPair, Gammas, gamma_pairs};
use crate::sample::distr::method::gamma::unit::is_boosted;
use crate::sample::distr::method::math::{clamp, exp, lesser, ln};

/// The F distribution, with m and n degrees of freedom.
///
/// - **Density:** √((mx)^m n^n / (mx + n)^(m + n)) / (x B(m/2, n/2)).
/// - **Parameters:** m and n are positive and finite.
/// - **Support:** from 0 on. **Mean:** n / (n − 2), if n > 2. **Variance:** 2n² (m + n − 2) / (m (n − 2)² (n − 4)), if n > 4.
/// - **Method:** the ratio of two [`ChiSquared`](crate::distr::ChiSquared) values, each over its degrees of freedom. Below 2 of those,
///   it is taken in logarithms, so that none gives 0/0.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** that of [`Gamma`](crate::distr::Gamma). Past the range of `F`, a value is 0 or the greatest finite one.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let statistic = FisherF::new(3.0, 20.0)?.sample(&mut rng);
/// # Ok::<(), FisherFError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct FisherF<F> {
    m: F,
    n: F,
    gammas: GammaPair,
}

error! {
    /// The error of [`FisherF`].
    FisherFError {
        MTooSmall: "half of m is not a positive, finite number",
        NTooSmall: "half of n is not a positive, finite number",
    }
}

impl<F: Float> FisherF<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(m: F, n: F) -> Result<Self, FisherFError> {
        let (a, b) = shapes((m, n));
        require(is_positive(a), FisherFError::MTooSmall)?;
        require(is_positive(b), FisherFError::NTooSmall)?;
        Ok(Self { m, n, gammas: GammaPair::new(a, b) })
    }
}

#[inline(always)]
fn shapes<F: Float>((m, n): (F, F)) -> (f64, f64) {
    (0.5 * m.into(), 0.5 * n.into())
}

#[inline(always)]
fn ratio((a, b): (f64, f64), Gammas { x, y, log_ratio }: Gammas) -> f64 {
    match log_ratio {
        Some(log_ratio) if is_boosted(a) | is_boosted(b) => {
            exp(((ln(x) - ln(a)) - (ln(y) - ln(b))) - log_ratio)
        }
        _ => (x / a) / (y / b),
    }
}

impl<F: Float> FisherF<F> {
    /// A value is the odds of this beta distribution, times this factor.
    #[inline]
    fn as_beta(&self) -> (inverse::beta::Beta, f64) {
        // Greater shapes would change no digit, and the odds might overflow.
        let (a, b) = shapes((self.m, self.n));
        let (a, b) = (lesser(a, 1e40), lesser(b, 1e40));
        (inverse::beta::Beta::new(a, b), clamp(b / a, f64::MIN_POSITIVE, f64::MAX))
    }
}

impl<F: Float> Definition<F> for FisherF<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        F::saturated(ratio(self.gammas.shapes(), self.gammas.value(next_word)))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.m, self.n)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        gamma_pairs(
            kernel,
            rows,
            shapes,
            words,
            out,
            #[inline(always)]
            |row, drawn| F::saturated(ratio(shapes(row), drawn)),
        );
    }
}

impl<F: Float> Quantiles for FisherF<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        F::upwards_from(0.0)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let (beta, factor) = self.as_beta();
        beta.split_at_odds(x.into() / factor, || ln(x.into()) - ln(factor))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        let (beta, factor) = self.as_beta();
        F::saturated(beta.quantile(tail, None).times(factor))
    }
}

sampler!(impl[F: Float] FisherF<F> => F);
parametric!(FisherF<F: Float>(m: F, n: F) -> Result<F, FisherFError>, stored as FisherF);
