//! Tables of quantiles. `curve.rs` fits them, and `grid.rs` draws from them.

mod chebyshev;
mod curve;
mod density;
mod form;
mod grid;
mod steps;

use super::error::{InversionError, ensure};
use super::inverse_cdf::{InverseCdf, checked_quantile, split_anywhere};
use super::inverted::{ByInversion, Sealed, tail_of, tails_of};
use crate::sample::distr::define::variate::Variate;
use crate::sample::distr::define::*;
use crate::sample::distr::method::inverse::tail::HALF_KEY;
use crate::sample::distr::method::math::floor;
use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};
use curve::{Batch, KEYS, Tolerance};
use {density::Density, form::Form, grid::Grid, steps::Steps};

/// The most values that a table of counts may have.
const MOST_STEPS: i128 = 1 << 16;

/// Any distribution of one number, as a table of its quantiles. After the set-up, a value takes a few nanoseconds.
///
/// - **Method:** inversion. Polynomials of degree 16 are fitted to the quantile function, for each octave of each tail, and on
///   smaller pieces where they need it. Most values come from shorter polynomials that follow those, with no search.
/// - **[Words](crate::distr#words):** one, as for [`Inverted`](crate::distr::Inverted).
/// - **Accuracy:** a table of a distribution is right to 1 part in 10^11, either of x or of the nearer tail's probability.
///   One of a density is right to 10^−11 in p. A table ends at the tails of 2^−53, as the words do, so
///   truncate a distribution before you tabulate it.
///
/// ```
/// use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
///
/// let two_modes = |x: f64| math::exp(-0.5 * x * x) + math::exp(-0.5 * (x - 20.0) * (x - 20.0));
/// let table = Tabulated::from_density(two_modes, &[f64::NEG_INFINITY, f64::INFINITY])?;
/// assert!((table.inverse_cdf(0.75) - 20.0).abs() < 1e-9);
/// table.fill(&mut FastRng::seed_from_u64(42), &mut [0.0; 1000]);
/// # Ok::<(), InversionError>(())
/// ```
///
/// A function that calls `std`'s `exp` may round otherwise on another machine, and then gives a slightly different table.
/// A stored table, through serde or [`to_bytes`](Self::to_bytes), gives the same values everywhere.
#[derive(Clone)]
pub struct Tabulated<T = f64>(Form, PhantomData<T>);

impl<T: Variate> Tabulated<T> {
    /// The table of a distribution, which may be your own. It usually takes about 2000 quantiles, and never more than 2^21.
    ///
    /// If your quantiles have errors of their own, of up to 10^−7, the table follows them only that far.
    /// A distribution of counts may have at most 65,536 values between its tails of 2^−53.
    pub fn new(distribution: &impl InverseCdf<Value = T>) -> Result<Self, InversionError> {
        if distribution.has_steps() {
            let [first, last] =
                KEYS.map(|key| distribution.at_tail(Tail::from_key(key)).to_whole());
            let tail = |count| match distribution.sf(T::from_whole(count)) {
                above @ ..0.5 => Tail::above(above).0,
                _ => Tail::below(distribution.cdf(T::from_whole(count))).0,
            };
            return Self::from_counts([first, last], |counts| Some(counts.map(tail).collect()));
        }
        let support = [0.0, 1.0].map(|p| distribution.inverse_cdf(p).to_real());
        Self::from_quantiles(
            &mut |tails| {
                Some(tails.iter().map(|&tail| distribution.at_tail(Tail(tail)).to_real()).collect())
            },
            support,
        )
    }

    /// `quantiles` takes tails, whose sign bit is set for an upper one. This is for the Python package, and is not part of the API.
    #[doc(hidden)]
    pub fn from_quantiles(quantiles: Batch, support: [f64; 2]) -> Result<Self, InversionError> {
        let pieces = curve::fit(quantiles, Tolerance { spacing: T::SPACING, floor: 0.0 })?;
        ensure!(
            support[0] <= support[1],
            "the quantiles of 0 and 1, {} and {}, are not in order",
            support[0],
            support[1]
        );
        Ok(Self(Form::Curve(Grid::new(pieces), support), PhantomData))
    }

    /// `tails` gives each count's cumulative probability as such a tail. This is for the Python package too.
    #[doc(hidden)]
    pub fn from_counts(
        [first, last]: [i128; 2],
        tails: impl FnOnce(core::ops::Range<i128>) -> Option<Vec<f64>>,
    ) -> Result<Self, InversionError> {
        ensure!(
            (0..MOST_STEPS).contains(&last.saturating_sub(first)),
            "the counts run from {first} to {last}, but a table holds at most {MOST_STEPS}; draw them by inversion without a table"
        );
        let tails = tails(first..last).unwrap_or_default();
        let fault = (first..last)
            .zip(0..)
            .find(|&(_, at)| !tails.get(at).is_some_and(|tail: &f64| tail.abs() <= 0.5));
        ensure!(
            fault.is_none(),
            "the cumulative probability of the count {} is not from 0 to 1",
            fault.unwrap_or_default().0
        );
        Ok(Self(
            Form::Steps(Steps::new(
                first,
                tails.into_iter().map(|tail| Tail(tail).key()).collect(),
            )),
            PhantomData,
        ))
    }

    /// The table as bytes, for any machine and any later release.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.to_bytes(T::TYPE_NAME)
    }

    /// Loads what [`to_bytes`](Self::to_bytes) gave. It refuses damaged bytes, and a table of another type.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, InversionError> {
        Form::from_bytes(bytes, T::TYPE_NAME).map(|form| Self(form, PhantomData))
    }

    fn support(&self) -> [T; 2] {
        match &self.0 {
            Form::Curve(_, support) => support.map(T::from_real),
            Form::Data(sorted) => [sorted[0], sorted[sorted.len() - 1]].map(T::from_real),
            Form::Steps(steps) => {
                [steps.first, steps.first + steps.keys.len() as i128].map(T::from_whole)
            }
        }
    }

    fn split(&self, x: T) -> Split {
        split_anywhere(x, self.support(), true, || {
            if let Form::Steps(steps) = &self.0 {
                // A negative float's whole part lies above it.
                return steps.split(x.to_whole() - i128::from(T::from_whole(x.to_whole()) > x));
            }
            // This bisects for the greatest p whose quantile is at most x.
            let (mut low, mut high) = (0, 2 * HALF_KEY);
            while high - low > 1 {
                let middle = low.midpoint(high);
                if self.at_tail(Tail::from_key(middle)) <= x { low = middle } else { high = middle }
            }
            let tail = Tail::from_key(if low >= KEYS[1] {
                2 * HALF_KEY
            } else if low < KEYS[0] {
                0
            } else {
                low
            });
            Split { below: tail.p(), above: tail.q() }
        })
    }
}

impl Tabulated<f64> {
    /// The table of a density, which need not be normalised. `points` rise from the low end of its range to the high end,
    /// and those two may be infinite. Further points mark poles, jumps, kinks and narrow modes. The density is never called at a point.
    ///
    /// It samples the density at all scales around each point and around 0, usually about 10,000 times and at most 2^21 times.
    /// **That finds a mode if it is at least 1/500 as wide as its distance from the nearest of those,** and that distance is
    /// from 10^−7 to 4·10^9. No search can find every mode, so give a point near any other.
    ///
    /// It is an error if the density is negative, NaN, 0 everywhere, or not integrable.
    pub fn from_density(
        mut density: impl FnMut(f64) -> f64,
        points: &[f64],
    ) -> Result<Self, InversionError> {
        Self::from_densities(
            &mut |points| Some(points.iter().map(|&x| density(x)).collect()),
            points,
        )
    }

    /// The same, for a function of many points. This is for the Python package, and is not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn from_densities(densities: Batch, points: &[f64]) -> Result<Self, InversionError> {
        let density = Density::new(densities, points)?;
        let quantiles: Batch =
            &mut |tails| Some(tails.iter().map(|&tail| density.quantile(Tail(tail))).collect());
        let pieces = curve::fit(quantiles, Tolerance { spacing: f64::EPSILON, floor: 1e-12 })?;
        Ok(Self(Form::Curve(Grid::new(pieces), [points[0], points[points.len() - 1]]), PhantomData))
    }

    /// The distribution whose quantiles are those of the data, as NumPy's `quantile` gives them: it joins the sorted values by lines.
    #[inline]
    pub fn from_data(data: &[f64]) -> Result<Self, InversionError> {
        ensure!(!data.is_empty(), "there are no data");
        for (index, x) in data.iter().enumerate() {
            ensure!(x.is_finite(), "the value at index {index} is {x}, but each must be finite");
        }
        let mut sorted = data.to_vec();
        sorted.sort_unstable_by(f64::total_cmp);
        Ok(Self(Form::Data(sorted), PhantomData))
    }
}

impl Tabulated<usize> {
    /// Indices, each drawn in proportion to its weight. The weights must be finite and not negative, and one must be positive.
    #[inline]
    pub fn from_weights(weights: &[f64]) -> Result<Self, InversionError> {
        Steps::from_weights(weights).map(|steps| Self(Form::Steps(steps), PhantomData))
    }
}

#[inline(always)]
fn between_data(sorted: &[f64], tail: Tail) -> f64 {
    // The position is counted from the nearer end, so that it keeps its digits.
    let (last, position) = (sorted.len() - 1, tail.size() * (sorted.len() - 1) as f64);
    let (whole, share) = (position as usize, position - floor(position));
    let [near, far] = [whole, (whole + 1).min(last)]
        .map(|at| sorted[if tail.is_upper() { last - at } else { at }]);
    let step = share * (0.5 * far - 0.5 * near);
    (near + step + step).clamp(near.min(far), near.max(far))
}

impl<T: Variate> InverseCdf for Tabulated<T> {
    type Value = T;

    fn cdf(&self, x: T) -> f64 {
        self.split(x).below
    }

    fn sf(&self, x: T) -> f64 {
        self.split(x).above
    }

    #[inline]
    #[track_caller]
    fn inverse_cdf(&self, p: f64) -> T {
        checked_quantile(self, p, Tail::below, || self.support())
    }

    #[inline]
    #[track_caller]
    fn inverse_sf(&self, q: f64) -> T {
        checked_quantile(self, q, Tail::above, || self.support())
    }

    fn has_steps(&self) -> bool {
        matches!(self.0, Form::Steps(_))
    }

    #[inline(always)]
    fn at_tail(&self, tail: Tail) -> T {
        match &self.0 {
            Form::Curve(grid, _) => T::from_real(grid.quantile(tail)),
            Form::Data(sorted) => T::from_real(between_data(sorted, tail)),
            Form::Steps(steps) => T::from_whole(steps.quantile(tail)),
        }
    }

    fn at_tails(&self, kernel: Kernel, tails: &[f64], out: &mut [T]) {
        let Form::Curve(grid, _) = &self.0 else {
            return out
                .iter_mut()
                .zip(tails)
                .for_each(|(out, &tail)| *out = self.at_tail(Tail(tail)));
        };
        let mut buffer = Scratch::default();
        grid.quantiles(kernel, tails, buffer.first(out.len()));
        map!(kernel, &*buffer.first(out.len()), out, |x| T::from_real(x));
    }
}

impl<T: Variate> Definition<T> for Tabulated<T> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> T {
        self.at_tail(tail_of(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [T]) {
        self.at_tails(kernel, tails_of(kernel, words, &mut Scratch::default()), out);
    }
}

sampler!(impl[T: Variate] Tabulated<T> => T);

impl<T> Sealed for Tabulated<T> {}
impl<T: Variate> ByInversion<T> for Tabulated<T> {}

impl<T: Variate> PartialEq for Tabulated<T> {
    fn eq(&self, other: &Self) -> bool {
        self.to_bytes() == other.to_bytes()
    }
}

impl<T: Variate> fmt::Debug for Tabulated<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tabulated")
            .field("form", &self.0.name())
            .field("support", &self.support())
            .finish_non_exhaustive()
    }
}

/// A text format gets the bytes as one string in hexadecimal, so that no tool can round a number in it.
#[cfg(feature = "serde")]
const _: () = {
    use alloc::string::String;
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    impl<T: Variate> Serialize for Tabulated<T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            match serializer.is_human_readable() {
                true => serializer.serialize_str(
                    &crate::rng::serde::to_hex(&self.to_bytes()).collect::<String>(),
                ),
                false => self.to_bytes().serialize(serializer),
            }
        }
    }

    impl<'de, T: Variate> Deserialize<'de> for Tabulated<T> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let bytes = match deserializer.is_human_readable() {
                true => crate::rng::serde::from_hex(String::deserialize(deserializer)?.as_bytes())
                    .map_err(|_| Error::custom("the stored table is not hexadecimal"))?,
                false => Vec::deserialize(deserializer)?,
            };
            Self::from_bytes(&bytes).map_err(Error::custom)
        }
    }
};
