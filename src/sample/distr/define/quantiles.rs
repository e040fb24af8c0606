//! What a distribution's file writes to get `InverseCdf`.

use super::variate::{Variate, sealed::Ordered};
use crate::arch::cpu::Kernel;
use crate::sample::columns::{Columns, Scratch, map};
use crate::sample::distr::method::inverse::normal;
use crate::sample::distr::method::inverse::tail::{Split, Tail};

/// A distribution's cumulative probabilities and their inverse, away from the ends of its support.
/// `InverseCdf` follows from this, and deals with those ends. The quantiles are frozen from their first release.
pub trait Quantiles: Copy {
    type Value: Variate;

    /// Whether its values are whole numbers, as they can be in a float too.
    const IS_DISCRETE: bool = Self::Value::IS_WHOLE;

    /// Whether `quantile` is a formula without branches, which a fill should run in vectors.
    const IS_FORMULA: bool = false;

    /// The least value and the greatest. They may be infinite.
    fn support(&self) -> [Self::Value; 2];

    /// The probabilities of at most x, and of more. x is below the greatest value. It is above the least, unless the distribution is discrete.
    fn split(&self, x: Self::Value) -> Split;

    /// The quantile of a tail that is not 0.
    fn quantile(&self, tail: Tail) -> Self::Value;

    /// [`quantile`](Self::quantile) for each of up to `BLOCK` tails, each with its own distribution. None is missing.
    #[inline(always)]
    fn quantiles(
        kernel: Kernel,
        all: impl Columns<Row = Option<Self>>,
        tails: &[f64],
        out: &mut [Self::Value],
    ) {
        if Self::IS_FORMULA {
            return map!(kernel, (all, tails), out, |(this, tail)| match this {
                Some(this) => this.quantile(Tail(tail)),
                None => Self::Value::default(),
            });
        }
        for (at, (out, &tail)) in out.iter_mut().zip(tails).enumerate() {
            *out = all.row(at).map_or_else(Default::default, |this| this.quantile(Tail(tail)));
        }
    }
}

/// `quantiles` for a distribution whose quantile is `transform` of the standard normal's.
#[inline(always)]
pub fn through_normals<D: Quantiles>(
    kernel: Kernel,
    all: impl Columns<Row = Option<D>>,
    tails: &[f64],
    out: &mut [D::Value],
    transform: impl Fn(&D, f64) -> D::Value + Copy,
) {
    let mut buffer = Scratch::default();
    let normals = buffer.first(out.len());
    normal::quantiles(kernel, tails, normals);
    map!(kernel, (all, &*normals), out, |(this, z)| match &this {
        Some(this) => transform(this, z),
        None => D::Value::default(),
    });
}

/// (x − location) / scale, even if that difference overflows.
#[inline]
pub fn standardised(x: impl Into<f64>, location: impl Into<f64>, scale: impl Into<f64>) -> f64 {
    let (x, location, scale) = (x.into(), location.into(), scale.into());
    if (x - location).is_finite() {
        (x - location) / scale
    } else {
        (0.5 * x - 0.5 * location) / scale * 2.0
    }
}
