//! The trait of quantiles, and the two types that it makes.

use super::error::{InversionError, ensure};
use crate::sample::distr::define::variate::{Variate, sealed::Ordered};
use crate::sample::distr::define::*;

/// A distribution of one number, with its cumulative probabilities and their inverse.
///
/// Every distribution of one number in this module has it, and so do `Bernoulli`, [`Truncated`] and [`Tabulated`](super::Tabulated).
/// For the weighted indices, take [`Tabulated::from_weights`](super::Tabulated::from_weights). You can implement it too.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let (duration, mut days) = (Gamma::new(2.5, 4.0)?, [0.0; 100]);
/// assert!((duration.inverse_cdf(0.975) - 25.665_f64).abs() < 1e-3);
/// duration.truncated(1.0, 14.0)?.inverted().fill(&mut FastRng::seed_from_u64(42), &mut days);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Accuracy
///
/// From p = 2^−53 to 1 − 2^−53, our quantiles are right to 1 part in 10^12, either of x or of the nearer tail's probability.
/// A count is exact, unless p is that near a step. No value falls as p rises, beyond that error. A type's page says where
/// its accuracy is less. An `f32` is the `f64` rounded, and a value past its type's range is the nearest finite one.
/// The values are the same on every CPU and in every later release.
pub trait InverseCdf {
    /// The type of its values.
    type Value: Variate;

    /// The probability of a value of at most x. NaN gives NaN.
    fn cdf(&self, x: Self::Value) -> f64;

    /// The probability of a value above x. Unlike 1 − `cdf`, ours keep their digits far out in the upper tail.
    fn sf(&self, x: Self::Value) -> f64 {
        1.0 - self.cdf(x)
    }

    /// The quantile: the least value whose `cdf` is at least p. 0 and 1 give the ends of the support, which may be infinite.
    ///
    /// # Panics
    /// If p is not from 0 to 1. [`try_inverse_cdf`](Self::try_inverse_cdf) returns an error instead.
    fn inverse_cdf(&self, p: f64) -> Self::Value;

    /// The least value whose `sf` is at most q.
    ///
    /// # Panics
    /// If q is not from 0 to 1.
    fn inverse_sf(&self, q: f64) -> Self::Value {
        self.inverse_cdf(1.0 - q)
    }

    /// [`inverse_cdf`](Self::inverse_cdf), or an error if p is not from 0 to 1.
    fn try_inverse_cdf(&self, p: f64) -> Result<Self::Value, InversionError> {
        ensure!(p >= 0.0 && p <= 1.0, "the probability {p} is not from 0 to 1");
        Ok(self.inverse_cdf(p))
    }

    /// The same distribution, drawn by inversion, so that a value rises with its word.
    fn inverted(self) -> Inverted<Self>
    where
        Self: Sized,
    {
        Inverted(self)
    }

    /// The distribution of its values from `low` to `high`, both included. A float bound may be infinite.
    /// It is an error if that range has a probability below 10^−290.
    fn truncated(
        self,
        low: Self::Value,
        high: Self::Value,
    ) -> Result<Truncated<Self>, InversionError>
    where
        Self: Sized,
    {
        Truncated::new(self, low, high)
    }

    /// Whether its values are whole numbers.
    #[doc(hidden)]
    fn has_steps(&self) -> bool {
        Self::Value::IS_WHOLE
    }

    /// The quantile of a tail that is not 0.
    #[doc(hidden)]
    #[inline]
    fn at_tail(&self, tail: Tail) -> Self::Value {
        if tail.is_upper() { self.inverse_sf(tail.size()) } else { self.inverse_cdf(tail.size()) }
    }

    /// The same for up to `BLOCK` tails.
    #[doc(hidden)]
    #[inline]
    fn at_tails(&self, _: Kernel, tails: &[f64], out: &mut [Self::Value]) {
        out.iter_mut().zip(tails).for_each(|(out, &tail)| *out = self.at_tail(Tail(tail)));
    }

    /// The same, where `new` makes each tail's distribution from its row.
    #[doc(hidden)]
    #[inline]
    fn each_at_tails<C: Columns>(
        _: Kernel,
        (rows, new): (C, impl Fn(C::Row) -> Option<Self> + Copy),
        tails: &[f64],
        out: &mut [Self::Value],
    ) where
        Self: Sized,
    {
        for (at, (out, &tail)) in out.iter_mut().zip(tails).enumerate() {
            *out = new(rows.row(at)).map_or_else(Default::default, |this| this.at_tail(Tail(tail)));
        }
    }
}

/// The quantile of any probability. `tail` is `Tail::below` or `Tail::above`.
#[inline(always)]
#[track_caller]
pub fn checked_quantile<D: InverseCdf>(
    distribution: &D,
    p: f64,
    tail: impl Fn(f64) -> Tail,
    support: impl FnOnce() -> [D::Value; 2],
) -> D::Value {
    if p > 0.0 && p < 1.0 {
        return distribution.at_tail(tail(p));
    }
    assert!(p == 0.0 || p == 1.0, "the probability {p} is not from 0 to 1");
    support()[usize::from(tail(p).is_upper())]
}

/// The probabilities on both sides of any x. `inside` gives them within the support.
#[inline(always)]
pub fn split_anywhere<T: Variate>(
    x: T,
    [low, high]: [T; 2],
    has_steps: bool,
    inside: impl FnOnce() -> Split,
) -> Split {
    if x >= high {
        Split::ALL_BELOW
    } else if x > low || (x == low && has_steps) {
        inside()
    } else if x <= low {
        Split::NONE_BELOW
    } else {
        Split { below: f64::NAN, above: f64::NAN }
    }
}

impl<D: Quantiles> InverseCdf for D {
    type Value = D::Value;

    #[inline]
    fn cdf(&self, x: D::Value) -> f64 {
        split_anywhere(x, self.support(), D::IS_DISCRETE, || self.split(x)).below.clamp(0.0, 1.0)
    }

    #[inline]
    fn sf(&self, x: D::Value) -> f64 {
        split_anywhere(x, self.support(), D::IS_DISCRETE, || self.split(x)).above.clamp(0.0, 1.0)
    }

    #[inline]
    #[track_caller]
    fn inverse_cdf(&self, p: f64) -> D::Value {
        checked_quantile(self, p, Tail::below, || self.support())
    }

    #[inline]
    #[track_caller]
    fn inverse_sf(&self, q: f64) -> D::Value {
        checked_quantile(self, q, Tail::above, || self.support())
    }

    #[inline]
    fn has_steps(&self) -> bool {
        D::IS_DISCRETE
    }

    #[inline(always)]
    fn at_tail(&self, tail: Tail) -> D::Value {
        self.quantile(tail)
    }

    #[inline]
    fn at_tails(&self, kernel: Kernel, tails: &[f64], out: &mut [D::Value]) {
        D::quantiles(kernel, Same(Some(*self)), tails, out);
    }

    #[inline]
    fn each_at_tails<C: Columns>(
        kernel: Kernel,
        (rows, new): (C, impl Fn(C::Row) -> Option<Self> + Copy),
        tails: &[f64],
        out: &mut [D::Value],
    ) {
        D::quantiles(kernel, Mapped(rows, new), tails, out);
    }
}

/// A distribution that is drawn by inversion, from [`InverseCdf::inverted`].
///
/// A value takes one word w, and is `inverse_cdf(u)` for u = ((w >> 11) | 1) / 2^53. So it rises with its word, and moves
/// little when the parameters do, and the word `!w` gives the quantile of 1 − u. It needs no set-up, so
/// [`Each::inverted`](crate::distr::Each::inverted) can change its parameters at every value. For many values of one
/// distribution that has no formula, such as `Gamma`, a [`Tabulated`](super::Tabulated) is much faster.
///
/// ```
/// use rand_trinomial::{Keyed, distr::*};
///
/// let (luck, agents, mut before, mut after) = (Keyed::new(42, &[0]), [3, 8, 21], [0.0; 3], [0.0; 3]);
/// luck.fill(&Poisson::new(11.0)?.inverted(), &agents, 0, &mut before);
/// luck.fill(&Poisson::new(13.0)?.inverted(), &agents, 0, &mut after);
/// assert!(before.iter().zip(after).all(|(before, after)| *before <= after));
/// # Ok::<(), PoissonError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Inverted<D>(pub(super) D);

/// A distribution kept to a range, from [`InverseCdf::truncated`]. Its values are drawn by inversion.
///
/// It works from the nearer tail, so a range far out keeps its digits. A narrow range loses some: each probability
/// is right only to about 10^−15 of the uncut tail, over the range's own probability.
/// [`TruncatedNormal`](crate::distr::TruncatedNormal) has neither that limit nor one of distance.
///
/// ```
/// use rand_trinomial::distr::*;
///
/// let far_out = StandardNormal.truncated(9.0, f64::INFINITY)?;
/// assert!((far_out.inverse_cdf(0.5) - 9.0758).abs() < 1e-4);
/// # Ok::<(), InversionError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Truncated<D: InverseCdf> {
    pub(super) whole: D,
    pub(super) bounds: [D::Value; 2],
    /// The whole distribution's probabilities just below the range, and at its top.
    pub(super) splits: [Split; 2],
    pub(super) mass: f64,
}

#[inline]
pub fn split_of<D: InverseCdf>(distribution: &D, x: D::Value) -> Split {
    Split { below: distribution.cdf(x), above: distribution.sf(x) }
}
