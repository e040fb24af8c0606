//! Von Mises's distribution.

use crate::sample::distr::define::*;
use crate::sample::distr::method::angles::{atan, cauchy};
use crate::sample::distr::method::math::{clamp, exp, lesser, nearest, sqrt};
use crate::sample::distr::method::rejection::{self, Proposal};
use core::f64::consts::{PI, TAU};

/// Von Mises's distribution: an angle from −π to π that gathers around a mean, as a normal does on a line.
///
/// - **Density:** exp(κ cos(x − μ)) / (2π I₀(κ)), where I₀ is Bessel's function.
/// - **Parameters:** the mean μ is below 10^15 in absolute value, and the concentration κ is finite and not negative.
/// - **Support:** −π to π. **Mean:** μ, as a direction. **Variance:** 1 − I₁(κ) / I₀(κ), as a circular variance.
/// - **Method:** Best and Fisher's rejection (1979), in the tangent of half the angle, so that no concentration
///   cancels. A value takes at most 1.53 proposals on average.
/// - **[Words](crate::distr#words):** one.
/// - **Accuracy:** an angle is right to 1 part in 10^15 of its distance from the mean, before the mean is added.
///   A concentration above 10^300 counts as that.
/// - **Quantiles:** they count from −π, wherever the mean is. Each takes microseconds, so tabulate for many.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let heading = VonMises::new(0.5, 4.0)?.sample(&mut rng);
/// # Ok::<(), VonMisesError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct VonMises<F> {
    mean: F,
    concentration: F,
    /// The mean, brought to the range from −π to π.
    centre: f64,
    tangents: WrappedCauchy,
}

error! {
    /// The error of [`VonMises`].
    VonMisesError {
        MeanOutOfRange: "the mean is not an angle below 10^15 in absolute value",
        BadConcentration: "the concentration is negative, or not finite",
    }
}

impl<F: Float> VonMises<F> {
    /// The mean is in radians, and below 10^15 in absolute value. The concentration must be finite and not
    /// negative. At 0 the angle is uniform.
    #[inline(always)]
    pub fn new(mean: F, concentration: F) -> Result<Self, VonMisesError> {
        require(mean.into().abs() < 1e15, VonMisesError::MeanOutOfRange)?;
        require(
            (concentration.into() >= 0.0) & is_finite(concentration),
            VonMisesError::BadConcentration,
        )?;
        let centre = wrapped(mean.into());
        Ok(Self { mean, concentration, centre, tangents: WrappedCauchy::new(concentration.into()) })
    }
}

/// The same angle from −π to π, but for rounding.
#[inline(always)]
fn wrapped(angle: f64) -> f64 {
    angle - TAU * nearest(angle * (1.0 / TAU))
}

/// The value whose half distance from the centre has this tangent.
#[inline(always)]
fn angle<F: Float>(centre: f64, tangent: f64) -> F {
    F::rounded(clamp(wrapped(centre + 2.0 * atan(tangent)), -PI, PI))
}

/// It proposes t, the tangent of half the angle from the mean, as `width` times a Cauchy value.
/// The probability is y·e^(1 − y), where y is `least` + 2κ·t² / (1 + t²).
#[derive(Clone, Copy, PartialEq, Debug)]
struct WrappedCauchy {
    width: f64,
    least: f64,
    /// 2κ·width².
    slope: f64,
}

impl WrappedCauchy {
    #[inline(always)]
    fn new(concentration: f64) -> Self {
        let kappa = lesser(concentration, 1e300);
        let least = 0.5 + 0.25 / (sqrt(lesser(kappa * kappa, 1e300) + 0.25) + kappa);
        let square = least / (least + 2.0 * kappa);
        Self { width: sqrt(square), least, slope: 2.0 * kappa * square }
    }
}

impl Proposal for WrappedCauchy {
    #[inline(always)]
    fn standard(&self, word: u64) -> f64 {
        cauchy(word)
    }

    #[inline]
    fn standards(&self, kernel: Kernel, words: &[u64], out: &mut [f64]) {
        map!(kernel, words, out, |word| cauchy(word));
    }

    #[inline(always)]
    fn exact(&self, cauchy: f64) -> (f64, f64) {
        let tangent = self.width * cauchy;
        let y = self.least + self.slope * (cauchy * cauchy) / (1.0 + tangent * tangent);
        (tangent, y * exp(1.0 - y))
    }
}

impl<F: Float> Definition<F> for VonMises<F> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> F {
        angle(self.centre, rejection::value(&self.tangents, next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [F]) {
        let (this, mut buffer) = (*self, Scratch::default());
        rejection::values(
            kernel,
            Same(0.0),
            move |_| this.tangents,
            words,
            buffer.first(out.len()),
        );
        map!(kernel, &*buffer.first(out.len()), out, |x| angle(this.centre, x));
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [F],
    ) {
        let (concentrations, mut buffer) =
            (Mapped(rows, |row: (F, F)| row.1.into()), Scratch::default());
        rejection::values(
            kernel,
            concentrations,
            WrappedCauchy::new,
            words,
            buffer.first(out.len()),
        );
        map!(kernel, (rows, &*buffer.first(out.len())), out, |((mean, _), tangent)| angle(
            wrapped(mean.into()),
            tangent
        ));
    }
}

impl<F: Float> Quantiles for VonMises<F> {
    type Value = F;

    #[inline]
    fn support(&self) -> [F; 2] {
        [-PI, PI].map(F::rounded)
    }

    #[inline]
    fn split(&self, x: F) -> Split {
        inverse::von_mises::VonMises::new(self.centre, self.concentration.into()).split(clamp(
            x.into(),
            -PI,
            PI,
        ))
    }

    #[inline]
    fn quantile(&self, tail: Tail) -> F {
        F::rounded(
            inverse::von_mises::VonMises::new(self.centre, self.concentration.into())
                .quantile(tail),
        )
    }
}

sampler!(impl[F: Float] VonMises<F> => F);
parametric!(VonMises<F: Float>(mean: F, concentration: F) -> Result<F, VonMisesError>, stored as VonMises);
