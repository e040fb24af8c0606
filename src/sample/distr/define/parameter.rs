//! The arguments of `each`: for every parameter, one number or a slice.

use crate::arch::cpu::cast::Plain;
use crate::sample::columns::{Columns, Scratch};
use alloc::vec::Vec;
use core::fmt::Debug;

/// A number that can be a parameter.
pub trait Number: Plain + Debug + 'static {}

impl<T: Plain + Debug + 'static> Number for T {}

/// An argument of `each`. A number, a slice, or a reference to a `Vec` or an array converts to it.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Parameter<'a, T> {
    /// The same for every value.
    One(T),
    /// One for each value.
    Each(&'a [T]),
}

impl<T: Number> From<T> for Parameter<'_, T> {
    fn from(one: T) -> Self {
        Self::One(one)
    }
}

macro_rules! slices {
    ($([$($generics:tt)*] $slice:ty),*) => {$(
        impl<'a, T: Number, $($generics)*> From<$slice> for Parameter<'a, T> {
            fn from(each: $slice) -> Self {
                Self::Each(each)
            }
        }
    )*};
}

slices!([] &'a [T], [] &'a mut [T], [] &'a Vec<T>, [const N: usize] &'a [T; N]);

impl<'a, T: Number> Parameter<'a, T> {
    fn len(&self) -> Option<usize> {
        match self {
            Self::One(_) => None,
            Self::Each(each) => Some(each.len()),
        }
    }

    #[inline(always)]
    fn at(&self, index: usize) -> T {
        match *self {
            Self::One(one) => one,
            Self::Each(each) => each[index],
        }
    }

    /// Repeats one number, so that loops need to know only slices.
    #[inline]
    fn spread(&self, buffer: &mut Scratch<T>, len: usize) {
        if let Self::One(one) = *self {
            buffer.first(len).fill(one);
        }
    }

    #[inline]
    fn block<'r>(&'r self, buffer: &'r mut Scratch<T>, first: usize, len: usize) -> &'r [T] {
        match self {
            Self::One(_) => buffer.first(len),
            Self::Each(each) => &each[first..][..len],
        }
    }
}

/// A tuple of numbers that makes a distribution.
pub trait Arguments: Copy {
    /// A [`Parameter`] for each.
    type Given<'a>: Copy + Debug + Send + Sync;
    /// Scratch for each.
    type Buffers: Default;

    /// The length of each argument, or `None` for one that is a single number.
    fn lengths(given: &Self::Given<'_>) -> impl Iterator<Item = Option<usize>>;

    fn at(given: &Self::Given<'_>, index: usize) -> Self;

    /// Readies `buffer` for blocks of up to `len` values.
    fn spread(given: &Self::Given<'_>, buffer: &mut Self::Buffers, len: usize);

    /// The arguments of `len` values, from number `first` on.
    fn block<'r>(
        given: &'r Self::Given<'_>,
        buffer: &'r mut Self::Buffers,
        first: usize,
        len: usize,
    ) -> impl Columns<Row = Self>;
}

macro_rules! tuples {
    ($(($($number:ident $at:tt),*))*) => {$(
        impl<$($number: Number),*> Arguments for ($($number,)*) {
            type Given<'a> = ($(Parameter<'a, $number>,)*);
            type Buffers = ($(Scratch<$number>,)*);

            fn lengths(given: &Self::Given<'_>) -> impl Iterator<Item = Option<usize>> {
                [$(given.$at.len()),*].into_iter()
            }

            #[inline(always)]
            fn at(given: &Self::Given<'_>, index: usize) -> Self {
                ($(given.$at.at(index),)*)
            }

            #[inline]
            fn spread(given: &Self::Given<'_>, buffer: &mut Self::Buffers, len: usize) {
                $(given.$at.spread(&mut buffer.$at, len);)*
            }

            #[inline]
            fn block<'r>(given: &'r Self::Given<'_>, buffer: &'r mut Self::Buffers, first: usize, len: usize) -> impl Columns<Row = Self> {
                ($(given.$at.block(&mut buffer.$at, first, len),)*)
            }
        }
    )*};
}

tuples!((A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));
