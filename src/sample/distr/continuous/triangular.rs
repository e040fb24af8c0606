//! The triangular distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{greater, interpolated, lesser, sqrt};
use crate::sample::uniform::{unit_f64, unit_f64_singly};

/// The distribution whose density rises in a line from `min` to `mode`, and falls in a line to `max`.
///
/// - **Density:** 2 (x − a) / ((b − a) (c − a)) up to c, and 2 (b − x) / ((b − a) (b − c)) from there.
/// - **Parameters:** the mode c is from `min` (a) to `max` (b), whose distance is finite.
/// - **Support:** a to b. **Mean:** (a + b + c) / 3. **Variance:** (a² + b² + c² − ab − ac − bc) / 18.
/// - **Method:** min + (max − mode) · U + (mode − min) · V, where U is the lesser of two uniform numbers and V the
///   greater, after Stein and Keblis (2009).
/// - **[Words](crate::distr#words):** two.
/// - **Accuracy:** a value is right to 10^−15 of the range.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let days = Triangular::new(2.0, 10.0, 3.0)?.sample(&mut rng);
/// # Ok::<(), TriangularError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Triangular<F> {
    min: F,
    max: F,
    mode: F,
}

error! {
    /// The error of [`Triangular`].
    TriangularError {
        RangeTooSmall: "max is below min, or their distance is not finite",
        ModeRange: "the mode is not from min to max",
    }
}

impl<F: Float> Triangular<F> {
    /// The mode must be from `min` to `max`, whose distance must be finite.
    #[inline(always)]
    pub fn new(min: F, max: F, mode: F) -> Result<Self, TriangularError> {
        require((min <= max) & is_finite(max.into() - min.into()), TriangularError::RangeTooSmall)?;
        require((min <= mode) & (mode <= max), TriangularError::ModeRange)?;
        Ok(Self { min, max, mode })
    }
}

/// The value of two words. `unit` is the faster way, here, to a word's uniform number.
#[inline(always)]
fn transform<F: Float>(
    (min, max, mode): (F, F, F),
    [first, second]: [u64; 2],
    unit: impl Fn(u64) -> f64,
) -> F {
    let (min, max, mode) = (min.into(), max.into(), mode.into());
    let distance = (max - mode) * unit(first.min(second)) + (mode - min) * unit(first.max(second));
    F::rounded(lesser(min + distance, max))
}

impl<F: Float> Definition<F> for Triangular<F> {
    #[inline(always)]
    fn words(&self) -> usize {
        2
    }

    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        transform((self.min, self.max, self.mode), [next_word(), next_word()], unit_f64_singly)
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        Self::each_values(kernel, Same((self.min, self.max, self.mode)), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        map!(kernel, (rows, words.as_chunks().0), out, |(row, words)| transform(
            row, words, unit_f64
        ));
    }
}

impl<F: Float> Quantiles for Triangular<F> {
    type Value = F;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [F; 2] {
        [self.min, self.max]
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        let (x, min, max, mode) = (x.into(), self.min.into(), self.max.into(), self.mode.into());
        // It is measured on the side of the mode that has x: from that side's end, and from the mode.
        let (end, other) = if x > mode { (max, min) } else { (min, max) };
        let (outer, inner) = ((x - end) / (mode - end), (mode - x) / (mode - end));
        let (own, rest) = ((mode - end) / (other - end), (other - mode) / (other - end));
        Split { below: own * outer * outer, above: rest + own * inner * (1.0 + outer) }
            .mirrored_if(x > mode)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> F {
        let (min, max, mode) = (self.min.into(), self.max.into(), self.mode.into());
        let range = greater(max - min, 5e-324);
        let (rising, falling) = ((mode - min) / range, (max - mode) / range);
        let is_falling = if tail.is_upper() { tail.q() < falling } else { tail.p() > rising };
        let (own, rest, tail) =
            if is_falling { (falling, rising, tail.mirrored()) } else { (rising, falling, tail) };
        // The second share is 1 less the first, in a form that does not cancel.
        let near = sqrt(tail.p() * own);
        let far = (tail.q() + tail.p() * rest) / (1.0 + near);
        F::rounded(interpolated(min, max, if is_falling { [far, near] } else { [near, far] }))
    }
}

sampler!(impl[F: Float] Triangular<F> => F);
parametric!(Triangular<F: Float>(min: F, max: F, mode: F) -> Result<F, TriangularError>, stored as Triangular);
