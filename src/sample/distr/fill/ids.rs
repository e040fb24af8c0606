//! The ids and the steps of a keyed fill, in the forms that users have them in.

use alloc::vec::Vec;
use core::ops::Range;

/// The ids of a keyed fill. A range, a slice, or a reference to a `Vec` or an array converts to it, of any unsigned type up to 64 bits.
#[derive(Clone, Copy, Debug)]
pub struct Ids<'a>(pub(super) Numbers<'a>);

/// The step of a keyed fill: a `u64` for all ids, or one for each id in any form that [`Ids`] has.
#[derive(Clone, Copy, Debug)]
pub struct Steps<'a>(pub(super) Numbers<'a>);

#[derive(Clone, Copy, Debug)]
pub(super) enum Numbers<'a> {
    /// The same for all.
    One(u64),
    /// So many in a row, from the first on.
    Range(u64, usize),
    U8(&'a [u8]),
    U16(&'a [u16]),
    U32(&'a [u32]),
    U64(&'a [u64]),
    Usize(&'a [usize]),
}

impl<'a> Numbers<'a> {
    #[inline]
    pub fn len(self) -> Option<usize> {
        match self {
            Self::One(_) => None,
            Self::Range(_, len) => Some(len),
            Self::U8(all) => Some(all.len()),
            Self::U16(all) => Some(all.len()),
            Self::U32(all) => Some(all.len()),
            Self::U64(all) => Some(all.len()),
            Self::Usize(all) => Some(all.len()),
        }
    }

    /// As many as `buffer` holds, from number `first` on. If all are the same, it gives only one.
    #[inline]
    pub fn block<'b>(self, first: usize, buffer: &'b mut [u64]) -> &'b [u64]
    where
        'a: 'b,
    {
        #[inline]
        fn widen<T: Copy>(buffer: &mut [u64], numbers: &[T], wide: impl Fn(T) -> u64) {
            let numbers = &numbers[..buffer.len()];
            buffer.iter_mut().zip(numbers).for_each(|(out, &number)| *out = wide(number));
        }
        match self {
            Self::One(one) => {
                buffer[0] = one;
                return &buffer[..1];
            }
            Self::U64(all) => return &all[first..][..buffer.len()],
            Self::Range(start, _) => {
                (0..).zip(&mut *buffer).for_each(|(at, out)| *out = start + first as u64 + at)
            }
            Self::U8(all) => widen(buffer, &all[first..], u64::from),
            Self::U16(all) => widen(buffer, &all[first..], u64::from),
            Self::U32(all) => widen(buffer, &all[first..], u64::from),
            Self::Usize(all) => widen(buffer, &all[first..], |number| number as u64),
        }
        buffer
    }
}

impl From<u64> for Steps<'_> {
    #[inline]
    fn from(step: u64) -> Self {
        Self(Numbers::One(step))
    }
}

macro_rules! conversions {
    (@ [$($generics:tt)*] $target:ident, $source:ty, |$given:ident| $numbers:expr) => {
        impl<'a, $($generics)*> From<$source> for $target<'a> {
            #[inline]
            fn from($given: $source) -> Self {
                Self($numbers)
            }
        }
    };
    (to $target:ident, $number:ty, $variant:ident) => {
        conversions!(@ [] $target, Range<$number>, |range| {
            Numbers::Range(range.start as u64, usize::try_from(range.end.saturating_sub(range.start)).unwrap_or(usize::MAX))
        });
        conversions!(@ [] $target, &'a [$number], |all| Numbers::$variant(all));
        conversions!(@ [] $target, &'a Vec<$number>, |all| Numbers::$variant(all));
        conversions!(@ [const N: usize] $target, &'a [$number; N], |all| Numbers::$variant(all));
    };
    ($($number:ty: $variant:ident),*) => {$(
        conversions!(to Ids, $number, $variant);
        conversions!(to Steps, $number, $variant);
    )*};
}

conversions!(u8: U8, u16: U16, u32: U32, u64: U64, usize: Usize);
