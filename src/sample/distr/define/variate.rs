//! The types of values that have an order, and so have quantiles.

use core::fmt::Debug;

/// A type of value that [`InverseCdf`](crate::distr::InverseCdf) can give: a float, an integer of up to 64 bits, or `bool`.
/// The trait is sealed.
pub trait Variate: sealed::Ordered {}

pub(crate) mod sealed {
    pub trait Ordered: Copy + Default + PartialOrd + super::Debug + Send + Sync + 'static {
        const TYPE_NAME: &str;
        const IS_WHOLE: bool;
        /// The distance from 1 to the next float of this type. It is 0 for the other types.
        const SPACING: f64;

        /// The next lower value, if there is one.
        fn predecessor(self) -> Option<Self>;
        fn to_real(self) -> f64;
        fn from_real(x: f64) -> Self;
        fn to_whole(self) -> i128;
        fn from_whole(k: i128) -> Self;
    }
}

macro_rules! variates {
    ($($($type:ty),*: $spacing:expr, |$x:ident| $predecessor:expr;)*) => {$($(
        impl Variate for $type {}

        impl sealed::Ordered for $type {
            const TYPE_NAME: &str = stringify!($type);
            const IS_WHOLE: bool = $spacing == 0.0;
            const SPACING: f64 = $spacing;

            #[inline]
            fn predecessor(self) -> Option<Self> {
                let $x = self;
                $predecessor
            }

            #[inline(always)]
            fn to_real(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn from_real(x: f64) -> Self {
                x as Self
            }

            #[inline(always)]
            fn to_whole(self) -> i128 {
                self as i128
            }

            #[inline(always)]
            fn from_whole(k: i128) -> Self {
                // A float converts much faster from 64 bits.
                if k < 0 { k as i64 as Self } else { k as u64 as Self }
            }
        }
    )*)*};
}

variates! {
    f64: f64::EPSILON, |x| Some(x.next_down());
    f32: f32::EPSILON as f64, |x| Some(x.next_down());
    u8, u16, u32, u64, usize, i8, i16, i32, i64, isize: 0.0, |k| k.checked_sub(1);
}

impl Variate for bool {}

impl sealed::Ordered for bool {
    const TYPE_NAME: &str = "bool";
    const IS_WHOLE: bool = true;
    const SPACING: f64 = 0.0;

    #[inline]
    fn predecessor(self) -> Option<Self> {
        self.then_some(false)
    }

    #[inline]
    fn to_real(self) -> f64 {
        self.into()
    }

    #[inline]
    fn from_real(x: f64) -> Self {
        x >= 1.0
    }

    #[inline]
    fn to_whole(self) -> i128 {
        self.into()
    }

    #[inline]
    fn from_whole(k: i128) -> Self {
        k > 0
    }
}
