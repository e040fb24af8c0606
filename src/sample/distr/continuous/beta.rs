//! The beta distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::pair::{GammaPair, gamma_pairs};

/// The beta distribution on \[0, 1\], whose mean is alpha / (alpha + beta).
///
/// - **Density:** x^(α − 1) (1 − x)^(β − 1) / B(α, β).
/// - **Parameters:** alpha (α) and beta (β) are positive and finite.
/// - **Support:** 0 to 1. **Mean:** α / (α + β). **Variance:** αβ / ((α + β)² (α + β + 1)).
/// - **Method:** X / (X + Y), for [`Gamma`](crate::distr::Gamma) values of the shapes alpha and beta.
///   The factors of shapes below 1 are divided in logarithms, so that no shape gives 0/0.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** that of [`Gamma`](crate::distr::Gamma). A value too near 0 or 1 for `F` is that end itself.
///   The sum is rounded before the division, so values near 1 are right only to 2^−52, and 1 comes
///   a little too often: for `Beta(1, 0.1)` with a probability of 0.0245, where one rounding would give 0.0237.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let share = Beta::new(2.0, 5.0)?.sample(&mut rng);
/// # Ok::<(), BetaError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Beta<F> {
    alpha: F,
    beta: F,
    gammas: GammaPair,
}

error! {
    /// The error of [`Beta`].
    BetaError {
        AlphaTooSmall: "alpha is not a positive, finite number",
        BetaTooSmall: "beta is not a positive, finite number",
    }
}

impl<F: Float> Beta<F> {
    /// Both must be positive and finite.
    #[inline(always)]
    pub fn new(alpha: F, beta: F) -> Result<Self, BetaError> {
        require(is_positive(alpha), BetaError::AlphaTooSmall)?;
        require(is_positive(beta), BetaError::BetaTooSmall)?;
        Ok(Self { alpha, beta, gammas: GammaPair::new(alpha.into(), beta.into()) })
    }
}

impl<F: Float> Definition<F> for Beta<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        F::rounded(self.gammas.value(next_word).share())
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.alpha, self.beta)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let shapes = |(alpha, beta): (F, F)| (alpha.into(), beta.into());
        gamma_pairs(
            kernel,
            rows,
            shapes,
            words,
            out,
            #[inline(always)]
            |_, drawn| F::rounded(drawn.share()),
        );
    }
}

impl<F: Float> Quantiles for Beta<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        [0.0, 1.0].map(F::rounded)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::beta::Beta::new(self.alpha.into(), self.beta.into())
            .split(x.into(), 1.0 - x.into())
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::rounded(
            inverse::beta::Beta::new(self.alpha.into(), self.beta.into())
                .quantile(tail, None)
                .shares()[0],
        )
    }
}

sampler!(impl[F: Float] Beta<F> => F);
parametric!(Beta<F: Float>(alpha: F, beta: F) -> Result<F, BetaError>, stored as Parameters);
