//! The uniform distribution on an interval.

use super::float::Float;
use super::sampler::{Definition, sampler};
use crate::arch::cpu::Kernel;
use crate::sample::bulk;
use crate::sample::uniform::{below_u32, unit_f32, unit_f64, up_to, words_up_to};
use core::borrow::Borrow;
use core::ops::{Range, RangeInclusive};
use rand::distr::uniform::Error;

/// The uniform distribution on an interval of floats, or of integers of up to 64 bits.
///
/// - **Method:** a float is low + (high − low) · u, where u is the word's top 53 bits, or 24 for `f32`.
///   An integer is low + ⌊u·n⌋, for n integers in the interval, where u has all the words' bits.
/// - **Words:** one, or two for more than 2^32 integers. No word is rejected.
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
    pub(super) low: X,
    pub(super) high: X,
    /// The greatest value: `high`, or the one before it.
    pub(super) last: X,
}

impl<X: UniformValue> Uniform<X> {
    /// The values from `low` on that are below `high`. For floats, high − low must be finite.
    #[inline]
    pub fn new(low: impl Borrow<X>, high: impl Borrow<X>) -> Result<Self, Error> {
        let uniform = Self::new_inclusive(low, high)?;
        match uniform.low < uniform.high {
            true => Ok(Self { last: uniform.high.before(), ..uniform }),
            false => Err(Error::EmptyRange),
        }
    }

    /// The values from `low` to `high`, both included.
    #[inline]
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
        X::values(*self, kernel, words, out);
    }
}

sampler!(impl[X: UniformValue] Uniform<X> => X);

/// A type that [`Uniform`] draws: `f64`, `f32`, or an integer of up to 64 bits. The trait is sealed.
pub trait UniformValue: sealed::Value {}

mod sealed {
    use super::{Kernel, Uniform};

    pub trait Value: Copy + PartialOrd {
        /// The next lower value. There must be one.
        fn before(self) -> Self;
        fn is_finite_span(low: Self, high: Self) -> bool;
        fn words(uniform: &Uniform<Self>) -> usize;
        fn value(uniform: &Uniform<Self>, next_word: impl FnMut() -> u64) -> Self;
        fn values(uniform: Uniform<Self>, kernel: Kernel, words: &[u64], out: &mut [Self]);
    }
}

macro_rules! floats {
    ($($float:ty: $unit:expr),*) => {$(
        impl UniformValue for $float {}

        impl sealed::Value for $float {
            #[inline]
            fn before(self) -> Self {
                self.next_down()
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
            fn values(uniform: Uniform<Self>, kernel: Kernel, words: &[u64], out: &mut [Self]) {
                bulk::map(kernel, words, out, move |word| uniform.at($unit(word)));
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
            fn values(uniform: Uniform<Self>, kernel: Kernel, words: &[u64], out: &mut [Self]) {
                let last = uniform.last.abs_diff(uniform.low) as u64;
                if last < u32::MAX.into() {
                    let (low, count) = (uniform.low, last as u32 + 1);
                    bulk::map(kernel, words, out, move |word| low.wrapping_add(below_u32(word, count) as Self));
                } else {
                    let mut words = words.iter().copied();
                    out.fill_with(|| Self::value(&uniform, || words.next().expect("they are counted")));
                }
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
