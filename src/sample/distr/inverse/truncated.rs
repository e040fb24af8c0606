//! A distribution kept to a range.

use super::error::{InversionError, ensure};
use super::inverse_cdf::{InverseCdf, Truncated, checked_quantile, split_anywhere, split_of};
use crate::sample::distr::define::variate::sealed::Ordered;
use crate::sample::distr::define::*;

/// The probability between two points, from the tails that keep its digits.
#[inline]
fn between(from: Split, to: Split) -> f64 {
    if to.below <= from.above { to.below - from.below } else { from.above - to.above }
}

impl<D: InverseCdf> Truncated<D> {
    pub(super) fn new(whole: D, low: D::Value, high: D::Value) -> Result<Self, InversionError> {
        ensure!(low <= high, "the bound low = {low:?} is not at most the bound high = {high:?}");
        // One float lower, a smooth distribution gains a mass that is only rounding.
        let at_low = split_of(&whole, low);
        let before = low.predecessor().map_or(Split::NONE_BELOW, |x| split_of(&whole, x));
        let is_rounding =
            !whole.has_steps() && between(before, at_low) < 1e-6 * at_low.tail().size();
        let splits = [if is_rounding { at_low } else { before }, split_of(&whole, high)];
        let mass = between(splits[0], splits[1]);
        ensure!(
            mass >= 1e-290,
            "the range from {low:?} to {high:?} has no mass: its probability is below 1e-290"
        );
        // The bounds move inwards to values that can occur.
        let mut bounds = [whole.inverse_cdf(0.0), whole.inverse_cdf(1.0)];
        if low > bounds[0] {
            let above_before = Tail(before.tail().0 * (1.0 - before.tail().outwards(1e-11)));
            let is_in_a_gap = whole.has_steps() && before == at_low && above_before.size() > 0.0;
            bounds[0] = if is_in_a_gap { whole.at_tail(above_before) } else { low };
        }
        if high < bounds[1] {
            let is_in_a_gap = whole.has_steps()
                && high.predecessor().is_some_and(|x| split_of(&whole, x) == splits[1]);
            bounds[1] = if is_in_a_gap && splits[1].above > 0.0 {
                whole.at_tail(splits[1].tail())
            } else {
                high
            };
        }
        Ok(Self { whole, bounds, splits, mass })
    }

    fn split(&self, x: D::Value) -> Split {
        split_anywhere(x, self.bounds, true, || {
            let at = split_of(&self.whole, x);
            let share = |from, to| (between(from, to) / self.mass).clamp(0.0, 1.0);
            Split { below: share(self.splits[0], at), above: share(at, self.splits[1]) }
        })
    }

    /// The tail of the whole distribution at which this one has that tail.
    #[inline(always)]
    fn uncut(&self, tail: Tail) -> Tail {
        let (end, part) =
            (if tail.is_upper() { self.splits[1] } else { self.splits[0] }, tail.0 * self.mass);
        let tail = Split { below: end.below + part, above: end.above - part }.tail();
        Tail(tail.size().max(5e-324).copysign(tail.0))
    }

    #[inline(always)]
    fn clamped(&self, x: D::Value) -> D::Value {
        let [low, high] = self.bounds;
        if x < low {
            low
        } else if x > high {
            high
        } else {
            x
        }
    }
}

impl<D: InverseCdf> InverseCdf for Truncated<D> {
    type Value = D::Value;

    fn cdf(&self, x: D::Value) -> f64 {
        self.split(x).below
    }

    fn sf(&self, x: D::Value) -> f64 {
        self.split(x).above
    }

    #[track_caller]
    fn inverse_cdf(&self, p: f64) -> D::Value {
        checked_quantile(self, p, Tail::below, || self.bounds)
    }

    #[track_caller]
    fn inverse_sf(&self, q: f64) -> D::Value {
        checked_quantile(self, q, Tail::above, || self.bounds)
    }

    fn has_steps(&self) -> bool {
        self.whole.has_steps()
    }

    #[inline]
    fn at_tail(&self, tail: Tail) -> D::Value {
        self.clamped(self.whole.at_tail(self.uncut(tail)))
    }

    fn at_tails(&self, kernel: Kernel, tails: &[f64], out: &mut [D::Value]) {
        let mut buffer = Scratch::default();
        let uncut = buffer.first(out.len());
        map!(kernel, tails, &mut *uncut, |tail| self.uncut(Tail(tail)).0);
        self.whole.at_tails(kernel, uncut, out);
        out.iter_mut().for_each(|x| *x = self.clamped(*x));
    }
}
