//! Poisson's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::counts::choice::Counts;
use crate::sample::distr::method::counts::each::each_count;
use crate::sample::distr::method::counts::process::Arrivals;
use crate::sample::feed::Feed;

/// Poisson's distribution: the number of independent events whose mean is lambda.
/// As in `rand_distr`, a value is a whole number of the type `F`.
///
/// - **Probability of k:** λ^k e^(−λ) / k!.
/// - **Parameters:** lambda (λ) is positive, and at most 1.844e19.
/// - **Support:** 0, 1, 2, …. **Mean:** λ. **Variance:** λ.
/// - **Method:** inversion: below a mean of 12 by a search, and from there on through a normal, after
///   Giles (2016). Where his cubic cannot tell the count, the probabilities are summed, from
///   Loader's saddle-point form (2000).
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** each count's probability is right to 10^−14. A count above 2^53, or 2^24 for
///   `f32`, is rounded to `F`.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let arrivals = Poisson::new(4.0)?.sample(&mut rng) as u64;
/// # Ok::<(), PoissonError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Poisson<F> {
    lambda: F,
    counts: Counts,
}

error! {
    /// The error of [`Poisson`].
    PoissonError {
        ShapeTooSmall: "the mean lambda is not positive",
        NonFinite: "the mean lambda is not finite",
        ShapeTooLarge: "the mean lambda is above 1.844e19, where counts leave 64 bits",
    }
}

impl<F: Float> Poisson<F> {
    /// The greatest mean. Its counts still fit a `u64`.
    pub const MAX_LAMBDA: f64 = 1.844e19;

    /// The mean must be positive, and at most [`MAX_LAMBDA`](Self::MAX_LAMBDA).
    #[inline(always)]
    pub fn new(lambda: F) -> Result<Self, PoissonError> {
        require(lambda.into() != 0.0, PoissonError::ShapeTooSmall)?;
        Self::new_or_zero(lambda)
    }

    #[inline(always)]
    fn new_or_zero(lambda: F) -> Result<Self, PoissonError> {
        match lambda.into() {
            mean if (mean >= 0.0) & (mean <= Self::MAX_LAMBDA) => {
                Ok(Self { lambda, counts: Counts::new(Arrivals(mean)) })
            }
            mean if !is_finite(mean) => Err(PoissonError::NonFinite),
            ..0.0 => Err(PoissonError::ShapeTooSmall),
            _ => Err(PoissonError::ShapeTooLarge),
        }
    }
}

#[inline(always)]
fn count<F: Float>(base: u64, offset: f64) -> F {
    F::rounded(base as f64 + offset)
}

impl<F: Float> Definition<F> for Poisson<F> {
    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        self.counts.value(Arrivals(self.lambda.into()), next_word, count)
    }

    fn fill_from(&self, feed: &mut impl Feed, out: &mut [F]) {
        self.counts.fill(Arrivals(self.lambda.into()), feed, out, count);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let arrivals = |(lambda,): (F,)| Arrivals(lambda.into());
        let singly = |row, word| Counts::new(arrivals(row)).value(arrivals(row), || word, count);
        each_count(kernel, (rows, arrivals), words, out, |_, count| F::rounded(count), singly);
    }
}

impl<F: Float> Quantiles for Poisson<F> {
    type Value = F;
    const IS_DISCRETE: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        if self.lambda.into() == 0.0 { [F::default(); 2] } else { F::upwards_from(0.0) }
    }

    #[inline]
    fn split(&self, k: F) -> Split {
        inverse::counts::split(Arrivals(self.lambda.into()), k.into() as u64)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        F::rounded(inverse::counts::quantile(Arrivals(self.lambda.into()), tail, false) as f64)
    }

    #[inline(always)]
    fn quantiles(
        kernel: Kernel,
        all: impl Columns<Row = Option<Self>>,
        tails: &[f64],
        out: &mut [F],
    ) {
        let means = Mapped(
            all,
            #[inline(always)]
            |this: Option<Self>| this.map_or(0.0, |this| this.lambda.into()),
        );
        let singly =
            |mean, tail| F::rounded(inverse::counts::quantile(Arrivals(mean), tail, false) as f64);
        inverse::counts::quantiles(
            kernel,
            (means, |mean| (Arrivals(mean), false)),
            tails,
            out,
            |_, count| F::rounded(count),
            singly,
        );
    }
}

sampler!(impl[F: Float] Poisson<F> => F);
parametric!(
    ///
    /// Unlike `new`, it allows a mean of 0. That gives 0, and takes its word.
    Poisson<F: Float>(lambda: F) -> Result<F, PoissonError>, by new_or_zero
);
stored!(Poisson<F: Float> as Parameters, |it| { lambda: F = it.lambda }, Self::new(lambda));
