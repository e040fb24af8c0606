//! The uniform distribution on an interval.

use crate::sample::columns::any;
use crate::sample::distr::define::definition::in_turn;
use crate::sample::distr::define::parameter::Number;
use crate::sample::distr::define::variate::Variate;
use crate::sample::distr::define::*;
use crate::sample::distr::method::math::{interpolated, lesser};
use crate::sample::feed::Feed;
use crate::sample::uniform::{below_u32, unit_f32, unit_f64, unit_f64_singly, up_to, words_up_to};
use core::borrow::Borrow;
use core::ops::{Range, RangeInclusive};
use rand::distr::uniform::Error;

/// The uniform distribution on an interval of floats, or of integers of up to 64 bits.
///
/// - **Density:** 1 / (high − low) for floats. Each of n integers has the probability 1 / n.
/// - **Parameters:** `low` is below `high`, or at most `high` for `new_inclusive`.
/// - **Support:** `low` to `high`. **Mean:** halfway between the least and the greatest value. **Variance:** (high − low)² / 12 for floats, and (n² − 1) / 12 for integers.
/// - **Method:** a float is low + (high − low) · u, where u is the word's top 53 bits, or 24 for `f32`.
///   An integer is low + ⌊u·n⌋, for n integers in the interval, where u has all the words' bits.
/// - **[Words](crate::distr#words):** one, or two for more than 2^32 integers. No word is rejected.
/// - **Accuracy:** each integer's probability is right to 1 part in 2^32. A float that would round
///   to an excluded `high` is the float before it. As u is below 1, an included `high` comes only by
///   rounding: `new_inclusive(0.0, 1.0)` never gives 1.
///
/// ```
/// # use rand_trinomial::{FastRng, distr::*, rand_core::SeedableRng};
/// # let mut rng = FastRng::seed_from_u64(42);
/// let die = Uniform::new_inclusive(1, 6)?.sample(&mut rng);
/// # Ok::<(), uniform::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Uniform<X> {
    low: X,
    high: X,
    /// The greatest value: `high`, or the one before it.
    last: X,
}

impl<X: UniformValue> Uniform<X> {
    /// The values from `low` on that are below `high`. For floats, high − low must be finite.
    #[inline(always)]
    pub fn new(low: impl Borrow<X>, high: impl Borrow<X>) -> Result<Self, Error> {
        match (*low.borrow(), *high.borrow()) {
            (low, high) if !X::is_finite_span(low, high) => Err(Error::NonFinite),
            (low, high) if low < high => Ok(Self { low, high, last: high.before() }),
            _ => Err(Error::EmptyRange),
        }
    }

    /// The values from `low` to `high`, both included.
    #[inline(always)]
    pub fn new_inclusive(low: impl Borrow<X>, high: impl Borrow<X>) -> Result<Self, Error> {
        match (*low.borrow(), *high.borrow()) {
            (low, high) if !X::is_finite_span(low, high) => Err(Error::NonFinite),
            (low, high) if low > high => Err(Error::EmptyRange),
            (low, high) => Ok(Self { low, high, last: high }),
        }
    }
}

impl<F: Float> Uniform<F> {
    /// The value this share of the way from `low` to `high`.
    #[inline(always)]
    fn at(&self, share: F) -> F {
        let value = self.low + (self.high - self.low) * share;
        if value < self.last { value } else { self.last }
    }
}

impl<X: UniformValue> TryFrom<Range<X>> for Uniform<X> {
    type Error = Error;

    fn try_from(range: Range<X>) -> Result<Self, Error> {
        Self::new(range.start, range.end)
    }
}

impl<X: UniformValue> TryFrom<RangeInclusive<X>> for Uniform<X> {
    type Error = Error;

    fn try_from(range: RangeInclusive<X>) -> Result<Self, Error> {
        Self::new_inclusive(*range.start(), *range.end())
    }
}

impl<X: UniformValue> Definition<X> for Uniform<X> {
    #[inline(always)]
    fn words(&self) -> usize {
        X::words(self)
    }

    #[inline(always)]
    fn value(&self, next_word: impl FnMut() -> u64) -> X {
        X::value(self, next_word)
    }

    fn values(&self, kernel: Kernel, words: &[u64], out: &mut [X]) {
        X::values(kernel, Same(*self), words, out);
    }

    fn each_values(
        kernel: Kernel,
        rows: impl Columns<Row = ArgumentsOf<Self>>,
        words: &[u64],
        out: &mut [X],
    ) {
        let uniform = |(low, high): (X, X)| Self { low, high, last: high.before() };
        X::values(kernel, Mapped(rows, uniform), words, out);
    }

    fn fill_from(&self, feed: &mut impl Feed, out: &mut [X]) {
        let done = X::fill_directly(*self, feed, out);
        self.fill_in_blocks(feed, &mut out[done..]);
    }
}

impl<X: UniformValue> Quantiles for Uniform<X> {
    type Value = X;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [X; 2] {
        [self.low, self.last]
    }

    #[inline]
    fn split(&self, x: X) -> Split {
        let (below, above) = match X::IS_WHOLE {
            true => (
                (x.to_whole() - self.low.to_whole() + 1) as f64,
                (self.last.to_whole() - x.to_whole()) as f64,
            ),
            false => (x.to_real() - self.low.to_real(), self.high.to_real() - x.to_real()),
        };
        Split { below: below / (below + above), above: above / (below + above) }
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> X {
        if !X::IS_WHOLE {
            let value = X::from_real(interpolated(
                self.low.to_real(),
                self.high.to_real(),
                [tail.p(), tail.q()],
            ));
            return if value < self.last { value } else { self.last };
        }
        // This many values lie in the tail. The slack lets a p that lies on a step count as that step.
        let (low, last) = (self.low.to_whole(), self.last.to_whole());
        let passed = tail.size() * ((last - low) as u64 as f64 + 1.0);
        let steps = (passed + tail.outwards(lesser(inverse::counts::SLACK * passed, 1e-6))) as u64;
        let is_on_a_step = !tail.is_upper() && steps > 0 && steps as f64 == passed;
        X::from_whole(if tail.is_upper() {
            last - i128::from(steps)
        } else {
            low + i128::from(steps - u64::from(is_on_a_step))
        })
    }
}

sampler!(impl[X: UniformValue] Uniform<X> => X);
parametric!(
    ///
    /// As in `new`, `high` is excluded. Either all ranges must have more than 2^32 integers, or none.
    Uniform<X: UniformValue>(low: X, high: X) -> Result<X, Error>, by new
);
stored!(
    Uniform<X: UniformValue> as Parameters,
    |it| { low: X = it.low, high: X = it.high, inclusive: bool = it.last == it.high },
    if inclusive { Self::new_inclusive(low, high) } else { Self::new(low, high) }
);

/// A type that [`Uniform`] draws: `f64`, `f32`, or an integer of up to 64 bits. The trait is sealed.
pub trait UniformValue: sealed::Value + Variate {}

mod sealed {
    use super::{Columns, Feed, Kernel, Number, Uniform};

    pub trait Value: Number + PartialOrd {
        /// The next lower value. There must be one.
        fn before(self) -> Self;
        fn is_finite_span(low: Self, high: Self) -> bool;
        fn words(uniform: &Uniform<Self>) -> usize;
        fn value(uniform: &Uniform<Self>, next_word: impl FnMut() -> u64) -> Self;
        fn values(
            kernel: Kernel,
            rows: impl Columns<Row = Uniform<Self>>,
            words: &[u64],
            out: &mut [Self],
        );

        /// Sets the first elements straight from the generator's registers, and returns how many.
        #[inline]
        fn fill_directly(_: Uniform<Self>, _: &mut impl Feed, _: &mut [Self]) -> usize {
            0
        }
    }
}

macro_rules! floats {
    ($($float:ty: $unit:expr),*) => {$(
        impl UniformValue for $float {}

        impl sealed::Value for $float {
            #[inline]
            fn before(self) -> Self {
                // Unlike `next_down`, this has no branch for NaN or infinity, which no bound is.
                let bits = self.to_bits();
                Self::from_bits(if self > 0.0 { bits.wrapping_sub(1) } else { (bits | (-0.0 as Self).to_bits()).wrapping_add(1) })
            }

            #[inline]
            fn is_finite_span(low: Self, high: Self) -> bool {
                (high - low).is_finite()
            }

            #[inline(always)]
            fn words(_: &Uniform<Self>) -> usize {
                1
            }

            #[inline(always)]
            fn value(uniform: &Uniform<Self>, mut next_word: impl FnMut() -> u64) -> Self {
                // Outside vectors, a plain conversion is the faster way to the same number.
                let top = next_word() >> (64 - Self::MANTISSA_DIGITS);
                uniform.at(top as i64 as Self / (1u64 << Self::MANTISSA_DIGITS) as Self)
            }

            #[inline]
            fn values(kernel: Kernel, rows: impl Columns<Row = Uniform<Self>>, words: &[u64], out: &mut [Self]) {
                map!(kernel, (rows, words), out, |(uniform, word)| uniform.at($unit(word)));
            }

            #[inline]
            fn fill_directly(uniform: Uniform<Self>, feed: &mut impl Feed, out: &mut [Self]) -> usize {
                let Some(out) = crate::sample::distr::define::float::sealed::Float::as_f64s(out) else { return 0 };
                feed.map_directly(out, #[inline(always)] move |word| uniform.at(unit_f64_singly(word) as Self).into())
            }
        }
    )*};
}

floats!(f64: unit_f64, f32: |word: u64| unit_f32((word >> 32) as u32));

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl UniformValue for $integer {}

        impl sealed::Value for $integer {
            #[inline]
            fn before(self) -> Self {
                self - 1
            }

            #[inline]
            fn is_finite_span(_: Self, _: Self) -> bool {
                true
            }

            #[inline(always)]
            fn words(uniform: &Uniform<Self>) -> usize {
                words_up_to(uniform.last.abs_diff(uniform.low) as u64)
            }

            #[inline(always)]
            fn value(uniform: &Uniform<Self>, next_word: impl FnMut() -> u64) -> Self {
                uniform.low.wrapping_add(up_to(uniform.last.abs_diff(uniform.low) as u64, next_word) as Self)
            }

            #[inline]
            fn values(kernel: Kernel, rows: impl Columns<Row = Uniform<Self>>, words: &[u64], out: &mut [Self]) {
                let last = |uniform: Uniform<Self>| uniform.last.abs_diff(uniform.low) as u64;
                if any(kernel, rows, out.len(), move |uniform| last(uniform) >= u32::MAX.into()) {
                    let mut next_word = in_turn(words);
                    return (0..).zip(out).for_each(|(at, out)| *out = Self::value(&rows.row(at), &mut next_word));
                }
                map!(kernel, (rows, words), out, |(uniform, word)| {
                    uniform.low.wrapping_add(below_u32(word, last(uniform) as u32 + 1) as Self)
                });
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
