//! The PERT distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::gamma::pair::{GammaPair, Gammas, gamma_pairs};
use crate::sample::distr::method::math::{greater, interpolated, lesser};

/// The PERT distribution: a smooth estimate from a least, a likeliest and a greatest value.
///
/// - **Density:** in proportion to (x − a)^(λ (c − a) / (b − a)) (b − x)^(λ (b − c) / (b − a)).
/// - **Parameters:** `min` (a) is below `max` (b), at a finite distance. The mode c is between them, and the shape λ is finite and not negative.
/// - **Support:** a to b. **Mean:** μ = (a + λc + b) / (λ + 2). **Variance:** (μ − a) (b − μ) / (λ + 3).
/// - **Method:** a [`Beta`](crate::distr::Beta) value, stretched from `min` to `max`. Each of its two shapes is 1 plus the shape times
///   the share of the range on one side of the mode.
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** that of [`Beta`](crate::distr::Beta).
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let days = Pert::new(2.0, 10.0).with_mode(3.0)?.sample(&mut rng);
/// # Ok::<(), PertError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Pert<F> {
    min: F,
    max: F,
    mode: F,
    shape: F,
    gammas: GammaPair,
}

/// The range of a [`Pert`], which still needs its mode or its mean.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct PertBuilder<F> {
    min: F,
    max: F,
    shape: F,
}

error! {
    /// The error of [`Pert`].
    PertError {
        RangeTooSmall: "max is not above min, or their distance is not finite",
        ModeRange: "the mode is not from min to max",
        ShapeTooSmall: "the shape is negative, or not finite",
    }
}

impl<F: Float> PertBuilder<F> {
    /// A greater shape keeps the values nearer to the mode. It is 4 unless this sets it.
    #[inline]
    pub fn with_shape(self, shape: F) -> Self {
        Self { shape, ..self }
    }

    /// The distribution with this mode.
    #[inline(always)]
    pub fn with_mode(self, mode: F) -> Result<Pert<F>, PertError> {
        Pert::with_all(self.min, self.max, mode, self.shape)
    }

    /// The distribution with this mean, which is (min + shape · mode + max) / (shape + 2).
    #[inline]
    pub fn with_mean(self, mean: F) -> Result<Pert<F>, PertError> {
        let mode = mean + ((mean - self.min) - (self.max - mean)) / self.shape;
        // The least or the greatest mean may round to a mode just outside the range.
        let end = if mode < self.min {
            self.min
        } else if mode > self.max {
            self.max
        } else {
            mode
        };
        let size = self.min.into().abs().max(self.max.into().abs());
        let rounding = 2.0 * F::PRECISION * size * (1.0 + 2.0 / self.shape.into());
        self.with_mode(if (mode - end).into().abs() < rounding { end } else { mode })
    }
}

impl<F: Float> Pert<F> {
    /// `min` must be below `max`, and their distance finite. The builder's last call checks that.
    #[allow(clippy::new_ret_no_self, reason = "it is `rand_distr`'s signature")]
    #[inline]
    pub fn new(min: F, max: F) -> PertBuilder<F> {
        PertBuilder { min, max, shape: F::rounded(4.0) }
    }

    #[inline(always)]
    fn with_all(min: F, max: F, mode: F, shape: F) -> Result<Self, PertError> {
        require(is_positive(max.into() - min.into()), PertError::RangeTooSmall)?;
        require((min <= mode) & (mode <= max), PertError::ModeRange)?;
        require((shape.into() >= 0.0) & is_finite(shape), PertError::ShapeTooSmall)?;
        let (a, b) = shapes((min, max, mode, shape));
        Ok(Self { min, max, mode, shape, gammas: GammaPair::new(a, b) })
    }
}

#[inline(always)]
fn shapes<F: Float>((min, max, mode, shape): (F, F, F, F)) -> (f64, f64) {
    let (min, max, mode, shape) = (min.into(), max.into(), mode.into(), shape.into());
    (1.0 + shape * ((mode - min) / (max - min)), 1.0 + shape * ((max - mode) / (max - min)))
}

#[inline(always)]
fn stretched<F: Float>(min: F, max: F, drawn: Gammas) -> F {
    // No shape is below 1, so neither gamma value needs a further factor.
    let share = Gammas { log_ratio: None, ..drawn }.share();
    F::rounded(lesser(min.into() + (max.into() - min.into()) * share, max.into()))
}

impl<F: Float> Definition<F> for Pert<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> F {
        stretched(self.min, self.max, self.gammas.value(next_word))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.min, self.max, self.mode, self.shape)), words, out);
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
            |(min, max, ..), drawn| stretched(min, max, drawn),
        );
    }
}

impl<F: Float> Quantiles for Pert<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        [self.min, self.max]
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let ((a, b), min, max) = (self.gammas.shapes(), self.min.into(), self.max.into());
        let share = |distance: f64| greater(distance / (max - min), 5e-324);
        inverse::beta::Beta::new(a, b).split(share(x.into() - min), share(max - x.into()))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        let (a, b) = self.gammas.shapes();
        F::rounded(interpolated(
            self.min.into(),
            self.max.into(),
            inverse::beta::Beta::new(a, b).quantile(tail, None).shares(),
        ))
    }
}

sampler!(impl[F: Float] Pert<F> => F);
parametric!(
    ///
    /// It takes all that the builder does. The usual shape is 4.
    Pert<F: Float>(min: F, max: F, mode: F, shape: F) -> Result<F, PertError>, by with_all
);
stored!(
    Pert<F: Float> as Pert,
    |it| { min: F = it.min, max: F = it.max, mode: F = it.mode, shape: F = it.shape },
    Self::with_all(min, max, mode, shape)
);
