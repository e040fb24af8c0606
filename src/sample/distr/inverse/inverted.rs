//! Draws by inversion, for one set of parameters and for `each`.

use super::inverse_cdf::{InverseCdf, Inverted, Truncated};
use crate::sample::columns::inlined;
use crate::sample::distr::continuous::StandardNormal;
use crate::sample::distr::define::definition::Parametric;
use crate::sample::distr::define::*;
use crate::sample::distr::fill::{each::Each, sampler::Sampler};
use crate::sample::distr::method::math::open_unit;

/// A [`Sampler`] whose values rise with their words, as quasi-random points need. The trait is sealed.
///
/// [`Inverted`], [`Truncated`], [`Tabulated`](super::Tabulated) and the results of the other functions `inverted` have it.
#[diagnostic::on_unimplemented(
    note = "a sampler by inversion is needed here, such as `distribution.inverted()`"
)]
pub trait ByInversion<T>: Sampler<T> + Sealed {}

pub trait Sealed {}

/// The tail of u = ((word >> 11) | 1) / 2^53.
#[inline(always)]
pub fn tail_of(word: u64) -> Tail {
    // The upper half is mirrored, and keeps its top bit as the sign.
    let size = open_unit(word ^ (word as i64 >> 63) as u64);
    Tail(f64::from_bits(size.to_bits() | word & 1 << 63))
}

#[inline]
pub fn tails_of<'a>(kernel: Kernel, words: &[u64], buffer: &'a mut Scratch<f64>) -> &'a [f64] {
    let tails = buffer.first(words.len());
    map!(kernel, words, &mut *tails, |word| tail_of(word).0);
    tails
}

impl<D: InverseCdf> Definition<D::Value> for Inverted<D> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> D::Value {
        self.0.at_tail(tail_of(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [D::Value]) {
        self.0.at_tails(kernel, tails_of(kernel, words, &mut Scratch::default()), out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [D::Value],
    ) where
        Self: Parametric,
    {
        D::each_at_tails(
            kernel,
            (
                rows,
                inlined(
                    #[inline(always)]
                    |row| match Self::from_arguments(row) {
                        Ok(this) => Some(this.0),
                        Err(_) => None,
                    },
                ),
            ),
            tails_of(kernel, words, &mut Scratch::default()),
            out,
        );
    }
}

sampler!(impl[D: InverseCdf] Inverted<D> => D::Value);

/// `StandardNormal` has values in both floats, and so does this.
impl Definition<f32> for Inverted<StandardNormal> {
    #[inline(always)]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> f32 {
        self.0.at_tail(tail_of(next_word())) as f32
    }

    #[inline]
    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [f32]) {
        let mut buffer = Scratch::<f64>::default();
        self.values(kernel, words, buffer.first(out.len()));
        map!(kernel, &*buffer.first(out.len()), out, |z| z as f32);
    }
}

sampler!(impl[] Inverted<StandardNormal> => f32);

impl<D: InverseCdf> Definition<D::Value> for Truncated<D> {
    #[inline]
    fn value(&self, mut next_word: impl FnMut() -> u64) -> D::Value {
        self.at_tail(tail_of(next_word()))
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [D::Value]) {
        self.at_tails(kernel, tails_of(kernel, words, &mut Scratch::default()), out);
    }
}

sampler!(impl[D: InverseCdf] Truncated<D> => D::Value);

impl<D: InverseCdf + Parametric> Parametric for Inverted<D> {
    type Value = <D as InverseCdf>::Value;
    type Error = D::Error;
    type Arguments = D::Arguments;
    const NAMES: &[&str] = D::NAMES;

    #[inline(always)]
    fn from_arguments(arguments: D::Arguments) -> Result<Self, D::Error> {
        D::from_arguments(arguments).map(Self)
    }
}

impl<'a, D: InverseCdf + Parametric> Each<'a, D> {
    /// The same distributions, drawn by inversion. Value i is that of [`InverseCdf::inverted`] with the i-th parameters.
    pub fn inverted(self) -> Each<'a, Inverted<D>> {
        self.with_one_word()
    }
}

impl<D> Sealed for Inverted<D> {}
impl<T, D> ByInversion<T> for Inverted<D> where Self: Sampler<T> {}
impl<D: InverseCdf> Sealed for Truncated<D> {}
impl<D: InverseCdf> ByInversion<D::Value> for Truncated<D> {}
impl<D: InverseCdf + Parametric> Sealed for Each<'_, Inverted<D>> {}
impl<D: InverseCdf + Parametric> ByInversion<<D as InverseCdf>::Value> for Each<'_, Inverted<D>> {}
impl<S: Sealed> Sealed for &S {}
impl<T, S: ByInversion<T>> ByInversion<T> for &S {}
